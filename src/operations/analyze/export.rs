//! Any object of a report, in any format.

use std::fmt;

use serde::Serialize;
use serde_json::json;

use super::sheets::LOST;
use super::unreal;
use crate::error::{Error, InputError};
use crate::operations::common::item::Item;
use crate::operations::frame::to_json;
use crate::operations::report::{Analysis, Exact, Geometry, GramMatrix, Representation};
use crate::text::write::{CERTIFIED, Definition, Format, Sheet, Terms, Value};
use crate::theta::Label;

#[derive(Serialize)]
#[serde(untagged)]
pub enum Object<'a> {
    Whole(&'a Analysis),
    Curve(Box<Analysis>),
    Lines(serde_json::Value),
    Galois(&'a Exact),
    Representation(&'a Representation),
    Gram(&'a GramMatrix),
    Unreal(Box<unreal::Whole<'a>>),
    UnrealGram(unreal::Gram<'a>),
}

impl Analysis {
    /// One object of the report, or `all` of it, as text or as code.
    ///
    /// `item` is `all`; `curve`; `bitangents` for the 28; `bitangents:12,13,23` for up to four, with
    /// their contacts or their conic; `representation:base` or `representation:1234|5678`; or `gram:12`
    /// or `gram:1234|5678`. Either half stands for its split. An exact report also has `galois`, and `orbits` for the
    /// line or the matrix of each orbit.
    ///
    /// ```
    /// let report = octad::analyze("x^4 + y^4 + z^4", &octad::Options::default(), ())?;
    /// assert!(report.export("gram:1357", octad::Format::Sage)?.contains("G = matrix(R, "));
    /// # Ok::<(), octad::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::Input`] when the report has no such object.
    pub fn export(&self, item: &str, format: Format) -> Result<String, Error> {
        Ok(match (item.trim(), format) {
            ("all", Format::Plain) => self.to_string(),
            ("all", Format::Json) => to_json(&self.whole()),
            ("all", _) => self.everything(format)?.write(format),
            (_, Format::Json) => to_json(&self.object(&Item::parse(item)?)?),
            _ => {
                let item = Item::parse(item)?;
                let mut sheet = self.sheet(&item)?;
                // Code is for checking identities, and those need the quartic.
                if format.is_code() && !matches!(item, Item::Curve) {
                    sheet.definitions.insert(0, self.sheet(&Item::Curve)?.definitions.swap_remove(0));
                }
                sheet.write(format)
            }
        })
    }

    fn without_geometry(&self) -> Self {
        Self {
            quartic: self.quartic.clone(),
            notes: self.notes.clone(),
            base_field: self.base_field.clone(),
            coefficients: self.coefficients.clone(),
            discriminant: self.discriminant.clone(),
            smooth: self.smooth,
            geometry: None,
        }
    }

    pub(super) fn whole(&self) -> Object<'_> {
        match self.geometry.as_ref().filter(|geometry| !geometry.is_real) {
            Some(geometry) => Object::Unreal(Box::new(unreal::Whole::new(self.without_geometry(), geometry))),
            None => Object::Whole(self),
        }
    }

    /// The part of the report that is one object.
    pub(super) fn object(&self, item: &Item) -> Result<Object<'_>, InputError> {
        let lost = || InputError::new(LOST);
        Ok(match item {
            Item::Curve => Object::Curve(Box::new(self.without_geometry())),
            Item::AllBitangents => {
                let geometry = self.smooth_geometry()?;
                Object::Lines(
                    json!({ "bitangents": geometry.bitangents.iter().map(|b| geometry.line(b)).collect::<Vec<_>>() }),
                )
            }
            Item::Bitangents(labels) => {
                let geometry = self.smooth_geometry()?;
                let indices = || labels.iter().copied().map(Label::index);
                Object::Lines(json!({
                    "bitangents": indices().map(|n| geometry.bitangents.get(n).map(|b| geometry.line(b))).collect::<Vec<_>>(),
                    "contacts": indices().map(|n| geometry.contacts.get(n)).collect::<Vec<_>>(),
                    "syzygetic_quadruple": geometry.quadruple(labels).filter(|_| labels.len() >= 3),
                }))
            }
            Item::Galois { .. } => Object::Galois(self.smooth_geometry()?.exact_part()?),
            Item::Representation(class) => {
                Object::Representation(self.smooth_geometry()?.representation(*class).ok_or_else(lost)?)
            }
            Item::Gram(complex) => {
                let geometry = self.smooth_geometry()?;
                let gram = geometry.gram(*complex).ok_or_else(lost)?;
                if geometry.is_real { Object::Gram(gram) } else { Object::UnrealGram(unreal::Gram::new(gram)) }
            }
        })
    }

    /// The curve and its lines on paper, and all three lists in code.
    pub(super) fn everything(&self, format: Format) -> Result<Sheet, InputError> {
        let mut sheet = self.sheet(&Item::Curve)?;
        match &self.geometry {
            Some(geometry) if format.is_code() => sheet.definitions.extend(lists(geometry)),
            Some(_) => sheet.definitions.extend(self.sheet(&Item::AllBitangents)?.definitions),
            None => {}
        }
        Ok(sheet)
    }
}

fn lists(Geometry { bitangents, representations, gram_matrices, .. }: &Geometry) -> [Definition; 5] {
    let pencil = |r: &Representation| {
        let entry = |i: usize, j: usize| Value::Polynomial(Terms::line(&[&r.a, &r.b, &r.c].map(|m| m[i][j].clone())));
        Value::Matrix((0..4).map(|i| (0..4).map(|j| entry(i, j)).collect()).collect())
    };
    let each = |value: &dyn Fn(&Representation) -> Value| Value::List(representations.iter().map(value).collect());
    let lines = bitangents.iter().map(|b| Value::Polynomial(Terms::line(&b.line))).collect();
    let grams = gram_matrices.iter().map(|gram| Value::matrix(&gram.matrix)).collect();
    let caption = "f = scale·det(net) for base, then 1234|5678, 1235|4678, ..., 1678|2345";
    let basis = "Gram matrices in the basis x², y², z², xy, xz, yz, for 12, ..., 78, then the same splits";
    [
        Definition::new("bitangents", "The lines 12, 13, ..., 78", Value::List(lines)),
        Definition::new("scales", caption, each(&|r| Value::Number(r.scale.clone()))),
        Definition::new("nets", caption, each(&pencil)),
        Definition::new("octads", caption, each(&|r| Value::matrix(&r.octad))),
        Definition::new("grams", basis, Value::List(grams)),
    ]
}

impl Geometry {
    /// The label of the one that the plain report shows.
    pub(super) fn first_gram(&self) -> &str {
        self.gram_matrices.iter().min_by_key(|gram| (!gram.semidefinite, !gram.real)).map_or("", |gram| &gram.label)
    }
}

impl fmt::Display for Analysis {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let show = |item: &str| {
            let sheet = Item::parse(item).and_then(|item| self.sheet_without_field(&item));
            sheet.map(|sheet| sheet.write(Format::Plain)).unwrap_or_default()
        };
        write!(out, "{}", self.export("curve", Format::Plain).unwrap_or_default())?;
        let Some(geometry) = &self.geometry else { return Ok(()) };
        if geometry.exact.is_some() {
            write!(out, "\n{}", show("galois"))?;
        }
        let grams = &geometry.gram_matrices;
        for item in ["bitangents", "representation:base", &format!("gram:{}", geometry.first_gram())] {
            write!(out, "\n{}", show(item))?;
        }
        for (heading, semidefinite) in [("Real, semidefinite", true), ("Real, indefinite", false)] {
            let members = grams.iter().filter(|gram| gram.real && gram.semidefinite == semidefinite);
            let labels: Vec<&str> = members.map(|gram| gram.label.as_str()).collect();
            if !labels.is_empty() {
                writeln!(out, "\n{heading} Gram matrices")?;
            }
            labels.chunks(8).try_for_each(|row| writeln!(out, "  {}", row.join("  ")))?;
        }
        writeln!(out, "\n{CERTIFIED}")
    }
}
