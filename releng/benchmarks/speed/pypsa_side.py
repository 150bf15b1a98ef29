"""Solves a written system with PyPSA. It runs in the throwaway environment, and prints when each phase begins.

Usage: pypsa_side.py SYSTEM_FOLDER OUT_FOLDER HIGHS_OPTIONS_AS_JSON
"""

import json
import sys
import time
from pathlib import Path
from typing import Any

import highspy
import pandas as pd
import pypsa
import systems


def begin(phase: str) -> None:
    print(f"[{time.time_ns() // 1_000_000}ms] begin {phase}", file=sys.stderr, flush=True)


def watch_solver() -> None:
    """linopy loads, solves and reads back in one call, so the solve is marked at HiGHS itself."""
    run = highspy.Highs.run

    def marked(highs: Any) -> Any:
        print(f"{highs.getNumCol()} variables", file=sys.stderr)
        begin("solve")
        status = run(highs)
        begin("results")
        return status

    highspy.Highs.run = marked


def network(system: dict[str, Any], tables: dict[str, Any]) -> Any:
    """Adds each kind of component for all hubs in one call."""
    profiles = next(iter(tables.values()))
    hubs = pd.Index([hub["name"] for hub in system["hubs"]])
    capacities = pd.DataFrame([hub["capacities"] for hub in system["hubs"]])
    power, heat = hubs + "Power", hubs + "Heat"
    n = pypsa.Network()
    n.set_snapshots(profiles.index)
    n.snapshot_weightings["objective"] = system["repeats"]
    n.add("Bus", ["gas", *power, *heat])
    n.add("Load", power.append(heat), bus=power.append(heat), p_set=profiles[power.append(heat)])
    n.add("Generator", "gas", bus="gas", p_nom=1e4, marginal_cost=systems.GAS_PRICE)

    # Without a shared substation each hub trades at its own bus, which needs no links.
    connections = [min(hub["connection"], 1e4) for hub in system["hubs"]]
    if system["substation"] is None:
        markets = hubs + "Market"
        prices = pd.DataFrame({market: profiles["price"] for market in markets})
        n.add("Generator", markets, bus=power, p_nom=connections, p_min_pu=-1, marginal_cost=prices)
    else:
        markets = pd.Index(["market"])
        most = sum(connections)
        n.add("Bus", "grid")
        limits = {"p_nom": most, "p_min_pu": -1, "p_max_pu": system["substation"] / most}
        n.add("Generator", "market", bus="grid", marginal_cost=profiles["price"], **limits)
        n.add("Link", hubs + "Connection", bus0="grid", bus1=power, p_nom=connections, p_min_pu=-1)

    def add(kind: str, device: str, capacity_per_p_nom: float, **attributes: Any) -> None:
        if device not in capacities:
            return
        if system["sized"] and device in systems.YEARLY_COST:
            attributes["p_nom_extendable"] = True
            attributes["p_nom_max"] = systems.LARGEST_SIZE / capacity_per_p_nom
            attributes["capital_cost"] = systems.YEARLY_COST[device] * capacity_per_p_nom
        else:
            attributes["p_nom"] = capacities[device].to_numpy() / capacity_per_p_nom
        n.add(kind, hubs + device, **attributes)

    electric, boiler, cop = systems.CHP_ELECTRIC, systems.BOILER_EFFICIENCY, systems.PUMP_COP
    chp = {"efficiency": electric, "efficiency2": systems.CHP_HEAT, "marginal_cost": systems.CHP_COST * electric}
    if system["committed"]:
        chp |= {"committable": True, "p_min_pu": systems.CHP_MINIMUM, "start_up_cost": systems.CHP_START_COST}
        chp |= {"min_up_time": systems.CHP_MIN_UP, "min_down_time": systems.CHP_MIN_DOWN}
        # Off for long enough to start at once, as a unit of Hubsmith's is.
        chp |= {"up_time_before": 0, "down_time_before": systems.CHP_MIN_DOWN}
    add("Link", "Engine", electric, bus0="gas", bus1=power, bus2=heat, **chp)
    add("Link", "Boiler", boiler, bus0="gas", bus1=heat, efficiency=boiler)
    add("Link", "Pump", cop, bus0=power, bus1=heat, efficiency=cop)
    solar = hubs + "Solar" if "Solar" in capacities else hubs[:0]
    add("Generator", "Solar", 1, bus=power, p_max_pu=pd.DataFrame({name: profiles["sun"] for name in solar}))
    losses = dict.fromkeys(["efficiency_store", "efficiency_dispatch"], systems.BATTERY_EFFICIENCY)
    for store, buses, hours, further in (
        ("Battery", power, systems.BATTERY_HOURS, losses),
        ("Tank", heat, systems.TANK_HOURS, {"standing_loss": systems.TANK_LOSS}),
    ):
        add("StorageUnit", store, hours, bus=buses, max_hours=hours, cyclic_state_of_charge=True, **further)

    if len(tables) > 1:
        n.set_scenarios(dict.fromkeys(tables, 1 / len(tables)))
        n.loads_t.p_set = by_scenario(tables, {name: name for name in power.append(heat)})
        n.generators_t.p_max_pu = by_scenario(tables, dict.fromkeys(solar, "sun"))
        n.generators_t.marginal_cost = by_scenario(tables, dict.fromkeys(markets, "price"))
    return n


def by_scenario(tables: dict[str, Any], columns: dict[str, str]) -> Any:
    parts = {name: table[list(columns.values())].set_axis(list(columns), axis=1) for name, table in tables.items()}
    return pd.concat(parts, axis=1, names=["scenario", "name"]).rename_axis(index="snapshot")


def main(folder: Path, out: Path, options: dict[str, Any]) -> None:
    system = json.loads((folder / "system.json").read_text())
    tables = {Path(table).stem: pd.read_csv(folder / table) for table in system["tables"]}
    begin("build")
    watch_solver()
    n = network(system, tables)
    _, condition = n.optimize(
        solver_name="highs",
        solver_options=options,
        io_api="direct",
        set_names=False,
        include_objective_constant=False,
        log_to_console=False,
    )
    if condition != "optimal":
        sys.exit(f"PyPSA ended as {condition}")
    out.mkdir(parents=True)
    n.export_to_netcdf(out / "network.nc")
    (out / "result.json").write_text(json.dumps({"status": condition, "objective": n.objective}))


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]), json.loads(sys.argv[3]))
