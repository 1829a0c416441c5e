/**
 * Resolves in a later task, so that input and painting get a turn. Timers would do it too, but
 * browsers delay nested ones and those of a background tab.
 * @returns {Promise<void>}
 */
export function nextTask() {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/**
 * Resolves once the next frame is painted, or soon anyway in a tab that paints none.
 * @returns {Promise<void>}
 */
export function nextPaint() {
  return new Promise((resolve) => {
    setTimeout(resolve, 100);
    requestAnimationFrame(() => resolve(nextTask()));
  });
}
