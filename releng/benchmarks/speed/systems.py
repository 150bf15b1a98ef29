"""The one description from which both a `.hub` model and a PyPSA network are made. Units are MW, MWh and EUR."""

import csv
import json
import math
import random
from dataclasses import asdict, dataclass, replace
from pathlib import Path

Profiles = dict[str, list[float]]

HOURS_IN_YEAR = 8760
GAS_PRICE = 48.0
CHP_ELECTRIC, CHP_HEAT, CHP_COST = 0.38, 0.47, 12.0
BOILER_EFFICIENCY = 0.92
PUMP_COP = 3.0
BATTERY_HOURS, BATTERY_EFFICIENCY = 2, 0.95
TANK_HOURS, TANK_LOSS = 3, 0.005
# For each MW of output, or MWh of a store, and year.
YEARLY_COST = {"Engine": 110_000, "Pump": 55_000, "Solar": 80_000, "Battery": 42_000, "Tank": 2_500}
LARGEST_SIZE = 8.0
CHP_MINIMUM, CHP_MIN_UP, CHP_MIN_DOWN, CHP_START_COST = 0.5, 4, 2, 35.0


@dataclass(frozen=True)
class Hub:
    name: str
    connection: float
    capacities: dict[str, float]


@dataclass(frozen=True)
class System:
    """If `sized`, the devices that have a yearly cost are chosen. `substation` limits all hubs' imports together.

    If `committed`, engines have on/off states. If `one_way`, Hubsmith's stores may not charge and discharge at once.
    """

    hubs: list[Hub]
    scenarios: list[Profiles]
    sized: bool = False
    substation: float | None = None
    committed: bool = False
    one_way: bool = False

    @property
    def steps(self) -> int:
        return len(self.scenarios[0]["price"])

    @property
    def repeats(self) -> float:
        return round(HOURS_IN_YEAR / self.steps, 6) if self.sized else 1

    def write(self, folder: Path) -> None:
        """Writes a table for each scenario, which both sides read, and the rest as `system.json`."""
        folder.mkdir(parents=True, exist_ok=True)
        tables = [table_name(index) for index in range(len(self.scenarios))]
        for table, profiles in zip(tables, self.scenarios):
            with (folder / table).open("w", newline="") as file:
                csv.writer(file).writerows([list(profiles), *zip(*profiles.values())])
        facts = {"sized": self.sized, "substation": self.substation, "repeats": self.repeats, "tables": tables}
        facts["committed"] = self.committed
        (folder / "system.json").write_text(json.dumps({"hubs": [asdict(hub) for hub in self.hubs], **facts}))


def table_name(scenario: int) -> str:
    return f"scenario{scenario + 1}.csv"


def first_hub() -> System:
    """Restates examples/first-hub.hub, which Hubsmith runs as it is."""

    def blocks(*runs: tuple[float, int]) -> list[float]:
        return [value for value, count in runs for _ in range(count)]

    profiles = {
        "price": blocks((62, 6), (118, 4), (85, 6), (164, 4), (90, 4)),
        "WorksPower": blocks((0.25, 6), (0.7, 12), (0.35, 6)),
        "WorksHeat": blocks((0.4, 5), (0.9, 4), (0.6, 8), (0.45, 7)),
    }
    return System([Hub("Works", math.inf, {"Engine": 0.6, "Boiler": 1, "Battery": 0.5, "Tank": 1.5})], [profiles])


def generated(seed: int, hubs: int, steps: int, scenarios: int = 1, sized: bool = False) -> System:
    """Dispatched hubs each trade on their own. Sized ones share a substation that is smaller than their peak."""
    draws = random.Random(seed)
    typical = {"Engine": 0.5, "Pump": 0.5, "Solar": 1.2, "Battery": 1.0, "Tank": 2.0}
    sites = []
    for index in range(hubs):
        capacities = {device: round(size * draws.uniform(0.6, 1.4), 3) for device, size in typical.items()}
        sites.append(Hub(f"Site{index + 1}", round(draws.uniform(1.5, 2), 3), {"Boiler": 3, **capacities}))
    profiles = [year(draws, sites, steps, index / scenarios) for index in range(scenarios)]
    return System(sites, profiles, sized, round(0.7 * hubs, 3) if sized else None)


def site(seed: int, steps: int, sized: bool) -> System:
    """One site, sized or else committed, where strong sun makes prices negative."""
    system = generated(seed, hubs=1, steps=steps)
    profiles = system.scenarios[0]
    prices = [round(price - 60 * sun, 4) for price, sun in zip(profiles["price"], profiles["sun"])]
    return replace(system, scenarios=[profiles | {"price": prices}], sized=sized, committed=not sized, one_way=True)


def year(draws: random.Random, hubs: list[Hub], steps: int, shift: float) -> Profiles:
    """Hourly weather, prices and demands. Fewer steps than a year's are days spread over the seasons.

    `shift`, from 0 to 1, moves those days towards the next, so that scenarios cover the year between them.
    """
    days = math.ceil(steps / 24)
    winter = [math.cos(2 * math.pi * (step // 24 + shift) / days) for step in range(steps)]
    daylight = [max(0, math.sin(math.pi * (step % 24 - 6) / 12)) for step in range(steps)]
    rush = [math.exp(-((step % 24 - 8) ** 2) / 8) + math.exp(-((step % 24 - 18) ** 2) / 8) for step in range(steps)]
    level = draws.uniform(0.75, 1.3)
    sun = [min(1, d * (0.6 - 0.25 * w) * n) for d, w, n in zip(daylight, winter, noise(draws, steps, 0.5))]
    profiles = {
        "sun": sun,
        "price": [
            level * (80 + 15 * w + 55 * r - 55 * s) * n
            for w, r, s, n in zip(winter, rush, sun, noise(draws, steps, 0.35))
        ],
    }
    for hub in hubs:
        power = zip(daylight, rush, noise(draws, steps, 0.2))
        heat = zip(winter, rush, noise(draws, steps, 0.25))
        profiles[hub.name + "Power"] = [(0.4 + 0.35 * d + 0.25 * r) * n for d, r, n in power]
        profiles[hub.name + "Heat"] = [(0.7 + 0.45 * w) * (1 + 0.4 * r) * n for w, r, n in heat]
    return {name: [round(value, 4) for value in values] for name, values in profiles.items()}


def noise(draws: random.Random, steps: int, spread: float) -> list[float]:
    """Factors within 1 ± spread that wander, as weather does."""
    state = draws.gauss(0, 0.7)
    factors = []
    for _ in range(steps):
        state = 0.9 * state + draws.gauss(0, 0.3)
        factors.append(1 + spread * math.tanh(state))
    return factors
