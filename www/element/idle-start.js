// Starts the figures that the reader has not reached, so that a page can be printed unscrolled.
// They start one after another, which keeps the workers' queue short for the figure in use.

/** @typedef {{ start: () => void, busy: () => boolean }} Figure */

const PAUSE_MS = 50;
const LONGEST_WAIT_MS = 1000;

/** @type {Set<Figure>} */
const waiting = new Set();
/** @type {Figure | undefined} */
let latest;
let scheduled = false;

function schedule() {
  if (scheduled || waiting.size === 0) return;
  scheduled = true;
  // Safari has no requestIdleCallback.
  const whenIdle = globalThis.requestIdleCallback ?? ((callback) => setTimeout(callback));
  setTimeout(() => whenIdle(startNext, { timeout: LONGEST_WAIT_MS }), PAUSE_MS);
}

function startNext() {
  scheduled = false;
  if (!latest?.busy()) {
    [latest] = waiting;
    waiting.delete(latest);
    latest?.start();
  }
  schedule();
}

/**
 * @param {Figure} figure
 * @returns {() => void} Takes it out of the queue.
 */
export function startWhenIdle(figure) {
  waiting.add(figure);
  schedule();
  return () => waiting.delete(figure);
}
