import packedWasm from "bundled:wasm";
import streamBounds from "bundled:wasm-streams";
import { XzReadableStream } from "xz-decompress";
import { mergeStreams } from "./wasm-streams.js";

/**
 * @param {string} base64
 * @returns {Uint8Array<ArrayBuffer>}
 */
function decode(base64) {
  const builtIn = Reflect.get(Uint8Array, "fromBase64");
  if (builtIn) return builtIn(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** The wasm binary that the script carries. */
export async function unpackWasm() {
  const stream = /** @type {ReadableStream} */ (new Response(decode(packedWasm)).body);
  const sorted = await new Response(new XzReadableStream(stream)).arrayBuffer();
  return mergeStreams(new Uint8Array(sorted), JSON.parse(streamBounds)).buffer;
}
