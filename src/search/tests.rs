//! Each kernel against the plain one, and that against one exact determinant for each form.

use dashu_int::ops::Abs;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::kernel::{Kernel, Work};
use super::pencil::Pencil;
use super::plan::{Bench, Budget, Layout, Method, Plan, choose};
use super::point::Point;
use super::slice::{Condition, Slice, Span};
use super::space::{Space, Window};
use super::symmetry::{heads, is_canonical};
use super::trie::{Tables, Terms, Trie, Walk};
use crate::algebra::Integer;
use crate::curve::discriminant::short_discriminant;

fn points(plan: &Plan, kernel: Kernel) -> Vec<Point> {
    let mut bench = Bench::new(kernel);
    let found = (0..plan.units()).flat_map(|unit| plan.run(unit, &mut bench, &mut |_| Ok(())).unwrap());
    let mut points: Vec<Point> = found.map(|found| found.point).collect();
    points.sort_unstable();
    points
}

fn kernels() -> Vec<Kernel> {
    let mut kernels = Kernel::available();
    #[cfg(target_arch = "x86_64")]
    kernels.insert(0, Kernel { name: "sixteen lanes" });
    kernels
}

/// Small fixed values, so that there are hits, and any choice and order of the free coefficients.
fn slice(bound: i16, free: usize, discriminant: u64) -> impl Strategy<Value = Plan> {
    (Just((0..15).collect::<Vec<usize>>()).prop_shuffle(), prop::array::uniform15(-1..=1i16), 1..=3usize, 0..=1usize)
        .prop_map(move |(mut order, values, parts, outer)| {
            order.truncate(free);
            let space = Space::new(bound, discriminant.into(), fixing(&values, &order));
            Plan::new(space, Layout { order, inner: (free - outer).max(3), method: Method::Sweep, parts }).unwrap()
        })
}

fn fixing(values: &Point, free: &[usize]) -> Slice {
    let ranges = std::array::from_fn(|n| (!free.contains(&n)).then_some(Span::only(values[n])));
    Slice { ranges, conditions: Vec::new() }
}

/// Six coefficients have ranges of their own, and two conditions join some of those. Not all can be solved for one.
fn conditioned() -> impl Strategy<Value = (Space, Vec<usize>)> {
    let spans = prop::array::uniform6((-3..=0i16, 1..=3i16).prop_map(|(low, high)| Span { low: low + high / 3, high }));
    let conditions = prop::array::uniform2((prop::array::uniform6(-2..=2i16), -1..=1i16, 0..=2i16));
    (Just((0..15).collect::<Vec<usize>>()).prop_shuffle(), prop::array::uniform15(-1..=1i16), spans, conditions)
        .prop_map(|(mut free, values, spans, conditions)| {
            free.truncate(6);
            let mut slice = fixing(&values, &free);
            free.iter().zip(spans).for_each(|(&n, span)| slice.ranges[n] = Some(span));
            for (own, low, length) in conditions {
                let factors = std::array::from_fn(|n| free.iter().position(|&k| k == n).map_or(0, |k| own[k]));
                slice.conditions.push(Condition { factors, values: Span { low, high: low + length } });
            }
            (Space::new(3, (1u64 << 40).into(), slice), free)
        })
}

/// By one exact determinant for each choice of some coefficients, without any parameters.
fn by_trial(space: &Space, free: &[usize]) -> Vec<Point> {
    let range = |n: usize| space.slice.ranges[n].unwrap_or(Span::within(space.bound));
    let mut forms = vec![std::array::from_fn(|n| range(n).low)];
    for &n in free {
        let varied =
            |f: Point| range(n).values().map(move |value| std::array::from_fn(|k| if k == n { value } else { f[k] }));
        forms = forms.into_iter().flat_map(varied).collect();
    }
    let meets = |f: &Point, Condition { factors, values }: &Condition| {
        values.values().contains(&(0..15).map(|n| f[n] * factors[n]).sum())
    };
    forms.retain(|f| space.slice.conditions.iter().all(|condition| meets(f, condition)));
    forms.retain(|f| (Integer::ONE..=space.discriminant.clone()).contains(&short_discriminant(f).abs()));
    forms.sort_unstable();
    forms
}

/// A case is a whole slice, so `npm test` takes only the first few.
fn cases() -> u32 {
    if std::env::var_os("OCTAD_THOROUGH").is_some() { 24 } else { 8 }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..ProptestConfig::with_cases(cases()) })]

    #[test]
    fn a_pencil_gives_sylvesters_determinant(f in prop::array::uniform15(-1000..=1000i16), shift in 0..10, twos in 0..3) {
        let f = f.map(|c| c >> shift >> twos << twos);
        let residue = |f: &Point| u64::try_from((short_discriminant(f) << 14) & Integer::from(u64::MAX)).unwrap();
        let klein = [0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0];
        let sign = if Pencil::new(&klein, 0).at(0) == residue(&klein) { 1 } else { u64::MAX };
        for (axis, n) in [0, 10, 14].into_iter().enumerate() {
            assert_eq!(Pencil::new(&f, axis).at(f[n]).wrapping_mul(sign), residue(&f));
        }
    }

    #[test]
    fn the_plain_sweep_and_the_direct_search_miss_nothing(plan in prop_oneof![slice(9, 3, 1 << 46), slice(3, 5, 1 << 36), slice(1, 8, 1 << 24)]) {
        let Plan { space, layout, .. } = &plan;
        let expected = by_trial(space, &layout.order);
        let plain = kernels().pop().unwrap();
        assert_eq!(points(&plan, plain), expected);
        let direct = Plan::new(space.clone(), Layout { inner: 2, method: Method::Direct, parts: 1, ..layout.clone() }).unwrap();
        assert_eq!(points(&direct, plain), expected);
    }

    #[test]
    fn ranges_and_conditions_lose_nothing((space, free) in conditioned()) {
        let (expected, order) = (by_trial(&space, &free), space.parameters.free());
        for (method, inner) in [(Method::Direct, 2), (Method::Sweep, 3), (Method::Sweep, order.len())] {
            let plan = Plan::new(space.clone(), Layout { order: order.clone(), inner, method, parts: 1 }).unwrap();
            for kernel in kernels().into_iter().take(if method == Method::Direct { 1 } else { usize::MAX }) {
                assert_eq!(points(&plan, kernel), expected, "{method:?} by {}", kernel.name);
            }
        }
    }

    #[test]
    fn every_kernel_agrees_with_the_plain_one(
        plan in prop_oneof![slice(9, 5, 10_000_000), slice(10, 4, 1 << 36), slice(2, 7, 1 << 22), slice(4, 6, 1 << 24), slice(14, 4, 1 << 34), slice(24, 3, 1 << 44)],
    ) {
        let mut lists: Vec<_> = kernels().into_iter().map(|kernel| (kernel.name, points(&plan, kernel))).collect();
        let (_, plain) = lists.pop().unwrap();
        for (name, list) in lists {
            assert_eq!(list, plain, "{name}");
        }
    }
}

/// The narrow values are furthest off at the corners of a row and a plane, where small discriminants are rare. So this
/// puts one there: x ↦ x + y and the like keep Δ = −823543.
#[test]
fn hits_at_the_edge_of_the_box_survive_the_narrow_levels() {
    use crate::arithmetic::moves::SHEARS;
    let mut forms = vec![[0i64, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0]];
    for _ in 0..3 {
        forms = forms.iter().flat_map(|f| SHEARS.iter().map(|shear| shear.apply(f))).collect();
    }
    let mut tried = 0;
    for f in forms.into_iter().map(|f| f.map(|c| c as i16)).step_by(7) {
        let mut order: Vec<usize> = (0..15).collect();
        order.sort_by_key(|&n| -f[n].abs());
        order.truncate(3);
        let (bound, fixed) = (f[order[0]].abs(), fixing(&f, &order));
        if (6..=24).contains(&bound) {
            let space = Space::new(bound, 823_543.into(), fixed);
            let plan = Plan::new(space, Layout { order, inner: 3, method: Method::Sweep, parts: 1 }).unwrap();
            kernels()
                .into_iter()
                .for_each(|kernel| assert!(points(&plan, kernel).contains(&f), "{f:?} by {}", kernel.name));
            tried += 1;
        }
    }
    assert!(tried > 50);
}

#[test]
fn a_whole_search_is_the_same_by_either_method() {
    let space = Space::new(1, 100_000.into(), Slice::default());
    let direct = choose(&space, Budget { workers: 1, terms: 0, has_tree: false });
    let [swept, direct] = [Layout { inner: 8, method: Method::Sweep, parts: 2, ..direct.clone() }, direct]
        .map(|layout| points(&Plan::new(space.clone(), layout).unwrap(), Kernel::available()[0]));
    assert!(swept == direct && !direct.is_empty() && direct.iter().all(is_canonical));
    // By Burnside's lemma. The identity fixes n⁶ heads, and each kind of other move a lower power.
    let n = 19u64;
    assert_eq!(48 * heads(9).len() as u64, n.pow(6) + 9 * n.pow(4) + 29 * n.pow(2) + 9);
}

/// Δ₄ takes a while, so one slice has it all: a zero, other constants, ties of both signs, and ranges that lack 0, 1 or −1.
#[test]
fn the_monomial_tree_finds_what_determinants_do() {
    let spans = [
        (0, 0),
        (1, 1),
        (-4, 4),
        (-2, 2),
        (-4, 3),
        (-4, 4),
        (-1, 1),
        (2, 4),
        (-3, -1),
        (0, 1),
        (0, 0),
        (-3, 3),
        (-2, 4),
        (1, 1),
        (-2, -2),
    ];
    let tie = |[n, k]: [usize; 2], factor: i16| {
        let factors = std::array::from_fn(|place| i16::from(place == n) - factor * i16::from(place == k));
        Condition { factors, values: Span::only(0) }
    };
    let slice = Slice {
        ranges: spans.map(|(low, high)| Some(Span { low, high })),
        conditions: vec![tie([2, 3], -1), tie([5, 6], 2)],
    };
    let space = Space::new(4, 10u64.pow(13).into(), slice);
    let order = vec![4, 11, 7, 12, 8, 3, 6, 9];
    let layout = |method: Method, inner: usize| Layout { order: order.clone(), inner, method, parts: 1 };
    let expected = points(&Plan::new(space.clone(), layout(Method::Direct, 3)).unwrap(), kernels()[0]);
    assert!(expected.len() > 500);
    let terms = Terms::of_discriminant(&space.parameters, &order, &mut ()).unwrap();
    for (inner, kernel) in (4..=8).flat_map(|inner| kernels().into_iter().map(move |kernel| (inner, kernel))) {
        let (trie, mut tables, mut found) = (Trie::new(&terms, &order, inner), Tables::default(), Vec::new());
        let mut origins = vec![space.parameters.ranges.map(|range| range.low)];
        for &n in order[inner..].iter().rev() {
            let varied = |f: Point| {
                space.parameters.ranges[n]
                    .values()
                    .map(move |value| std::array::from_fn(|k| if k == n { value } else { f[k] }))
            };
            origins = origins.into_iter().flat_map(varied).collect();
        }
        for origin in origins {
            let walk = Walk { space: &space, window: Window(10u64.pow(13)), trie: &trie, origin, tables: &mut tables };
            kernel.run(Work::Walk(walk), &mut |_| Ok(()), &mut found).unwrap();
        }
        let mut found: Vec<Point> = found.into_iter().map(|found| found.point).collect();
        found.sort_unstable();
        assert_eq!(found, expected, "{inner} levels by {}", kernel.name);
    }
}
