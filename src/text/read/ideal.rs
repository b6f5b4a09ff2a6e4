//! Ideals and linear spaces, in any variables.

use super::Span;
use super::lex::{Source, Token, check_brackets, extent, group, scan, split};
use super::script::{Found, Goal, Scope, Script, Space, Style};
use super::variables::{check_count, fresh, read_variables, usual_order};
use crate::algebra::Rational;
use crate::algebra::groebner::Monomial;
use crate::algebra::sparse::Sparse;
use crate::error::{InputError, InputKind};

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
    polynomials: Vec<(Sparse, Span)>,
    found: Found,
}

/// The variables are `known` before the text starts.
fn listed(source: &Source, known: &[String], long_names: bool) -> Result<Listed, InputError> {
    let style = Style { prefers_indices: true, long_names, ..Style::default() };
    let found = Script::run(source, Goal::Ideal, style, known, false).found()?.over_rationals()?;
    if found.value.rows().is_some_and(|rows| rows.len() > 1 && rows.iter().any(|row| row.len() > 1)) {
        return Err(InputError::at(&found.span(), "this is a matrix; for the ideal of its minors write minors(2, …)"));
    }
    let polynomials = found
        .value
        .entries(&found.span())
        .ok_or_else(|| InputError::at(&found.span(), "polynomials are needed here"))?;
    Ok(Listed { polynomials, found })
}

impl Listed {
    fn name(&self, variable: usize) -> String {
        self.found.variables[variable].0.replace('_', "").replace('$', "x")
    }

    /// Those that occur, even if they cancel.
    fn used(&self) -> Vec<usize> {
        let occurs = |v: &usize| self.found.mentioned.contains(v) || self.polynomials.iter().any(|(p, _)| p.has(*v));
        (0..self.found.variables.len()).filter(occurs).collect()
    }

    /// The first that is not homogeneous, and its least and its greatest degree.
    fn uneven(&self) -> Option<(usize, usize, usize)> {
        self.polynomials.iter().enumerate().find_map(|(n, (terms, _))| {
            let degrees = || terms.terms().map(|(m, _)| m.iter().sum::<usize>());
            Some((n, degrees().min()?, degrees().max()?)).filter(|(_, least, most)| least < most)
        })
    }

    /// The homogeniser, if there is one, makes up the degree.
    fn over(&self, variables: &[String], homogeniser: Option<usize>) -> Result<Vec<Terms>, InputError> {
        let mut places = vec![0; self.found.variables.len()];
        for v in self.used() {
            let (name, span) = (self.name(v), &self.found.variables[v].1);
            let unknown =
                || InputError::at(span, format!("“{name}” is not among the variables {}", variables.join(", ")));
            places[v] = variables.iter().position(|other| *other == name).ok_or_else(unknown)?;
        }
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

/// `order` lists the variables, or is empty. The `ambient` space has one more variable than its dimension.
pub fn read_ideal(text: &str, order: &str, ambient: Option<usize>, homogenises: bool) -> Result<Ideal, InputError> {
    let (source, given) = (Source::new(text)?, read_variables(order).map_err(|error| error.about("variables"))?);
    // Where products are written with *, a long word is a name, unless only its letters make the ideal homogeneous.
    let by_words = listed(&source, &given, given.is_empty() && text.contains('*'))?;
    let by_letters = by_words.uneven().and_then(|_| listed(&source, &given, false).ok());
    let mut listed = by_letters.filter(|listed| listed.uneven().is_none()).unwrap_or(by_words);

    let used: Vec<String> = listed.used().into_iter().map(|v| listed.name(v)).collect();
    let (ring, known) = (listed.found.ring.clone().unwrap_or_default(), listed.found.declared.clone());
    let mut variables = match ring.all_names().iter().map(|name| name.replace('$', "x")).collect::<Vec<_>>() {
        _ if !given.is_empty() => given,
        names if !names.is_empty() && (!ring.names.is_empty() || used.iter().all(|name| names.contains(name))) => names,
        _ => usual_order(&used, &known)?,
    };
    let ambient = ambient
        .or(ring.count.filter(|&count| count > variables.len() && order.trim().is_empty()).map(|count| count - 1));
    let is_affine = listed.found.ambient.as_ref().is_some_and(|ambient| ambient.space == Some(Space::Affine));
    let mut homogeniser = None;
    if is_affine || listed.uneven().is_some() {
        if !homogenises {
            let uneven = |(n, least, most): (usize, usize, usize)| {
                let cause = format!(
                    "generator {} is not homogeneous: it has terms of degree {least} and of degree {most}",
                    n + 1
                );
                InputError::at(&listed.polynomials[n].1, cause)
            };
            let affine =
                || InputError::at(&listed.found.span(), "this lies in an affine space, so it is not homogeneous");
            return Err(listed.uneven().map_or_else(affine, uneven).of_kind(InputKind::NotHomogeneous));
        }
        let spare = variables.iter().position(|name| {
            !used.contains(name) && (known.is_empty() && name.ends_with('0') || !order.trim().is_empty())
        });
        variables.extend(spare.is_none().then(|| fresh(&variables)));
        let place = *homogeniser.insert(spare.unwrap_or(variables.len() - 1));
        listed
            .found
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
        return Err(if count == 0 {
            InputError::new("there are no variables; name them, to say which space this is in")
                .of_kind(InputKind::NoVariables)
        } else {
            InputError::new(cause).about("ambient")
        });
    }
    (variables.len()..count).for_each(|_| variables.push(fresh(&variables)));
    Ok(Ideal { generators: listed.over(&variables, homogeniser)?, variables, homogeniser, notes: listed.found.notes })
}

/// Linear equations like `x0 + x1, x2`, or points like `(1 : 0 : 2), (0 : 1 : 1)`.
pub fn read_subspace(text: &str, variables: &[String]) -> Result<Subspace, InputError> {
    let source = Source::new(text)?;
    if source.tokens.iter().any(Token::is_name) {
        let listed = listed(&source, variables, false)?;
        let row = |terms: &Terms| {
            let entry = |v: usize| {
                terms.iter().find(|term| term.0 == Monomial::power(v, 1)).map(|term| term.1.clone()).unwrap_or_default()
            };
            terms.iter().all(|term| term.0.degree() == 1).then(|| (0..variables.len()).map(entry).collect())
        };
        let rows = listed.over(variables, None)?.iter().map(row).collect::<Option<_>>();
        return rows.map(Subspace::Equations).ok_or_else(|| InputError::new("each equation must be a linear form"));
    }
    let tokens = scan(&super::lex::characters::normalise(
        &text.trim().replace('\n', if text.contains(['(', '[', '{']) { " " } else { ";" }),
    )?);
    check_brackets(&tokens)?;
    let mut rest = &tokens[..tokens.iter().rposition(|t| !t.is_any(&[';', '.', ','])).map_or(0, |n| n + 1)];
    while let Some((inside, [])) = group(rest) {
        rest = inside;
    }
    let mut points = Vec::new();
    while let Some((point, after)) = group(rest).filter(|(point, _)| point.iter().any(|t| t.is(',') || t.is(':'))) {
        points.push(point);
        rest = &after[after.iter().take_while(|t| t.is(',') || t.is(';')).count()..];
    }
    points.extend(split(rest, ';').into_iter().filter(|point| !point.is_empty()));
    let mut scope = Scope::new(&source, Style::default());
    let coordinates = |point: &[Token]| match scope
        .numbers(&split(point, if point.iter().any(|t| t.is(':')) { ':' } else { ',' }), &extent(point))?
    {
        row if row.len() == variables.len() => Ok(row),
        row => Err(InputError::new(format!("a point has {} coordinates here, and not {}", variables.len(), row.len()))),
    };
    points.into_iter().map(coordinates).collect::<Result<_, _>>().map(Subspace::Points)
}
