//! Fields, rings, spaces and their variables.

use std::rc::Rc;

use super::expression::Parsed;
use super::lists::arguments;
use super::scope::{Scope, variable_name};
use super::value::{Ring, Space, Value};
use super::vocabulary::builtin;
use crate::algebra::{Integer, Rational};
use crate::error::InputError;
use crate::text::read::Span;
use crate::text::read::field::{Field, key};
use crate::text::read::lex::{Dialect, Kind, Token, extent, find, group, split};
use crate::text::read::variables::read_names;

/// Orders of monomials, which change no polynomial.
const ORDERS: &str = "lex glex grevlex deglex degrevlex grlex invlex dp Dp lp rp ds Ds ls c C";
/// The keys of the options that change none either.
const SETTINGS: [&str; 8] =
    ["order", "ordering", "internalordering", "monomialorder", "cached", "sparse", "implementation", "global"];
const MAX_COUNT: usize = 99;

pub fn integer(value: &Value) -> Option<Integer> {
    let Value::Polynomial(polynomial) = value else { return None };
    polynomial.as_constant().filter(Rational::is_int).map(|n| n.numerator().clone())
}

pub fn count(value: &Value) -> Option<usize> {
    usize::try_from(integer(value)?).ok().filter(|&n| n <= MAX_COUNT)
}

/// The key and the value of `key = value`, `Key => value` or `Key := value`.
pub fn option(argument: &[Token]) -> Option<(String, &[Token])> {
    match argument {
        [Token { kind: Kind::Name(name), .. }, sign, value @ ..] if name.len() > 3 && sign.is_any(&['=', '≔', '→']) => {
            Some((key(name), value))
        }
        _ => None,
    }
}

/// SymPy's `x0:3` and `x:3` stop before their end, and its `a:d` does not.
fn range(word: &str) -> String {
    match word.split_once(':').map(|(from, to)| (from, to, to.parse::<usize>())) {
        Some((from, _, Ok(end @ 1..))) => {
            format!("{from}{}..{}", if from.ends_with(char::is_numeric) { "" } else { "0" }, end - 1)
        }
        Some((from, to, Err(_))) => format!("{from}..{to}"),
        _ => word.into(),
    }
}

impl Scope<'_> {
    /// A field, a ring or a space. What is not understood is a field all the same, and never Q.
    pub fn base(&mut self, tokens: &[Token]) -> Value {
        let name = match tokens {
            [name] | [_, name, _] if tokens.len() == 1 || tokens[0].opens("{") => name.name(),
            _ => None,
        };
        if name.is_some_and(|name| ["Q", "Z"].contains(&name) && self.get(name).is_none()) {
            return Value::Field;
        }
        match self.whole(tokens, &extent(tokens)) {
            Ok(value @ (Value::Field | Value::Ring(_))) => value,
            Ok(Value::Text(text)) => self
                .nested(&extent(tokens), |scope| Ok(scope.base(&crate::text::read::lex::scan(&text))))
                .unwrap_or(Value::Field),
            found => {
                match found {
                    Ok(Value::Ideal(entries)) => self.residue_field(&entries, tokens),
                    _ => self.enter(Field::Unknown, tokens),
                }
                Value::Field
            }
        }
    }

    /// Those of a field's polynomial are no part of what is built over it.
    pub fn forget_variables(&mut self) {
        let trace = &mut self.statement.trace;
        (trace.variables, trace.loose, trace.ring, trace.ambient) = Default::default();
    }

    /// The names in `'x,y,z'`, `["x", "y"]`, `[:x, :y]`, `x_0..x_3`, `x(1..3)` or `:x => 0:3`.
    pub fn names(&self, tokens: &[Token]) -> Result<Vec<String>, InputError> {
        // Spaces separate names only in a string, or in a list that has no comma.
        let is_call = |t: &[Token]| {
            t[0].is_name() && t[1].opens("(") && (t[2].is_name() || t[0].name().and_then(builtin).is_some())
        };
        if let Some(call) = tokens.windows(3).find(|t| is_call(t)) {
            return Err(InputError::at(&call[0].span, "this is no variable"));
        }
        let is_end = |token: &Token| {
            token.is_name() || token.is_number() || matches!(token.kind, Kind::Text(_) | Kind::Close(_))
        };
        let gap = tokens
            .windows(2)
            .find(|pair| is_end(&pair[0]) && (pair[1].is_name() || matches!(pair[1].kind, Kind::Text(_))));
        if let Some(pair) = gap.filter(|_| tokens.iter().any(|token| token.is_any(&[',', '…']) || !token.is_name())) {
            return Err(InputError::at(&extent(pair), "a comma is missing between these variables"));
        }
        let mut text = self.source.text(tokens).replace(['"', '\'', '“', '”', '‘', '’'], " ");
        if let Some(n) = find(tokens, &['→']) {
            let range = text.split_once("=>").map_or("", |(_, range)| range).replace(':', "..").replace(' ', "");
            text = self.source.text(&tokens[..n]).replace(['"', ':'], "") + &range;
        }
        let words: Vec<&str> =
            text.split([' ', ',', '[', '\n']).map(|word| word.strip_prefix(':').unwrap_or(word)).collect();
        let text =
            if text.contains(':') { words.into_iter().map(range).collect::<Vec<_>>().join(" ") } else { text.clone() };
        read_names(&text).map_err(|error| InputError::at(&extent(tokens), error.message))
    }

    /// A call like `PolynomialRing(QQ, 3, 'x')` or `ProjectiveSpace(K, 2)`, with its arguments in any order.
    pub fn ring(
        &mut self,
        space: Option<Space>,
        mut size: Option<usize>,
        parts: &[&[Token]],
        whole: &[Token],
    ) -> Parsed {
        let (mut names, mut base) = (Vec::new(), None);
        for &part in parts {
            let (key, part) = option(part).unwrap_or((String::new(), part));
            let is_order = ORDERS
                .split(' ')
                .any(|order| order.len() > 2 && self.source.text(part).trim_matches(['"', '\'', ':']) == order);
            let first = part.iter().find(|token| !token.opens("([{"));
            let is_variable =
                |token: &Token| token.is(',') || token.depth_change() != 0 || matches!(token.kind, Kind::Symbol(_));
            match first {
                _ if SETTINGS.contains(&key.as_str()) || is_order && key.is_empty() => {}
                _ if !["", "names", "name"].contains(&key.as_str()) => self.enter(Field::Unknown, whole),
                Some(Token { kind: Kind::Text(_) | Kind::Sign(':'), .. }) => names.extend(self.names(part)?),
                Some(_) if base.is_some() && part[0].opens("([{") && part.iter().all(is_variable) => {
                    names.extend(self.names(part)?)
                }
                _ => match self.whole(part, &extent(whole)).ok().as_ref().and_then(count) {
                    Some(n) if size.is_none() => size = Some(n),
                    _ if base.is_none() => base = Some(self.base(part)),
                    _ => self.enter(Field::Unknown, whole),
                },
            }
        }
        let count = size.map(|n| n + usize::from(space == Some(Space::Projective)));
        match (base, &names[..], count) {
            (Some(Value::Ring(ring)), [], None) if space.is_some() => {
                return Ok(self.entered(Ring { space, ..(*ring).clone() }));
            }
            (Some(Value::Ring(_)), ..) => self.enter(Field::Parameters, whole),
            (_, [name], Some(count)) if name.chars().count() == count => {
                names = name.chars().map(String::from).collect()
            }
            (_, [name], Some(count @ 2..)) => names = (0..count).map(|n| format!("{name}{n}")).collect(),
            (_, [_, ..], Some(count)) if count != names.len() => {
                return Err(InputError::at(
                    &extent(whole),
                    format!("this has {count} variables, and names {}", names.len()),
                ));
            }
            _ => {}
        }
        self.forget_variables();
        let count = count.or((!names.is_empty()).then_some(names.len()));
        self.introduce(Ring { names, count, space }, false, &extent(whole))
    }

    /// `QQ[x, y, z]`.
    pub fn adjoined(&mut self, base: &Value, inside: &[Token], whole: &[Token]) -> Parsed {
        if let (Value::Ring(_), Some(_)) = (base, find(inside, &[';'])) {
            // OSCAR writes a matrix over the ring like this.
            return self
                .nested(&extent(whole), |scope| scope.bracketed(inside, &whole[whole.len() - inside.len() - 2..]));
        }
        match base {
            Value::Ring(_) => self.enter(Field::Parameters, whole),
            Value::Ideal(entries) => self.residue_field(entries, whole),
            _ => {}
        }
        let mut names = Vec::new();
        for part in arguments(inside) {
            match option(part) {
                Some((key, _)) if SETTINGS.contains(&key.as_str()) => {}
                Some(_) => self.enter(Field::Unknown, whole),
                None if part.windows(2).any(|pair| pair.iter().all(Token::is_name)) => {
                    self.enter(Field::Unknown, whole)
                }
                None => names.extend(self.names(part)?),
            }
        }
        // Sage's `QQ[I]` and `QQ[sqrt(2)]` are number fields.
        if names.iter().any(|name| name == "I" || name.starts_with("sqrt")) {
            self.enter(Field::Number(None), whole);
        }
        self.forget_variables();
        // In Macaulay2 the new variables take over their names, and in Sage they do not.
        let overrides = !matches!(self.source.dialect, Dialect::Python | Dialect::Julia);
        self.introduce(
            Ring { count: (!names.is_empty()).then_some(names.len()), names, space: None },
            overrides,
            &extent(whole),
        )
    }

    /// Singular's `0, (x, y, z), dp`.
    pub fn singular_ring(&mut self, body: &[Token], whole: &[Token]) -> Parsed {
        let [characteristic, names, order] = split(body, ',')[..] else {
            let ring = Some(self.evaluate(body, &extent(whole))?).filter(|ring| matches!(ring, Value::Ring(_)));
            return ring.ok_or_else(|| InputError::at(&extent(whole), "this ring is not understood"));
        };
        let is_order = order.iter().all(|t| t.is_word(ORDERS) || t.is_number() || t.is(',') || t.depth_change() != 0);
        let field = match characteristic {
            _ if !is_order || order.is_empty() => Some(Field::Unknown),
            [word] if word.is_word("QQ ZZ integer") => None,
            [word] if word.is_word("real") => Some(Field::Real),
            [word] if word.is_word("complex") => Some(Field::Complex),
            _ if group(characteristic).is_some_and(|(inside, _)| find(inside, &[',']).is_some()) => {
                Some(Field::Parameters)
            }
            _ if characteristic.len() > 1 => Some(Field::Unknown),
            _ => match self.evaluate(characteristic, &extent(whole)).ok().as_ref().and_then(integer) {
                Some(p) => Field::modulo(Some(p)),
                None => Some(Field::Unknown),
            },
        };
        field.into_iter().for_each(|field| self.enter(field, whole));
        let names = match group(names) {
            Some((inside, [])) => self.names(inside)?,
            _ if names.len() == 1
                || names.get(2).is_some_and(Token::is_number)
                    && group(&names[1..]).is_some_and(|(_, rest)| rest.is_empty()) =>
            {
                self.names(names)?
            }
            _ => return Err(InputError::at(&extent(names), "the variables of the ring are needed here")),
        };
        self.introduce(Ring { count: Some(names.len()), names, space: None }, true, &extent(whole))
    }

    pub fn introduce(&mut self, ring: Ring, overrides: bool, span: &Span) -> Parsed {
        let ring = Rc::new(ring);
        self.declare(&ring.names, Some(&ring), overrides, span)?;
        self.statement.trace.ring = Some(ring.clone());
        Ok(Value::Ring(ring))
    }

    pub fn entered(&mut self, ring: Ring) -> Value {
        Value::Ring(self.statement.trace.ring.insert(Rc::new(ring)).clone())
    }

    /// After a quotient, Macaulay2's variables are those of the quotient ring.
    pub fn leave(&mut self, ring: &Ring, span: &Span) {
        let cause =
            InputError::at(span, "after this quotient the variables are residues, and no longer those of a polynomial");
        for name in &ring.names {
            let trace = self.get(name).map(|binding| binding.trace.clone()).unwrap_or_default();
            self.spoil(&variable_name(name), &cause, trace);
        }
    }

    /// `var('x y z')`, or `polygens(K, 'x,y,z')`.
    pub fn symbols(&mut self, names: &[Token], base: Option<&[Token]>) -> Parsed {
        let span = extent(base.unwrap_or(names));
        if let Some(Value::Ring(_)) = base.map(|base| self.base(base)) {
            self.enter(Field::Parameters, base.unwrap_or(names));
        }
        let names = if names.is_empty() { vec!["x".into()] } else { self.names(names)? };
        self.declare(&names, None, true, &span)?;
        self.named(&names, None, &span)
    }

    /// The variables with these names, as a list unless there is one.
    pub fn named(&mut self, names: &[String], ring: Option<&Rc<Ring>>, span: &Span) -> Parsed {
        let mut items = Vec::new();
        for name in names {
            let binding = self.generator(name, ring, span)?;
            items.push((self.take(binding, span)?, span.clone()));
        }
        Ok(if items.len() == 1 { items.remove(0).0 } else { Value::List(items) })
    }

    /// A letter, perhaps with an index. Magma's `$.1` is the first variable of the last ring.
    pub fn symbol(&mut self, name: &str, span: &Span) -> Parsed {
        let index = name.strip_prefix("$_").and_then(|index| index.parse::<usize>().ok()?.checked_sub(1));
        match (index, self.ring.clone()) {
            (Some(n), Some(ring)) if n < ring.names.len() => self.symbol(&variable_name(&ring.names[n]), span),
            _ => self.look_up(name, true, span),
        }
    }

    /// An entry of a list or a variable of a ring, counted as the system counts.
    pub fn element(&mut self, value: &Value, index: &Value, tokens: &[Token]) -> Parsed {
        let span = extent(tokens);
        let first = self.source.dialect.first_index();
        let first =
            first.ok_or_else(|| InputError::at(&span, "this text does not show whether indices start at 0 or at 1"))?;
        match (value, count(index).and_then(|n| n.checked_sub(first))) {
            (Value::List(items), Some(n)) if n < items.len() => Ok(items[n].0.clone()),
            (Value::Ring(ring), Some(n)) if n < ring.size() => self.named(&ring.all_names()[n..=n], Some(ring), &span),
            _ => Err(InputError::at(&span, "there is nothing at this index")),
        }
    }

    /// `R!f`, `QQ(1, 3)`, `R("x^2")` or the point `C![0, 0, 1]`. The trace has the field of the place already.
    pub fn converted(&mut self, place: &Value, element: Value, tokens: &[Token]) -> Parsed {
        let span = extent(tokens);
        match (place, element) {
            (Value::Field, Value::List(mut items)) if items.len() == 2 => {
                let inverse = self.reciprocal(items.remove(1).0, tokens)?;
                self.multiply(items.remove(0).0, inverse, tokens)
            }
            (Value::Ring(ring), Value::List(_)) if ring.space.is_none() => {
                Err(InputError::at(&span, "a list in a ring is not understood"))
            }
            (Value::Ideal(_) | Value::Ring(_), point @ Value::List(_)) => Ok(point),
            (Value::Ideal(_), _) => Err(InputError::at(&span, "a point is needed here")),
            (_, element) => self.polynomial(element, tokens).map(Value::Polynomial),
        }
    }
}

impl Ring {
    pub fn size(&self) -> usize {
        self.count.unwrap_or(self.names.len())
    }

    /// Those that have none go by Magma's `$.1`.
    pub fn all_names(&self) -> Vec<String> {
        (0..self.size()).map(|n| self.names.get(n).cloned().unwrap_or_else(|| format!("${}", n + 1))).collect()
    }
}
