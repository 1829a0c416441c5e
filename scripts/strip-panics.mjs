// Makes each panic a bare trap, so that wasm-opt can drop what only its message needs. Stable Rust has no
// flag for that. For the messages, use what wasm-pack itself writes to target/pkg/.
import { CODE, CUSTOM, DATA, WasmReader, sectionsOf } from "./wasm-sections.mjs";

/** The standard library's entries to a panic. None of them returns. */
const PANICS = new RegExp(
  "^<?(core|alloc|std)\\b.*::(" +
    "panic|panic_fmt|panic_bounds_check|panic_const_\\w+|panic_already_\\w+|panic_access_error|" +
    "(unwrap|expect|assert)_failed|(slice_index|slice_error|len_mismatch)_fail|" +
    "capacity_overflow|handle_error|handle_alloc_error" +
    ")(::h[0-9a-f]{16})?$",
);
const [UNREACHABLE, END] = [0x00, 0x0b];
const FUNCTION_NAMES = 1;
const LOCATION_BYTES = 16;

/** @param {Buffer} wasm With its names. It is changed in place. */
export function stripPanics(wasm) {
  const sections = sectionsOf(wasm);
  const readers = (/** @type {number} */ wanted) =>
    sections.filter(({ id }) => id === wanted).map(({ content }) => new WasmReader(content));
  const names = readers(CUSTOM).find((reader) => String(reader.run()) === "name");
  const functions = names?.sections().find(({ id }) => id === FUNCTION_NAMES);
  if (!functions) throw new Error("The wasm has no function names, so its panics cannot be found.");

  const [[code], [data], named] = [readers(CODE), readers(DATA), new WasmReader(functions.content)];
  const bodies = code.list(() => code.run());
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(new Uint8Array(wasm)));
  const imported = imports.filter(({ kind }) => kind === "function").length;
  for (const { index, name } of named.list(() => ({ index: named.number(), name: named.run() }))) {
    // The first zero also says that there are no locals.
    if (PANICS.test(String(name)))
      bodies[index - imported].fill(UNREACHABLE).fill(END, bodies[index - imported].length - 1);
  }

  // The constants are the first segment: a count, its kind, `i32.const`, its address, and `end`.
  const [, , , address] = Array.from({ length: 5 }, () => data.number());
  eraseLocations(data.run(), address);
}

/**
 * Zeroes each `Location`, which is the address and length of a source file's name, a line and a column; and
 * then those names.
 * @param {Buffer} constants
 * @param {number} address Of their first byte.
 */
function eraseLocations(constants, address) {
  const names = [];
  for (let at = 0; at + LOCATION_BYTES <= constants.length; at += 4) {
    const start = constants.readUInt32LE(at) - address;
    const end = start + constants.readUInt32LE(at + 4);
    if (
      start >= 0 &&
      end - start < 300 &&
      /^[ -~]+\.rs\0$/.test(constants.toString("latin1", start, end + 1))
    ) {
      constants.fill(0, at, at + LOCATION_BYTES);
      names.push(constants.subarray(start, end));
    }
  }
  for (const name of names) name.fill(0);
}
