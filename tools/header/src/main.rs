//! Prints the header that cbindgen makes of the source. Run this from the project's root.

use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    let config = cbindgen::Config::from_file("tools/header/cbindgen.toml")?;
    let builder = cbindgen::Builder::new().with_config(config).with_src("src/ffi/mod.rs");
    let mut header = Vec::new();
    builder.generate()?.write(&mut header);
    if !header.is_ascii() {
        return Err("an exported item's doc comment is not plain ASCII".into());
    }
    print!("{}", String::from_utf8(header)?);
    Ok(())
}
