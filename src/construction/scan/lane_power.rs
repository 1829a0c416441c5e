//! Any power on lanes, for p above the degree. Newton's identities take no branch, so all lanes agree.
//!
//! The next member has the power sums s_k, s_2k, …, s_nk of this one's roots. For a small k they come from
//! the recurrence that C gives all the s_j. For a large one, let M be the matrix whose row i is X^(k+i)
//! mod C: it takes (s_m, …, s_(m+n−1)) to the same terms k places on.

use std::cell::RefCell;

use super::lanes::Lanes;
use crate::poly::PolyRing;

pub struct NewtonStep<L: Lanes> {
    power: u64,
    degree: usize,
    /// j and 1/j, for j = 1, …, n.
    indices: Vec<(L::Residues, L::Residues)>,
    scratch: RefCell<Vec<L::Residues>>,
}

impl<L: Lanes> NewtonStep<L> {
    pub fn new(lanes: &L, ring: &PolyRing, degree: usize, power: u64) -> Option<Self> {
        let field = &*ring.field;
        let with_inverse = |j| {
            let (j, inverse) = (field.small(j), field.inverse(&field.small(j)));
            (lanes.pack(|_| &j), lanes.pack(|_| &inverse))
        };
        (field.size().p > degree.into()).then(|| Self {
            power,
            degree,
            indices: (1..=degree).map(with_inverse).collect(),
            scratch: RefCell::default(),
        })
    }

    /// Roughly the time of a step.
    pub fn ns(&self) -> f64 {
        self.by_recurrence_ns().min(self.by_matrix_ns()) + self.degree as f64 * self.dot_ns()
    }

    fn dot_ns(&self) -> f64 {
        3.0 + 1.5 * self.degree as f64 * L::NS.0 + L::NS.1
    }

    fn by_recurrence_ns(&self) -> f64 {
        self.power as f64 * self.degree as f64 * self.dot_ns()
    }

    fn by_matrix_ns(&self) -> f64 {
        let (degree, matrices) = (self.degree as f64, f64::from(self.power.ilog2() + 1));
        degree * (matrices * degree * (3.0 * L::NS.0 + L::NS.1) + (matrices + degree) * self.dot_ns())
    }

    /// Replaces the n + 1 coefficients of each lane's member by those of the next.
    #[inline(never)]
    pub fn step(&self, lanes: &L, member: &mut [L::Residues]) {
        let (n, scratch) = (self.degree, &mut *self.scratch.borrow_mut());
        let by_recurrence = self.by_recurrence_ns() <= self.by_matrix_ns();
        let count = if by_recurrence { self.power as usize * n } else { n };
        scratch.resize(count + 1 + n * (n + 4), L::Residues::default());
        let (sums, rest) = scratch.split_at_mut(count + 1);
        let (negated, rest) = rest.split_at_mut(n);
        let (next_sums, rest) = rest.split_at_mut(n);
        let one = member[n];
        for (negated, &coefficient) in negated.iter_mut().zip(&*member) {
            *negated = minus_product(lanes, coefficient, one);
        }
        for j in 1..=count {
            // Up to n, the identity has j in the place of s_0. So s_0 ends as n, which is its true value.
            sums[0] = self.indices[j.min(n) - 1].0;
            sums[j] = dot(lanes, &negated[n - j.min(n)..], &sums[j - j.min(n)..], 1);
        }
        if by_recurrence {
            let wanted = sums.iter().step_by(self.power as usize).skip(1);
            next_sums.iter_mut().zip(wanted).for_each(|(next, &sum)| *next = sum);
        } else {
            let (spare, matrix) = rest.split_at_mut(n);
            self.fill_matrix(lanes, matrix, negated, spare);
            for next in next_sums.iter_mut() {
                spare.iter_mut().zip(matrix.chunks_exact(n)).for_each(|(sum, row)| *sum = dot(lanes, row, sums, 1));
                sums[..n].copy_from_slice(spare);
                *next = spare[0];
            }
        }
        for (j, &(_, inverse)) in (1..).zip(&self.indices) {
            member[n - j] = minus_product(lanes, dot(lanes, &next_sums[..j], &member[n - j + 1..], 1), inverse);
        }
    }

    /// Makes row i X^(k+i) mod C, for i ≤ n, where `overflow` is Xⁿ mod C. The rows for an exponent e give
    /// X^(2e) and X^(2e+1), as row 0 times the first n rows or the last n.
    fn fill_matrix(&self, lanes: &L, matrix: &mut [L::Residues], overflow: &[L::Residues], first: &mut [L::Residues]) {
        let (n, one) = (self.degree, self.indices[0].0);
        first.fill(L::Residues::default());
        first[0] = one;
        for place in (0..=self.power.ilog2() + 1).rev() {
            if place <= self.power.ilog2() {
                let rows = &matrix[(self.power >> place & 1) as usize * n..];
                (0..n).for_each(|column| first[column] = dot(lanes, &matrix[..n], &rows[column..], n));
            }
            matrix[..n].copy_from_slice(first);
            for row in 1..=n {
                let (previous, current) = matrix[(row - 1) * n..].split_at_mut(n);
                let mut lower = L::Residues::default();
                for ((entry, &above), &term) in current.iter_mut().zip(&*previous).zip(overflow) {
                    *entry = lanes.reduce(L::sum(L::product(lower, one), L::product(previous[n - 1], term)));
                    lower = above;
                }
            }
        }
    }
}

/// Σ a_i·b_(stride·i), for at most n terms of `a`.
#[inline(never)]
fn dot<L: Lanes>(lanes: &L, a: &[L::Residues], b: &[L::Residues], stride: usize) -> L::Residues {
    let terms = a[1..].iter().zip(1..);
    lanes.reduce(terms.fold(L::product(a[0], b[0]), |sum, (&a, i)| L::sum(sum, L::product(a, b[stride * i]))))
}

#[inline(never)]
fn minus_product<L: Lanes>(lanes: &L, a: L::Residues, b: L::Residues) -> L::Residues {
    let zero = L::Residues::default();
    lanes.reduce(L::difference(L::product(zero, zero), L::product(a, b)))
}
