//! Each kernel against the plain one, and that against one exact determinant for each form.

use dashu_int::ops::Abs;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::pencil::Pencil;
use super::plan::{Bench, Budget, Layout, Plan, choose};
use super::space::{Point, Space};
use super::sweep::Kernel;
use super::symmetry::{heads, is_canonical};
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
            let fixed = std::array::from_fn(|n| (!order.contains(&n)).then_some(values[n]));
            let layout = Layout { order, inner: (free - outer).max(3), sweeps: true, parts };
            Plan::new(Space { bound, discriminant: discriminant.into(), fixed }, layout).unwrap()
        })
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
        let form = |number: usize| {
            let mut f = space.fixed.map(|value| value.unwrap_or(0));
            layout.order.iter().zip(0..).for_each(|(&n, k)| f[n] = (number / space.width().pow(k) % space.width()) as i16 - space.bound);
            f
        };
        let is_hit = |f: &Point| (Integer::ONE..=space.discriminant.clone()).contains(&short_discriminant(f).abs());
        let mut expected: Vec<Point> = (0..plan.forms() as usize).map(form).filter(is_hit).collect();
        expected.sort_unstable();
        let plain = kernels().pop().unwrap();
        assert_eq!(points(&plan, plain), expected);
        let direct = Plan::new(space.clone(), Layout { inner: 2, sweeps: false, parts: 1, ..layout.clone() }).unwrap();
        assert_eq!(points(&direct, plain), expected);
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
        let (bound, fixed) = (f[order[0]].abs(), std::array::from_fn(|n| (!order.contains(&n)).then_some(f[n])));
        if (6..=24).contains(&bound) {
            let space = Space { bound, discriminant: 823_543.into(), fixed };
            let plan = Plan::new(space, Layout { order, inner: 3, sweeps: true, parts: 1 }).unwrap();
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
    let space = Space { bound: 1, discriminant: 100_000.into(), fixed: [None; 15] };
    let direct = choose(&space, Budget { workers: 1, terms: 0 });
    let [swept, direct] = [Layout { inner: 8, sweeps: true, parts: 2, ..direct.clone() }, direct]
        .map(|layout| points(&Plan::new(space.clone(), layout).unwrap(), Kernel::available()[0]));
    assert!(swept == direct && !direct.is_empty() && direct.iter().all(is_canonical));
    // By Burnside's lemma. The identity fixes n⁶ heads, and each kind of other move a lower power.
    let n = 19u64;
    assert_eq!(48 * heads(9).len() as u64, n.pow(6) + 9 * n.pow(4) + 29 * n.pow(2) + 9);
}
