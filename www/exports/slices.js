import { nextTask } from "../ui/next-task.js";

const SLICE_MS = 8;

/**
 * `items.map(make)`, spread over tasks so that a long export never freezes the page.
 * @template Item, Result
 * @param {Iterable<Item>} items
 * @param {(item: Item) => Result} make
 */
export async function mapInSlices(items, make) {
  const results = [];
  let sliceStart = performance.now();
  for (const item of items) {
    results.push(make(item));
    if (performance.now() - sliceStart < SLICE_MS) continue;
    await nextTask();
    sliceStart = performance.now();
  }
  await nextTask();
  return results;
}
