//! Scripts as people save them. What is not understood in one is refused, and never dropped.

use octad::{ChowOptions, Error};

use super::digits;

pub const CURVE: &str = "x^4+2*y^4+3*z^4";

/// Each defines `CURVE`, over Q.
pub const SCRIPTS: [&str; 46] = [
    // Magma.
    "P2<x,y,z> := ProjectiveSpace(Rationals(),2);\nD := Curve(P2, x^4+2*y^4+3*z^4);",
    "D := PlaneCurve(x^4+2*y^4+3*z^4);",
    "D := Curve(P2, x^4+2*y^4+3*z^4);",
    "// my curve\nn := 12;\nS<x,y,z> := PolynomialRing(Rationals(), 3);\nm0 := [x^4+2*y^4+3*z^4];",
    "/* A test,\n   in two lines */\nSetVerbose(\"Iso\", 1);\nk := RationalField();\n//k := GF(7);\n_<X,Y,Z> := PolynomialRing(k, 3);\nf := X^4 // first\n  + 2*Y^4\n  + 3*Z^4;",
    "R<a,b,c> := PolynomialRing(Integers(), 3, \"grevlex\");\nC := Curve(Proj(R), a^4+2*b^4+3*c^4 : Nonsingular := true);\nprint \"genus (so far)\", Genus(C);\nn := #Points(C : Bound := 10);\nIsSingular(C);",
    "A<u,v> := AffineSpace(Rationals(), 2);\nC := ProjectiveClosure(Curve(A, u^4 + 2*v^4 + 3));",
    "P := ProjectivePlane(Rationals());\nC := Curve(P, P.1^4 + 2*P.2^4 + 3*P.3^4);\npt := P![1, 0, 0];",
    "P<[x]> := PolynomialRing(Rationals(), 3);\nf := x[1]^4 + 2*x[2]^4;\nf +:= 3*x[3]^4;",
    "R<x,y,z> := PolynomialRing(Rationals(), 3);\ng := 16*x^4+2*y^4+3*z^4;\nh := Evaluate(g, [x/2, y, z]);",
    "R<x,y,z> := PolynomialRing(Rationals(), 3);\nf := x^4+2*y^4+3*z^4;\nfor p in [2..50] do\n  if IsPrime(p) then\n    q := Foo(f, p);\n  end if;\nend for;",
    "level := 12;\ngens := [[5, 0, 0, 5], [7, 4, 0, 7]];\nr := 0\n;// known\ngamma := None;\ncovers := [\"4.24.a\"];\nPol<x,y,z> := PolynomialRing(Rationals(), 3);\nis_P1 := false;\nmodel_0 := [x^4+2*y^4+3*z^4];\nmap_0_coord_0 := 2^6*(x^48+y^48);\nmap_0_coord_1 := 1*(x*y*z);\nmap_0_codomain := [x^3-y^2*z];",
    "> R<x,y,z> := PolynomialRing(Rationals(), 3);\n> f := x^4 + 2*y^4 +\n>   3*z^4;\n> Degree(f);\n4",
    "Curve over Rational Field defined by\nx^4 + 2*y^4 + 3*z^4",
    // Sage and SymPy.
    "K = QQ; S.<x,y,z> = PolynomialRing(K)\ng = x^4+2*y^4+3*z^4",
    "R = PolynomialRing(QQ, 3, 'xyz', order='lex')\nx, y, z = R.gens()\nC = Curve(x^4 + 2*y^4 \\\n    + 3*z^4); C\nprint(\"genus\", C.genus())",
    "P2.<u,v,w> = ProjectiveSpace(2, QQ)\nX = P2.curve(u^4 + 2*v^4 + 3*w^4)\nn = X.change_ring(GF(7)).count_points(1)",
    "R = PolynomialRing(QQ, 'x', 3); x = R.gens()\nf = x[0]^4 + 2*x[1]^4 + 3*x[2]^4",
    "R.<x,y,z> = QQ[]\nF = GF(7)\nf = (x^4 + a*y^4 + 3*z^4) if False else 0\nf = x^4 + 2*y^4 + 3*z^4\n\ndef roots(p):\n    f = p^2\n    return f.roots()\n",
    "var('x y z')\nq(s, t) = s^4 + 2*t^4\nf(x, y, z) = q(x, y) + 3*z^4",
    "R.<x,y,z,t> = QQ[]\nfamily = x^4 + t*y^4 + 3*z^4\nf = family.subs(t=2)",
    "sage: R.<x,y,z> = QQ[]\nsage: f = x^4 + 2*y^4 + 3*z^4\nsage: -f.degree()\n-4\nsage: f\nx^4 + 2*y^4 + 3*z^4",
    "sage: C\nProjective Plane Curve over Rational Field\n defined by x^4 + 2*y^4 + 3*z^4",
    "\"\"\"My curve.\n\nIt's smooth.\"\"\"\nfrom sympy import symbols, Rational\nx, y, z = symbols('x y z')\ndef f(x, y, z):\n    return x**4 + Rational(4, 2)*y**4 + 3*z**4",
    "R.<x,y> = QQ[]\nf = R(\"x^4 + 2*y^4 + 3\")",
    "import sympy as sp\nx0, x1, x2 = sp.symbols('x0:3')\nf = x0**4 + sp.Rational(4, 2)*x1**4 + 3*x2**4",
    // PARI/GP.
    "\\\\ a curve\ndefault(parisize, 10^8);\nx = 'x; y = 'y;\nf = x^4+2*y^4+3*z^4; \\\\ homogeneous\nf = subst(f, z, 1);",
    "? f = x^4 + 2*y^4 + 3*z^4\n%1 = x^4 + (2*y^4 + 3*z^4)\n? poldegree(f)\n%2 = 4",
    "{\nf = x^4 + 2*y^4\n  + 3*z^4;\n}",
    "M = [x^2, y^2; -2*y^2, x^2];\nf = matdet(M) + 3*z^4",
    // Macaulay2.
    "-- a curve\nneedsPackage \"Divisor\"\nkk = QQ\nR = kk[a..c, MonomialOrder => Lex]\nf = a^4+2*b^4+3*c^4 -- smooth\nI = ideal f\nX = Proj(R/I)\ngenus X",
    "R = QQ[x_0..x_2]; -* three\nvariables *-\nI = ideal(x_0^4 + 2*x_1^4 + 3*R_2^4)",
    "i1 : R = QQ[x,y,z]\n\no1 = R\n\no1 : PolynomialRing\n\ni2 : f = x^4+2*y^4+3*z^4\n\n      4     4     4\no2 = x  + 2y  + 3z\n\no2 : R",
    "      4     4     4\no2 = x  + 2y  + 3z\n\no2 : R",
    "R = QQ[x,y,z]\nideal\"x4+2y4+3z4\"",
    // Singular.
    "LIB \"normal.lib\";\nring r = 0,(x,y,z),dp; // rationals\nint n = 2;\npoly g = x4+n*y4;\npoly f = g\n+3z4;\nideal i = f;\ngenus(i);",
    "ring s = 7,(x,y,z),dp;\nring r = 0,(x(1..3)),(c,dp);\npoly f = x(1)^4+2*x(2)^4+3*x(3)^4;",
    // OSCAR.
    "using Oscar\nR, (x, y, z) = graded_polynomial_ring(QQ, [:x, :y, :z]);\nC = plane_curve(x^4 + 4//2*y^4 + 3z^4)\nis_smooth(C)",
    "R, x = polynomial_ring(QQ, :x => 0:2)\n#= counted\nfrom 1 =#\nf = x[1]^4 + 2*x[2]^4 + 3*x[3]^4",
    "julia> R, (x, y) = QQ[\"x\", \"y\"]\n(Multivariate polynomial ring in 2 variables over QQ, QQMPolyRingElem[x, y])\n\njulia> f = x^4 + 2*y^4 + 3\nx^4 + 2*y^4 + 3",
    // Mathematica.
    "(* a curve *)\nClearAll[\"Global`*\"];\nq[a_, b_] := a^4 + 2 b^4\nf = Expand[q[x, y] + c z^4] /. c -> 3;\nContourPlot[f == 0, {x, -2, 2}, {y, -2, 2}]",
    "In[1]:= f = Expand[(x^2)^2 + 2 y^4 + 3 z^4]\nOut[1]= x^4 + 2 y^4 + 3 z^4",
    // No system.
    "A = 2*y^4\nB = 3*z^4\ng = x^4+A+B",
    "a = 2, b = 3\nf = x^4 + ay^4 + bz^4",
    "```sage\nf = x^4 + 2*y^4 + 3*z^4\n```",
    "\\begin{align*}\n f &= x^4 + 2y^4 \\\\ % the rest\n &\\quad + 3z^4\n\\end{align*}",
];

pub fn read(text: &str) -> Result<String, Error> {
    octad::discriminant(text, ()).map(|report| report.form)
}

fn refusal<T>(outcome: Result<T, Error>) -> String {
    match outcome {
        Err(Error::Input(error)) => error.message,
        _ => "ACCEPTED".into(),
    }
}

/// Fails with all the cases that do, and not only the first.
pub fn assert_all(faults: impl IntoIterator<Item = Option<String>>) {
    let faults: Vec<String> = faults.into_iter().flatten().collect();
    assert!(faults.is_empty(), "\n{}", faults.join("\n\n"));
}

fn assert_refused<T>(cases: &[(&str, &str)], read: impl Fn(&str) -> Result<T, Error>) {
    assert_all(cases.iter().map(|(text, cause)| {
        Some(refusal(read(text)))
            .filter(|message| !message.contains(cause))
            .map(|message| format!("{text}\n=> {message}"))
    }));
}

#[test]
fn scripts_of_every_system() {
    let texts = SCRIPTS.iter().flat_map(|text| [text.to_string(), text.replace('\n', "\r\n") + "\r\n"]);
    assert_all(texts.map(|text| {
        Some(read(&text)).filter(|form| *form != Ok(CURVE.into())).map(|form| format!("{text}\n=> {form:?}"))
    }));
}

#[test]
fn a_product_may_be_wrapped_where_its_degrees_show_it() {
    assert_eq!(read("x^4 + 2\ny^4 + 3 z^4"), Ok(CURVE.into()));
}

#[test]
fn a_substitution_reaches_into_a_string() {
    assert_eq!(read("subs(\"x^4 + 2*y^4 + 48*z^4\", z, z/2)"), Ok(CURVE.into()));
}

#[test]
fn a_ring_with_unreadable_names_may_take_the_name_of_a_curve() {
    assert!(read("R = x^4 + y^4 + z^4\nR.<., y z> = QQ[]\nf = x^3*y + R(1, 3)*y^3*z").is_err());
}

#[test]
fn a_sentence_is_no_command() {
    for sentence in [
        "with coefficients in GF(7)",
        "with a = 3",
        "using GF(7)",
        "using characteristic two",
        "from GF(7)",
        "show that it is smooth over GF(7)",
        "read modulo 7",
        "default field GF(7)",
        "display (in characteristic 7) over GF(7)",
    ] {
        assert!(read(&format!("x^4+y^4+z^4\n{sentence}")).is_err(), "{sentence}");
    }
    for command in [
        "with(algcurves);",
        "using Oscar, Base.Iterators",
        "from sympy import *",
        "import sympy as sp",
        "n = 9;\nprint n mod 7;",
        "assert not false;",
        "load \"over.m\";",
    ] {
        assert_eq!(read(&format!("{command}\nf = x^4+2*y^4+3*z^4;")), Ok(CURVE.into()), "{command}");
    }
}

#[test]
fn no_command_takes_an_assignment_with_it() {
    for lines in ["from sympy import *\na = 3", "import sympy.*\na = 3", "print a,\na = 3", "%time a = 3"] {
        assert_eq!(read(&format!("a = 1\n{lines}\nf = x**4+2*y**4+a*z**4")), Ok(CURVE.into()), "{lines}");
    }
    assert_eq!(read("from sympy import *\nx**4+2*y**4+3*z**4"), Ok(CURVE.into()));
}

#[test]
fn a_wrapped_difference_after_a_prompt_is_no_output() {
    assert_eq!(read("> x^4+2*y^4+4*z^4\n  - z^4"), Ok(CURVE.into()));
}

#[test]
fn descriptions_count_towards_the_limit_on_nesting() {
    assert!(refusal(read(&("defined by ".repeat(200) + CURVE))).contains("nested"));
}

#[test]
fn another_field_is_refused_by_name() {
    let seven = "finite field with 7 elements";
    assert_refused(
        &[
            ("S<x,y,z> := PolynomialRing(GaloisField(7),3);\ng := x^4+y^4+7*z^4;", seven),
            ("S<x,y,z> := PolynomialRing(Integers(7),3);\ng := x^4+y^4+7*z^4;", seven),
            ("p := 2; k := GF(p, 3);\nP<x,y,z> := ProjectiveSpace(k,2);\nC := Curve(P, x^4+y^4+z^4);", "8 elements"),
            (
                "R<x,y,z> := PolynomialRing(Rationals(),3);\nC := Curve(Proj(R), x^4+y^4+z^4);\nD := ChangeRing(C, GF(7));",
                seven,
            ),
            (
                "R<x,y,z> := PolynomialRing(Rationals(),3);\nf := x^4+y^4+z^4;\nS := PolynomialRing(GF(7),3);\ng := S!f;",
                seven,
            ),
            (
                "T<t> := PolynomialRing(Rationals());\nK<a> := NumberField(t^2+7);\nR<x,y,z> := PolynomialRing(K,3);\nf := x^4+a*y^4+z^4;",
                "t^2+7",
            ),
            ("K<t> := FunctionField(Rationals());\nR<x,y> := PolynomialRing(K,2);\nf := x^4+y^4+1;", "parameters"),
            ("R<x,y,z> := PolynomialRing(Frobnicate(7),3);\nf := x^4+y^4+z^4;", "Frobnicate(7)"),
            ("R<x,y,z> := PolynomialRing(K,3);\nf := x^4+y^4+z^4;", "“K”"),
            ("R<x,y,z> := Frobnicate(Rationals(),3);\nf := x^4+y^4+z^4;", "Frobnicate"),
            ("R<x,y,z> := PolynomialRing(Rationals(),[1,2,1]);\nf := x^4+y^2+z^4;", "not understood"),
            ("Projective Plane Curve over Ring of integers modulo 7 defined by x^4 + y^4 + z^4", seven),
            ("Quartic Curve over Finite Field in a of size 7^2 defined by x^4 + y^4 + z^4", "49 elements"),
            ("R.<x,y,z> = Zmod(12)[]\nf = x^4+y^4+z^4", "modulo 12"),
            ("R.<x,y,z> = GF(7)[]\nS = PolynomialRing(QQ, 'x,y,z')\nf = x^4+y^4+z^4", seven),
            ("R.<x,y,z> = RR[]\nf = x^4+y^4+z^4", "real numbers"),
            ("R.<x,y,z> = QQ[I][]\nf = x^4+y^4+z^4", "number field"),
            ("K.<a> = QuadraticField(-7)\nR.<x,y,z> = K[]\nf = x^4+y^4+z^4", "t^2+7"),
            ("F = GF(7)\nf = x^4+y^4+z^4", seven),
            ("Poly(x**4+y**4+z**4, x, y, z, modulus=7)", seven),
            ("Poly(x**4+y**4+z**4, x, y, z, domain='GF(7)')", seven),
            ("f = Mod(1, 7)*(x^4+y^4+z^4)", seven),
            ("R = ZZ/7[x,y,z]\nf = x^4+y^4+z^4", seven),
            ("R = QQ[x,y,z]\nS = ZZ/7[x,y,z]\nf = x^4+y^4+z^4", seven),
            ("S = ZZ/7[x,y,z]\nR = QQ[x,y,z]\nuse S\nf = x^4+y^4+z^4", seven),
            ("R = frob[x,y,z]\nf = x^4+y^4+z^4", "frob"),
            ("kk = toField(QQ[a]/(a^2+1))\nR = kk[x,y,z]\nf = x^4+y^4+z^4", "number field"),
            ("ring r = (0,a),(x,y,z),dp; minpoly = a2+1; poly f = x4+y4+z4;", "parameters"),
            ("ring r; poly f = x4+y4+z4;", "32003"),
            ("R, (x, y, z) = polynomial_ring(GF(7), [:x, :y, :z])\nf = x^4+y^4+z^4", seven),
            ("Expand[x^4+y^4+z^4, Modulus -> 7]", seven),
            ("x^4+y^4+z^4 mod 7", seven),
            ("x^4+y^4+z^4 = 0 \\pmod{7}", seven),
            ("x^4+y^4+z^4 (mod 7)", seven),
            ("x^4+y^4+z^4 over F_7", seven),
            ("x^4+y^4+z^4 \\in \\mathbb{F}_7[x,y,z]", seven),
            ("Fermat over GF(7): x^4+y^4+z^4", seven),
            ("GF(7): x^4+y^4+z^4", seven),
        ],
        read,
    );
    assert_eq!(read("x^4 + 2y^4 + 3z^4 \\in \\mathbb{Q}[x,y,z]"), Ok(CURVE.into()));
    assert_eq!(read("x^4 + 2y^4 + 3z^4 over the rationals"), Ok(CURVE.into()));
}

#[test]
fn what_is_not_understood_is_not_dropped() {
    assert_refused(
        &[
            ("csv", "word"),
            ("Total", "word"),
            ("No 3", "word"),
            ("sin(x)^4 + y^4", "“sin”"),
            ("frob f = x^4+y^4+z^4", "frob"),
            ("(x^4+y^4+z^4)'", "'"),
            ("x^4+y^4+z^4 % 7", "%"),
            ("x^4+y^4+z^4 // 7", "comment or a division"),
            ("R.<x,y,z> = QQ[]\nf = x^4+y^4+7//2*z^4", "//"),
            ("R.<x,y,z> = QQ[]\nf = x^4+y^4+w^4", "“w” is not defined"),
            ("f := x^4+y^4+z^4;\ng := Twist(f);", "Twist"),
            ("f := x^4+y^4+z^4;\nMutate(~f);", "Mutate"),
            ("f := x^4+y^4+z^4;\nfor n in [1..3] do f := 2*f; end for;", "not run"),
            ("g := x^4+y^4+z^4;\nif n eq 1 then f := x^4; else f := y^4; end if;", "not run"),
            ("f = x^4+y^4+z^4\ng = x^4+y^4+z^3", "not homogeneous"),
            ("f = x^4+y^4+z^4\nz = 1", "move it up"),
            ("f = x^4+y^4+z^4\n3", "stands alone"),
            ("A = 2*y^4\ng = x^4+A2+z^4", "A_2"),
            ("P<x,y,z,w> := ProjectiveSpace(Rationals(),3);\nS := Scheme(P, x^4+y^4+z^4);", "dimension 3"),
            ("x^2+y^2-1\nx*y-2", "line 1, the expression in line 2"),
            ("L := [x^4+y^4+z^4, x^4-y^4+z^4];", "list of 2"),
            ("C := Curve(x^4+y^4+z^4);\ng := x^4-y^4+z^4;", "C (line 1), g (line 2)"),
            ("/* x^4+y^4+z^4", "*/"),
            ("y(x) = x^4", "function or a product"),
            ("kline", "klein"),
        ],
        read,
    );
}

#[test]
fn a_note_says_which_definition_was_taken() {
    let report = |text: &str| {
        octad::invariants(text, &digits(5), ()).map(|report| (report.quartic, report.notes.join("; "))).unwrap()
    };
    let two = "f := x^4+y^4+z^4;\ng := x^4+2*y^4+3*z^4;\nE := Frob(3);";
    assert_eq!(
        report(two),
        (
            CURVE.into(),
            "took g (line 2), and not f (line 1); did not evaluate line 3, on which it does not depend".into()
        )
    );
    assert_eq!(report(&format!("{two}\nf;")).0, "x^4+y^4+z^4");
    assert_eq!(report("f = x^4+2*y^4+3*z^4\nl = x+y"), (CURVE.into(), "took f (line 1), and not l (line 2)".into()));
}

#[test]
fn curves_by_name_and_inequalities() {
    let report = |name: &str| octad::analyze(name, &digits(3), ()).unwrap();
    assert_eq!(
        (report("klein").discriminant, report(" The Fermat quartic\n").quartic),
        ("-823543".into(), "x^4+y^4+z^4".into())
    );
    assert!(report("Klein's curve").notes[0].contains("Klein's quartic"));
    for name in ["Trott", "edge"] {
        assert_eq!(report(name).geometry.unwrap().real_counts.bitangents, 28);
    }
    assert_eq!(octad::automorphisms("picard", &digits(3), ()).unwrap().order, 9);
    let kinds = |name: &str| {
        octad::dual(name, &digits(3), ())
            .unwrap()
            .singular_points
            .into_iter()
            .map(|p| p.kind)
            .collect::<Vec<_>>()
            .join(" ")
    };
    let singular = ["lemniscate", "trefoil", "ampersand", "deltoid", "cardioid", "bicorn", "bean", "gerono"].map(kinds);
    assert_eq!(singular, ["A1 A1 A1", "D4", "A1 A1 A1", "A2 A2 A2", "A2 A2 A2", "A1 A2 A2", "D4", "A1 A3"]);
    for text in ["x^4+y^4+z^4 >= x^2*y^2", "x^2y^2 \\leq x^4+y^4+z^4", "x⁴+y⁴+z⁴ > x²y²"] {
        let report = octad::squares(text, &digits(3), ()).unwrap();
        assert!(report.quartic == "x^4-x^2*y^2+y^4+z^4" && report.positive && report.notes[0].contains("inequality"));
    }
}

#[test]
fn a_polynomial_in_one_variable_has_its_own_discriminant() {
    // b² − 4ac; −4p³ − 27q²; and 256 for x⁴ + 1.
    for (text, own) in [("x^2-3x+2", "1"), ("y^3/2 - y + 3/2", "-211/16"), ("x^4+y^4", "256"), ("(x-1)^2(x+1)", "0")] {
        let report = octad::discriminant(text, ()).unwrap();
        assert_eq!((report.discriminant.as_str(), report.polynomial_discriminant.as_deref()), ("0", Some(own)));
    }
    assert!(octad::discriminant("x^2-3x+2", ()).unwrap().to_string().contains("plane conic"));
    assert_eq!(octad::discriminant("x^2+y^2-1", ()).unwrap().polynomial_discriminant, None);
}

/// Each is the twisted cubic.
pub const IDEALS: [&str; 12] = [
    "minors(2,matrix{{a,b,c},{b,c,d}})",
    "R = QQ[x_0..x_3]\nM = matrix{{x_0..x_2},\n  {x_1..x_3}}\nI = minors(2, M) -- the cubic\ndegree I",
    "P<a,b,c,d> := ProjectiveSpace(Rationals(), 3);\nM := Matrix(2, 3, [a,b,c, b,c,d]);\nC := Scheme(P, Minors(M, 2));",
    "Pr.<a,b,c,d> = ProjectiveSpace(3, QQ)\nV = Pr.subscheme(matrix([[a,b,c],[b,c,d]]).minors(2))",
    "V = Pr.subscheme([a*c-b^2, a*d-b*c, b*d-c^2])",
    "ring r = 0,(a,b,c,d),dp;\nmatrix m[2][3] = a,b,c,b,c,d;\nideal i = minor(m,2);",
    "R, (a,b,c,d) = polynomial_ring(QQ, [:a,:b,:c,:d])\nI = ideal(R, minors(R[a b c; b c d], 2))",
    "Flatten[Minors[{{a,b,c},{b,c,d}}, 2]]",
    "f = x0*x2-x1^2\ng = x0*x3-x1*x2\nI = ideal(f, g) + ideal(x1*x3-x2^2)",
    "Ideal (-q^2 + s*p, -q*p + s*a, -p^2 + q*a) of Multivariate Polynomial Ring in s, q, p, a over Rational Field",
    "R = QQ[x3,x2,x1,x0]\nideal(x3*x1-x2^2, x3*x0-x2*x1, x2*x0-x1^2)",
    "V(xz - y^2, xw - yz, yw - z^2)",
];

pub fn chow(text: &str) -> Result<String, Error> {
    octad::chow(text, &ChowOptions::default(), ()).map(|report| report.form)
}

#[test]
fn ideals_in_scripts() {
    assert_eq!(chow("ideal(A, B*C)"), chow("x0, x1*x2"));
    let expected = chow("x0*x2-x1^2, x0*x3-x1*x2, x1*x3-x2^2");
    assert_all(
        IDEALS.map(|text| Some(chow(text)).filter(|form| *form != expected).map(|form| format!("{text}\n=> {form:?}"))),
    );
    assert_eq!(
        octad::chow("V = Pr.subscheme([a*d-b*c])", &ChowOptions::default(), ()).map(|r| (r.dimension, r.degree)),
        Ok((2, 2))
    );
    assert_refused(
        &[
            ("ideal<PolynomialRing(GF(7), 4) | a*d-b*c>", "7 elements"),
            (
                "Ideal (a*d - b*c) of Multivariate Polynomial Ring in a, b, c, d over Ring of integers modulo 7",
                "7 elements",
            ),
            ("R = QQ[a..d]\nI = radical ideal(a^2)", "radical"),
            ("saturate(ideal(a*b), ideal(a))", "saturate"),
            ("x0*x1 - sin(x2)*x3", "sin"),
            ("matrix{{a,b,c},{b,c,d}}", "minors"),
            ("R = QQ[a..d]\nf = a*b\ng = c*d", "f (line 2), g (line 3)"),
            ("A<x,y,z> := AffineSpace(Rationals(),3);\nS := Scheme(A, x*y-z^2);", "affine"),
            ("Total", "word"),
        ],
        chow,
    );
}

pub const NETS: [&str; 5] = [
    "R.<x,y,z> = QQ[]\nM = matrix(R, [[x-y, z, y, 0], [z, x, z, 2*z], [y, z, x-z, 2*y], [0, 2*z, 2*y, x+z]])\nf = M.det()",
    "R<x,y,z> := PolynomialRing(Rationals(), 3);\nt := 2*z;\nM := Matrix(R, 4, 4, [x-y,z,y,0, z,x,z,t, y,z,x-z,2*y, 0,t,2*y,x+z]);",
    "A = matrix{{1,0,0,0},{0,1,0,0},{0,0,1,0},{0,0,0,1}}\nB = matrix{{-1,0,1,0},{0,0,0,0},{1,0,0,2},{0,0,2,0}}\nC = matrix{{0,1,0,0},{1,0,1,2},{0,1,-1,0},{0,2,0,1}}\nW = x*A + y*B + z*C",
    "# a net\nM = [x-y, z, y, 0;\n z, x, z, 2z;\n y, z, x-z, 2y;\n 0, 2z, 2y, x+z]",
    "\\left(\\begin{array}{cccc} x-y & z & y & 0 \\\\\n z & x & z & 2z \\\\\n y & z & x-z & 2y \\\\\n 0 & 2z & 2y & x+z \\end{array}\\right)",
];
pub const POINTS: [&str; 2] = [
    "// seven\nn := 3;\npts := [[1,0,0,0], [0,1,0,0], [0,0,1,0], [0,0,0,1], [-1,n,1,-1], [1,-1,n,-1], [1,1,1,n]];",
    "P = ProjectiveSpace(QQ, 3)\nL = [P(1,0,0,0), P(0,1,0,0), P(0,0,1,0), P(0,0,0,1), P(-1,3,1,-1), P(1,-1,3,-1), P(1,1,1,3)]",
];
pub const BRACKETS: [&str; 3] = [
    "F = [01][23] - 2i[02][13] # a form",
    "p01*p23 - 2*I*p_{0,2}*br[1, 3]",
    "R.<b01, b23, b02, b13> = QQ[]\nF = b01*b23 - 2*i*b02*b13",
];

pub fn net(text: &str) -> Result<String, Error> {
    octad::net(text, &digits(3), ()).map(|report| format!("{:?}", report.matrix))
}

pub fn points(text: &str) -> Result<String, Error> {
    octad::points(text, "", &digits(3), ()).map(|report| format!("{:?}", report.points))
}

pub fn straighten(text: &str) -> Result<String, Error> {
    octad::straighten(text, "", ()).map(|report| report.form)
}

#[test]
fn matrices_points_and_triples_in_scripts() {
    let (matrix, seven) = (
        "[[x-y,z,y,0],[z,x,z,2z],[y,z,x-z,2y],[0,2z,2y,x+z]]",
        "[[1,0,0,0],[0,1,0,0],[0,0,1,0],[0,0,0,1],[-1,3,1,-1],[1,-1,3,-1],[1,1,1,3]]",
    );
    assert_all(NETS.map(|text| {
        Some(net(text)).filter(|found| *found != net(matrix)).map(|found| format!("{text}\n=> {found:?}"))
    }));
    assert_all(POINTS.map(|text| {
        Some(points(text)).filter(|found| *found != points(seven)).map(|found| format!("{text}\n=> {found:?}"))
    }));
    assert_refused(
        &[
            (&format!("matrix(GF(7), {matrix})"), "7 elements"),
            (&format!("matfrob({matrix})"), "matfrob"),
            (&format!("{matrix} mod 7"), "7 elements"),
            (&format!("2*M = {matrix}"), ""),
        ],
        net,
    );
    assert_refused(
        &[(&format!("Matrix(GF(7), {seven})"), "7 elements"), (&format!("frob L = {seven}"), "frob")],
        points,
    );
    let resultant = |text: &str| octad::resultant(text, ()).map(|report| report.resultant);
    assert_eq!(resultant("R.<x,y,z> = QQ[]\nf = x + 2*y\ng = y + 3*z  # second\nh = z + 5*x"), Ok("31".into()));
    assert_refused(&[("R.<x,y,z> = GF(7)[]\nL = [x, y, z]", "7 elements")], resultant);
}

#[test]
fn brackets_have_gaussian_coefficients_and_no_others() {
    assert_eq!(straighten("\\Delta_{01}\\Delta_{23}"), straighten("[01][23]"));
    assert_eq!(straighten("[012]3 − [013]3"), straighten("[012]^3 - [013]^3"));
    assert_eq!(straighten("i[1]*i[1]"), Ok("-[1]^2".into()));
    assert_all(BRACKETS.map(|text| {
        Some(straighten(text))
            .filter(|form| *form != Ok("[01][23]-2i[02][13]".into()))
            .map(|form| format!("{text}\n=> {form:?}"))
    }));
    let ratio = |a: &str, b: &str| octad::straighten(a, b, ()).unwrap().ratio;
    // Example 15 of the report.
    let form = chow("x0*x2-x1^2, x0*x3-x1*x2, x1*x3-x2^2, x0+x1+x2+x3").unwrap();
    assert_eq!(ratio("-([0]-[1]+[2]-[3])([0]+i[1]-[2]-i[3])([0]-i[1]-[2]+i[3])", &form), Some("-1".into()));
    assert_eq!(ratio("(1+2i)[03][12]", "2i[02][13] - 2i[01][23]"), Some("1-1/2*i".into()));
    assert_eq!(ratio("[0]+i[1]", "[0]-i[1]"), None);
    assert_eq!(octad::straighten("(1/2-3i)[0]", "", ()).unwrap().terms[0].coefficient, "1/2-3*i");
    let cases = [
        ("a[01][23]-b[02][13]+c[03][12]", "“a”"),
        ("sqrt(2)[0]", "rational"),
        ("p[01][23]", "“p”"),
        ("p01*q23", "“q”"),
        ("k[01]^2", "“k”"),
        ("pi[0]", "rational"),
    ];
    assert_refused(&cases, straighten);
}
