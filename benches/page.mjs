// The page in Chromium: its first paint, its longest task, and its search with two workers.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { measureFirstPaint } from "./first-paint.mjs";
import { measureLongTasks } from "./long-tasks.mjs";
import { figure, printTable } from "./measure.mjs";
import { compareWorkers } from "./workers.mjs";

export async function measurePage() {
  const { medianMs } = await measureFirstPaint();
  const tasks = await measureLongTasks();
  const embedBytes = gzipSync(readFileSync("www/dist/irreducible-chain.js")).length;
  printTable(
    ["the page", "measured"],
    [
      ["navigation to the default example on screen", `${medianMs} ms`],
      ...tasks.map(({ name, longestMs }) => [`longest task, ${name}`, `${longestMs} ms`]),
      ["`irreducible-chain.js`, gzipped", `${figure(embedBytes / 1000)} kB`],
    ],
  );
  await compareWorkers();
}
