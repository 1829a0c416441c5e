import { wordsOf } from "../common/subject.js";
import { Pace } from "../walk/pace.js";
import { splitWalk } from "../walk/split-walk.js";

/** @import { Engine } from "../../engine/engine.js" */
/** @import { Match, Polynomial } from "../../pkg/irreducible_chains.js" */
/** @import { Wanted } from "../common/pattern.js" */
/** @import { Origin } from "../common/subject.js" */
/** @import { Walk } from "../walk/split-walk.js" */

/** @typedef {Origin & { pattern: Wanted, allShifts: boolean }} Question */
/** @typedef {Match & { shift: string }} ShiftMatch */
/** @typedef {{ matches: Match[], scanned: number, next: string | null }} Findings */
/** @typedef {{ shift: bigint, from: bigint, start?: Promise<Polynomial> }} Leg */

const MATCHES_A_BATCH = 1000;
const WORDS_A_BATCH = 50_000;

/** A search of one chain, or of the chains of C(X + a) for a = 0, 1, …, that can be resumed. */
export class Search {
  /** @type {ShiftMatch[]} By shift, then by index. */
  matches = [];
  /** Everything before this shift and index has been searched, and nothing after. */
  position = { shift: 0n, index: 0n };
  scanned = 0n;
  /** Whether it paused because it had found a batch of matches. */
  full = false;
  /** The members and the time of the latest run, up to its latest result. */
  lap = { scanned: 0, ms: 0 };
  /** @type {Set<string>} */
  #different = new Set();

  /** @param {Question} question */
  constructor(question) {
    this.question = question;
    this.chainCount = question.allShifts ? BigInt(question.field.q) : 1n;
    this.batch = Math.min(MATCHES_A_BATCH, Math.ceil(WORDS_A_BATCH / wordsOf(question)));
  }

  get complete() {
    return this.position.shift === this.chainCount;
  }

  /** Chains of different shifts can run into each other, and then they share matches. */
  get differentCount() {
    return this.#different.size;
  }

  /** @returns {Generator<Leg>} */
  *#legs() {
    let { shift, index: from } = this.position;
    for (; shift < this.chainCount; shift++, from = 0n) yield { shift, from };
  }

  /**
   * @param {Engine} engine
   * @param {Leg} leg
   * @param {{ from: bigint, count: number }} range
   * @param {AbortSignal} signal
   */
  async #scan(engine, leg, range, signal) {
    const { field, start, power, pattern } = this.question;
    const { q, modulus } = field;
    leg.start ??= engine.call("shiftPolynomial", [q, start, leg.shift, { modulus }], { signal });
    const shifted = await leg.start;
    // One shift of a linear polynomial is X, which has no chain.
    if (String(shifted[0]) === "0") return { matches: [], scanned: 0, next: null };
    const options = {
      ...pattern,
      ...range,
      modulus,
      power,
      limit: this.batch + 1,
      timeBudgetMs: 0,
    };
    return engine.call("searchChain", [q, shifted, options], { signal });
  }

  /**
   * Moves on over a range, but not past a match that there is no room for.
   * @param {bigint} shift
   * @param {Findings} result
   * @param {number} room
   */
  #advance(shift, { matches, scanned, next }, room) {
    for (const match of matches.slice(0, room)) {
      this.matches.push({ ...match, shift: String(shift) });
      this.#different.add(match.coeffs.join());
    }
    this.full = matches.length > room;
    const resumeAt = this.full ? matches[room].index : next;
    const passed = this.full ? BigInt(matches[room].index) - this.position.index : BigInt(scanned);
    this.scanned += passed;
    this.lap.scanned += Number(passed);
    this.position =
      resumeAt === null ? { shift: shift + 1n, index: 0n } : { shift, index: BigInt(resumeAt) };
  }

  /**
   * Goes on until the end, one more batch of matches, or `signal`.
   * @param {{ engine: Engine, workers: number, signal: AbortSignal, changed: () => void }} job
   */
  async run({ engine, workers, signal, changed }) {
    const most = this.matches.length + this.batch;
    const startedAt = performance.now();
    this.full = false;
    this.lap = { scanned: 0, ms: 0 };
    /** @type {Walk<Leg, Findings>} */
    const walk = {
      legs: this.#legs(),
      scan: (leg, range, signal) => this.#scan(engine, leg, range, signal),
      take: (leg, result) => {
        this.#advance(leg.shift, result, most - this.matches.length);
        this.lap.ms = performance.now() - startedAt;
        changed();
        return !this.full;
      },
      workers,
      pace: new Pace(engine, this.question),
      signal,
    };
    await splitWalk(walk);
  }
}
