"""Writes a system as a `.hub` model."""

import random
from pathlib import Path

import systems
from systems import Hub, System

DEVICES = {
    "Engine": f"chp Engine {{ capacity = @, electricEfficiency = {systems.CHP_ELECTRIC}, "
    f"heatEfficiency = {systems.CHP_HEAT}, cost = {systems.CHP_COST} EUR/MWh }}",
    "Boiler": f"boiler Boiler {{ capacity = @, efficiency = {systems.BOILER_EFFICIENCY} }}",
    "Pump": f"heatPump Pump {{ capacity = @, cop = {systems.PUMP_COP} }}",
    "Solar": "renewable Solar { capacity = @, availability = sun }",
    # PyPSA's stores may charge and discharge at once, and the two problems must be the same.
    "Battery": "electricity storage Battery { capacity = @, simultaneous = true, "
    f"charge = {systems.BATTERY_HOURS} h, discharge = {systems.BATTERY_HOURS} h, "
    f"chargeEfficiency = {systems.BATTERY_EFFICIENCY}, dischargeEfficiency = {systems.BATTERY_EFFICIENCY} }}",
    "Tank": "heat storage Tank { capacity = @, simultaneous = true, "
    f"charge = {systems.TANK_HOURS} h, discharge = {systems.TANK_HOURS} h, standingLoss = {systems.TANK_LOSS} }}",
}
COMMITMENT = (
    f"minimum = {100 * systems.CHP_MINIMUM} %, minUp = {systems.CHP_MIN_UP} h, minDown = {systems.CHP_MIN_DOWN} h, "
    f"startCost = {systems.CHP_START_COST} EUR"
)


def write(system: System, folder: Path, *studies: str, nodes: int = 0) -> Path:
    """With `nodes`, the hubs are spread over a radial feeder, which PyPSA's side does not have."""
    system.write(folder)
    lines = [
        f"horizon {system.steps} steps of 1 h repeats {system.repeats}",
        f"let gasPrice = {systems.GAS_PRICE} EUR/MWh",
        *profile_lets(system, 0),
        "electricity market { price = price, emissions = 0.35 t/MWh }",
        "gas market { price = gasPrice, emissions = 0.2 t/MWh }",
    ]
    for index, hub in enumerate(system.hubs):
        place = f" at Grid.b{(index + 1) * nodes // len(system.hubs)}" if nodes else ""
        lines += [f"hub {hub.name}{place} {{", *(f"  {line}" for line in hub_lines(hub, system)), "}"]
    if nodes:
        lines += feeder(system, nodes)
    elif system.substation is not None:
        exchange = " + ".join(f"{hub.name}.electricity" for hub in system.hubs)
        lines.append(f"constraint Substation {{ {exchange} >= -{system.substation} MW }}")
    settings = ["minimize cost", *(["physics = linear"] if nodes else [])]
    if len(system.scenarios) > 1:
        settings.append("scenarios = Years")
        lines += scenario_list(system)
    lines += [f"study Main {{ {', '.join(settings)} }}", *studies]
    model = folder / "model.hub"
    model.write_text("\n".join(lines) + "\n")
    return model


def profile_lets(system: System, scenario: int) -> list[str]:
    units = {"sun": "", "price": " EUR/MWh"}
    table = systems.table_name(scenario)
    return [f'let {name} = csv("{table}", "{name}"){units.get(name, " MW")}' for name in system.scenarios[scenario]]


def scenario_list(system: System) -> list[str]:
    count = len(system.scenarios)
    lines = ["scenarios Years {"]
    for index in range(count):
        lines.append(f"  scenario Year{index + 1} {{ probability = 1 / {count}")
        lines += [*(f"    {let}" for let in profile_lets(system, index)), "  }"]
    return [*lines, "}"]


def hub_lines(hub: Hub, system: System) -> list[str]:
    lines = [
        f"electricity connection {{ import = {hub.connection} MW, export = {hub.connection} MW }}",
        f"electricity load Machines {{ demand = {hub.name}Power }}",
        f"heat load Process {{ demand = {hub.name}Heat }}",
    ]
    for device, given in hub.capacities.items():
        unit = "MWh" if device in ("Battery", "Tank") else "MW"
        capacity = f"{given} {unit}"
        if system.sized and device in systems.YEARLY_COST:
            capacity = f"size(0 {unit} .. {systems.LARGEST_SIZE} {unit}, {systems.YEARLY_COST[device]} EUR/{unit})"
        if system.committed and device == "Engine":
            capacity += f", {COMMITMENT}"
        line = DEVICES[device].replace("@", capacity)
        lines.append(line.replace("simultaneous = true, ", "") if system.one_way else line)
    return lines


def feeder(system: System, nodes: int) -> list[str]:
    """A longer feeder has stronger lines, so that its voltages fall about as far."""
    draws = random.Random(nodes)
    lines = [
        "electricity network Grid {",
        "  voltage = 12.66 kV, limits = 0.95 pu .. 1.05 pu",
        "  nodes " + ", ".join(f"b{node}" for node in range(1, nodes + 1)),
        "  supply at b1 { voltage = 1 pu }",
    ]
    for node in range(2, nodes + 1):
        ohms = draws.uniform(8, 20) / nodes
        curve = draws.choice(system.hubs).name + "Power"
        lines += [
            f"  line b{draws.randint(node // 2, node - 1)} -> b{node} "
            f"{{ resistance = {ohms:.5f} ohm, reactance = {0.7 * ohms:.5f} ohm }}",
            f"  load Street{node} at b{node} {{ demand = {draws.uniform(0.05, 0.15):.3f} * {curve} }}",
        ]
    return [*lines, "}"]
