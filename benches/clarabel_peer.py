"""Solves the problems of `octad optimize` with CVXPY and Clarabel. JSON comes in, and JSON goes out."""

import json
import sys
import time

import cvxpy

BASIS = [(2, 0, 0), (0, 2, 0), (0, 0, 2), (1, 1, 0), (1, 0, 1), (0, 1, 1)]
MONOMIALS = [(4 - rest, rest - k, k) for rest in range(5) for k in range(rest + 1)]
FREE = [(0, 1), (0, 2), (1, 2), (0, 5), (1, 4), (2, 3)]


def model(quartic: cvxpy.Parameter, objective: cvxpy.Parameter) -> cvxpy.Problem:
    gram = cvxpy.Variable((6, 6), PSD=True)
    products = [tuple(a + b for a, b in zip(u, v, strict=True)) for u in BASIS for v in BASIS]
    expansion = cvxpy.Constant([[int(product == monomial) for monomial in MONOMIALS] for product in products])
    free = cvxpy.hstack([gram[place] for place in FREE])
    return cvxpy.Problem(cvxpy.Maximize(objective @ free), [expansion @ cvxpy.vec(gram, order="C") == quartic])


def solve(problems: list[list[list[int]]], is_reused: bool) -> dict[str, object]:
    """A reused model is compiled once, before the clock starts."""
    quartic, objective = cvxpy.Parameter(15), cvxpy.Parameter(6)
    problem = model(quartic, objective)
    quartic.value, objective.value = problems[0]
    problem.solve(solver=cvxpy.CLARABEL)
    values, start = [], time.perf_counter()
    for quartic.value, objective.value in problems:
        values.append((problem if is_reused else model(quartic, objective)).solve(solver=cvxpy.CLARABEL))
    return {"values": values, "milliseconds": 1000 * (time.perf_counter() - start)}


given = json.load(sys.stdin)
json.dump({"fresh": solve(given, False), "reused": solve(given, True)}, sys.stdout)
