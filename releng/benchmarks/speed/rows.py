"""The rows of the table: what each runs, against what, and its target."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import hub_text
import systems
from measure import Sample, in_sequence, points
from sides import Bench, Side

ROOT = Path(__file__).resolve().parents[3]
GAP = 1e-4
EXAMPLE_GAP = 1e-3
MAIN = ("--study", "Main", "--gap", f"{GAP:f}")
POINTS = 10


@dataclass(frozen=True)
class Target:
    """The least ratios, of the other side to ours, in time and memory. Being under `seconds` also meets it."""

    text: str
    speed: float
    memory: float = 0
    seconds: float = 0


@dataclass(frozen=True)
class Contest:
    """Objectives may differ by `tolerance`, which is None for different models. `proof` is compared in their place."""

    work: str
    target: Target
    ours: Side
    other: Side
    tolerance: float | None = GAP
    proof: Callable[[], tuple[Sample, Sample]] | None = None


def faster(times: int) -> Target:
    return Target(f"{times} times faster", times)


def example(name: str, bench: Bench) -> Contest:
    model = ROOT / "examples" / name / "model.hub"
    arguments = ["--study", "Main"]
    if bench.scale < 1 and "let kept" in model.read_text():
        arguments += ["--set", f"kept={bench.scaled(20, 2)}"]
    work, target = f"`{name}`, `Main`", Target("3 times faster, or under 10 s", 3, seconds=10)
    if name == "hub-planning":
        arguments += ["--gap", f"{EXAMPLE_GAP:f}"]
        work, target = work + ", gap 0.1 %", faster(10)
    extensive = partial(bench.hubsmith, model, *arguments, "--method", "extensive", out="extensive")
    ours = Side("Hubsmith", partial(bench.hubsmith, model, *arguments))
    return Contest(work, target, ours, Side("`--method extensive`", extensive), EXAMPLE_GAP)


def against_pypsa(work: str, target: Target, system: systems.System, bench: Bench) -> Contest:
    model = hub_text.write(system, bench.folder / "model")
    ours = Side("Hubsmith", partial(bench.hubsmith, model, *MAIN))
    return Contest(work, target, ours, bench.best_pypsa(model.parent, GAP))


def dispatch(bench: Bench) -> Contest:
    system = systems.generated(bench.seed, hubs=10, steps=bench.scaled(systems.HOURS_IN_YEAR, 24))
    return against_pypsa(f"Dispatch of 10 hubs with stores, {system.steps} hours", faster(3), system, bench)


def sizing(bench: Bench) -> Contest:
    scenarios = bench.scaled(50, 3)
    system = systems.generated(bench.seed, hubs=3, steps=24, scenarios=scenarios, sized=True)
    target = Target("5 times faster, in half the memory", 5, memory=2)
    return against_pypsa(f"Sizing 3 hubs under {scenarios} scenarios of {system.steps} hours", target, system, bench)


def site_year(sized: bool, data_set: int, bench: Bench) -> Contest:
    system = systems.site(bench.seed + data_set - 1, bench.scaled(systems.HOURS_IN_YEAR, 24), sized)
    model = hub_text.write(system, bench.folder / "model")
    gap, target = (1e-3, faster(8)) if sized else (5e-3, faster(2))
    work = f"{'Sizing' if sized else 'Committing'} a site over {system.steps} hours, gap {100 * gap:g} %, data set {data_set}"
    ours = Side("Hubsmith", partial(bench.hubsmith, model, "--study", "Main", "--gap", f"{gap:f}"))
    return Contest(work, target, ours, bench.best_pypsa(model.parent, gap, integers=not sized), gap)


def risk(bench: Bench) -> Contest:
    scenarios = bench.scaled(100, 3)
    system = systems.generated(bench.seed, hubs=3, steps=24, scenarios=scenarios, sized=True)
    study = "study Averse extends Main { risk = cvar(90 %, weight = 50 %) }"
    model = hub_text.write(system, bench.folder / "model", study)
    averse = Side("With CVaR", partial(bench.hubsmith, model, "--study", "Averse", "--gap", f"{GAP:f}"))
    neutral = Side("Without CVaR", partial(bench.hubsmith, model, *MAIN, out="neutral"))
    target = Target("at most 1.5 times the time", 1 / 1.5)
    return Contest(f"Sizing 3 hubs under {scenarios} scenarios, with CVaR", target, averse, neutral, None)


def build(bench: Bench) -> Contest:
    steps = bench.scaled(systems.HOURS_IN_YEAR, 24)
    model = hub_text.write(systems.generated(bench.seed, hubs=11, steps=steps), bench.folder / "model")
    short = hub_text.write(systems.generated(bench.seed, hubs=11, steps=48), bench.folder / "short")

    def proof() -> tuple[Sample, Sample]:
        return bench.hubsmith(short, *MAIN), bench.pypsa(short.parent, "newest", "simplex", GAP, bench.limit, False)

    # As one problem, so that the solver has all of it when it first runs.
    ours = Side("Hubsmith", partial(bench.hubsmith, model, *MAIN, "--method", "extensive", build_only=True))
    other = bench.best_pypsa(model.parent, GAP, build_only=True)
    target = Target("2 times faster, in less memory", 2, memory=1)
    return Contest(f"Building 11 hubs over {steps} hours (objectives: over 48)", target, ours, other, proof=proof)


def first_hub(bench: Bench) -> Contest:
    systems.first_hub().write(bench.folder / "model")
    ours = Side("Hubsmith", partial(bench.hubsmith, ROOT / "examples/first-hub.hub", *MAIN))
    ours.run()  # fills the cache
    return Contest("`first-hub.hub`, cached", faster(3), ours, bench.best_pypsa(bench.folder / "model", GAP))


def planning_model(bench: Bench, folder: str, *studies: str) -> Path:
    system = systems.generated(bench.seed, hubs=3, steps=bench.scaled(336, 24), sized=True)
    return hub_text.write(system, bench.folder / folder, *studies)


def separately(bench: Bench, model: Path, settings: list[str]) -> Sample:
    samples: list[Sample] = []
    for setting in settings:
        samples.append(bench.hubsmith(model, *MAIN, "--set", setting, out="separate"))
        if samples[-1].over:
            break
    return in_sequence(samples)


def sweep(bench: Bench) -> Contest:
    prices = [30 + 4 * point for point in range(POINTS)]
    model = planning_model(bench, "model", f"study Sweep extends Main {{ sweep gasPrice = {prices} EUR/MWh }}")
    ours = Side("Hubsmith", partial(bench.hubsmith, model, "--study", "Sweep", "--gap", f"{GAP:f}"))
    settings = [f"gasPrice={price} EUR/MWh" for price in prices]
    other = Side("Separate runs", partial(separately, bench, model, settings))
    return Contest(f"Sizing 3 hubs at {POINTS} gas prices", faster(3), ours, other)


def front(bench: Bench) -> Contest:
    study = f"study Front {{ minimize cost, minimize emissions, front = epsilon(points = {POINTS}) }}"
    model = planning_model(bench, "model", study)
    capped = planning_model(bench, "capped", "let cap = 0 t", "constraint Cap { emissions <= cap }")

    def other() -> Sample:
        """The separate runs are given the front's caps, and so are spared its payoff table."""
        caps = [point["values"]["emissions"] for point in points(bench.folder / "hubsmith")]
        return separately(bench, capped, [f"cap={cap + 1e-9 * abs(cap):.9f} t" for cap in caps])

    ours = Side("Hubsmith", partial(bench.hubsmith, model, "--study", "Front", "--gap", f"{GAP:f}"))
    return Contest(f"A front of {POINTS} points, cost and emissions", faster(3), ours, Side("Separate runs", other))


def scaling(what: str, bench: Bench) -> Contest:
    usual = {"scenarios": bench.scaled(20, 2), "steps": bench.scaled(24, 6), "nodes": bench.scaled(33, 8)}

    def side(folder: str, size: dict[str, int]) -> Side:
        system = systems.generated(bench.seed, size["nodes"] // 8, size["steps"], size["scenarios"], sized=True)
        model = hub_text.write(system, bench.folder / folder, nodes=size["nodes"])
        name = ", ".join(f"{count} {noun}" for noun, count in size.items())
        return Side(name, partial(bench.hubsmith, model, *MAIN, out=folder + "-results"))

    target = Target("at most 15 times the time and 10 times the memory", 1 / 15, memory=1 / 10)
    large = side("large", usual | {what: 10 * usual[what]})
    return Contest(f"Sizing on a feeder, 10 times the {what}", target, large, side("usual", usual), None)


EXAMPLES = ("hub-planning", "reliability", "reserve-flexibility", "robust-distribution", "bilevel-markets")
ROWS: dict[str, Callable[[Bench], Contest]] = {
    **{name: partial(example, name) for name in EXAMPLES},
    "dispatch": dispatch,
    "sizing": sizing,
    **{f"site-size-{data_set}": partial(site_year, True, data_set) for data_set in (1, 2)},
    **{f"site-commit-{data_set}": partial(site_year, False, data_set) for data_set in (1, 2)},
    "risk": risk,
    "build": build,
    "sweep": sweep,
    "front": front,
    **{what: partial(scaling, what) for what in ("scenarios", "steps", "nodes")},
    "first-hub": first_hub,
}
