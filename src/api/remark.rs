//! What a walk alone says of the order: the paper's Remark 1, and its like for other powers.

use crate::construction::{Chain, Stop};

/// For a walk of `count` different members.
pub fn remark(chain: &Chain, stop: Option<Stop>, count: usize) -> String {
    let q_to_the = |exponent| if exponent == 1 { "q".into() } else { format!("q^{exponent}") };
    let (k, degree) = (chain.step.power(), chain.degree());
    let (field, subfield) = (q_to_the(degree), q_to_the(chain.subfield_degree().unwrap_or(degree)));
    match (stop, k) {
        (Some(Stop::Subfield), 2) => {
            let last = count - 1;
            format!("C_{last} is even, so the order is 2^{last}·v, where v divides 2({subfield} − 1).")
        }
        (Some(Stop::Subfield), _) => format!(
            "The roots of C_{} step into the subfield of {subfield} elements, so the order divides \
             {k}^{count}·({subfield} − 1).",
            count - 1
        ),
        (Some(Stop::Repeats(start)), 2) => format!(
            "C_{count} = C_{start} is the first repeat, so the order is 2^{start}·t, where t is an odd divisor \
             of {field} − 1 and ord_t(2) = {}·d for a divisor d of {degree}.",
            count - start
        ),
        (Some(Stop::Repeats(0)), _) => format!(
            "C_{count} = C_0 is the first repeat, so the order t is a divisor of {field} − 1 that is coprime to {k}, \
             and ord_t({k}) = {count}·d for a divisor d of {degree}."
        ),
        (Some(Stop::Repeats(start)), _) => format!(
            "C_{count} = C_{start} is the first repeat, so the order divides {k}^{start}·t, where t is a divisor \
             of {field} − 1 that is coprime to {k}, and ord_t({k}) = {}·d for a divisor d of {degree}.",
            count - start
        ),
        (None, 2) => format!(
            "None of the first {count} members is even or a repeat, so if the chain has a cycle, its order 2^r·t has \
             r + ord_t(2) > {count}."
        ),
        (None, _) => format!(
            "The chain neither stops nor repeats within {count} members, so if it has a cycle, r + ord_t({k}) > {count}."
        ),
    }
}
