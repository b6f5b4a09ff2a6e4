//! What a picture shows, with no styling. The centre is 0, y points up, and half of the shorter side is 1.

use serde::Serialize;

pub type Path = Vec<[f32; 2]>;

#[derive(Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Scene {
    /// The linear form that is 1 on the chart.
    pub chart: String,
    pub axis_names: [&'static str; 2],
    /// The centre and the radius, as they are typed.
    pub window: String,
    /// The coordinate axes.
    pub axes: Vec<Vec<[f32; 2]>>,
    /// Along the horizontal and the vertical axis. A disc has none.
    pub ticks: [Vec<Tick>; 2],
    /// In a disc, the chart's line at infinity.
    pub horizon: Vec<Vec<[f32; 2]>>,
    pub curve: Vec<Vec<[f32; 2]>>,
    /// Whether the real curve has an arc anywhere, in view or not.
    pub has_arcs: bool,
    /// Whether it has a singular point anywhere; or, for the dual, a real bitangent or line.
    pub has_points: bool,
    /// The real bitangents. Those out of view have no path.
    pub bitangents: Vec<Line>,
    /// The chosen conic, when there is a real one.
    pub conic: Option<Vec<Vec<[f32; 2]>>>,
    /// Polygons that fill the spectrahedron, when it is asked for.
    pub shade: Vec<Vec<[f32; 2]>>,
    pub marks: Vec<Mark>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Tick {
    pub at: f32,
    pub label: String,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Line {
    pub label: String,
    pub real_contacts: bool,
    /// Whether it is a line through a singular point, into which several bitangents have merged.
    pub is_merged: bool,
    pub paths: Vec<Vec<[f32; 2]>>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Mark {
    pub kind: MarkKind,
    /// The label of a bitangent, the type of a singular point, or the number of an oval.
    pub label: String,
    pub at: [f32; 2],
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum MarkKind {
    /// Where a bitangent touches; in the dual, a line into which several have merged.
    Contact,
    /// In the dual, a bitangent with real contacts.
    Node,
    /// In the dual, a real tangent with no real branch, or a line of the curve.
    Isolated,
    /// A flex, which is a cusp of the dual.
    Flex,
    Singular,
    /// A component that is too small to see.
    Oval,
}

impl Mark {
    pub fn new(kind: MarkKind, label: impl ToString, at: [f32; 2]) -> Self {
        Self { kind, label: label.to_string(), at }
    }
}
