const INTERVAL_MS = 200;

/**
 * Calls `action` at most five times a second, however many workers report, and never misses the
 * last call.
 * @param {() => void} action
 */
export function throttled(action) {
  let waiting = false;
  return () => {
    if (waiting) return;
    waiting = true;
    setTimeout(() => {
      waiting = false;
      action();
    }, INTERVAL_MS);
  };
}
