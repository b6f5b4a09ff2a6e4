//! What stands before the value in a statement: the names that it defines, or a label.

use super::names::is_axes;
use super::vocabulary::builtin;
use crate::text::read::lex::{ASSIGN, EQUATION, Kind, Token, find, group, split};

/// Singular's types, and the words with which other systems introduce a name.
const TYPES: &str = "poly ideal ring matrix number int bigint list def let Let const local var";

/// The left side of an assignment, like `f`, `poly f`, `f(x, y, z)`, `P<x,y,z>` or `R, (x, y, z)`.
pub struct Head<'t> {
    pub kind: Option<&'t str>,
    /// Each is one name, or a bracket of them.
    pub targets: Vec<Vec<String>>,
    /// The names between angle brackets.
    pub generators: Option<&'t [Token]>,
    pub parameters: Option<Vec<String>>,
    /// Singular's numbers of rows and columns.
    pub shape: Option<[usize; 2]>,
    /// The `+` of `+=`.
    pub operator: Option<&'t Token>,
    /// Whether this cannot be the left side of an equation.
    pub is_certain: bool,
    pub body: &'t [Token],
}

/// A name with its decoration, like `f`, `f'`, `f_{a,b}`, `x[0]` or `\mathcal{C}`, and what follows it.
fn name(tokens: &[Token]) -> Option<(String, &[Token])> {
    let (mut name, mut rest) = match tokens {
        [open, only, _, rest @ ..] if group(tokens).is_some_and(|(inside, _)| inside.len() == 1) && open.opens("{") => {
            (only.name()?.to_owned(), rest)
        }
        [under, rest @ ..] if under.is('_') => ("_".into(), rest),
        [first, rest @ ..] => (first.name()?.to_owned(), rest),
        [] => return None,
    };
    let spelled = |tokens: &[Token]| -> String {
        tokens
            .iter()
            .filter_map(|token| token.name().map(str::to_owned).or_else(|| Some(token.count()?.to_string())))
            .collect()
    };
    loop {
        let subscript = rest.first().filter(|under| under.is('_')).and_then(|_| group(&rest[1..]));
        (name, rest) = match (rest, subscript, group(rest)) {
            ([prime, rest @ ..], ..) if prime.is('\'') => (name + "'", rest),
            (_, Some((inside, rest)), _) => (format!("{name}_{}", spelled(inside)), rest),
            (_, _, Some((inside @ [index], after)))
                if index.is_number() && rest[0].opens("([") && builtin(&name).is_none() =>
            {
                (format!("{name}_{}", spelled(inside)), after)
            }
            _ => return Some((name, rest)),
        };
    }
}

/// Names with commas or colons between them. Mathematica puts `_` after each.
pub fn names(tokens: &[Token]) -> Option<Vec<String>> {
    let one =
        |part: &[Token]| name(part).filter(|(_, rest)| rest.iter().all(|token| token.is('_'))).map(|(name, _)| name);
    let mut parts = split(tokens, if find(tokens, &[':']).is_some() { ':' } else { ',' });
    parts.pop_if(|last| last.is_empty());
    parts.into_iter().map(one).collect()
}

impl<'t> Head<'t> {
    pub fn of(tokens: &'t [Token]) -> Option<Self> {
        let sign = find(tokens, &['=', ASSIGN])?;
        let (mut left, body) = (&tokens[..sign], &tokens[sign + 1..]);
        let operator = left.last().filter(|last| last.is_any(&['+', '-', '*', '/']) && last.touches(&tokens[sign]));
        left = &left[..left.len() - usize::from(operator.is_some())];
        let kind = left
            .first()
            .filter(|first| first.is_word(TYPES) && left.get(1).is_some_and(Token::is_name))
            .and_then(Token::name);
        left = &left[usize::from(kind.is_some())..];
        let is_certain = tokens[sign].is(ASSIGN) || kind.is_some() || operator.is_some();
        let mut head = Self {
            kind,
            targets: Vec::new(),
            generators: None,
            parameters: None,
            shape: None,
            operator,
            is_certain,
            body,
        };
        if let (Some("matrix"), [name, _, rows, _, _, columns, _]) = (kind, left) {
            (head.targets, head.shape) = (vec![vec![name.name()?.into()]], Some([rows.count()?, columns.count()?]));
            return Some(head);
        }
        for part in split(left, ',') {
            let Some((name, rest)) = name(part) else {
                head.targets
                    .push(group(part).filter(|(_, rest)| rest.is_empty()).and_then(|(inside, _)| names(inside))?);
                continue;
            };
            head.targets.push(vec![name]);
            let rest = &rest[usize::from(rest.first().is_some_and(|dot| dot.is('.')))..];
            match group(rest) {
                Some((inside, [])) if rest[0].opens("<") => head.generators = Some(inside),
                Some((inside, [])) if rest[0].opens("([") => {
                    head.parameters = Some(names(inside).or_else(|| at_point(inside))?)
                }
                _ if rest.is_empty() => {}
                _ => return None,
            }
        }
        // `(x) = 1` has brackets around a side.
        let is_side = head.targets.len() == 1 && head.targets[0].len() == 1 && left[0].opens("([");
        head.is_certain |= head.generators.is_some() || head.targets.concat().len() > 1;
        (!is_side && !head.targets.concat().is_empty()).then_some(head)
    }

    pub fn name(&self) -> &str {
        self.targets.iter().flatten().next().map_or("", String::as_str)
    }
}

/// The likes of `f(x, y, 1)` name a polynomial that has no parameters.
fn at_point(inside: &[Token]) -> Option<Vec<String>> {
    let parts = split(inside, ',');
    (parts.len() > 1 && parts.iter().all(|part| matches!(part, [only] if only.is_name() || only.is_number())))
        .then(Vec::new)
}

/// The parameters and the body of `lambda x, y: …`, `(x, y) -> …` or `func<x, y | …>`.
pub fn function(tokens: &[Token]) -> Option<(Vec<String>, &[Token])> {
    let [first, rest @ ..] = tokens else { return None };
    match (group(rest), find(tokens, &['→', ':'])) {
        (Some((inside, [])), _) if first.is_word("func") => {
            let bar = find(inside, &['|'])?;
            Some((names(&inside[..bar])?, &inside[bar + 1..]))
        }
        (_, Some(n)) if first.is_word("lambda") && tokens[n].is(':') => Some((names(&tokens[1..n])?, &tokens[n + 1..])),
        (_, Some(n)) if tokens[n].is('→') => {
            let left = if let Some((inside, [])) = group(&tokens[..n]) { inside } else { &tokens[..n] };
            Some((names(left)?, &tokens[n + 1..]))
        }
        _ => None,
    }
}

/// Parameters, and the value in them.
type Formula<'t> = (Vec<String>, &'t [Token]);

/// The name of the procedure that a block defines and, if all it does is return a value, its formula.
pub fn procedure(block: &[Token]) -> Option<(&str, Option<Formula<'_>>)> {
    let (name, rest) = match block {
        [word, name, rest @ ..] if word.is_word("def function procedure intrinsic proc class") => (name.name()?, rest),
        [name, sign, _, rest @ ..] if sign.is(ASSIGN) => (name.name()?, rest),
        _ => return None,
    };
    let returned = || {
        let (parameters, rest) = group(rest)?;
        let body = &rest[rest.iter().take_while(|token| token.is(':')).count()..];
        let [word, value @ ..] = body else { return None };
        let end = value.iter().position(|token| token.is(';') || token.is_word("end")).unwrap_or(value.len());
        let is_all = value[end..].iter().all(|token| token.is(';') || token.is_word("end function"));
        (word.is_word("return") && is_all).then_some((names(parameters)?, &value[..end]))
    };
    Some((name, returned()))
}

/// A label before a colon, like `C:`, `823543:` or `Klein quartic:`, and what follows it.
pub fn label(tokens: &[Token]) -> Option<(&[Token], &[Token])> {
    let colon = find(tokens, &[':', '=', ASSIGN, EQUATION]).filter(|&n| n > 0 && tokens[n].is(':'))?;
    let label = &tokens[..colon];
    let is_part = |token: &Token| match &token.kind {
        Kind::Sign(sign) => "_.,'-#".contains(*sign),
        Kind::Refused(_) | Kind::Fraction | Kind::Open('<') => false,
        _ => true,
    };
    let is_variable =
        |token: &Token| token.name().is_some_and(|name| is_axes(name) && name.starts_with(char::is_lowercase));
    let is_formula = crate::text::read::lex::outside(label).any(|(_, token)| is_variable(token));
    (label.iter().all(is_part) && !is_formula && !label[0].is_word("lambda")).then_some((label, &tokens[colon + 1..]))
}
