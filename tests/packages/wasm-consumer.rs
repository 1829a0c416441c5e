use irreducible_chains::{Options, run_construction};
use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen]
pub fn chain_length(q: &str, start: &str) -> Option<String> {
    let run = run_construction(q, start, &Options::new()).ok()?;
    Some(run.length?.as_str().to_owned())
}
