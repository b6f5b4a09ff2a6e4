//! Writes the JavaScript binding and its types for a compiled WebAssembly module, and cuts three cores from it: for the
//! page, for its first screen, and for the npm package.
//!
//! The generator must have the version of `wasm-bindgen` that the module was built with. As a member
//! of the workspace it shares the lock file, which keeps the two in step.

use std::error::Error;
use std::path::Path;

/// How the names of exports start. Those of the binding itself, which every core keeps, start with `__` or `memory`.
const FIRST_SCREEN: [&str; 6] = ["read", "labels", "study_", "easel_", "__wbg_study_free", "__wbg_easel_free"];
const PACKAGE: &str = "command";

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [module, folder] = arguments.as_slice() else { return Err("usage: bind MODULE.wasm FOLDER".into()) };
    let mut generator = wasm_bindgen_cli_support::Bindgen::new();
    generator.input_path(module).web(true)?.typescript(true).omit_default_module_path(true);
    generator.remove_name_section(true).remove_producers_section(true).reset_state_function(true);
    generator.generate(folder)?;

    let path = |name: &str| Path::new(folder).join(name);
    let whole = std::fs::read(path("octad_bg.wasm"))?;
    cut(&whole, &path("octad_bg.wasm"), |name| name != PACKAGE)?;
    cut(&whole, &path("first.wasm"), |name| FIRST_SCREEN.iter().any(|start| name.starts_with(start)))?;
    cut(&whole, &path("package.wasm"), |name| name == PACKAGE)
}

/// Dropping the other exports, and what only they reach, costs no second compilation. One binding serves all.
fn cut(whole: &[u8], path: &Path, keeps: impl Fn(&str) -> bool) -> Result<(), Box<dyn Error>> {
    let mut module = walrus::ModuleConfig::new().generate_producers_section(false).parse(whole)?;
    let is_destructor = |name: &str| name.starts_with("__wbg_") && name.ends_with("_free");
    let is_kept = |name: &str| name.starts_with("__") && !is_destructor(name) || name == "memory" || keeps(name);
    let others: Vec<_> =
        module.exports.iter().filter(|export| !is_kept(&export.name)).map(walrus::Export::id).collect();
    others.into_iter().for_each(|id| module.exports.delete(id));
    walrus::passes::gc::run(&mut module);
    Ok(module.emit_wasm_file(path)?)
}
