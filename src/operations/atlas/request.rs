//! What can be asked of the table.

use crate::operations::frame::{CURVE, Kind, Literal, Parameter, request};

const RANGE: Parameter = Parameter::new(Kind::Rational, "A..B").signed();

request! {
    /// Octad's table of curves with |Δ| up to 10^7: those that pass some filters, or a given curve and its twists
    "atlas" {
        /// Find this curve, in any model, or by a label like 8233.a. Without one, list the table
        quartic: String = CURVE.or(Literal::Text("")),
        /// Find the curves with these 13 invariants of Dixmier and Ohno, in any scaling
        invariants: String = Parameter::new(Kind::List, "I3,I6,…").signed(),
        /// Only those whose least |Δ| is in a range, like 1..10^4, 5000.. or 8233
        discriminant: String = RANGE,
        /// Only those whose Δ has no other primes than these, like 2,3,5 or 2..20
        primes: String = Parameter::new(Kind::List, "PRIMES"),
        /// Only those whose conductor is known, and in a range
        conductor: String = RANGE,
        /// Only those of one real type: empty, one-oval, two-ovals, nested-ovals, three-ovals or four-ovals
        real_type: String = Parameter::text("TYPE"),
        /// Only those whose number of automorphisms over C is in a range
        automorphisms: String = RANGE,
        /// Only those whose number of rational points up to height 100 is in a range
        points: String = RANGE,
        /// Only those with this real algebra of endomorphisms, like "R x C"
        algebra: String = Parameter::text("ALGEBRA"),
        /// Only those whose sign is known to be this: 1 or -1
        sign: String = Parameter::new(Kind::Rational, "SIGN").signed(),
        /// Only those whose analytic rank is known, and in a range
        rank: String = RANGE,
        /// Only those that the search with this name found first
        search: String = Parameter::text("NAME"),
        /// Sort by label, coefficients, conductor, real-type, automorphisms, points, algebra, sign or rank
        sort: String = Parameter::text("COLUMN").or(Literal::Text("label")),
        /// From the greatest down. An empty cell still comes last
        descending: bool = Parameter::FLAG,
        /// Leave out so many from the start
        skip: u32 = Parameter::whole("N").or(Literal::Whole(0)),
        /// Give at most so many
        limit: Option<u32> = Parameter::whole("N"),
        /// Give one at random, by this seed
        random: Option<u32> = Parameter::whole("SEED"),
    }
}
