import { isAbort, toFailure } from "../engine/errors.js";

/** @import { Failure } from "../engine/errors.js" */

/** A slot for one piece of work at a time: new work cancels the old, whose outcome is dropped. */
export class Task {
  /** @type {Failure | null} */
  failure = null;
  /** @type {AbortController | null} */
  #controller = null;
  #changed;

  /** @param {() => void} changed Called when work starts and ends. */
  constructor(changed) {
    this.#changed = changed;
  }

  get running() {
    return this.#controller !== null;
  }

  /** @param {(signal: AbortSignal) => Promise<void>} work */
  async run(work) {
    this.#controller?.abort();
    const controller = (this.#controller = new AbortController());
    this.#changed();
    let failure = null;
    try {
      await work(controller.signal);
    } catch (error) {
      if (!isAbort(error)) failure = toFailure(error);
    }
    if (controller.signal.aborted) return;
    this.#controller = null;
    this.failure = failure;
    this.#changed();
  }

  cancel() {
    this.#controller?.abort();
    this.#controller = null;
    this.failure = null;
    this.#changed();
  }
}

/**
 * @param {number} milliseconds
 * @param {AbortSignal} signal
 */
export async function pause(milliseconds, signal) {
  await new Promise((resolve) => setTimeout(resolve, milliseconds));
  signal.throwIfAborted();
}
