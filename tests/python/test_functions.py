"""Each function gives what its command prints."""

import doctest
import inspect
import json
import os
import pickle
import re
import shlex
import signal
import subprocess
import tempfile
import threading
import time
import unittest
from fractions import Fraction
from pathlib import Path

import octad
from octad._operation import OPERATIONS

ROOT = Path(__file__).parents[2]
KLEIN, FERMAT = "x^3y+y^3z+z^3x", "x^4+y^4+z^4"
SLICE = "a400=0,a310=0,a112=0,a121=1,a211=1,a022=0,a013=1,a004=0"


def command(*words, text=""):
    run = subprocess.run(
        [ROOT / "target/debug/octad", *words], input=text, capture_output=True, encoding="utf8", check=True
    )
    return run.stdout


def as_json(value):
    return json.loads(json.dumps(value, default=str))


class Functions(unittest.TestCase):
    def test_every_command_is_one(self):
        names = re.findall(r"^  ([a-z-]+) ", command("--help").split("Options:")[0], re.M)
        self.assertEqual(
            [name for name in names if not hasattr(octad, name.replace("-", "_"))], ["completions", "help"]
        )

    def test_the_examples_of_the_docstrings(self):
        examples = [
            (line, operation.example(line)) for operation in OPERATIONS for line in operation.declaration["examples"]
        ]
        examples = [(line, call) for line, call in examples if call and "enumerate" not in line]
        self.assertGreater(len(examples), 20)
        for line, call in examples:
            with self.subTest(call):
                words, result = [word for word in shlex.split(line)[1:] if word != "--json"], eval(call)
                self.assertIn(call, getattr(octad, words[0].replace("-", "_")).__doc__)
                if isinstance(result, str):
                    self.assertEqual(result, command(*words))
                    continue
                self.assertEqual(result.json(), command(*words, "--json"))
                self.assertTrue(command(*words).startswith(str(result)))
                self.assertEqual(list(result), list(json.loads(result.json())))

    def test_the_others(self):
        bounds = ["--coefficients", "1", "--discriminant", "10^6", "--fix", SLICE]
        forms = octad.enumerate(1, 10**6, fix=SLICE)
        self.assertEqual(forms.json(), command("enumerate", *bounds, "--json"))
        manifest = octad.jobs.plan(coefficients=1, discriminant="10^6", fix=SLICE, jobs=2)
        checkpoints = [octad.jobs.work(manifest, job) for job in range(json.loads(manifest)["jobs"])]
        self.assertEqual(octad.jobs.merge(manifest, checkpoints), forms)
        self.assertEqual(
            octad.plot(KLEIN, size=(90, 60), window=[0, 0, Fraction(3, 2)]).json(),
            command("plot", KLEIN, "--size=90x60", "--window=0,0,3/2", "--json"),
        )
        self.assertEqual(octad.resultant(["x^2", "2y^2", "z^2"])["resultant"], 16)
        terms = {}
        report = octad.discriminant_polynomial(2, on_term=lambda c, exponents: terms.update({exponents: abs(c)}))
        self.assertEqual((report["terms"], terms[1, 0, 0, 1, 0, 1]), (5, 4))

    def test_files(self):
        table = f"name;quartic\r\nCafé;{KLEIN}\r\nMine;{FERMAT}\r\n"
        expected = command("classify", "-", "--json", text=table)
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "curves.csv")
            for encoding in ["utf-16", "utf-16-be", "cp1252", "utf-8-sig", "utf-8"]:
                path.write_bytes(table.encode(encoding))
                self.assertEqual(octad.classify(path).json(), expected)
            with path.open(encoding="utf8") as lines:
                self.assertEqual(octad.classify(lines).json(), expected)
        self.assertEqual(
            [(row["label"], row["text"]) for row in octad.rows(table)], [("Café", KLEIN), ("Mine", FERMAT)]
        )

    def test_signatures_and_the_manual(self):
        parameters = inspect.signature(octad.count).parameters
        self.assertEqual((list(parameters)[0], parameters["bound"].default), ("quartic", 256))
        self.assertIn("bound: Count at each prime", octad.count.__doc__)
        self.assertEqual(doctest.testmod(octad).failed, 0)
        failed, tried = doctest.testfile(
            str(ROOT / "docs/python.md"), module_relative=False, optionflags=doctest.ELLIPSIS
        )
        self.assertTrue(failed == 0 < tried)


class Reports(unittest.TestCase):
    def test_rationals_are_fractions_and_labels_are_not(self):
        report = octad.analyze("x^4/3 + y^4 + z^4", digits=5)
        self.assertEqual(report["discriminant"], Fraction(-(2**40), 3**9))
        self.assertEqual({type(c) for c in report["coefficients"]}, {Fraction})
        self.assertEqual((report["bitangents"][0]["label"], report["digits"]), ("12", 5))
        self.assertEqual(as_json(dict(report)), json.loads(report.json()))
        optimum = octad.optimize(FERMAT, [159, -9, 34, 73, 105, Fraction(86)])
        self.assertEqual(optimum["lambda"][0]["exact"], Fraction(-867799528369, 6890409751681))
        self.assertAlmostEqual(complex(optimum["lambda"][0]), -867799528369 / 6890409751681)
        self.assertEqual([(p, type(p)) for p in octad.invariants(KLEIN)["bad_primes"]], [(7, int)])
        self.assertIs(type(octad.enumerate(1, 10**6, fix=SLICE)["forms"][0]["discriminant"]), Fraction)

    def test_no_rational_is_left_as_text(self):
        texts = {
            "label",
            "labels",
            "pairs",
            "entry",
            "bitangent",
            "bitangents",
            "images",
            "classes",
            "orbits",
            "brackets",
        }
        texts |= {
            "re",
            "im",
            "radius",
            "published",
            "matrix",
            "net",
            "generators",
            "gram_matrices",
            "numerators",
            "denominator",
        }

        def strays(value, key):
            # These are texts for the atlas's filters, whatever they look like.
            if key == "distributions":
                return set()
            if isinstance(value, dict):
                return {stray for key, inner in value.items() for stray in strays(inner, key)}
            if isinstance(value, list):
                return {stray for inner in value for stray in strays(inner, key)}
            return {key} if isinstance(value, str) and re.fullmatch(r"-?\d+(/\d+)?", value) else set()

        calls = [operation.example(line) for operation in OPERATIONS for line in operation.declaration["examples"][:1]]
        for call in [call for call in calls if call and not re.search("enumerate|labels", call)]:
            self.assertEqual(strays(dict(eval(call)), "") - texts, set(), call)

    def test_long_integers_cross_in_both_directions(self):
        n = 10**4400 + 1
        self.assertEqual(octad.discriminant([n, 0, 0, 1, 0, 1])["discriminant"], -4 * n)

    def test_the_atlas_with_and_without_a_curve(self):
        self.assertEqual(len(octad.atlas(discriminant="1..10^4")["curves"]), 14)
        found = octad.atlas(invariants=octad.invariants("8233.a")["dixmier_ohno"])["curves"]
        self.assertEqual([(curve["label"], abs(curve["discriminant"])) for curve in found], [("8233.a", 8233)])
        self.assertEqual(octad.atlas(KLEIN)["curves"][0]["automorphisms"], 168)

    def test_parameters_take_a_dictionary(self):
        member = octad.discriminant("x^4 + a*y^4 + b*z^4", set={"a": Fraction(1, 2), "b": 3})
        self.assertEqual(member["discriminant"], -(2**40) * Fraction(3, 2) ** 9)
        family = octad.family("x^4 + y^4 + z^4 + a*x^2*y^2 + b*z^4", set={"b": 1})
        self.assertEqual([wall["exact"] for wall in family["walls"]], [-2, 2])

    def test_pickling(self):
        report = octad.dual("y^2 = x^3")
        copy = pickle.loads(pickle.dumps(report))
        self.assertEqual((copy, copy.export("gp")), (report, report.export("gp")))
        error = pickle.loads(pickle.dumps(octad.InputError("why", "f", (1, 2))))
        self.assertEqual((str(error), error.field, error.span), ("why", "f", (1, 2)))

    def test_notebooks(self):
        report = octad.analyze(KLEIN)
        self.assertIn(r"\Delta = -823543", report._repr_latex_())
        self.assertRegex(report._repr_markdown_(), r"\*\(certified\)\*\n\n\$")
        self.assertIsNone(report._repr_svg_())
        for figure in [octad.plot(KLEIN), octad.squares(FERMAT, figure="graph")]:
            self.assertTrue(figure._repr_svg_().startswith("<svg") and figure._repr_markdown_() is None)
        self.assertIsNone(octad.plot(KLEIN, tikz=True)._repr_svg_())
        noted = octad.discriminant("my_own_f = x^4+y^4+z^4\nb = 2")._repr_markdown_()
        self.assertTrue("my&#95;own" in noted and "_own_" not in noted, noted)


class Failures(unittest.TestCase):
    def test_a_refusal_has_its_cause_and_its_place(self):
        with self.assertRaisesRegex(octad.InputError, "not homogeneous") as caught:
            octad.isomorphic(FERMAT, "x^4+y^4+z^3")
        self.assertEqual((caught.exception.field, caught.exception.span), ("g", (8, 11)))
        with self.assertRaisesRegex(octad.LimitError, "max_bits"):
            octad.analyze(KLEIN, digits=100, max_bits=200)
        for options in [{"digits": -1}, {"digits": 10**30}, {"exact": "no"}, {"format": "word"}, {"show": "gram:99"}]:
            with self.subTest(options), self.assertRaises(ValueError):
                octad.analyze(KLEIN, **options)
        for options in [{"digts": 5}, {"digits": 1.5}, {"digits": "5"}]:
            with self.subTest(options), self.assertRaisesRegex(TypeError, "digi?ts"):
                octad.analyze(KLEIN, **options)
        for given in ["\ud800", None, ""]:
            self.assertRaises(octad.InputError, octad.analyze, given)
        self.assertRaisesRegex(octad.InputError, "angle", octad.plot, KLEIN, angle=float("nan"))
        self.assertRaisesRegex(octad.InputError, "primes", octad.lpoly, KLEIN, primes=[2], bound=9)

    def test_a_listener_can_stop_the_work(self):
        def listener(step):
            raise TimeoutError(step.task)

        self.assertRaisesRegex(TimeoutError, "[a-z]", octad.count, KLEIN, bound=200_000, on_progress=listener)

    def test_ctrl_c_ends_the_work(self):
        """Another thread sends it, which it could not do while the work held the GIL."""
        threads = len(os.listdir("/proc/self/task"))
        timer = threading.Timer(0.2, os.kill, [os.getpid(), signal.SIGINT])
        signal.signal(signal.SIGINT, signal.default_int_handler)
        with self.assertRaises(KeyboardInterrupt):
            timer.start()
            octad.lpoly(KLEIN, primes=[2**31 - 1, 2**31 - 19], threads=2)
        timer.join()
        while len(os.listdir("/proc/self/task")) > threads:
            time.sleep(0.01)
        self.assertEqual(octad.discriminant(KLEIN)["discriminant"], -823543)
