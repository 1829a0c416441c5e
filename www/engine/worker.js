import { expose } from "comlink";
import init from "../pkg/irreducible_chains.js";
import { perform } from "./operations.js";

// The first message is the wasm: compiled, or as bytes where a compiled module cannot be sent.
self.onmessageerror = () => self.postMessage("send-bytes");
self.onmessage = async ({ data }) => {
  self.onmessage = null;
  try {
    await init({ module_or_path: data });
    expose({ perform });
    self.postMessage("ready");
  } catch {
    self.postMessage("failed");
  }
};
