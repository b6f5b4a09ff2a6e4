//! From runs of letters and digits to variables, indices and exponents.
//!
//! A name that is bound, or that is in the vocabulary, stays whole. Any other is a product of letters if the letters
//! look like variables, and otherwise a word, which is refused when it is evaluated.

use super::scope::{Role, Scope};
use super::value::Value;
use super::vocabulary::{Builtin, builtin, is_imaginary, is_irrational};
use crate::text::read::lex::{Dialect, FLAT_POWER, Kind, Token, group};

const AXES: &str = "xyzXYZ";
/// The letters that are multiplied most, so that a run of them is never one long name.
const USUAL: &str = "xyzwuvst";

pub fn is_axes(word: &str) -> bool {
    word.chars().all(|c| AXES.contains(c) || c.is_ascii_digit() || c == '_')
}

/// Whether a variable is x, y or z, in either case and with any index.
pub fn is_coordinate(name: &str) -> bool {
    name.starts_with(|c| AXES.contains(c)) && is_axes(name)
}

/// Leaves one [`Kind::Symbol`] for each variable, named like `x` or `x_1`.
pub fn resolve(tokens: &[Token], scope: &Scope<'_>) -> Vec<Token> {
    // Python's `sympy.Rational` is `Rational`.
    let is_module = |n: usize| {
        tokens.get(n..n + 2).is_some_and(|t| t[1].is('.') && scope.modules.iter().any(|name| t[0].name() == Some(name)))
    };
    let kept = (0..tokens.len()).filter(|&n| !(is_module(n) || n > 0 && is_module(n - 1)));
    let tokens: &[Token] = &kept.map(|n| tokens[n].clone()).collect::<Vec<_>>();
    let is_open: Vec<bool> = (0..tokens.len()).map(|n| may_be_cut(tokens, n, scope)).collect();
    let open = || tokens.iter().zip(&is_open).filter(|(_, is_open)| **is_open).filter_map(|(token, _)| token.name());
    let letters = Letters::new(open().flat_map(runs), tokens, scope);
    let mut pieces = Vec::with_capacity(tokens.len());
    for (n, token) in tokens.iter().enumerate() {
        let Some(word) = token.name().filter(|_| is_open[n]) else {
            pieces.push(token.clone());
            continue;
        };
        let stem = word.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
        let is_indexed = index(token, &tokens[n + 1..], Digits::Exponent)
            .is_some_and(|(index, _)| scope.get(&format!("{word}_{index}")).is_some());
        // Macaulay2's `R_2` is a variable of the ring R.
        if word[stem.len()..].starts_with('_') && matches!(scope.value(stem), Some(Value::Ring(_) | Value::List(_))) {
            let first = pieces.len();
            cut(token, stem.chars().count(), &mut pieces);
            pieces[first].kind = Kind::Name(stem.into());
        } else if is_indexed || scope.style.long_names && scope.ring.is_none() && is_long_name(stem, tokens, n) {
            cut(token, stem.chars().count(), &mut pieces);
        } else if runs(word).all(|run| letters.is_product(run)) {
            cut(token, 1, &mut pieces);
        } else {
            pieces.push(token.clone());
        }
    }
    attach(&pieces, scope, &letters)
}

fn runs(word: &str) -> impl Iterator<Item = &str> {
    word.split(|c: char| !c.is_alphabetic()).filter(|run| !run.is_empty())
}

/// Whether the token is a name with no meaning as a whole, or a variable that an index or an exponent may follow.
fn may_be_cut(tokens: &[Token], n: usize, scope: &Scope<'_>) -> bool {
    let Kind::Name(word) = &tokens[n].kind else { return false };
    let (before, after) = (n.checked_sub(1).map(|n| &tokens[n]), tokens.get(n + 1));
    let is_method = before.is_some_and(|dot| dot.is('.') && dot.touches(&tokens[n]));
    let is_option = word.len() > 3 && !is_axes(word) && after.is_some_and(|t| t.is_any(&['=', '≔', '→']));
    let is_conversion = word == "S" && after.is_some_and(|t| t.opens("(") && tokens[n].touches(t));
    let is_receiver =
        after.is_some_and(|dot| dot.is('.')) && tokens.get(n + 2).and_then(Token::name).and_then(builtin).is_some();
    let is_variety = word == "V"
        && scope.style.prefers_indices
        && n == 0
        && group(&tokens[1..]).is_some_and(|(_, rest)| rest.is_empty());
    // The `P2` of `Curve(P2, f)` is no power.
    let is_space = before.is_some_and(|t| t.is(',') || t.opens("(<"))
        && after.is_some_and(|t| t.is_any(&[',', '|']) || t.depth_change() < 0)
        && word.chars().count() > 1
        && !is_axes(word)
        && (!scope.style.prefers_indices || word.starts_with('P'))
        && tokens.iter().take(n.min(8)).any(|t| t.name().and_then(builtin) == Some(Builtin::Zeros))
        && scope.is_undeclared_space(&tokens[n], &[]);
    match scope.get(word) {
        _ if is_method || is_receiver || is_variety || is_space => false,
        Some(binding) => word.chars().count() == 1 && matches!(binding.value, Ok(Value::Polynomial(_))),
        None => !(is_option || is_conversion || builtin(word).is_some() || word.len() > 1 && is_irrational(word)),
    }
}

/// In an ideal that writes its products with `*`, the likes of `alpha` are variables.
fn is_long_name(stem: &str, tokens: &[Token], n: usize) -> bool {
    let is_long =
        stem.chars().count() > 2 && !stem.chars().all(|c| USUAL.contains(c)) || ["mu", "nu", "xi"].contains(&stem);
    let rest = &tokens[n + 1..];
    let next = rest.get(index(&tokens[n], rest, Digits::Exponent).map_or(0, |(_, length)| length));
    let is_apart = |token: &Token| matches!(token.kind, Kind::Sign(_));
    is_long
        && stem.chars().all(char::is_alphabetic)
        && n.checked_sub(1)
            .map(|n| &tokens[n])
            .is_none_or(|t| is_apart(t) || t.depth_change() > 0 || t.is_number() && t.touches(&tokens[n]))
        && next.is_none_or(|t| is_apart(t) || t.depth_change() < 0)
}

/// The letters of a statement, which tell a product like `ad` from a word like `to`.
struct Letters<'a> {
    scope: &'a Scope<'a>,
    /// Those that stand alone somewhere.
    single: Vec<char>,
    all: Vec<char>,
    has_arithmetic: bool,
}

impl<'a> Letters<'a> {
    fn new<'b>(runs: impl Iterator<Item = &'b str>, tokens: &[Token], scope: &'a Scope<'a>) -> Self {
        let has_arithmetic =
            tokens.iter().any(|t| t.is_any(&['+', '-', '*', '/', '^', '=', '≡', ',']) || t.opens("([{<"));
        // A monomial like `ab` may be all of an ideal.
        let has_arithmetic =
            has_arithmetic || scope.style.prefers_indices && matches!(tokens, [only] if only.span.len() == 2);
        let mut letters = Self { scope, single: Vec::new(), all: Vec::new(), has_arithmetic };
        for run in runs {
            for c in run.chars() {
                // More letters than these are too many variables anyway.
                let add = |set: &mut Vec<char>| set.extend((set.len() < 200 && !set.contains(&c)).then_some(c));
                add(&mut letters.all);
                if run.len() == c.len_utf8() {
                    add(&mut letters.single);
                }
            }
        }
        letters
    }

    fn is_known(&self, c: char) -> bool {
        match self.scope.get(c.encode_utf8(&mut [0; 4])) {
            // No system multiplies two values that are written as one word.
            Some(binding) => binding.role == Role::Variable || self.scope.source.dialect.first_index().is_none(),
            None => {
                let has_values =
                    self.scope.values.keys().any(|name| name.starts_with(c) && name[c.len_utf8()..].starts_with('_'));
                AXES.contains(c) || self.single.contains(&c) || has_values
            }
        }
    }

    fn has_neighbour(&self, c: char) -> bool {
        self.all.iter().any(|&other| (other as u32).abs_diff(c as u32) == 1)
    }

    /// Variables are known from elsewhere, or are neighbours in the alphabet. One other letter may join known ones.
    fn is_product(&self, run: &str) -> bool {
        let others: Vec<char> = run.chars().filter(|&c| !self.is_known(c)).collect();
        let is_free = |c: &char| self.scope.get(c.encode_utf8(&mut [0; 4])).is_none();
        others.is_empty()
            || run.chars().count() == 1
            || self.has_arithmetic
                && others.iter().all(is_free)
                && (others.len() == 1 || others.iter().all(|&c| self.has_neighbour(c)))
    }
}

/// Into symbols, numbers and underscores. The first symbol has `stem` letters, and the others one.
fn cut(token: &Token, stem: usize, pieces: &mut Vec<Token>) {
    let characters: Vec<char> = token.name().unwrap_or_default().chars().collect();
    let mut n = 0;
    while n < characters.len() {
        let digits = characters[n..].iter().take_while(|c| c.is_ascii_digit()).count();
        let length = if n == 0 { stem } else { digits.max(1) };
        let text: String = characters[n..n + length].iter().collect();
        let kind = match text.parse::<u64>() {
            Ok(number) => Kind::Number(number.into()),
            Err(_) if digits > 0 => Kind::Refused("this index or exponent is too large".into()),
            Err(_) if text == "_" => Kind::Sign('_'),
            Err(_) => Kind::Symbol(text),
        };
        let place =
            |n: usize| if n == characters.len() { token.span.end } else { (token.span.start + n).min(token.span.end) };
        pieces.push(Token { kind, span: place(n)..place(n + length) });
        n += length;
    }
}

/// Joins indices to their symbols, and marks the exponents that have no sign.
fn attach(pieces: &[Token], scope: &Scope<'_>, letters: &Letters<'_>) -> Vec<Token> {
    let usual = meaning_of_digits(pieces, scope);
    let has_powers = pieces.iter().any(|token| token.is('^'));
    let is_axis = |token: &Token| matches!(&token.kind, Kind::Symbol(name) if is_axes(name));
    let has_flat_powers = !has_powers && pieces.windows(2).any(|pair| is_axis(&pair[0]) && pair[1].is_number());
    let (mut out, mut rest) = (Vec::with_capacity(pieces.len()), pieces);
    while let [token, tail @ ..] = rest {
        rest = tail;
        let name = match &token.kind {
            Kind::Symbol(name) => name.as_str(),
            Kind::Sign('$') => "$",
            _ => "",
        };
        // An index may also follow the exponent, as in x^3_1.
        let power = power_before_index(rest);
        let indexed = |digits| {
            let (index, length) =
                index(token, &rest[power..], digits).filter(|_| !name.is_empty() && !name.starts_with('['))?;
            Some((format!("{name}_{index}"), length))
        };
        let is_bound = scope.get(name).is_some();
        let bound = indexed(Digits::Index).filter(|(name, _)| scope.get(name).is_some());
        // A helper's name with a number after it is another name, and no power of the helper.
        let is_parameter = scope.style.parameters && !has_flat_powers && !is_bound && !is_axes(name);
        let digits = if is_parameter || is_bound && !scope.is_variable(name) {
            Digits::Index
        } else if is_bound {
            Digits::Exponent
        } else {
            usual
        };
        let is_factor = is_bound && rest.first().is_some_and(|token| token.opens("("));
        let is_imaginary = !is_bound && is_imaginary(name) && (scope.style.imaginary || !letters.all.contains(&'h'));
        if let Some((indexed, length)) = bound.or_else(|| {
            indexed(digits).filter(|_| !(is_factor || is_imaginary && (scope.style.imaginary || scope.style.algebraic)))
        }) {
            let kind = if is_bound && !scope.is_variable(name) { Kind::Name(indexed) } else { Kind::Symbol(indexed) };
            out.push(Token { kind, span: token.span.start..rest[power + length - 1].span.end.max(token.span.end) });
            out.extend_from_slice(&rest[..power]);
            rest = &rest[power + length..];
            continue;
        }
        out.push(if is_imaginary { Token { kind: Kind::Name(name.into()), ..token.clone() } } else { token.clone() });
        let is_base = !name.is_empty() || token.kind == Kind::Close(')');
        // In Mathematica, which has no such exponents, a number may follow what it multiplies.
        let is_flat = |number: &&Token| {
            number.is_number()
                && (!has_powers && scope.source.dialect != Dialect::Mathematica
                    || !name.is_empty() && token.touches(number))
        };
        if let Some(number) = rest.first().filter(is_flat).filter(|_| is_base) {
            out.push(Token { kind: Kind::Sign(FLAT_POWER), span: number.span.clone() });
        }
    }
    out
}

#[derive(Clone, Copy, PartialEq)]
enum Digits {
    Index,
    Exponent,
}

/// Whether `x3` is a variable, or a power as Singular and PDF readers write it. It is a variable if
/// any such name has a power or the digit 0, or if one letter serves for everything.
fn meaning_of_digits(pieces: &[Token], scope: &Scope<'_>) -> Digits {
    let suffixed = |n: &usize| pieces.get(n + 1).is_some_and(|next| next.is_number() && pieces[*n].touches(next));
    let symbols = || (0..pieces.len()).filter(|&n| matches!(pieces[n].kind, Kind::Symbol(_)));
    let is_plainly_index = |n: usize| {
        pieces[n + 1].count().is_some_and(|index| index == 0 || index == 1 && scope.style.prefers_indices)
            || pieces.get(n + 2).is_some_and(|t| t.is('^'))
            || pieces[n].span.len() > 1
    };
    let first = symbols().next().unwrap_or(0);
    let one_letter = symbols().all(|n| suffixed(&n) && pieces[n].kind == pieces[first].kind);
    if one_letter || symbols().filter(suffixed).any(is_plainly_index) { Digits::Index } else { Digits::Exponent }
}

fn power_before_index(tokens: &[Token]) -> usize {
    match tokens {
        [power, n, under, ..] if power.is('^') && n.is_number() && under.is('_') => 2,
        [power, open, n, _, under, ..] if power.is('^') && open.opens("{") && n.is_number() && under.is('_') => 4,
        _ => 0,
    }
}

/// The index that follows a name, in any system's notation, and how many tokens it takes.
fn index(name: &Token, tokens: &[Token], digits: Digits) -> Option<(usize, usize)> {
    let closes = |token: &Token| token.depth_change() < 0;
    let (number, length) = match tokens {
        [n, ..] if n.is_number() && digits == Digits::Index && name.touches(n) => (n, 1),
        [sign, n, ..] if sign.is_any(&['_', '.']) && n.is_number() => (n, 2),
        [open, n, close, ..] if open.opens("([") && n.is_number() && closes(close) && name.touches(open) => (n, 3),
        [sign, open, n, close, ..] if sign.is('_') && open.opens("([{") && closes(close) => (n, 4),
        [a, b, n, c, d, ..] if a.opens("[") && b.opens("[") && closes(c) && closes(d) => (n, 5),
        _ => return None,
    };
    Some((number.count()?, length))
}
