//! Writes the JavaScript binding and its types for a compiled WebAssembly module, and cuts three cores from it: for the
//! page, for its first screen, and for the npm package.
//!
//! The generator must have the version of `wasm-bindgen` that the module was built with. As a member
//! of the workspace it shares the lock file, which keeps the two in step.

mod reach;

use std::error::Error;
use std::path::Path;

use reach::{Linked, Unreached};
use walrus::ir::Value;
use walrus::{ConstExpr, DataKind, ElementItems, ElementKind, Module};

/// How the names of exports start. Those of the binding itself, which every core keeps, start with `__` or `memory`.
const FIRST_SCREEN: [&str; 7] = ["read", "part", "labels", "study_", "easel_", "__wbg_study_free", "__wbg_easel_free"];
const PACKAGE: &str = "command";
/// A shorter stretch of unused data stays as zeros, which take less room than a new segment.
const GAP: usize = 256;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [module, folder] = arguments.as_slice() else { return Err("usage: bind MODULE.wasm FOLDER".into()) };
    let mut generator = wasm_bindgen_cli_support::Bindgen::new();
    generator.input_path(module).web(true)?.typescript(true).omit_default_module_path(true);
    generator.remove_name_section(true).remove_producers_section(true).reset_state_function(true);
    generator.generate(folder)?;

    let path = |name: &str| Path::new(folder).join(name);
    let (whole, linked) = (std::fs::read(path("octad_bg.wasm"))?, Linked::read(&std::fs::read(module)?)?);
    cut(&whole, &linked, |name| name != PACKAGE)?.emit_wasm_file(path("octad_bg.wasm"))?;
    cut(&whole, &linked, |name| FIRST_SCREEN.iter().any(|start| name.starts_with(start)))?
        .emit_wasm_file(path("first.wasm"))?;
    Ok(cut(&whole, &linked, |name| name == PACKAGE)?.emit_wasm_file(path("package.wasm"))?)
}

/// Dropping the other exports, and what only they reach, costs no second compilation. One binding serves all.
fn cut(whole: &[u8], linked: &Linked, keeps: fn(&str) -> bool) -> Result<Module, Box<dyn Error>> {
    let mut module = walrus::ModuleConfig::new().generate_producers_section(false).parse(whole)?;
    let is_destructor = |name: &str| name.starts_with("__wbg_") && name.ends_with("_free");
    let is_kept = |name: &str| name.starts_with("__") && !is_destructor(name) || name == "memory" || keeps(name);
    let own =
        module.exports.iter().map(|export| &export.name).filter(|name| !name.starts_with("__") && *name != "memory");
    if let Some(name) = own.into_iter().find(|name| !linked.exports(name)) {
        return Err(format!("the binding has renamed the export {name}, so what it reaches is not known").into());
    }
    let others: Vec<_> =
        module.exports.iter().filter(|export| !is_kept(&export.name)).map(walrus::Export::id).collect();
    others.into_iter().for_each(|id| module.exports.delete(id));
    let notes = module
        .customs
        .iter()
        .filter(|(_, section)| section.name() == "linking" || section.name().starts_with("reloc."));
    notes.map(|(id, _)| id).collect::<Vec<_>>().into_iter().for_each(|id| drop(module.customs.delete(id)));
    let unreached = linked.unreached(is_kept);
    empty_slots(&mut module, &unreached);
    empty_data(&mut module, &unreached);
    walrus::passes::gc::run(&mut module);
    Ok(module)
}

/// They get the function of a slot that stays, since nothing calls them.
fn empty_slots(module: &mut Module, unreached: &Unreached) {
    for element in module.elements.iter_mut() {
        if let (
            ElementKind::Active { offset: ConstExpr::Value(Value::I32(first)), .. },
            ElementItems::Functions(functions),
        ) = (&element.kind, &mut element.items)
        {
            let is_empty = |n: &usize| unreached.slots.contains(&(*first as usize + n));
            if let Some(staying) = (0..functions.len()).find(|n| !is_empty(n)).map(|n| functions[n]) {
                (0..functions.len()).filter(is_empty).for_each(|n| functions[n] = staying);
            }
        }
    }
}

fn empty_data(module: &mut Module, unreached: &Unreached) {
    for id in module.data.iter().map(walrus::Data::id).collect::<Vec<_>>() {
        let data = module.data.get_mut(id);
        let DataKind::Active { memory, offset: ConstExpr::Value(Value::I32(first)) } = data.kind else { continue };
        let mut bytes = std::mem::take(&mut data.value);
        (0..bytes.len()).filter(|n| unreached.has_address(first as usize + n)).for_each(|n| bytes[n] = 0);
        let used: Vec<usize> = (0..bytes.len()).filter(|&n| bytes[n] != 0).collect();
        for run in used.chunk_by(|a, b| b - a <= GAP) {
            let offset = ConstExpr::Value(Value::I32(first + run[0] as i32));
            let id = module.data.add(DataKind::Active { memory, offset }, bytes[run[0]..=run[run.len() - 1]].into());
            module.memories.get_mut(memory).data_segments.insert(id);
        }
    }
}
