//! Ideals and linear spaces, in any variables.

use super::characters::{Placed, normalise, starts_with};
use super::expression::{constants, several};
use super::tokens::{Kind, Token, extent, group, scan, split};
use super::variables::{self, check_count, fresh, read_variables, usual_order};
use super::{Span, check_length, names, statement};
use crate::algebra::Rational;
use crate::algebra::groebner::Monomial;
use crate::algebra::sparse::Sparse;
use crate::error::InputError;

const GREEK: [&str; 3] = ["mu", "nu", "xi"];

pub type Terms = Vec<(Monomial, Rational)>;

pub struct Ideal {
    pub variables: Vec<String>,
    /// Homogeneous, and with their terms in descending lexicographic order.
    pub generators: Vec<Terms>,
    /// The variable that was added to make them so.
    pub homogeniser: Option<usize>,
    pub notes: Vec<String>,
}

/// A linear space, by the rows of a matrix.
pub enum Subspace {
    Equations(Vec<Vec<Rational>>),
    Points(Vec<Vec<Rational>>),
}

/// A list of polynomials, with the names of their variables.
struct Listed {
    names: Vec<(String, Span)>,
    polynomials: Vec<(Sparse, Span)>,
    notes: Vec<String>,
}

/// The tokens inside the likes of `I = ideal(…)`, `<…>`, `ideal<R | …>` and `[…]`, and the words of a ring's declaration.
fn inside(text: &str) -> Result<(Vec<Token>, Vec<String>), InputError> {
    check_length(text)?;
    let angled = |c: char| match c {
        '⟨' | '\u{2329}' | '\u{3008}' | '<' => '(',
        '⟩' | '\u{232a}' | '\u{3009}' => ')',
        _ => c,
    };
    let mut characters: Vec<Placed> = normalise(
        &text.replace("\\langle", "(      ").replace("\\rangle", ")      ").chars().map(angled).collect::<String>(),
    )?;
    if let Some(bar) = characters.iter().position(|c| c.character == '|') {
        let ring = characters[..bar].iter().rposition(|c| c.character == '(').map_or(bar, |n| n + 1);
        characters[ring..=bar].iter_mut().for_each(|c| c.character = ' ');
    }
    if let Some(end) = (0..characters.len()).find(|&n| starts_with(&characters[n..], " of Multivariate")) {
        characters.truncate(end);
    }
    let statement::Statement { mut characters, declared } = statement::extract(&characters)?;
    let has_commas = characters.iter().any(|c| c.character == ',');
    // Without commas each line is a generator, unless a sign shows that it goes on.
    for n in 0..characters.len() {
        let goes_on = || {
            characters[..n].iter().rfind(|c| c.character != ' ').is_none_or(|c| "+-*=(".contains(c.character))
                || characters[n + 1..].iter().find(|c| c.character != ' ').is_some_and(|c| c.character == '+')
        };
        characters[n].character = match characters[n].character {
            '>' => ')',
            '\n' if !has_commas && !goes_on() => ',',
            other => other,
        };
    }
    let tokens = scan(&characters)?;
    let mut inner =
        &tokens[..tokens.iter().rposition(|t| !matches!(t.kind, Kind::Sign(';' | '.' | ','))).map_or(0, |n| n + 1)];
    let is_word = |token: &Token, words: &[&str]| matches!(&token.kind, Kind::Name(word) if words.contains(&word.to_lowercase().as_str()));
    let is_capital = |token: &Token| matches!(&token.kind, Kind::Name(word) if word.starts_with(char::is_uppercase));
    loop {
        inner = match (inner, inner.iter().take(3).position(|t| t.is('=') || t.is('≔'))) {
            ([first, ..], Some(n))
                if inner[..n].iter().all(Token::is_name)
                    && (is_word(first, &["ideal", "i", "j"]) || inner[n].is('≔')) =>
            {
                &inner[n + 1..]
            }
            ([ring, dot, rest @ ..], _)
                if is_capital(ring) && dot.is('.') && rest.first().is_some_and(Token::is_name) =>
            {
                rest
            }
            ([_, equals, rest @ ..], _) if equals.is('=') && rest.first().is_some_and(|t| is_word(t, &["ideal"])) => {
                rest
            }
            ([word, rest @ ..], _)
                if is_word(word, &["ideal"])
                    || is_capital(word) && is_word(word, &["v"]) && matches!(group(rest), Some((_, []))) =>
            {
                rest
            }
            _ => match group(inner) {
                Some((content, [])) => content,
                _ => return Ok((inner.to_vec(), declared)),
            },
        };
    }
}

/// The words that `is_whole` accepts are variables. Any other is a product of letters.
fn listed(tokens: &[Token], is_whole: impl Fn(&str, &Token) -> bool) -> Result<Listed, InputError> {
    // Each goes by one private character, which the reader of names cannot cut up.
    let (mut words, mut tokens, mut notes) = (Vec::<String>::new(), tokens.to_vec(), Vec::new());
    let alias = |n: usize| char::from_u32(0xe000 + n as u32).unwrap_or_default();
    for token in &mut tokens {
        if let Kind::Name(word) = &token.kind
            && words.len() < 999
            && is_whole(word, token)
        {
            words.extend((!words.contains(word)).then(|| word.clone()));
            let place = words.iter().position(|other| other == word).unwrap_or(0);
            *token = Token { kind: Kind::Name(alias(place).into()), span: token.span.end - 1..token.span.end };
        }
    }
    let tokens = names::resolve_in_ideal(&tokens, &mut notes)?;
    let difference = |entry: &[Token]| match split(entry, '=')[..] {
        [left, right] => {
            let sign = |kind: Kind| Token { kind, span: entry[left.len()].span.clone() };
            [left, &[sign(Kind::Sign('-')), sign(Kind::Open('('))], right, &[sign(Kind::Close(')'))]].concat()
        }
        _ => entry.to_vec(),
    };
    let (polynomials, whole) = several(
        &split(&tokens, ',').into_iter().filter(|entry| !entry.is_empty()).map(difference).collect::<Vec<_>>(),
    )?;
    let spelled = |c: char| words.get((c as usize).wrapping_sub(0xe000)).cloned().unwrap_or(c.into());
    let name =
        |(name, span): (String, Span)| (name.replace('_', "").replace('$', "x").chars().map(spelled).collect(), span);
    Ok(Listed { names: whole.variables.into_iter().map(name).collect(), polynomials, notes })
}

impl Listed {
    /// The first that is not homogeneous, and its least and its greatest degree.
    fn uneven(&self) -> Option<(usize, usize, usize)> {
        self.polynomials.iter().enumerate().find_map(|(n, (terms, _))| {
            let degrees = || terms.terms().map(|(m, _)| m.iter().sum::<usize>());
            Some((n, degrees().min()?, degrees().max()?)).filter(|(_, least, most)| least < most)
        })
    }

    /// The homogeniser, if there is one, makes up the degree.
    fn over(&self, variables: &[String], homogeniser: Option<usize>) -> Result<Vec<Terms>, InputError> {
        let place = |(name, span): &(String, Span)| {
            let unknown =
                || InputError::at(span, format!("“{name}” is not among the variables {}", variables.join(", ")));
            variables.iter().position(|other| other == name).ok_or_else(unknown)
        };
        let places = self.names.iter().map(place).collect::<Result<Vec<usize>, _>>()?;
        let polynomial = |(terms, _): &(Sparse, Span)| {
            let degree = terms.degree();
            let monomial = |m: &[usize]| {
                let rest =
                    homogeniser.map(|v| Monomial::power(v, degree - m.iter().sum::<usize>())).unwrap_or_default();
                m.iter().zip(&places).fold(rest, |product, (&n, &v)| product.times(Monomial::power(v, n)))
            };
            let mut terms: Terms = terms.terms().map(|(m, c)| (monomial(m), c.clone())).collect();
            terms.sort_by_key(|(m, _)| std::cmp::Reverse(m.exponents()));
            terms
        };
        Ok(self.polynomials.iter().map(polynomial).collect())
    }
}

fn is_among(word: &str, names: &[String]) -> bool {
    names.iter().any(|name| name.trim_end_matches(|c: char| c.is_ascii_digit()) == word)
}

/// `order` lists the variables, or is empty. The `ambient` space has one more variable than its dimension.
pub fn read_ideal(text: &str, order: &str, ambient: Option<usize>, homogenises: bool) -> Result<Ideal, InputError> {
    let ((tokens, declared), given) = (inside(text)?, read_variables(order)?);
    let known = if given.is_empty() { variables::declared(&declared) } else { given.clone() };
    if tokens.is_empty() && !text.contains(['(', '<', '[']) {
        return Err(InputError::new("there is no ideal; try x0*x2 - x1^2, x0*x3 - x1*x2, x1*x3 - x2^2"));
    }
    // Where products are written with *, a long word is a name, unless only its letters make the ideal homogeneous.
    let is_long = |word: &str, token: &Token| {
        let is_unusual =
            word.chars().count() > 2 && !word.chars().all(|c| "xyzwuvst".contains(c)) || GREEK.contains(&word);
        text.contains('*')
            && is_unusual
            && names::function(word).is_none()
            && (word.len() > 3 || names::check_word(word, token).is_ok())
            && !word.contains("sqrt")
    };
    let by_words = listed(&tokens, |word, token| is_among(word, &known) || known.is_empty() && is_long(word, token))?;
    let by_letters = by_words.uneven().and_then(|_| listed(&tokens, |word, _| is_among(word, &known)).ok());
    let mut listed = by_letters.filter(|listed| listed.uneven().is_none()).unwrap_or(by_words);

    let used: Vec<String> = listed.names.iter().map(|(name, _)| name.clone()).collect();
    let mut variables = if given.is_empty() { usual_order(&used, &known)? } else { given };
    let mut homogeniser = None;
    if let Some((n, least, most)) = listed.uneven() {
        if !homogenises {
            let message =
                format!("generator {} is not homogeneous: it has terms of degree {least} and of degree {most}", n + 1);
            return Err(InputError::at(&listed.polynomials[n].1, message));
        }
        let spare = variables.iter().position(|name| {
            !used.contains(name) && (known.is_empty() && name.ends_with('0') || !order.trim().is_empty())
        });
        variables.extend(spare.is_none().then(|| fresh(&variables)));
        let place = *homogeniser.insert(spare.unwrap_or(variables.len() - 1));
        listed
            .notes
            .push(format!("homogenised with {}, and saturated, which gives the projective closure", variables[place]));
    }
    let count = ambient.map_or(variables.len(), |n| n.saturating_add(1));
    check_count(count)?;
    if count < variables.len() || count == 0 {
        let cause = format!(
            "the variables {} need a space of dimension {} or more",
            variables.join(", "),
            variables.len().max(1) - 1
        );
        return Err(InputError::new(if count == 0 {
            "there are no variables; name them, to say which space this is in".into()
        } else {
            cause
        }));
    }
    (variables.len()..count).for_each(|_| variables.push(fresh(&variables)));
    Ok(Ideal { generators: listed.over(&variables, homogeniser)?, variables, homogeniser, notes: listed.notes })
}

/// Linear equations like `x0 + x1, x2`, or points like `(1 : 0 : 2), (0 : 1 : 1)`.
pub fn read_subspace(text: &str, variables: &[String]) -> Result<Subspace, InputError> {
    let (tokens, _) = inside(text)?;
    if tokens.iter().any(Token::is_name) {
        let listed = listed(&tokens, |word, _| is_among(word, variables))?;
        let row = |terms: &Terms| {
            let entry = |v: usize| {
                terms.iter().find(|term| term.0 == Monomial::power(v, 1)).map(|term| term.1.clone()).unwrap_or_default()
            };
            terms.iter().all(|term| term.0.degree() == 1).then(|| (0..variables.len()).map(entry).collect())
        };
        let rows = listed.over(variables, None)?.iter().map(row).collect::<Option<_>>();
        return rows.map(Subspace::Equations).ok_or_else(|| InputError::new("each equation must be a linear form"));
    }
    let (mut points, mut rest) = (Vec::new(), &tokens[..]);
    while let Some((point, after)) = group(rest).filter(|(point, _)| point.iter().any(|t| t.is(',') || t.is(':'))) {
        points.push(point);
        rest = &after[after.iter().take_while(|t| t.is(',') || t.is(';')).count()..];
    }
    points.extend(split(rest, ';').into_iter().filter(|point| !point.is_empty()));
    let coordinates = |point: &[Token]| match constants(
        &split(point, if point.iter().any(|t| t.is(':')) { ':' } else { ',' }),
        &extent(point),
    )? {
        row if row.len() == variables.len() => Ok(row),
        row => Err(InputError::new(format!("a point has {} coordinates here, and not {}", variables.len(), row.len()))),
    };
    points.into_iter().map(coordinates).collect::<Result<_, _>>().map(Subspace::Points)
}
