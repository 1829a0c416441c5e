//! Irreducible polynomials to order: a degree and conditions in, polynomials out.
//!
//! There are two methods. An `enumeration` goes through the `candidates` in order. It passes over what
//! theory excludes (`supports`, `coefficients`) and what `symmetry` has settled, and hands the rest to the
//! `tester`. A `walk` constructs a `start` and follows chains. A `search` runs either under a budget,
//! and its state goes from call to call in a `cursor`.

mod candidates;
mod coefficients;
mod cursor;
mod discriminant;
mod enumeration;
mod exclusions;
mod gauss_period;
mod primitivity;
mod query;
mod search;
mod short_binary;
mod sieve;
mod spreading;
mod start;
mod supports;
mod symmetry;
mod tester;
pub mod walk;

pub use cursor::{Cursors, Fault, State};
pub use exclusions::{Exclusion, exclusions, leave_nothing};
pub use primitivity::{Primitivity, is_plainly_imprimitive};
pub use query::{Query, Share};
pub use search::{Search, frontier, rank, terms_of};
pub use start::{StartMethod, some_field};
pub use supports::Obstacle;

#[cfg(test)]
mod tests;
