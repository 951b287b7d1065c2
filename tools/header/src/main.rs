//! Prints the header that cbindgen makes of the source. Run this from the project's root.

use std::error::Error;

/// The declarations that only the Fortran module uses have one of these in them.
const FOR_FORTRAN: [&str; 5] = [
    "geodarc_element",
    "(*geodarc_operation)",
    " geodarc_apply(",
    " geodarc_explain(",
    " geodarc_copy_text(",
];

const DIVIDER: &str = "\
/* ------------------------------------------------------------------------------------------------
 * A C program needs nothing below this line. The Fortran module reaches the library through these
 * declarations, and geodarc.hpp uses some of them.
 * --------------------------------------------------------------------------------------------- */";

fn main() -> Result<(), Box<dyn Error>> {
    let config = cbindgen::Config::from_file("tools/header/cbindgen.toml")?;
    let builder = cbindgen::Builder::new().with_config(config).with_src("src/ffi/mod.rs");
    let mut header = Vec::new();
    builder.generate()?.write(&mut header);
    if !header.is_ascii() {
        return Err("an exported item's doc comment is not plain ASCII".into());
    }
    print!("{}", with_fortran_last(&String::from_utf8(header)?)?);
    Ok(())
}

/// Moves those declarations, with their comments, to the end of the `extern "C"` block.
fn with_fortran_last(header: &str) -> Result<String, &'static str> {
    let end = header.rfind("\n\n#ifdef __cplusplus").ok_or("the header has no end")?;
    let (last, first): (Vec<_>, Vec<_>) = header[..end]
        .split("\n\n")
        .partition(|item| FOR_FORTRAN.iter().any(|name| item.contains(name)));
    Ok([first, vec![DIVIDER], last].concat().join("\n\n") + &header[end..])
}
