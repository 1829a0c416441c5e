//! What is known to have no match before any search.

use super::{
    primitivity::Primitivity,
    query::Query,
    supports::{Obstacle, Supports, stride},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exclusion {
    /// No monic polynomial with a constant term fits the pattern.
    Pattern,
    /// The fixed constant gives a norm that is not primitive.
    Norm,
    /// The pattern leaves only polynomials in X to this power.
    Stride(usize, Obstacle),
    Binomials(Obstacle),
    Trinomials,
}

impl Exclusion {
    /// The weight that it excludes; none if it excludes everything.
    pub fn weight(self) -> Option<usize> {
        match self {
            Self::Binomials(_) => Some(2),
            Self::Trinomials => Some(3),
            _ => None,
        }
    }
}

/// One that excludes everything, or else those of the weights that the query admits.
pub fn exclusions(query: &Query, primitivity: Option<&Primitivity>) -> Vec<Exclusion> {
    let (ring, n) = (&query.ring, query.degree);
    if query.chance().is_none() {
        return vec![Exclusion::Pattern];
    }
    if let (Some(constant), Some(primitivity)) = (&query.fixed[0], primitivity)
        && !primitivity.admits_norm(&ring.inflated(&[ring.field.encode(constant), ring.one()].concat(), n))
    {
        return vec![Exclusion::Norm];
    }
    let supports = Supports::new(ring.field.size(), n, query.primitive);
    let stride = stride(&(0..=n).filter(|&exponent| query.allows(exponent)).collect::<Vec<_>>());
    if let Some(obstacle) = supports.obstacle_to_stride(stride) {
        return vec![Exclusion::Stride(stride, obstacle)];
    }
    let binomials = supports.obstacle(&[n, 0]).map(Exclusion::Binomials);
    let is_reducible = |k| supports.obstacle(&[n, k, 0]).is_some_and(|obstacle| obstacle != Obstacle::Imprimitive);
    let trinomials = (n > 1 && query.max_weight >= 3 && (1..n).all(is_reducible)).then_some(Exclusion::Trinomials);
    binomials.into_iter().chain(trinomials).collect()
}

/// Whether these leave no weight that the query admits.
pub fn leave_nothing(query: &Query, exclusions: &[Exclusion]) -> bool {
    let excludes = |weight| exclusions.iter().any(|exclusion| exclusion.weight().is_none_or(|own| own == weight));
    (2..=query.max_weight).all(excludes)
}
