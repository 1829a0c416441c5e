// Walks chains in ranges, several at a time, and hands the results over as one plain walk would.
//
// A chain's length may be unknown, so a range may turn out to lie past the end, on a second lap of
// the cycle. Results are therefore taken strictly in order, and a chain is closed, with all its
// later ranges, by the first that meets its end.

/** @import { Pace } from "./pace.js" */

/** @typedef {{ scanned: number, next: string | null }} Scanned */
/**
 * @template Result
 * @typedef {{ from: bigint, count: number, started: boolean, result: Result | null }} Range
 */
/**
 * A chain whose ranges are under way. It is `long` once a range has come back short of its end.
 * @template Leg, Result
 * @typedef {{ leg: Leg, claimed: bigint, ranges: Range<Result>[], long: boolean, endSeen: boolean }} OpenLeg
 */

// Results wait for those before them. This bounds their memory while one worker lags.
const RANGES_A_WORKER = 4;

/**
 * The ranges that have been given out and not yet taken, in the order of a plain walk.
 * @template {{ from: bigint }} Leg
 * @template {Scanned} Result
 */
class Schedule {
  /** @type {OpenLeg<Leg, Result>[]} */
  #open = [];
  #legs;
  #capacity;

  /**
   * @param {Iterator<Leg>} legs
   * @param {number} capacity
   */
  constructor(legs, capacity) {
    this.#legs = legs;
    this.#capacity = capacity;
  }

  /** Long chains are shared between the workers; short ones go one to each. */
  #legWithWork() {
    const long = this.#open.find(({ long, endSeen }) => long && !endSeen);
    if (long) return long;
    const { done, value: leg } = this.#legs.next();
    if (done) return this.#open.find(({ endSeen }) => !endSeen);
    this.#open.push({ leg, claimed: leg.from, ranges: [], long: false, endSeen: false });
    return this.#open.at(-1);
  }

  /**
   * The next range to walk, if there is one for now.
   * @param {number} count
   */
  claim(count) {
    const [first] = this.#open;
    if (first?.ranges[0]?.started === false) return { open: first, range: first.ranges[0] };
    const held = this.#open.reduce((sum, { ranges }) => sum + ranges.length, 0);
    // Everything else waits for the first chain, so it always gets a range.
    const starved = first?.ranges.length === 0;
    const open = starved ? first : held < this.#capacity && this.#legWithWork();
    if (!open) return null;
    /** @type {Range<Result>} */
    const range = { from: open.claimed, count, started: false, result: null };
    open.claimed += BigInt(count);
    open.ranges.push(range);
    return { open, range };
  }

  /** Removes and yields the results that no unfinished range comes before. */
  *ready() {
    for (let open = this.#open[0]; open?.ranges[0]?.result; open = this.#open[0]) {
      const { count, result } = open.ranges[0];
      const left = count - result.scanned;
      if (result.next === null) this.#open.shift();
      else if (left === 0) open.ranges.shift();
      else
        open.ranges[0] = { from: BigInt(result.next), count: left, started: false, result: null };
      yield { leg: open.leg, result };
    }
  }

  get finished() {
    return this.#open.length === 0;
  }
}

/**
 * @template {{ from: bigint }} Leg A chain, with the index to start at.
 * @template {Scanned} Result
 * @typedef {object} Walk
 * @property {Iterable<Leg>} legs
 * @property {(leg: Leg, range: { from: bigint, count: number }, signal: AbortSignal) => Promise<Result>} scan
 * @property {(leg: Leg, result: Result) => boolean} take Gets the results in order.
 * @property {number} workers
 * @property {Pick<Pace, "count" | "record">} pace
 * @property {AbortSignal} signal
 */

/**
 * Resolves when every chain has ended, or `take` returns false.
 * @template {{ from: bigint }} Leg
 * @template {Scanned} Result
 * @param {Walk<Leg, Result>} walk
 */
export async function splitWalk({ legs, scan, take, workers, pace, signal }) {
  /** @type {Schedule<Leg, Result>} */
  const schedule = new Schedule(legs[Symbol.iterator](), RANGES_A_WORKER * workers);
  /** @type {Set<Promise<unknown>>} */
  const running = new Set();
  const scans = new AbortController();
  const cancel = () => scans.abort();

  /** @param {{ open: OpenLeg<Leg, Result>, range: Range<Result> }} claim */
  async function walkRange({ open, range }) {
    range.started = true;
    const startedAt = performance.now();
    const { from, count } = range;
    const result = (range.result = await scan(open.leg, { from, count }, scans.signal));
    if (result.next === null) open.endSeen = true;
    else open.long = true;
    if (result.scanned === count) pace.record(count, performance.now() - startedAt);
  }

  signal.throwIfAborted();
  signal.addEventListener("abort", cancel);
  try {
    for (;;) {
      for (let claim; running.size < workers && (claim = schedule.claim(pace.count));) {
        /** @type {Promise<unknown>} */
        const walking = walkRange(claim).then(() => running.delete(walking));
        running.add(walking);
      }
      if (schedule.finished) return;
      await Promise.race(running);
      signal.throwIfAborted();
      for (const { leg, result } of schedule.ready()) if (!take(leg, result)) return;
    }
  } finally {
    signal.removeEventListener("abort", cancel);
    cancel();
  }
}
