// The PARI/GP peer. Each script times itself, so starting gp is not counted.
import { execFileSync } from "node:child_process";
import { distribution } from "../measure.mjs";

export const pariVersion = () =>
  execFileSync("gp", ["--version-short"], { encoding: "utf8" }).trim();

/**
 * Runs `work` `repeats` times after `setUp`; it leaves its answer in `answer`.
 * @param {string} setUp @param {string} work
 */
function timed(setUp, work, repeats = 1) {
  const input = `${setUp}; began = getwalltime(); for(pass = 1, ${repeats}, ${work}); print([getwalltime() - began, answer])`;
  const [ms, answer] = JSON.parse(
    execFileSync("gp", ["-q", "-f", "-s", "1G"], { input, encoding: "utf8" }),
  );
  return { ms: ms / repeats, answer };
}

/**
 * @param {{coeffs: (number | string)[], count: number}} workload
 * @param {import("../../www/pkg/irreducible_chains.js").FieldInfo} field
 * @param {string} step The next member, from C.
 */
export function pariWalk({ coeffs, count }, { p, modulus }, step = "polgraeffe(C)") {
  const element = modulus
    ? `a = ffgen(Mod(Polrev([${modulus}], 'a), ${p})); element = (c -> subst(Pol(digits(c, ${p})), 'x, a) * a^0)`
    : `element = (c -> Mod(c, ${p}))`;
  const { ms, answer } = timed(
    `${element}; start = Polrev(apply(element, [${coeffs}]))`,
    `C = start; answer = vector(${coeffs.length}); for(i = 1, ${count}, answer[hammingweight(C)]++; C = ${step})`,
    2,
  );
  return { ms, weightDistribution: distribution([0, ...answer]) };
}

/** The order, length and weights of each row of the paper's Table 1. */
export function pariTableOne() {
  const row =
    `C = subst(H, 'x, 'x + a); order = fforder(ffgen(C), units); r = valuation(order, 2); weights = vector(7);
    for(i = 1, r, weights[hammingweight(C)]++; C = polgraeffe(C)); first = C;
    until(C == first, weights[hammingweight(C)]++; C = polgraeffe(C)); [order, weights]`.replaceAll(
      "\n",
      "",
    );
  const { ms, answer } = timed(
    "H = Mod(x^6 + x^2 + 1, 19)",
    `units = [19^6 - 1, factor(19^6 - 1)]; answer = vector(18, a, ${row})`,
    10,
  );
  /** @type {[number, number[]][]} */
  const rows = answer;
  return {
    ms,
    rows: rows.map(([order, weights]) => ({
      order: String(order),
      weightDistribution: distribution([0, ...weights]),
    })),
  };
}
