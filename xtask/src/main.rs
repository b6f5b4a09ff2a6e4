//! Writes the JavaScript binding and its types for a compiled WebAssembly module, and a smaller module for the
//! first screen.
//!
//! The generator must have the version of `wasm-bindgen` that the module was built with. As a member
//! of the workspace it shares the lock file, which keeps the two in step.

use std::error::Error;
use std::path::Path;

/// How the names of the exports start that the first screen needs. Those of the binding itself start with `__`.
const FIRST_SCREEN: [&str; 6] = ["__", "memory", "read", "labels", "study_", "easel_"];

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [module, folder] = arguments.as_slice() else { return Err("usage: xtask MODULE.wasm FOLDER".into()) };
    let mut generator = wasm_bindgen_cli_support::Bindgen::new();
    generator.input_path(module).web(true)?.typescript(true).omit_default_module_path(true);
    generator.remove_name_section(true).remove_producers_section(true);
    generator.generate(folder)?;

    // Dropping the other exports, and what only they reach, costs no second compilation. One binding serves both.
    let whole = Path::new(folder).join("octad_bg.wasm");
    let mut module = walrus::ModuleConfig::new().generate_producers_section(false).parse_file(whole)?;
    let others =
        module.exports.iter().filter(|export| !FIRST_SCREEN.iter().any(|start| export.name.starts_with(start)));
    for id in others.map(walrus::Export::id).collect::<Vec<_>>() {
        module.exports.delete(id);
    }
    walrus::passes::gc::run(&mut module);
    Ok(module.emit_wasm_file(Path::new(folder).join("first.wasm"))?)
}
