#!/usr/bin/env python3
"""Writes the feeder example stretched over many days, as a study that rolls: rolling-feeder.py DAYS FOLDER."""

import math
import re
import shutil
import sys
from pathlib import Path

EXAMPLE = Path(__file__).resolve().parents[2] / "examples" / "feeder"


def repeated(day: re.Match[str], days: int) -> str:
    """A list of 24 values is repeated for each day. Any other list stays as it is."""
    if not re.fullmatch(r"[\d\s.,for]+", day[1]):
        return day[0]
    return "[" + ", ".join([day[1].strip()] * days) + "]"


def main() -> None:
    days, folder = int(sys.argv[1]), Path(sys.argv[2])
    text = (EXAMPLE / "model.hub").read_text(encoding="utf-8")
    text = text[: text.index("// The published power flow")].replace("horizon 24 ", f"horizon {24 * days} ")
    text = re.sub(r"\[([^\]]*)\]", lambda day: repeated(day, days), text)
    text = re.sub(r"(storage \w+ \{\s*)", r"\1initial = 50 %, ", text)
    swing = ", ".join(f"{1 + 0.3 * math.sin(day / 3):.3f} for 24" for day in range(days))
    text = text.replace("price = powerPrice", f"price = forecast(powerPrice * [{swing}], powerPrice)")
    folder.mkdir(parents=True, exist_ok=True)
    shutil.copy(EXAMPLE / "network.hub", folder)
    study = "study Main { minimize cost, rolling = window(36 h, keep = 24 h) }\n"
    (folder / "model.hub").write_text(text + study, encoding="utf-8")


if __name__ == "__main__":
    main()
