// The outside programs that read what the page exports or prints.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after } from "node:test";

export const folder = mkdtempSync(join(tmpdir(), "irreducible-exports-"));
after(() => rmSync(folder, { recursive: true }));

export const onPath = (command) =>
  process.env.PATH.split(delimiter)
    .map((place) => join(place, command))
    .find(existsSync);

/** A test's options, which skip it unless every one of these programs is installed. */
export function needs(...commands) {
  const missing = commands.find((command) => !onPath(command));
  return { skip: missing ? `${missing} is not on PATH` : false };
}

export function run({ name, text }, command, args, input = "") {
  writeFileSync(join(folder, name), text);
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd: folder,
    input,
    encoding: "utf8",
  });
  return { status, output: stdout + stderr };
}

export function expectCompiles(file) {
  const { status, output } = run(file, "pdflatex", ["-halt-on-error", file.name]);
  assert.equal(status, 0, output.slice(-1500));
  const log = readFileSync(join(folder, file.name.replace(/tex$/, "log")), "utf8");
  assert.doesNotMatch(log, /Overfull \\[hv]box \(\d\d/, `${file.name} runs off the page`);
}

/** The text of each page of a PDF, with its white space collapsed. */
export function pagesOf(pdf) {
  const { output } = run({ name: "read.pdf", text: pdf }, "pdftotext", ["-q", "read.pdf", "-"]);
  return output
    .split("\f")
    .slice(0, -1)
    .map((page) => page.replace(/\s+/g, " "));
}

export const SYSTEMS = [
  {
    label: "PARI/GP script",
    command: "gp",
    start: (file) => run(file, "gp", ["-q", "-s", "1G"], file.text),
  },
  { label: "Sage script", command: "sage", start: (file) => run(file, "sage", [file.name]) },
];
