import { nextTask } from "../ui/next-task.js";
import { perform } from "./operations.js";

/** @import { Operations } from "./operations.js" */

/** Stands in for a worker where the host forbids them. Each operation gets a task of its own. */
export class MainThread {
  alive = true;

  /**
   * @param {keyof Operations} name
   * @param {unknown[]} args
   */
  async run(name, args) {
    await nextTask();
    const outcome = perform(name, args);
    await nextTask();
    return outcome;
  }

  /** Nothing can interrupt the main thread, which is why its callers ask for short slices. */
  stop() {}
}
