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
        /// Over F_q. Its chain is that of the element's repeated squares.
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
pub fn element_order(
    q: impl Into<Scalar>,
    coeffs: impl Into<PolynomialInput>,
    element: impl Into<PolynomialInput>,
    options: &Options,
) -> Result<ElementOrder> {
    let mut reading = Reading::new(&q.into(), options)?;
    let written = reading.polynomial(&element.into(), "element")?;
    let (mut call, chain) = reading.with_chain(&coeffs.into())?;
    let element = chain.quotient.residue(&call.evaluate(&written, "element")?);
    if is_zero(&element) {
        let message = "This element is 0 modulo the polynomial. Its minimal polynomial is X, and it has no order.";
        return Err(ErrorCode::PolynomialIsX.because(message).of("element"));
    }
    let subfield = Quotient::new(chain.ring(), &chain.quotient.minimal_polynomial(&element));
    let (r, unit_count) = (subfield.twos_in_order(), subfield.split_unit_count());
    let (budget, hints) = call.budget_and_hints()?;
    let mut order = subfield.odd_order(&unit_count, &hints, &budget);
    order.multiply_by_prime(&2u32.into(), r as u32);
    note_incomplete_order(&order, &mut call.notes);
    Ok(ElementOrder {
        field: call.field(),
        element: call.plain(&chain.ring().trimmed(element)),
        minimal_polynomial: call.plain(&subfield.modulus),
        order: order.exact().map(Natural::of),
        order_factorization: Factorization::new(&order),
        subgroup_index: subgroup_index(&chain.unit_count, &order),
        notes: call.into_notes(),
    })
}
