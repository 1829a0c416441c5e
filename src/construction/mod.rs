//! The paper: the step, its chains and their shape, the blow-up, and what is built on them.

pub mod atlas;
pub mod blow_up;
mod chain;
mod listing;
pub mod odds;
pub mod root_exponents;
pub mod sampling;
pub mod scan;
mod shape;
pub mod step;

pub use chain::{Chain, Ending};
pub use listing::{Stop, construction_one};
pub use shape::Shape;

#[cfg(test)]
mod tests;
