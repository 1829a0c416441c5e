//! The order of any element of F_q\[X\]/(C) (Remark 1).

use super::{
    Factorization, Options, PolynomialInput, Scalar,
    call::Reading,
    order::{note_incomplete_order, subgroup_index},
};
use crate::{
    error::{ErrorCode, Note, Result},
    field::is_zero,
    poly::Quotient,
    values::{FieldInfo, Natural, Polynomial},
};

result_type! {
    /// An element's minimal polynomial and order.
    pub struct ElementOrder {
        /// F_q
        pub field: FieldInfo,
        /// The element, reduced modulo C.
        pub element: Polynomial,
        /// Over F_q. Its chain is that of the element's repeated powers.
        pub minimal_polynomial: Polynomial,
        /// If established.
        pub order: Option<Natural>,
        /// Its factors, or what is known of them.
        pub order_factorization: Factorization,
        /// m, where the order is (qⁿ − 1)/m and n is the degree of C.
        pub subgroup_index: Option<Natural>,
        /// Guesses about the input, and what is not established.
        pub notes: Vec<Note>,
    }
}

/// The minimal polynomial and the order of `element`, a polynomial taken modulo the irreducible C.
///
/// # Errors
/// Those of [any start](crate#errors), and `PolynomialIsX` if the element is 0.
pub fn element_order(
    q: impl Into<Scalar>,
    coeffs: impl Into<PolynomialInput>,
    element: impl Into<PolynomialInput>,
    options: &Options,
) -> Result<ElementOrder> {
    let mut reading = Reading::new(&q.into(), options)?;
    let written = reading.polynomial(&element.into(), "element")?;
    let (mut call, start) = reading.with_start(&coeffs.into())?;
    let element = start.residue(&call.evaluate(&written, "element")?);
    if is_zero(&element) {
        let message = "This element is 0 modulo the polynomial. Its minimal polynomial is X, and it has no order.";
        return Err(ErrorCode::PolynomialIsX.because(message).of("element"));
    }
    let subfield = Quotient::new(&start.ring, &start.minimal_polynomial(&element));
    let (r, unit_count) = (subfield.exponent_in_order(2), subfield.split_unit_count());
    let (budget, hints) = call.budget_and_hints()?;
    let mut order = subfield.order_without([2], &unit_count, &hints, &budget);
    order.multiply_by_prime(&2u32.into(), r as u32);
    note_incomplete_order(&order, &mut call.notes);
    Ok(ElementOrder {
        field: call.field(),
        element: call.plain(&start.ring.trimmed(element)),
        minimal_polynomial: call.plain(&subfield.modulus),
        order: order.exact().map(Natural::of),
        order_factorization: Factorization::new(&order),
        subgroup_index: subgroup_index(&start.unit_count(), &order),
        notes: call.into_notes(),
    })
}
