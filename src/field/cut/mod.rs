//! The [`Cut`](super::fft::Cut) of each kind of field.

mod coordinates;
mod digits;
mod residues;

pub use coordinates::Coordinates;
pub use digits::Digits;
pub use residues::Residues;
