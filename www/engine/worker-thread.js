import workerSource from "bundled:worker";
import { wrap } from "comlink";
import { toFailure } from "./errors.js";
import { loadWasm } from "./wasm.js";

/** @import { Operations, Outcome, perform } from "./operations.js" */

const START_TIMEOUT_MS = 20_000;

/** @type {string | undefined} */
let workerUrl;

/**
 * Resolves once the worker has its own instance of the wasm.
 * @param {Worker} worker
 * @returns {Promise<void>}
 */
function handOverWasm(worker) {
  return new Promise((resolve, reject) => {
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error("the worker did not load"));
    };
    setTimeout(reject, START_TIMEOUT_MS, new Error("the worker did not answer"));
    loadWasm().then(({ module, bytes }) => {
      worker.onmessage = ({ data }) => {
        if (data === "send-bytes") worker.postMessage(bytes);
        else if (data === "ready") resolve();
        else if (data === "failed") reject(new Error("the worker may not run wasm"));
      };
      try {
        worker.postMessage(module);
      } catch {
        worker.postMessage(bytes);
      }
    }, reject);
  });
}

/** One Web Worker, which runs one operation at a time. */
export class WorkerThread {
  alive = true;
  #worker;
  #remote;
  /** @type {((outcome: Outcome) => void) | undefined} */
  #settle;

  /** Rejects where the host forbids workers. */
  static async start() {
    workerUrl ??= URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));
    const worker = new Worker(workerUrl, { name: "irreducible-chains" });
    try {
      await handOverWasm(worker);
    } catch (error) {
      worker.terminate();
      throw error;
    }
    return new WorkerThread(worker);
  }

  /** @param {Worker} worker */
  constructor(worker) {
    this.#worker = worker;
    this.#remote = /** @type {import("comlink").Remote<{ perform: typeof perform }>} */ (
      wrap(worker)
    );
    worker.onmessage = null;
    worker.onerror = (event) => {
      event.preventDefault();
      this.stop();
    };
  }

  /**
   * @param {keyof Operations} name
   * @param {unknown[]} args
   * @returns {Promise<Outcome>}
   */
  run(name, args) {
    return new Promise((resolve) => {
      this.#settle = resolve;
      this.#remote
        .perform(name, args)
        .then(resolve, (error) => resolve({ failure: toFailure(error) }));
    });
  }

  /** Ends the worker; an operation under way fails as crashed. */
  stop() {
    if (!this.alive) return;
    this.alive = false;
    this.#worker.terminate();
    this.#settle?.({ failure: toFailure("the worker stopped") });
  }
}
