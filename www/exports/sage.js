import { scriptData } from "./script-data.js";

/** @import { Table } from "./tables.js" */

const LIBRARY = `
k = len(modulus) - 1
q, n = p^k, len(start) - 1
F = GF(q, "a", modulus=GF(p)["a"](modulus)) if k > 1 else GF(p)
R.<X> = F[]

def element(c):
    return F(ZZ(c).digits(p, padto=k)) if k > 1 else F(c)

def poly(coeffs):
    return R([element(c) for c in coeffs])

def check(holds, claim):
    if not holds:
        raise ValueError(f"FAILED: wrong {claim}")

def step(C):
    even, odd = R(C.list()[::2]), R(C.list()[1::2])
    return (even^2 - X * odd^2).monic()

def member(C, i):
    """The member i steps after C: by walking, or as the polynomial of a power of the root."""
    if i > 1000:
        root = R.quotient(C)(pow(X, power_mod(2, i, q^n - 1), C))
        return R(root.charpoly("X"))
    for _ in range(i):
        C = step(C)
    return C

def walk(C, few):
    """At most the first few different members."""
    seen = set()
    while len(seen) < few and C not in seen:
        seen.add(C)
        yield C
        if C(-X) == C:
            return
        C = step(C)

def primes_of(order):
    """The cyclotomic values split the order, which spares most of the factoring."""
    parts = [gcd(order, cyclotomic_value(d, p)) for d in divisors(k * n)]
    return {l for part in parts for l in prime_divisors(part)}

def check_order(C, order):
    check(pow(X, order, C) == 1, "order")
    check(all(pow(X, order // l, C) != 1 for l in primes_of(order)), "order")

def check_length(C, order, members):
    if not members:
        return
    if members <= 10^4 or (not order and members <= 10^6):
        return check(sum(1 for _ in walk(C, members + 1)) == members, "length")
    if not order:
        return print("Not checked: a length that needs the unknown order.")
    r, t = order.val_unit(2)
    laps = lcm([Mod(2, l^t.valuation(l)).multiplicative_order() for l in primes_of(t)])
    conjugates = {power_mod(q, s, t) for s in range(n)}
    d = max(d for d in divisors(gcd(n, laps)) if power_mod(2, laps // d, t) in conjugates)
    check(r + laps // d == members, "length")

C = poly(start)
check(C.is_irreducible(), "start: it is reducible")`;

const CHECKS = {
  chain: `
if start_order:
    check_order(C, start_order)
check_length(C, start_order, chain_length)
M, at = C, 0
for index, coeffs, weight, order in rows:
    M, at = member(M, index - at), index
    check(M == poly(coeffs) and M.number_of_terms() == weight, f"member {index}")
    check(order == start_order // gcd(start_order, 2^index), f"order of member {index}")`,
  shifts: `
for s, coeffs, order, members, weighed, weights in rows:
    S = C(X + element(s))
    check(S == poly(coeffs), f"shift {s}")
    if order:
        check_order(S, order)
    check_length(S, order, members)
    met = [M.number_of_terms() for M in walk(S, weighed)]
    check([[w, met.count(w)] for w in sorted(set(met))] == weights, f"weights of shift {s}")`,
  search: `
def is_match(M):
    return M.number_of_terms() <= max_weight and all(M[j] == element(c) for j, c in fixed)

for s, index, coeffs, weight in rows:
    M = member(C(X + element(s)), index)
    check(M == poly(coeffs) and M.number_of_terms() == weight and is_match(M), f"match {index}")

if searched > most_walked_again:
    print("Not checked: that no match is missing.")
else:
    # A complete search is given room for one more member, and must not find it.
    left, s, found = searched + complete, 0, []
    while left > 0 and s < (q if all_shifts else 1):
        S = C(X + element(s))
        members = [] if S == X else list(walk(S, left))
        found += [[s, i] for i, M in enumerate(members) if is_match(M)]
        left, s = left - len(members), s + 1
    check(left == complete, "number of members")
    check(found == [row[:2] for row in rows], "list of matches")`,
};

/** @param {Table} table */
export async function toSage(table) {
  const data = await scriptData(table, {
    comment: "#",
    usage: `To check it: sage ${table.kind}.sage`,
    assign: (name, value) => `${name} = ${value}`,
  });
  const report = '\nprint(f"All checks passed: {len(rows)} rows.")\n';
  return [data, LIBRARY, CHECKS[table.kind], report].join("\n");
}
