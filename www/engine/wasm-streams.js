// Sorts the bytes of wasm code into streams by their role, which makes it compress a tenth better.
//
// A small automaton follows the instructions, and says which stream the next byte belongs to. Both
// directions run it on the same bytes, so where it loses its place it costs compression and nothing else.

const [OPCODE, LOCAL, LABEL, OFFSET] = [0, 1, 2, 3];
const STREAMS = 4;
// Further states, whose bytes go with the opcodes. In LITERAL_BYTES + i, i + 1 bytes are left.
const [ALIGNMENT, PLAIN, SIMD, LITERAL_BYTES] = [4, 5, 6, 7];
const STATES = LITERAL_BYTES + 16;
const MORE = 0x80;

/** @param {number} opcode */
function afterOpcode(opcode) {
  if (opcode >= 0x20 && opcode <= 0x22) return LOCAL;
  if (opcode >= 0x28 && opcode <= 0x3e) return ALIGNMENT;
  if ([0x02, 0x03, 0x04, 0x10, 0x11, 0x23, 0x24, 0x41, 0x42, 0xfc].includes(opcode)) return PLAIN;
  /** @type {Record<number, number>} */
  const others = {
    0x0c: LABEL,
    0x0d: LABEL,
    0x43: LITERAL_BYTES + 3,
    0x44: LITERAL_BYTES + 7,
    0xfd: SIMD,
  };
  return others[opcode] ?? OPCODE;
}

/** @param {number} opcode What follows the prefix 0xfd. */
function afterSimdOpcode(opcode) {
  if (opcode <= 11 || (opcode >= 84 && opcode <= 93)) return ALIGNMENT;
  if (opcode <= 13) return LITERAL_BYTES + 15;
  return opcode >= MORE || (opcode >= 21 && opcode <= 34) ? PLAIN : OPCODE;
}

/**
 * @param {number} state
 * @param {number} byte
 */
function after(state, byte) {
  if (state === OPCODE) return afterOpcode(byte);
  if (state === SIMD) return afterSimdOpcode(byte);
  if (state === ALIGNMENT) return OFFSET;
  if (state > LITERAL_BYTES) return state - 1;
  return state < LITERAL_BYTES && byte >= MORE ? state : OPCODE;
}

const NEXT = Uint8Array.from({ length: STATES * 256 }, (_, i) => after(i >> 8, i & 255));
const streamOf = (/** @type {number} */ state) => (state < STREAMS ? state : OPCODE);

/**
 * @param {Uint8Array} wasm
 * @param {number} end The bytes from here on are not code, and stay as they are.
 * @returns {{ sorted: Uint8Array, bounds: number[] }} The streams in a row; where each starts, and `end`.
 */
export function sortIntoStreams(wasm, end) {
  /** @type {number[][]} */
  const streams = Array.from({ length: STREAMS }, () => []);
  let state = OPCODE;
  for (const byte of wasm.subarray(0, end)) {
    streams[streamOf(state)].push(byte);
    state = NEXT[256 * state + byte];
  }
  const [sorted, bounds] = [wasm.slice(), [0]];
  for (const [place, stream] of streams.entries()) {
    sorted.set(stream, bounds[place]);
    bounds.push(bounds[place] + stream.length);
  }
  return { sorted, bounds };
}

/**
 * The inverse of `sortIntoStreams`.
 * @param {Uint8Array} sorted
 * @param {number[]} bounds
 */
export function mergeStreams(sorted, bounds) {
  const [wasm, places, end] = [sorted.slice(), Int32Array.from(bounds), bounds[STREAMS]];
  for (let i = 0, state = OPCODE; i < end; i++) {
    const byte = sorted[places[streamOf(state)]++];
    wasm[i] = byte;
    state = NEXT[256 * state + byte];
  }
  return wasm;
}
