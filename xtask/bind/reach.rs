//! What some exports of a module can never reach, by the relocations that the linker left in it.
//!
//! Calls alone do not show that: a function behind `dyn` is reached through a table of methods in the data.

use std::collections::HashSet;
use std::error::Error;
use std::ops::Range;

use wasmparser::{
    ConstExpr, DataKind, ElementItems, ElementKind, ExternalKind, KnownCustom, Linking, Operator, Parser, Payload,
    RelocationType, SymbolInfo, TypeRef,
};

type Fallible<T> = Result<T, Box<dyn Error>>;

/// A function or a constant, by the bytes that it has in the file.
type Piece = Range<usize>;

#[derive(Default)]
pub struct Linked {
    exports: Vec<(String, u32)>,
    /// An imported one is empty.
    functions: Vec<Piece>,
    /// The address of each segment of data, and its bytes.
    segments: Vec<(usize, Piece)>,
    /// The function in each slot of the table.
    slots: Vec<(usize, u32)>,
    symbols: Vec<Piece>,
    /// Each place in the file that names a symbol, in ascending order.
    relocations: Vec<(usize, u32)>,
}

/// The slots of the table and the addresses in memory that can be left empty.
pub struct Unreached {
    pub slots: HashSet<usize>,
    addresses: Vec<bool>,
}

impl Unreached {
    pub fn has_address(&self, address: usize) -> bool {
        self.addresses.get(address) == Some(&true)
    }
}

fn offset(expression: &ConstExpr) -> Fallible<usize> {
    match expression.get_operators_reader().read()? {
        Operator::I32Const { value } => Ok(value.try_into()?),
        _ => Err("a segment has no constant offset".into()),
    }
}

/// The name of an export as the binding leaves it, without the hash of its crate.
fn bare(name: &str) -> &str {
    let is_hash = |end: &str| end.len() == 16 && end.bytes().all(|byte| byte.is_ascii_hexdigit());
    name.rsplit_once('_').filter(|(_, end)| is_hash(end)).map_or(name, |(start, _)| start)
}

impl Linked {
    pub fn read(module: &[u8]) -> Fallible<Self> {
        let (mut linked, mut starts) = (Self::default(), Vec::new());
        for payload in Parser::new(0).parse_all(module) {
            let payload = payload?;
            starts.extend(payload.as_section().map(|(_, range)| range.start));
            match payload {
                Payload::ImportSection(imports) => {
                    for import in imports.into_imports() {
                        linked.functions.extend(matches!(import?.ty, TypeRef::Func(_)).then_some(0..0));
                    }
                }
                Payload::ExportSection(exports) => {
                    for export in exports {
                        let export = Some(export?).filter(|export| export.kind == ExternalKind::Func);
                        linked.exports.extend(export.map(|export| (bare(export.name).into(), export.index)));
                    }
                }
                Payload::ElementSection(elements) => {
                    for element in elements {
                        let element = element?;
                        if let (ElementKind::Active { offset_expr, .. }, ElementItems::Functions(functions)) =
                            (element.kind, element.items)
                        {
                            let functions: Vec<u32> = functions.into_iter().collect::<Result<_, _>>()?;
                            linked.slots.extend((offset(&offset_expr)?..).zip(functions));
                        }
                    }
                }
                Payload::CodeSectionEntry(body) => linked.functions.push(body.range()),
                Payload::DataSection(segments) => {
                    for segment in segments {
                        let segment = segment?;
                        let DataKind::Active { offset_expr, .. } = &segment.kind else {
                            return Err("passive data".into());
                        };
                        let end = segment.range.end;
                        linked.segments.push((offset(offset_expr)?, end - segment.data.len()..end));
                    }
                }
                Payload::CustomSection(section) => linked.add(section.as_known(), &starts)?,
                _ => {}
            }
        }
        linked.relocations.sort_unstable();
        if linked.relocations.is_empty() {
            Err("the module was linked without --emit-relocs".into())
        } else {
            Ok(linked)
        }
    }

    fn add(&mut self, section: KnownCustom, starts: &[usize]) -> Fallible<()> {
        match section {
            KnownCustom::Linking(parts) => {
                for part in parts {
                    let Linking::SymbolTable(symbols) = part? else { continue };
                    for symbol in symbols {
                        self.symbols.push(match symbol? {
                            SymbolInfo::Func { index, .. } => self.functions[index as usize].clone(),
                            // Data that starts as zeros has no segment.
                            SymbolInfo::Data { symbol: Some(data), .. } => {
                                self.segments.get(data.index as usize).map_or(0..0, |(_, bytes)| {
                                    let start = bytes.start + data.offset as usize;
                                    start..start + data.size as usize
                                })
                            }
                            _ => 0..0,
                        });
                    }
                }
            }
            KnownCustom::Reloc(relocations) => {
                let start = starts[relocations.section_index() as usize];
                for entry in relocations.entries() {
                    let entry = Some(entry?).filter(|entry| entry.ty != RelocationType::TypeIndexLeb);
                    self.relocations.extend(entry.map(|entry| (start + entry.offset as usize, entry.index)));
                }
            }
            _ => {}
        }
        Ok(())
    }

    pub fn unreached(&self, keeps: impl Fn(&str) -> bool) -> Unreached {
        let roots = self.exports.iter().filter(|(name, _)| keeps(name));
        let mut waiting: Vec<&Piece> = roots.map(|&(_, function)| &self.functions[function as usize]).collect();
        let mut reached: HashSet<&Piece> = waiting.iter().copied().chain([&(0..0)]).collect();
        while let Some(piece) = waiting.pop() {
            let [first, end] =
                [piece.start, piece.end].map(|at| self.relocations.partition_point(|&(place, _)| place < at));
            let named = self.relocations[first..end].iter().map(|&(_, symbol)| &self.symbols[symbol as usize]);
            waiting.extend(named.filter(|&piece| reached.insert(piece)));
        }
        // Two constants may share bytes, so those that are reached are marked last.
        let mut symbols: Vec<&Piece> = self.symbols.iter().collect();
        symbols.sort_by_key(|piece| reached.contains(piece));
        let mut addresses =
            vec![false; self.segments.iter().map(|(address, bytes)| address + bytes.len()).max().unwrap_or(0)];
        for (address, bytes) in &self.segments {
            for piece in symbols.iter().filter(|piece| bytes.contains(&piece.start)) {
                addresses[address + piece.start - bytes.start..][..piece.len()].fill(!reached.contains(piece));
            }
        }
        let slots = self.slots.iter().filter(|&&(_, function)| !reached.contains(&self.functions[function as usize]));
        Unreached { slots: slots.map(|&(slot, _)| slot).collect(), addresses }
    }

    pub fn exports(&self, name: &str) -> bool {
        self.exports.iter().any(|(own, _)| own == name)
    }
}
