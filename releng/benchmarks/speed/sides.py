"""How Hubsmith and PyPSA are started, and which HiGHS and method suit PyPSA best."""

import json
import subprocess
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from measure import JAVA_LOG, Failed, Sample, measure

OUR_HIGHS = "1.12.0"
# HiPO is not in the wheel of our version. The likely winners come first, since each trial is cut off at the best so far.
METHODS = [("newest", "ipm"), ("newest", "hipo"), ("newest", "simplex"), (OUR_HIGHS, "ipm"), (OUR_HIGHS, "simplex")]
# HiGHS has one method for integers, which "choose" selects.
INTEGER_METHODS = [("newest", "choose"), (OUR_HIGHS, "choose")]
VERSIONS = (
    "import highspy, importlib.metadata as m; print('PyPSA', m.version('pypsa') + ', HiGHS', highspy.Highs().version())"
)


@dataclass(frozen=True)
class Side:
    name: str
    run: Callable[[], Sample]


@dataclass(frozen=True)
class Bench:
    launcher: Path
    folder: Path
    environments: Path
    threads: int
    limit: float
    scale: float
    seed: int

    def scaled(self, count: int, least: int) -> int:
        return max(least, round(count * self.scale))

    def hubsmith(self, model: Path, *arguments: str, out: str = "hubsmith", build_only: bool = False) -> Sample:
        results = self.folder / out
        command = [self.launcher, "run", model, "--out", results, "--threads", self.threads, *arguments]
        environment = {"HUBSMITH_JAVA_OPTS": JAVA_LOG}
        return measure([str(word) for word in command], environment, results, self.limit, build_only)

    def pypsa(self, system: Path, highs: str, method: str, gap: float, limit: float, build_only: bool) -> Sample:
        options: dict[str, object] = {"solver": method, "threads": self.threads}
        if method == "choose":
            options["mip_rel_gap"] = gap
        elif method != "simplex":
            # As PyPSA-Eur sets HiGHS: no crossover, and no more precision than is asked for.
            options |= {"run_crossover": "off", "parallel": "on"}
            options |= {"ipm_optimality_tolerance": gap, "optimality_tolerance": gap}
        out = self.folder / "pypsa"
        command = [self.python(), Path(__file__).with_name("pypsa_side.py"), system, out, json.dumps(options)]
        return measure([str(word) for word in command], self.variables(highs), out, limit, build_only)

    def best_pypsa(self, system: Path, gap: float, build_only: bool = False, integers: bool = False) -> Side:
        """Tries each version and method once, and remembers the fastest for this size, seed and number of threads."""
        memory = self.folder / f"fastest-{self.scale:g}-{self.seed}-{self.threads}.json"
        if not memory.exists():
            trials: list[tuple[float, str, str]] = []
            for highs, method in INTEGER_METHODS if integers else METHODS:
                if build_only and method != "simplex":
                    continue
                limit = min(trials)[0] if trials else self.limit
                try:
                    sample = self.pypsa(system, highs, method, gap, limit, build_only)
                except Failed as failure:
                    print(f"  trial of HiGHS {highs}, {method}: {failure}", file=sys.stderr)
                    continue
                over = "over " if sample.over else ""
                print(f"  trial of HiGHS {highs}, {method}: {over}{sample.seconds:.1f} s", file=sys.stderr)
                if not sample.over:
                    trials.append((sample.seconds, highs, method))
            if not trials:
                raise Failed("PyPSA gave no answer within the limit by any method")
            memory.write_text(json.dumps(min(trials)[1:]))
        highs, method = json.loads(memory.read_text())
        asked = [self.python(), "-c", VERSIONS]
        name = subprocess.check_output(asked, env=self.variables(highs), text=True).strip()
        return Side(
            name if build_only else f"{name}, {method}",
            lambda: self.pypsa(system, highs, method, gap, self.limit, build_only),
        )

    def variables(self, highs: str) -> dict[str, str]:
        """Our version of HiGHS is a folder of its own, in front of the environment's newest."""
        return {"PYTHONPATH": str(self.environments / f"highspy-{highs}") if highs == OUR_HIGHS else ""}

    def python(self) -> str:
        environment = self.environments / "pypsa"
        python = str(environment / "bin/python")
        if not (self.environments / "complete").exists():
            print(f"Installing PyPSA in {self.environments}", file=sys.stderr)
            install = [python, "-m", "pip", "install", "--quiet", "--upgrade"]
            ours = self.variables(OUR_HIGHS)["PYTHONPATH"]
            subprocess.check_call([sys.executable, "-m", "venv", environment])
            subprocess.check_call([*install, "pypsa", "highspy", "highspy-extras"])
            subprocess.check_call([*install, "--no-deps", "--target", ours, f"highspy=={OUR_HIGHS}"])
            (self.environments / "complete").touch()
        return python
