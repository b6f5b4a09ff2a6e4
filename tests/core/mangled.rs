//! Scripts with something inserted, cut out or doubled. None is read as if nothing had happened, and none breaks a reader.

use octad::{ChowOptions, Error};
use proptest::prelude::*;

use super::scripts::{BRACKETS, IDEALS, NETS, POINTS, SCRIPTS, assert_all, chow, net, points, read, straighten};
use super::{digits, seeded};

/// The places between two tokens, outside comments, strings, and the statements that only ask or print.
fn seams(text: &str) -> Vec<usize> {
    let idle = "Genus|genus|degree|Degree|print|Points|IsSingular|is_smooth|Plot|import|using|LIB|needs|SetVerbose|default|Clear|Foo|\
        False|roots|p^2|for |IsPrime|end |gamma|covers|is_P1|level|gens :=|r :=|n := 12|map_|pt :=|F = GF|ring s|M.det|count_points|```";
    let is_quiet = |line: &str| !idle.split('|').any(|word| line.contains(word));
    let mut seams = Vec::new();
    let mut start = 0;
    for line in text.split_inclusive('\n') {
        let end = ["//", "#", "--", "\\\\", "%", "/*", "(*", "-*", "\"", "'"]
            .iter()
            .filter_map(|mark| line.find(mark))
            .min()
            .unwrap_or(line.trim_end().len());
        let is_seam = |&n: &usize| {
            n > 0
                && !(line.as_bytes()[n - 1].is_ascii_alphanumeric()
                    && line.as_bytes().get(n).is_some_and(u8::is_ascii_alphanumeric))
        };
        seams.extend(
            (0..=end)
                .filter(is_seam)
                .filter(|&n| is_quiet(line) && line != "4" && !line[n - 1..].starts_with(":="))
                .map(|n| start + n),
        );
        start += line.len();
    }
    seams
}

type Read = fn(&str) -> Result<String, Error>;

/// Every reader with its texts, but for those with comments of several lines or with a system's output.
fn readers() -> Vec<(Read, &'static str)> {
    let is_input = |text: &&&str| {
        !["/*", "-*", "#=", "\"\"\"", "sage:", "julia>", "o2 ", "> ", "%1", "Out["]
            .iter()
            .any(|mark| text.contains(mark) && !text.contains("> :=") | (*mark != "> "))
    };
    let all: [(Read, &[&str]); 5] =
        [(read, &SCRIPTS), (chow, &IDEALS), (net, &NETS), (points, &POINTS), (straighten, &BRACKETS)];
    all.into_iter().flat_map(|(read, texts)| texts.iter().filter(is_input).map(move |text| (read, *text))).collect()
}

/// An unknown word, an unknown function, a ring, or a factor.
const INSERTIONS: [&str; 7] = [
    " fr[aeiou]b[a-z]{0,3} ",
    " [A-Z]zob[a-z]{1,4}\\([2-9]\\) ",
    " (GF|GaloisField|Integers|Zmod)\\([357]\\) ",
    " (mod|over) [357] ",
    " \\*fr[aeiou]b ",
    " \\*sqrt\\([235]\\) ",
    ", GF\\([357]\\)",
];

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 0, ..seeded(2) })]

    #[test]
    fn an_insertion_never_leaves_the_answer_as_it_was(insertions in INSERTIONS) {
        assert_all(readers().into_iter().flat_map(|(read, text)| {
            let (answer, insertions) = (read(text), &insertions);
            let changed = seams(text).into_iter().flat_map(move |n| insertions.iter().map(move |new| [&text[..n], new, &text[n..]].concat()));
            changed.map(move |changed| (read(&changed) == answer).then_some(changed))
        }));
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    /// Pieces of scripts are cut out, doubled and swapped between scripts.
    #[test]
    fn a_mangled_script_is_read_or_refused_within_itself(
        texts in [prop::sample::select([&SCRIPTS[..], &IDEALS, &NETS, &POINTS, &BRACKETS].concat()), prop::sample::select(&SCRIPTS[..])],
        edits in prop::collection::vec((any::<[prop::sample::Index; 2]>(), 0..4usize, 0..9usize), 1..5),
    ) {
        let [mut text, other] = texts.map(|text| text.chars().collect::<Vec<char>>());
        for ([place, from], removed, added) in edits {
            let (place, from) = (place.index(text.len() + 1), from.index(other.len()));
            text.splice(place..(place + removed).min(text.len()), other[from..].iter().take(added.saturating_sub(3)).copied());
        }
        let text = String::from_iter(text);
        // Reading comes before the first step of any work.
        let stop = || |_| std::ops::ControlFlow::Break(());
        let outcomes = [
            octad::discriminant(&text, stop()).map(drop),
            octad::chow(&text, &ChowOptions::default(), stop()).map(drop),
            octad::net(&text, &digits(3), stop()).map(drop),
            octad::points(&text, "", &digits(3), stop()).map(drop),
            octad::resultant(&text, stop()).map(drop),
            octad::straighten(&text, "", stop()).map(drop),
            octad::classify(text.lines(), &digits(3), stop()).map(drop),
        ];
        for error in outcomes.into_iter().filter_map(|outcome| if let Err(Error::Input(error)) = outcome { Some(error) } else { None }) {
            prop_assert!(error.span.is_none_or(|span| span.start <= span.end && span.end <= text.chars().count()), "{}", text);
        }
    }
}
