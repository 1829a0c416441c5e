//! From q and a modulus to a field. Recent ones are kept.

use std::rc::Rc;

use num_bigint::BigUint;
use num_traits::One;

use super::{PolynomialInput, Scalar};
use crate::{
    error::{Error, ErrorCode, Note, NoteCode, Notes, Result},
    field::{Size, Word, extension_field, prime_field, reversed},
    integer::prime_power,
    limits,
    moduli::default_modulus,
    notation::{Reader, Written, abridged, evaluate, read_field_size},
    poly::{Poly, PolyRing, Quotient},
    recent::Recent,
    values::{Coefficient, FieldInfo, Polynomial},
};

/// F_q\[X\], and how results describe its field.
pub struct Setting {
    pub ring: PolyRing,
    pub info: FieldInfo,
}

thread_local! {
    static SIZES: Recent<BigUint, Rc<Size>> = const { Recent::new(16) };
    static SETTINGS: Recent<(BigUint, Option<Poly>), Rc<Setting>> = const { Recent::new(8) };
}

pub fn size_of(q: &Scalar) -> Result<Rc<Size>> {
    let too_large = || ErrorCode::TooLarge.because("q is too large: it must be below 2^1024.");
    let not_prime_power = |q: &dyn ToString| {
        let q = abridged(q.to_string());
        ErrorCode::NotPrimePower
            .because(format!("{q} is not a prime power, so no field has that many elements. Try 19 or 3^2."))
    };
    let q = q.read(ErrorCode::NotPrimePower, |value| value, read_field_size)?;
    if q.bits() > limits::Q_BITS {
        return Err(too_large());
    }
    let positive = q.to_biguint().filter(|q| q.bits() > 1).ok_or_else(|| not_prime_power(&q))?;
    SIZES.with(|sizes| {
        sizes.get_or_try(positive, |q| match prime_power(q) {
            None => Err(not_prime_power(q)),
            Some((p, degree)) => Ok(Rc::new(Size::new(p, degree))),
        })
    })
}

pub fn setting_of(size: &Size, modulus: Option<&PolynomialInput>, notes: &mut Notes) -> Result<Rc<Setting>> {
    let base = PolyRing::new(prime_field(&size.p));
    let modulus = modulus.map(|given| read_modulus(&base, size, given, notes).map_err(blame_modulus)).transpose()?;
    SETTINGS.with(|settings| {
        settings.get_or_try((size.q.clone(), modulus), |(_, given)| {
            if size.degree == 1 {
                return Ok(Rc::new(Setting { ring: base, info: FieldInfo::new(size, None) }));
            }
            let modulus = match given {
                None => default_modulus(&base, size.degree),
                Some(given) if Quotient::new(&base, given).is_field() => given.clone(),
                Some(_) => {
                    let message = format!(
                        "The modulus is reducible over F_{}, so it gives no field. Leave it out for the default.",
                        abridged(&size.p)
                    );
                    return Err(ErrorCode::BadModulus.because(message).of("modulus"));
                }
            };
            let digits = base.decode(&modulus).map(|digit| Coefficient::new(&digit, &size.q)).collect();
            let ring = PolyRing::new(extension_field(base.field, &modulus));
            Ok(Rc::new(Setting { ring, info: FieldInfo::new(size, Some(digits)) }))
        })
    })
}

fn read_modulus(base: &PolyRing, size: &Size, given: &PolynomialInput, notes: &mut Notes) -> Result<Poly> {
    let mut own_notes = Notes::default();
    let mut reader = Reader::for_modulus(base.field.size(), size.degree);
    let written = given.written(&mut reader)?;
    reader.finish(&mut own_notes);
    let modulus = evaluate(base, &written, &mut own_notes)?;
    if base.degree(&modulus) != size.degree {
        let (q, p) = (abridged(&size.q), abridged(&size.p));
        return Err(ErrorCode::BadModulus.because(match size.degree.is_one() {
            true => format!("F_{q} is a prime field, which needs no modulus. Leave it out."),
            false => format!(
                "F_{q} needs a modulus of degree {} over F_{p}, but this one has degree {}.",
                size.degree,
                base.degree(&modulus)
            ),
        }));
    }
    let modulus = make_monic(base, modulus, &written, &mut own_notes);
    let relabelled = |note: Note| Note { message: format!("In the modulus: {}", note.message), coeffs: None, ..note };
    notes.0.extend(own_notes.0.into_iter().map(relabelled));
    Ok(modulus)
}

fn blame_modulus(error: Error) -> Error {
    let code = if error.code == ErrorCode::BadCoefficient { ErrorCode::BadModulus } else { error.code };
    Error { code, ..error }.of("modulus")
}

/// `poly` as results give it.
pub fn plain(ring: &PolyRing, poly: &[Word]) -> Polynomial {
    ring.decode(poly).map(|integer| Coefficient::new(&integer, ring.q())).collect()
}

/// Divides a polynomial of degree one or more by its leading coefficient, with the notes that this calls for.
pub fn make_monic(ring: &PolyRing, poly: Poly, written: &Written, notes: &mut Notes) -> Poly {
    let one = ring.one();
    if ring.leading(&poly) == one {
        return poly;
    }
    notes.add(NoteCode::MadeMonic, || "The polynomial was divided by its leading coefficient.".into());
    if written.is_list() && ring.coefficient(&poly, 0) == one {
        notes.0.push(Note {
            code: NoteCode::MaybeDescending,
            message: "Lists are read from the constant term up, but this one starts with 1 and does not end with 1. \
                      If it starts with the highest power, reverse it."
                .into(),
            coeffs: Some(plain(ring, &reversed(&poly, ring.width))),
        });
    }
    ring.monic(&poly)
}
