//! The chain of one polynomial.

use num_bigint::BigUint;

use super::{
    Construction, Factorization, Group, Options, PolynomialInput, Scalar, WeightCount,
    call::Reading,
    order::{is_primitive, note_incomplete_shape, shape_with_order, subgroup_index},
    search::distribution,
};
use crate::{
    construction::{self, Chain, Stop, construction_one},
    error::{ErrorCode, Note, Result},
    field::Word,
    limits,
    values::{FieldInfo, Natural, Polynomial},
};

result_type! {
    /// How a chain ends.
    #[derive(Copy, Eq)]
    pub enum Ending {
        /// It runs into a cycle.
        Cycle,
        /// It stops at a member D(X²).
        Even,
    }

    /// One polynomial of a chain.
    pub struct Member {
        /// Steps from the start.
        pub index: Natural,
        /// Monic.
        pub coeffs: Polynomial,
        /// How many coefficients are not zero.
        pub weight: usize,
        /// The order of its roots, if established.
        pub order: Option<Natural>,
        /// In Construction 1, the index at which this polynomial first came.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub repeat_of: Option<Natural>,
    }

    /// A chain. Whatever the time budget did not establish is none, with a note.
    pub struct Run {
        /// F_q
        pub field: FieldInfo,
        /// n
        pub degree: usize,
        /// C_0, as it was read.
        pub start: Polynomial,
        /// The order 2^r·t of C_0.
        pub order: Option<Natural>,
        /// Its factors, or what is known of them.
        pub order_factorization: Factorization,
        /// m, where the order is (qⁿ − 1)/m.
        pub subgroup_index: Option<Natural>,
        /// Whether the order is qⁿ − 1.
        pub primitive: Option<bool>,
        /// The exponent of 2 in the order, which needs no factoring.
        pub r: usize,
        /// The odd part of the order.
        pub t: Option<Natural>,
        /// The orders of C_0 … C_r, where later members have the last; or of all members, if the ending is even.
        pub tail_orders: Option<Vec<Natural>>,
        /// The group that the roots lie in.
        pub group: Group,
        /// How the chain ends, which needs no factoring.
        pub ending: Ending,
        /// The number of different members, listed or not.
        pub length: Option<Natural>,
        /// A lower bound on it, which is the length when that is known.
        pub length_at_least: Natural,
        /// The index of the cycle's first member, which is r.
        pub cycle_start: Option<usize>,
        /// ord_t(2)/d
        pub cycle_length: Option<Natural>,
        /// A divisor of the cycle's length, which is that length when it is known.
        pub cycle_length_multiple_of: Option<Natural>,
        /// ord_t(2)
        pub order_of_two: Option<Natural>,
        /// How many times Construction 1 goes round the cycle.
        pub d: Option<usize>,
        /// What the walk alone says of the order (the paper's Remark 1).
        pub remark: String,
        /// The first members.
        pub chain: Vec<Member>,
        /// Whether the list stops before the chain does.
        pub truncated: bool,
        /// Of the listed members, by rising weight.
        pub weight_distribution: Vec<WeightCount>,
        /// Guesses about the input, and what is not established.
        pub notes: Vec<Note>,
    }
}

impl Ending {
    pub(super) fn of(chain: &Chain) -> Self {
        match chain.ending() {
            construction::Ending::Cycle { .. } => Self::Cycle,
            construction::Ending::Even { .. } => Self::Even,
        }
    }
}

/// The chain that starts at an irreducible polynomial. Reads `limit`, `construction` and `order`.
pub fn run_construction(q: impl Into<Scalar>, coeffs: impl Into<PolynomialInput>, options: &Options) -> Result<Run> {
    let claimed = options.order.as_ref().map(|order| order.natural("order", ErrorCode::WrongOrder)).transpose()?;
    let (mut call, chain) = Reading::new(&q.into(), options)?.with_chain(&coeffs.into())?;
    let (ring, limit) = (chain.ring(), call.listing_limit(&chain, limits::DEFAULT_MEMBERS));

    let unordered = |members: &mut Vec<Member>, poly: &[Word]| {
        let index = Natural::of(members.len());
        members.push(Member {
            index,
            coeffs: call.plain(poly),
            weight: ring.weight(poly),
            order: None,
            repeat_of: None,
        });
    };
    let mut members = Vec::new();
    let stop = chain.list(limit, |poly| unordered(&mut members, poly));
    let (different, ending, r) = (members.len(), Ending::of(&chain), chain.r());

    let (budget, hints) = call.budget_and_hints()?;
    let shape = match claimed {
        Some(claimed) => shape_with_order(&chain, &claimed, &hints, &budget)?,
        None => chain.shape(&hints, &budget),
    };
    let group = Group::new(&chain, &hints, &budget);
    let order_of_two = shape.cycle.as_ref().and_then(|cycle| cycle.order_of_two.as_ref());

    let mut truncated = stop.is_none();
    if options.construction == Construction::One && matches!(stop, Some(Stop::Repeats(_))) {
        if let Some((order_of_two, _)) = order_of_two {
            members.clear();
            construction_one(ring, chain.start(), (r, order_of_two), limit, &mut |poly| unordered(&mut members, poly));
        }
        truncated = order_of_two.is_none_or(|(order, _)| order + r != members.len().into());
    }

    let last_halving = match *chain.ending() {
        construction::Ending::Even { last } => last,
        construction::Ending::Cycle { start, .. } => start,
    };
    let tail_orders: Option<Vec<Natural>> =
        (0..=last_halving).map(|index| shape.order_at(&index.into()).map(Natural::of)).collect();
    let mut weights = vec![0; chain.degree() + 2];
    for (index, member) in members.iter_mut().enumerate() {
        weights[member.weight] += 1;
        member.order = tail_orders.as_ref().map(|orders| orders[index.min(last_halving)].clone());
        member.repeat_of = (index >= different).then(|| Natural::of(r + (index - r) % (different - r)));
    }

    note_incomplete_shape(&shape, &mut call.notes);
    let cycle_start = shape.cycle.as_ref().map(|_| r);
    Ok(Run {
        field: call.field(),
        degree: chain.degree(),
        start: call.plain(chain.start()),
        order: shape.order.exact().map(Natural::of),
        order_factorization: Factorization::new(&shape.order),
        subgroup_index: subgroup_index(&chain.unit_count, &shape.order),
        primitive: is_primitive(&chain, &shape.order),
        r,
        t: shape.order_at(&BigUint::from(r)).map(Natural::of),
        tail_orders,
        group,
        ending,
        length: chain.length().map(Natural::of),
        length_at_least: Natural::of(chain.extent().at_least),
        cycle_start,
        cycle_length: cycle_start.and(chain.length()).map(|length| Natural::of(length - r)),
        cycle_length_multiple_of: shape.cycle.as_ref().map(|cycle| Natural::of(&cycle.length_divisor)),
        order_of_two: order_of_two.map(|(order, _)| Natural::of(order)),
        d: order_of_two.map(|(_, d)| *d),
        remark: remark(stop, different, chain.degree()),
        chain: members,
        truncated,
        weight_distribution: distribution(&weights),
        notes: call.into_notes(),
    })
}

/// Remark 1, for a walk of `count` different members.
fn remark(stop: Option<Stop>, count: usize, degree: usize) -> String {
    let q_to_the = |exponent| if exponent == 1 { "q".into() } else { format!("q^{exponent}") };
    match stop {
        Some(Stop::Even) => {
            let (last, half) = (count - 1, q_to_the(degree / 2));
            format!("C_{last} is even, so the order is 2^{last}·v, where v divides 2({half} − 1).")
        }
        Some(Stop::Repeats(start)) => format!(
            "C_{count} = C_{start} is the first repeat, so the order is 2^{start}·t, where t is an odd divisor \
             of {} − 1 and ord_t(2) = {}·d for a divisor d of {degree}.",
            q_to_the(degree),
            count - start
        ),
        None => format!(
            "None of the first {count} members is even or a repeat, so if the chain has a cycle, its order 2^r·t has \
             r + ord_t(2) > {count}."
        ),
    }
}
