"""Solves exported problems with CPLEX, and compares optima and duals with Hubsmith's. Takes the problems' folder."""

import json
import math
import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import cplex

COMMUNITY_LIMIT = 1000
EXACT = 1e-6
# A linearisation, or a problem with cuts, agrees within the default gap.
WITHIN_GAP = 2e-4
ZERO = 1e-7

counts: Counter[str] = Counter()


def read(file: Path) -> Any:
    problem = cplex.Cplex()
    for silence in (problem.set_log_stream, problem.set_results_stream, problem.set_warning_stream):
        silence(None)
    problem.parameters.mip.tolerances.mipgap.set(0)
    problem.read(str(file))
    return problem


def sign(value: float) -> int:
    return 0 if abs(value) <= ZERO else int(math.copysign(1, value))


def optimum_faults(problem: Any, ours: float, tolerance: float) -> Iterator[str]:
    theirs = problem.solution.get_objective_value()
    counts["optima"] += 1
    if not math.isclose(theirs, ours, rel_tol=tolerance, abs_tol=ZERO):
        yield f"the optimum is {theirs}, and ours {ours}"


def program_faults(problem: Any, ours: dict[str, Any]) -> Iterator[str]:
    """Compares the duals that our Concert types gave for a random linear program."""
    problem.solve()
    yield from optimum_faults(problem, ours["objective"], EXACT)
    for row, dual in enumerate(ours["duals"]):
        theirs = problem.solution.get_dual_values(f"r{row}")
        counts["duals"] += 1
        if not math.isclose(theirs, dual, rel_tol=EXACT, abs_tol=ZERO):
            yield f"the dual of r{row} is {theirs}, and ours {dual}"


def price_faults(problem: Any, values: dict[str, Any]) -> Iterator[str]:
    """A node's marginal price has the sign of its balance's dual."""
    rows = problem.linear_constraints.get_names()
    for name, prices in values.items():
        for step, price in enumerate(prices if name.endswith(".price") else [], start=1):
            node = re.sub(r"\W", "_", name.removesuffix(".price"))
            found = [row for row in rows if re.fullmatch(rf"r_nodeBalance_{node}_[a-z]+_t{step}_forecast", row)]
            if len(found) == 1 and price is not None:
                theirs = problem.solution.get_dual_values(found[0])
                counts["prices"] += 1
                if sign(theirs) != sign(price):
                    yield f"the dual of {found[0]} is {theirs}, and our price {price}"


def study_faults(problem: Any, ours: dict[str, Any], caveats: str) -> Iterator[str]:
    if max(problem.variables.get_num(), problem.linear_constraints.get_num()) > COMMUNITY_LIMIT:
        counts["files too large"] += 1
        return
    problem.solve()
    is_one_window = "last window" in caveats and ours.get("estimate") is None
    status = problem.solution.get_status_string()
    if ("infeasible" if ours["status"] == "infeasible" else "optimal") not in status:
        yield f"the status is '{status}', and ours {ours['status']}"
    elif ours["objective"] is None or "point estimates" in caveats or is_one_window:
        counts["statuses alone"] += 1
    else:
        # A front exports the problem of its first goal.
        objective = ours["payoff"][0][0] if "payoff" in ours else ours["objective"]
        yield from optimum_faults(problem, objective, WITHIN_GAP if caveats else EXACT)
        if problem.get_problem_type() == problem.problem_type.LP:
            yield from price_faults(problem, ours["values"])


def main(folder: Path) -> int:
    failed = False
    for answer in sorted(folder.rglob("*.json")):
        ours = json.loads(answer.read_text(encoding="utf-8"))
        for file in (answer.with_suffix(".lp"), answer.with_suffix(".mps")):
            if "duals" in ours:
                faults = program_faults(read(file), ours)
            else:
                faults = study_faults(read(file), ours, answer.with_suffix(".txt").read_text(encoding="utf-8"))
            for fault in faults:
                print(f"{file.name}: {fault}")
                failed = True
    print(f"CPLEX {cplex.Cplex().get_version()} compared:", ", ".join(f"{n} {what}" for what, n in counts.items()))
    return int(failed or not all(counts[what] for what in ("optima", "duals", "prices")))


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
