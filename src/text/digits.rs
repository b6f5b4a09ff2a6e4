//! Multiples of a power of ten as text.

use dashu_int::ops::UnsignedAbs;
use dashu_int::{DoubleWord, Sign, Word};

use crate::algebra::Integer;
use crate::algebra::ball::{BigBall, Magnitude, power_of_two};

/// count·10^quantum, with no more digits than it needs.
pub fn shortest(count: &Integer, quantum: i64) -> String {
    let digits = count.to_string();
    let zeros = digits.len() - digits.trim_end_matches('0').len();
    let (count, quantum) = (count / Integer::from(10).pow(zeros), quantum + zeros as i64);
    if (0..=6).contains(&quantum) { (count * 10u32.pow(quantum as u32)).to_string() } else { decimal(&count, quantum) }
}

/// count·10^quantum, with all its digits.
pub fn decimal(count: &Integer, quantum: i64) -> String {
    // Nearly all numbers fit a word, and a report has ten thousand of them.
    match count.as_sign_words() {
        (_, []) => "0".into(),
        (sign, &[word]) => laid_out(sign, itoa::Buffer::new().format(word), quantum),
        (sign, _) => match u64::try_from(count.unsigned_abs()) {
            Ok(short) => laid_out(sign, itoa::Buffer::new().format(short), quantum),
            Err(_) => laid_out(sign, &count.unsigned_abs().to_string(), quantum),
        },
    }
}

/// The digits have no leading zero.
fn laid_out(sign: Sign, digits: &str, quantum: i64) -> String {
    let mut text = String::with_capacity(digits.len() + 12);
    // Half of the signs are negative, and so a branch would cost more.
    text.push('-');
    text.truncate(usize::from(sign == Sign::Negative));
    let whole = digits.len() as i64 + quantum;
    if (-5..=0).contains(&whole) {
        text.push_str("0.000000");
        text.truncate(text.len() - (6 + whole) as usize);
        text.push_str(digits);
        return text;
    }
    let is_plain = whole > 0 && quantum < 0;
    let (before, after) = digits.split_at(if is_plain { whole as usize } else { 1 });
    text.push_str(before);
    if !after.is_empty() {
        text.push('.');
        text.push_str(after);
    }
    if !is_plain {
        text.push('e');
        text.push_str(itoa::Buffer::new().format(whole - 1));
    }
    text
}

const WORD: usize = Word::BITS as usize;

/// The words of a fraction that give this many places, and at least 64 bits more.
fn words_for(places: usize) -> usize {
    (places * 10 / 3 + 64) / WORD + 1
}

/// The parts of a ball's midpoint, rounded to some places, and a bound on their distance from the midpoint.
///
/// A fraction times a power of ten sheds its next digits, and then needs a word less. So n words cost n²/2 products of
/// words, and no division.
pub fn to_places(ball: &BigBall, places: usize) -> ([String; 2], Magnitude) {
    let [(re, x), (im, y)] = ball.fixed_point(words_for(places) * WORD).map(|part| rounded(&part, places));
    // Each of the fewer than 2²⁰ cuts of the fraction loses less than 2⁻⁶⁴ of the last place.
    ([re, im], Magnitude::new((x * x + y * y).sqrt() + power_of_two(-42), 0))
}

/// For a number with [`words_for`] these places after its point. The distance is in units of the last place.
fn rounded(fixed: &Integer, places: usize) -> (String, f64) {
    /// A leading 1 before so many digits still fits a word, and keeps their zeros.
    const STEP: usize = (Word::MAX / 2).ilog10() as usize;
    let ((sign, words), length) = (fixed.as_sign_words(), words_for(places));
    if words.is_empty() {
        return ("0".into(), 0.0);
    }
    let (fraction, whole) = words.split_at(length.min(words.len()));
    let mut fraction = fraction.to_vec();
    fraction.resize(length, 0);
    // The first zero takes the carry of 9.99….
    let mut digits = format!("0{}", Integer::from_sign_words(Sign::Positive, whole)).into_bytes();
    digits.reserve(places);
    for done in (0..places).step_by(STEP) {
        let (power, mut carry) = (Word::pow(10, STEP.min(places - done) as u32), 0);
        for word in &mut fraction[length - words_for(places - done)..] {
            let product = DoubleWord::from(*word) * DoubleWord::from(power) + DoubleWord::from(carry);
            (*word, carry) = (product as Word, (product >> WORD) as Word);
        }
        digits.extend_from_slice(&itoa::Buffer::new().format(power + carry).as_bytes()[1..]);
    }
    let rest =
        fraction[length - 2..].iter().fold(0.0, |rest, &word| (rest + word as f64) * power_of_two(-(WORD as i64)));
    if rest >= 0.5 {
        let last = digits.iter().rposition(|&digit| digit != b'9').expect("the first is 0");
        digits[last] += 1;
        digits[last + 1..].fill(b'0');
    }
    let text = match str::from_utf8(&digits).expect("digits").trim_start_matches('0') {
        "" => "0".into(),
        digits => laid_out(sign, digits, -(places as i64)),
    };
    (text, rest.min(1.0 - rest))
}
