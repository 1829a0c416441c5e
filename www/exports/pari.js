import { scriptData } from "./script-data.js";

/** @import { Table } from "./tables.js" */

const LIBRARY = String.raw`
k = #modulus - 1; q = p^k; n = #start - 1;
a = if(k > 1, ffgen(Mod(1, p) * Polrev(modulus), 'a));
element(c) = if(k > 1, subst(Pol(digits(c, p)), 'x, a) * a^0, Mod(c, p));
poly(coeffs) = Polrev(apply(element, coeffs), 'X);
check(holds, claim) = if(!holds, error("wrong ", claim));
weight(C) = #select(c -> c != 0, Vec(C));
shifted(C, s) = subst(C, 'X, 'X + element(s));
is_even(C) = subst(C, 'X, -'X) == C;
step(C) = my(A = polgraeffe(C)); A / pollead(A);

\\ The member i steps after C: by walking, or as the polynomial of a power of the root.
member(C, i) = {
  if(i > 1000, return(charpoly(Mod('X, C)^lift(Mod(2, q^n - 1)^i), 'X)));
  for(j = 1, i, C = step(C));
  C;
}

\\ Calls visit(index, member) on at most the first few different members, and counts them.
\\ Only one of the first u + 1 can be the first to come again, where 2^u exactly divides q^n - 1.
walk(C, few, visit) = {
  my(early = List(), u = valuation(q^n - 1, 2));
  for(i = 0, few - 1,
    foreach(early, E, if(E == C, return(i)));
    if(i <= u, listput(~early, C));
    visit(i, C);
    if(is_even(C), return(i + 1));
    C = step(C));
  few;
}

\\ The cyclotomic values split the order, which spares most of the factoring.
check_order(C, order) = {
  my(root = Mod('X, C));
  check(root^order == 1, "order");
  fordiv(k * n, d, foreach(factor(gcd(order, polcyclo(d, p)))[, 1], l,
    addprimes(l);
    check(root^(order / l) != 1, "order")));
}

check_length(C, order, members) = {
  if(!members, return);
  if(members <= 10^4 || (!order && members <= 10^6),
    return(check(walk(C, members + 1, (i, M) -> 0) == members, "length")));
  if(!order, return(print("Not checked: a length that needs the unknown order.")));
  my(r = valuation(order, 2), t = order >> r, laps = znorder(Mod(2, t)), cycle = laps);
  fordiv(gcd(n, laps), d,
    for(s = 0, n - 1, if(Mod(2, t)^(laps / d) == Mod(q, t)^s, cycle = laps / d)));
  check(r + cycle == members, "length");
}
`;

const CHECKS = {
  chain: `
verify(C) = {
  my(M = C, at = 0);
  if(start_order, check_order(C, start_order));
  check_length(C, start_order, chain_length);
  foreach(rows, row,
    my([index, coeffs, w, order] = row);
    M = member(M, index - at); at = index;
    check(M == poly(coeffs) && weight(M) == w, Str("member ", index));
    check(order == start_order / gcd(start_order, 2^index), Str("order of member ", index)));
}`,
  shifts: `
verify(C) = {
  foreach(rows, row,
    my([s, coeffs, order, members, weighed, weights] = row, S = shifted(C, s));
    check(S == poly(coeffs), Str("shift ", s));
    if(order, check_order(S, order));
    check_length(S, order, members);
    counts = vector(n + 1);
    walk(S, weighed, (i, M) -> counts[weight(M)]++);
    check([[w, counts[w]] | w <- [1..n + 1], counts[w]] == weights, Str("weights of shift ", s)));
}`,
  search: `
is_match(M) = weight(M) <= max_weight && ![f | f <- fixed, polcoef(M, f[1]) != element(f[2])];

verify(C) = {
  foreach(rows, row,
    my([s, index, coeffs, w] = row, M = member(shifted(C, s), index));
    check(M == poly(coeffs) && weight(M) == w && is_match(M), Str("match ", index)));
  if(searched > most_walked_again, return(print("Not checked: that no match is missing.")));
  \\\\ A complete search is given room for one more member, and must not find it.
  my(left = searched + complete, s = 0);
  found = List();
  while(left > 0 && s < if(all_shifts, q, 1),
    my(S = shifted(C, s));
    if(S != 'X, left -= walk(S, left, (i, M) -> if(is_match(M), listput(~found, [s, i]))));
    s++);
  check(left == complete, "number of members");
  check(Vec(found) == [row[1..2] | row <- rows], "list of matches");
}`,
};

const RUN = `
{
  iferr(
    check(polisirreducible(poly(start)), "start: it is reducible");
    verify(poly(start));
    print("All checks passed: ", #rows, " rows."),
  failure,
    print("FAILED: ", failure);
    quit(1));
}
`;

/** @param {Table} table */
export async function toPari(table) {
  const data = await scriptData(table, {
    comment: "\\\\",
    usage: `To check it with PARI/GP: gp -q -s 1G < ${table.kind}.gp`,
    assign: (name, value) =>
      value.includes("\n") ? `{${name} = ${value};}` : `${name} = ${value};`,
  });
  return [data, LIBRARY + CHECKS[table.kind], RUN].join("\n");
}
