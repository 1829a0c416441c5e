// Finds the parts of a wasm binary, for the scripts that make it smaller.

export const [CUSTOM, CODE, DATA] = [0, 10, 11];
const HEADER_BYTES = 8;

export class WasmReader {
  /**
   * @param {Buffer} bytes
   * @param {number} at
   */
  constructor(bytes, at = 0) {
    this.bytes = bytes;
    this.at = at;
  }

  get done() {
    return this.at >= this.bytes.length;
  }

  /** A natural number in LEB128. */
  number() {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.bytes[this.at++];
      value += (byte % 128) * scale;
      if (byte < 128) return value;
    }
  }

  /** A run of bytes after its length, as a view through which they can be changed. */
  run() {
    const length = this.number();
    return this.bytes.subarray(this.at, (this.at += length));
  }

  /** @template T @param {() => T} item */
  list(item) {
    return Array.from({ length: this.number() }, item);
  }

  /** The sections, or subsections, up to the end. */
  sections() {
    const sections = [];
    while (!this.done) sections.push({ id: this.number(), content: this.run(), end: this.at });
    return sections;
  }
}

/** @param {Buffer} wasm */
export const sectionsOf = (wasm) => new WasmReader(wasm, HEADER_BYTES).sections();
