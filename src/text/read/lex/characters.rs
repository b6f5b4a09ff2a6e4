//! From the characters of papers, PDFs and terminals to plain ones.

use crate::error::InputError;
use crate::text::read::Span;

/// A character, and the place of the one that it came from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Placed {
    pub character: char,
    pub place: usize,
}

/// Stands for the narrow spaces that group digits, as in 45 500.
pub const THIN_SPACE: char = '\u{2009}';

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";
const FRACTIONS: [(char, &str); 6] =
    [('½', "(1/2)"), ('⅓', "(1/3)"), ('⅔', "(2/3)"), ('¼', "(1/4)"), ('¾', "(3/4)"), ('⅛', "(1/8)")];

pub fn text_of(characters: &[Placed]) -> String {
    characters.iter().map(|c| c.character).collect()
}

pub fn span_of(characters: &[Placed]) -> Span {
    let places = || characters.iter().map(|c| c.place);
    places().min().unwrap_or(0)..places().max().map_or(0, |last| last + 1)
}

pub fn starts_with(characters: &[Placed], prefix: &str) -> bool {
    let mut characters = characters.iter().map(|c| c.character);
    prefix.chars().all(|wanted| characters.next() == Some(wanted))
}

/// The first place at which `word` stands.
pub fn find(characters: &[Placed], word: &str) -> Option<usize> {
    (0..characters.len()).find(|&n| starts_with(&characters[n..], word))
}

pub fn normalise(text: &str) -> Result<Vec<Placed>, InputError> {
    let source: Vec<char> = text.chars().collect();
    let mut out = Vec::with_capacity(source.len());
    for (place, &c) in source.iter().enumerate() {
        let (before, after) = (place.checked_sub(1).map(|p| source[p]), source.get(place + 1).copied());
        let mut push = |text: &str| out.extend(text.chars().map(|character| Placed { character, place }));
        let script =
            [(SUPERSCRIPTS, "^{"), (SUBSCRIPTS, "_{")].into_iter().find(|(set, _)| !c.is_ascii() && set.contains(c));
        if let Some((set, opening)) = script {
            let is_outside = |neighbour: Option<char>| !neighbour.is_some_and(|n| set.contains(n));
            let n = set.chars().take_while(|&member| member != c).count();
            push(if is_outside(before) { opening } else { "" });
            push(&"0123456789+-"[n..=n]);
            push(if is_outside(after) { "}" } else { "" });
        } else if let Some((_, fraction)) = FRACTIONS.iter().find(|(sign, _)| *sign == c) {
            if before.is_some_and(|b| b.is_ascii_digit()) {
                return Err(InputError::at(&(place - 1..place + 1), "write a mixed number as one fraction, like 7/2"));
            }
            push(fraction);
        } else if !(c == '\r' && after == Some('\n')) {
            out.extend(plain(c).map(|character| Placed { character, place }));
        }
    }
    Ok(if text.contains(['\n', '\r']) { with_raised_exponents(&out) } else { out })
}

/// The ordinary form of a character, or nothing for an invisible one.
fn plain(c: char) -> Option<char> {
    let offset = |first: char| c as u32 - first as u32;
    match c {
        '\u{feff}' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{2061}' => None,
        '\r' | '\n' | '\u{2028}' | '\u{2029}' => Some('\n'),
        '\u{2009}' | '\u{202f}' => Some(THIN_SPACE),
        '−' | '‐'..='―' | '﹣' => Some('-'),
        '·' | '⋅' | '∙' | '•' | '×' | '∗' => Some('*'),
        '÷' | '⁄' | '∕' => Some('/'),
        'ˆ' => Some('^'),
        '“' | '”' | '„' => Some('"'),
        '‘' | '’' => Some('\''),
        '\u{3008}' | '\u{2329}' => Some('⟨'),
        '\u{3009}' | '\u{232a}' => Some('⟩'),
        '⩾' | '≧' => Some('≥'),
        '⩽' | '≦' => Some('≤'),
        'ℚ' => Some('Q'),
        'ℤ' => Some('Z'),
        '𝔽' => Some('F'),
        '\u{2062}' => Some(' '),
        '！'..='～' => char::from_u32(offset('！') + '!' as u32),
        // The mathematical alphabets, each of 26 capitals and 26 small letters, and then digits.
        '𝐀'..='𝚣' => ('A'..='Z').chain('a'..='z').nth(offset('𝐀') as usize % 52),
        '𝟎'..='𝟿' => char::from_digit(offset('𝟎') % 10, 10),
        _ if c.is_whitespace() => Some(' '),
        _ => Some(c),
    }
}

/// Macaulay2 and Maple print exponents on the line above, over gaps in the formula. This lowers them.
fn with_raised_exponents(characters: &[Placed]) -> Vec<Placed> {
    let is_digit = |line: &[Placed], column: usize| line.get(column).is_some_and(|c| c.character.is_ascii_digit());
    let is_blank = |line: &[Placed], column: usize| line.get(column).is_none_or(|c| matches!(c.character, ' ' | '\n'));
    let mut lines = characters.split_inclusive(|c| c.character == '\n').peekable();
    let mut out = Vec::with_capacity(characters.len());
    while let Some(upper) = lines.next() {
        let fits = |lower: &&[Placed]| {
            let follows_base = |n: usize| is_digit(upper, n - 1) || !is_blank(lower, n - 1);
            let is_exponent = |n: usize| is_digit(upper, n) && is_blank(lower, n) && n > 0 && follows_base(n);
            (0..upper.len()).any(is_exponent) && (0..upper.len()).all(|n| is_blank(upper, n) || is_exponent(n))
        };
        let Some(lower) = lines.next_if(fits) else {
            out.extend(upper);
            continue;
        };
        for n in 0..upper.len().max(lower.len()) {
            if is_digit(upper, n) {
                let mark = |character| Placed { character, ..upper[n] };
                out.extend((!is_digit(upper, n - 1)).then(|| mark('^')));
                out.push(upper[n]);
                out.extend((!is_digit(upper, n + 1)).then(|| mark(' ')));
            } else {
                out.extend(lower.get(n).filter(|c| c.character != '\n'));
            }
        }
        out.extend(upper.last());
    }
    out
}

/// What a user typed, fit for a message.
pub fn shown(text: &str) -> String {
    const LONGEST: usize = 48;
    let words: Vec<&str> =
        text.split(|c: char| c.is_whitespace() || c.is_control()).filter(|w| !w.is_empty()).collect();
    let text = words.join(" ");
    text.chars().take(LONGEST).chain(text.chars().nth(LONGEST).map(|_| '…')).collect()
}
