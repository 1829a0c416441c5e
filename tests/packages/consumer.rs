use irreducible_chains::{Error, Options, run_construction};

fn main() -> Result<(), Error> {
    let run = run_construction(19, [3, 8, 16, 1, 15, 6, 1], &Options::new())?;
    assert_eq!(run.length.unwrap().as_str(), "885");
    Ok(())
}
