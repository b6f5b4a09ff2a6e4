//! From labelled bitangents to a report in which every number has the digits that were asked for.

use std::array;

use super::Options;
use crate::algebra::ball::Ball;
use crate::algebra::coefficient::Coefficient;
use crate::algebra::precision::{Attempt, Halt, climb, ladder};
use crate::algebra::ring::Undecided;
use crate::algebra::vector::try_array;
use crate::bitangents::{Bitangent, Bitangents, Contact, RealType};
use crate::curve::smooth::SmoothQuartic;
use crate::determinantal::{Blocks, Representation};
use crate::error::Error;
use crate::operations::labels::names;
use crate::operations::report::{self, Geometry, Number};
use crate::progress::{Progress, Task};
use crate::squares::{GramMatrix, Symmetric, three_squares};
use crate::text::decimal::Printer;
use crate::text::gap::Gap;
use crate::theta::{Class, Conjugation, Label, SteinerComplex, syzygetic_quadruples};

/// For a curve that is not real, the real type is a filler, and nothing is marked as real.
pub fn certify<R: Coefficient>(
    quartic: &SmoothQuartic<R>,
    bitangents: &Bitangents,
    options: &Options,
    progress: &mut dyn Progress,
) -> Result<Geometry, Error> {
    let Options { digits, max_bits, .. } = *options;
    climb(&mut Certifier { quartic, bitangents, digits, progress }, ladder(digits, bitangents.bits), max_bits)
}

struct Certifier<'a, R> {
    quartic: &'a SmoothQuartic<R>,
    bitangents: &'a Bitangents,
    digits: usize,
    progress: &'a mut dyn Progress,
}

impl<R: Coefficient> Attempt for Certifier<'_, R> {
    type Output = Geometry;

    fn attempt<B: Ball>(&mut self, bits: usize) -> Result<Geometry, Halt> {
        let (conjugation, real_type) = (self.bitangents.conjugation(), self.bitangents.real_type());
        // Only on a real curve is it known what is not real, and has to look so.
        let may_be_real = |is_real: bool| is_real || conjugation.is_none();
        let printer = &mut Printer::<B>::new(self.digits, bits);
        let (refined, lines) = self.bitangents.refined::<B>(bits, self.progress)?;
        let printed = printer
            .distinct(&refined.iter().map(|b| &b.line).collect::<Vec<_>>(), &|n| may_be_real(refined[n].real))?;
        let (bitangents, contacts): (Vec<_>, _) = refined
            .iter()
            .zip(printed)
            .map(|(b, line)| bitangent(b, line, may_be_real(false), printer))
            .collect::<Result<_, _>>()?;

        let term = self.quartic.largest_term(bits)?;

        let mut task = Task::new(self.progress, "building the representations", 36, bits);
        let (mut balls, mut representations) = (Vec::with_capacity(36), Vec::with_capacity(36));
        for class in Class::all() {
            task.tick()?;
            let ball = Representation::new(class, &lines, &term)?;
            representations.push(representation(&ball, printer)?);
            balls.push(ball);
        }
        let blocks = Blocks { lines: &lines, representations: &balls };

        let mut task = Task::new(self.progress, "building the Gram matrices", 63, bits);
        let mut grams: Vec<(SteinerComplex, bool, GramMatrix<B>)> = Vec::with_capacity(63);
        // The earlier of two conjugate complexes gives the matrix and the squares of both.
        let twin = |complex: SteinerComplex| {
            let image = conjugation?.complex(complex);
            SteinerComplex::all().take_while(|&other| other != complex).position(|other| other == image)
        };
        for complex in SteinerComplex::all() {
            task.tick()?;
            let real = conjugation.is_some_and(|own| own.fixes(complex));
            let known = twin(complex)
                .map(|n| Symmetric::from_entries(grams[n].2.matrix.entries().each_ref().map(B::conjugate)));
            let mut gram = GramMatrix::knowing(known, complex, &blocks, &term)?;
            if real {
                gram.matrix = Symmetric::from_entries(gram.matrix.entries().each_ref().map(B::real_part));
            }
            grams.push((complex, real, gram));
        }
        let entries: Vec<_> = grams.iter().map(|(.., gram)| &gram.matrix.entries()[..]).collect();
        let gaps = Gap::among(&entries, &|n| may_be_real(grams[n].1))?;
        let mut gram_matrices: Vec<report::GramMatrix> = Vec::with_capacity(63);
        for ((complex, real, ball), gap) in grams.iter().zip(gaps) {
            let (matrix, (squares, semidefinite)) = match twin(*complex).map(|n| &gram_matrices[n]) {
                Some(report::GramMatrix { matrix, squares, .. }) => (
                    matrix.each_ref().map(|row| row.each_ref().map(Number::conjugate)),
                    (squares.each_ref().map(conjugate_square), false),
                ),
                None => {
                    let rows = array::from_fn(|i| array::from_fn(|j| ball.matrix.at(i, j).clone()));
                    (printer.symmetric_showing(&rows, gap)?, squares(&ball.matrix, *real, printer)?)
                }
            };
            if semidefinite != (real_type == Some(RealType::Empty) && complex.separates_conjugates()) {
                return Err(Error::Contradiction("the signatures do not fit the real type").into());
            }
            let [q0, q1, q2] = try_array(|k| printer.vector(&ball.conics[k]))?;
            gram_matrices.push(report::GramMatrix {
                label: complex.to_string(),
                pairs: complex.pairs().map(names),
                matrix,
                real: *real,
                semidefinite,
                squares,
                contact_conics: report::ContactConics { scale: printer.number(&ball.scale)?, q0, q1, q2 },
            });
        }

        let quadruples =
            quadruples(&blocks, conjugation, printer, Task::new(self.progress, "finding the conics", 315, bits))?;

        let real_counts = report::RealCounts {
            octad_points: (0..8).filter(|&point| conjugation.is_some_and(|own| own.point(point) == point)).count(),
            bitangents: bitangents.iter().filter(|bitangent| bitangent.real).count(),
            gram_matrices: gram_matrices.iter().filter(|gram| gram.real).count(),
            semidefinite_gram_matrices: gram_matrices.iter().filter(|gram| gram.semidefinite).count(),
        };
        Ok(Geometry {
            digits: self.digits,
            real_type: real_type.unwrap_or(RealType::Empty),
            is_real: real_type.is_some(),
            real_counts,
            bitangents,
            contacts,
            syzygetic_quadruples: quadruples,
            representations,
            gram_matrices,
            exact: None,
        })
    }
}

/// A pivot depends on moduli alone, so conjugate quadruples have conjugate conics.
fn quadruples<B: Ball>(
    blocks: &Blocks<B>,
    conjugation: Option<Conjugation>,
    printer: &mut Printer<B>,
    mut task: Task,
) -> Result<Vec<report::Quadruple>, Halt> {
    let (all, mut quadruples) =
        (syzygetic_quadruples().collect::<Vec<_>>(), Vec::<report::Quadruple>::with_capacity(315));
    for (n, &labels) in all.iter().enumerate() {
        task.tick()?;
        let image = conjugation.and_then(|own| {
            let mut image = labels.map(|label| own.label(label));
            image.sort_unstable();
            all.binary_search(&image).ok()
        });
        let conic = match image {
            Some(earlier) if earlier < n => quadruples[earlier].conic.each_ref().map(Number::conjugate),
            Some(own) if own == n => printer.vector(&blocks.conic(labels)?.each_ref().map(B::real_part))?,
            _ => printer.vector(&blocks.conic(labels)?)?,
        };
        quadruples.push(report::Quadruple { labels: names(labels), conic });
    }
    Ok(quadruples)
}

fn bitangent<B: Ball>(
    ball: &Bitangent<B>,
    line: [Number; 3],
    is_open: bool,
    printer: &mut Printer<B>,
) -> Result<(report::Bitangent, report::Contacts), Undecided> {
    let real_contacts = ball.real && ball.contact != Contact::Complex;
    let points = printer.distinct(&ball.points.iter().collect::<Vec<_>>(), &|_| real_contacts || is_open)?;
    let bitangent = report::Bitangent {
        label: ball.label.to_string(),
        line,
        real: ball.real,
        real_contacts,
        hyperflex: ball.contact == Contact::Hyperflex,
    };
    Ok((bitangent, report::Contacts { label: ball.label.to_string(), points }))
}

fn representation<B: Ball>(
    ball: &Representation<B>,
    printer: &mut Printer<B>,
) -> Result<report::Representation, Undecided> {
    let [a, b, c] = try_array(|v| {
        let m = &ball.net[v];
        let [ab, ac, ad, bc, bd, cd] =
            printer.vector(&[(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)].map(|(i, j)| m[i][j].clone()))?;
        let zero = || Number::exact("0");
        Ok([
            [zero(), ab.clone(), ac.clone(), ad.clone()],
            [ab, zero(), bc.clone(), bd.clone()],
            [ac, bc, zero(), cd.clone()],
            [ad, bd, cd, zero()],
        ])
    })?;
    let entry = |(pair, factor): (Label, &B)| -> Result<_, Undecided> {
        let bitangent = ball.class.substitute(pair).name();
        Ok(report::BitangentEntry { entry: pair.name(), bitangent, factor: printer.number(factor)? })
    };
    let mut bitangent_matrix = Vec::with_capacity(28);
    Label::all().zip(&ball.factors).map(entry).try_for_each(|entry| entry.map(|own| bitangent_matrix.push(own)))?;
    let octad = printer.distinct(&ball.octad.each_ref(), &|_| true)?.try_into().map_err(|_| Undecided)?;
    let scale = printer.number(&ball.scale)?;
    Ok(report::Representation { label: ball.class.to_string(), scale, a, b, c, octad, bitangent_matrix })
}

/// With whether the matrix is semidefinite.
fn squares<B: Ball>(
    matrix: &Symmetric<B>,
    is_real: bool,
    printer: &mut Printer<B>,
) -> Result<([report::Square; 3], bool), Undecided> {
    let balls = three_squares(matrix)?;
    let semidefinite = is_real && {
        let [a, b, c] = try_array(|k| balls[k].weight.sign())?;
        a == b && b == c
    };
    let squares = try_array(|k| {
        Ok(report::Square { weight: printer.number(&balls[k].weight)?, form: printer.vector(&balls[k].form)? })
    })?;
    Ok((squares, semidefinite))
}

fn conjugate_square(report::Square { weight, form }: &report::Square) -> report::Square {
    report::Square { weight: weight.conjugate(), form: form.each_ref().map(Number::conjugate) }
}
