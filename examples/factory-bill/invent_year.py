"""Writes year.csv: an invented year of a factory's demand, the sun and the buying price, hour by hour."""

import csv
import math
import random
from datetime import datetime, timedelta, timezone
from pathlib import Path

LATITUDE = math.radians(50)
HIGHEST_AVAILABILITY = 0.85


def is_shift(time: datetime) -> bool:
    return time.weekday() < 5 and 6 <= time.hour < 20


def demand_kw(time: datetime, dice: random.Random) -> float:
    """Two shifts on working days, and a furnace that heats up in their first two hours."""
    furnace = 350 if is_shift(time) and time.hour < 8 else 0
    return (180 + (420 if is_shift(time) else 0) + furnace) * (0.9 + 0.2 * dice.random())


def clear_sky(time: datetime) -> float:
    """The sine of the sun's height in the middle of the hour."""
    declination = math.radians(-23.44) * math.cos(2 * math.pi * (time.timetuple().tm_yday + 10) / 365)
    hour_angle = math.radians(15 * (time.hour + 0.5 - 12))
    noon_part = math.cos(LATITUDE) * math.cos(declination) * math.cos(hour_angle)
    return max(0.0, math.sin(LATITUDE) * math.sin(declination) + noon_part)


def main() -> None:
    dice = random.Random(1)
    start = datetime(2025, 1, 1, tzinfo=timezone.utc)
    with Path(__file__).with_name("year.csv").open("w", newline="", encoding="utf-8") as file:
        table = csv.writer(file, lineterminator="\n")
        table.writerow(["time", "demand [kW]", "sun", "price [EUR/MWh]"])
        for day in range(365):
            clearness = 0.25 + 0.75 * dice.random()
            for hour in range(24):
                time = start + timedelta(days=day, hours=hour)
                sun = HIGHEST_AVAILABILITY * clearness * clear_sky(time)
                price = 190 if is_shift(time) else 130
                table.writerow([f"{time:%Y-%m-%dT%H:%MZ}", round(demand_kw(time, dice)), f"{round(sun, 2):g}", price])


if __name__ == "__main__":
    main()
