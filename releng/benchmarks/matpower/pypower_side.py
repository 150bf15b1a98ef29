"""Solves one MATPOWER case with PYPOWER, and prints its buses, loss and time as JSON.

It has a reader of its own, so that a fault of Hubsmith's import shows. That reader knows just the statements that
MATPOWER 8.1's cases use.
"""

import json
import math
import re
import sys
import time
from pathlib import Path
from typing import Any

import numpy as np
from pypower.idx_brch import BR_R, BR_X, PF, PT
from pypower.idx_bus import BASE_KV, PD, QD
from pypower.ppoption import ppoption
from pypower.runpf import runpf


def number(text: str) -> float:
    above, _, below = text.partition("/")
    root = re.fullmatch(r"sqrt\((.+)\)", below)
    return float(above) / (math.sqrt(float(root[1])) if root else float(below or 1))


def field(text: str, pattern: str) -> str:
    found = re.search(pattern, text, re.DOTALL)
    if not found:
        raise ValueError(f"the case has no {pattern}")
    return found[1]


def read(file: Path) -> dict[str, Any]:
    text = re.sub(r"%.*", "", file.read_text(encoding="latin-1"))
    case: dict[str, Any] = {"version": "2", "baseMVA": number(field(text, r"mpc\.baseMVA = (.+?);"))}
    for name in ("bus", "gen", "branch"):
        rows = re.split(r"[;\n]", field(text, rf"mpc\.{name} = \[(.*?)\]"))
        case[name] = np.array([[number(word) for word in row.split()] for row in rows if row.strip()])
    bus = case["bus"]
    if "/ (Vbase^2 / Sbase)" in text:
        case["branch"][:, [BR_R, BR_X]] /= bus[0, BASE_KV] ** 2 / case["baseMVA"]
    if "[PD, QD]) / 1e3" in text:
        bus[:, [PD, QD]] /= 1e3
    if "sin(acos(pf))" in text:
        factor = float(field(text, r"pf = (.+?);"))
        bus[:, QD] = bus[:, PD] * math.sin(math.acos(factor))
        bus[:, PD] *= factor
    return case


def main() -> None:
    case = read(Path(sys.argv[1]))
    start = time.perf_counter()
    result, solved = runpf(case, ppoption(VERBOSE=0, OUT_ALL=0, PF_MAX_IT=30))
    seconds = time.perf_counter() - start
    loss = float(result["branch"][:, [PF, PT]].sum()) if solved else None
    print(json.dumps({"buses": len(case["bus"]), "loss": loss, "seconds": seconds}))


if __name__ == "__main__":
    main()
