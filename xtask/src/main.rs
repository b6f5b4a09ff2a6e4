//! Writes the JavaScript binding and its types for a compiled WebAssembly module.
//!
//! The generator must have the version of `wasm-bindgen` that the module was built with. As a member
//! of the workspace it shares the lock file, which keeps the two in step.

use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [module, folder] = arguments.as_slice() else { return Err("usage: xtask MODULE.wasm FOLDER".into()) };
    let mut generator = wasm_bindgen_cli_support::Bindgen::new();
    generator.input_path(module).web(true)?.typescript(true).omit_default_module_path(true);
    generator.remove_name_section(true).remove_producers_section(true);
    Ok(generator.generate(folder)?)
}
