use super::*;

#[test]
fn the_classical_counts() {
    assert_eq!(Label::all().map(Label::index).collect::<Vec<_>>(), (0..28).collect::<Vec<_>>());
    assert_eq!((Class::all().count(), SteinerComplex::all().count()), (36, 63));
    let (syzygetic, azygetic): (Vec<_>, Vec<_>) = triples().partition(|&triple| is_syzygetic(triple));
    assert_eq!((syzygetic.len(), azygetic.len(), syzygetic_quadruples().count()), (1260, 2016, 315));
}

#[test]
fn bifid_substitutions_are_involutions_that_keep_syzygy() {
    for class in Class::all() {
        assert!(Label::all().all(|label| class.substitute(class.substitute(label)) == label));
        assert!(triples().all(|t| is_syzygetic(t) == is_syzygetic(t.map(|label| class.substitute(label)))));
    }
}

#[test]
fn corollary_3_11() {
    let split = Split::all().next().unwrap();
    assert_eq!(split.to_string(), "1234|5678");
    let image = |i: usize, j: usize| split.substitute(Label::new(i - 1, j - 1)).to_string();
    assert_eq!([image(1, 2), image(2, 4), image(1, 5), image(5, 7)], ["34", "13", "15", "68"]);
}

#[test]
fn each_azygetic_triple_is_a_triangle_in_one_class() {
    for triple in triples() {
        let is_triangle = |class: &Class| triple.iter().fold(0, |sum, &l| sum ^ class.substitute(l).subset()) == 0;
        assert_eq!(Class::all().filter(is_triangle).count(), usize::from(!is_syzygetic(triple)));
    }
}

#[test]
fn steiner_complexes_partition_the_378_pairs() {
    let mut seen = std::collections::BTreeSet::new();
    for complex in SteinerComplex::all() {
        let pairs = complex.pairs();
        assert!(pairs.iter().all(|&pair| SteinerComplex::through(pair) == complex && seen.insert(pair)));
        assert!(pairs[1..].iter().all(|pair| is_syzygetic([pairs[0][0], pairs[0][1], pair[0]])));
        assert!(Tetrad::holding(pairs[..3].as_flattened()).is_some());
    }
    assert_eq!(seen.len(), 378);
}

#[test]
fn conjugation_gives_table_1() {
    let counts = [0, 1, 2, 3, 4].map(|swaps| {
        let conjugation = Conjugation { swaps };
        let lines = Label::all().filter(|&label| conjugation.preserves(&[label])).count();
        (lines, SteinerComplex::all().filter(|&complex| conjugation.fixes(complex)).count())
    });
    assert_eq!(counts, [(28, 63), (16, 31), (8, 15), (4, 7), (4, 15)]);
}

#[test]
fn theorem_6_3_lists_these_splits() {
    let names: Vec<_> = SteinerComplex::all().filter(|c| c.separates_conjugates()).map(|c| c.to_string()).collect();
    let printed = "1357|2468 1358|2467 1367|2458 1368|2457 1457|2368 1458|2367 1467|2358 1468|2357";
    assert_eq!(names.join(" "), printed);
}

#[test]
fn a_cremona_transform_keeps_the_lines_of_its_block() {
    let block = |class: Class, half: u8| {
        let inside = Label::all().filter(|label| label.subset() & !half == 0);
        inside.map(|label| class.substitute(label)).collect::<std::collections::BTreeSet<_>>()
    };
    for (class, split) in Class::all().flat_map(|class| Split::all().map(move |split| (class, split))) {
        let lines = block(class, split.halves()[0]);
        let has_block = |other: &Class| Split::all().flat_map(Split::halves).any(|half| block(*other, half) == lines);
        let others: Vec<Class> = Class::all().filter(|other| *other != class).filter(has_block).collect();
        assert_eq!(others, [class.moved(split)]);
    }
}
