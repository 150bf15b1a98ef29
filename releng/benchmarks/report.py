#!/usr/bin/env python3
"""Measures the size of a report, and how long it takes to open in a headless Chromium.

It is ready when the charts on its first two screens are drawn. The others follow while the reader looks at those.
Without an argument it first solves both studies of the engine's test model site-year.hub, which takes minutes.
"""

import argparse
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
MODEL = ROOT / "bundles/org.hubsmith.engine/src/test/resources/models/site-year.hub"
TARGET_BYTES = 2_000_000
TARGET_MS = 2000

# The page sets an attribute of its body after each chart, and makes it "true" after the last.
STOPWATCH = """<script>{
  let ready;
  const isNear = (chart) => chart.getBoundingClientRect().top < 2 * innerHeight && chart.checkVisibility();
  new MutationObserver(() => {
    if (!ready && [...document.querySelectorAll(".chart")].filter(isNear).every((chart) => chart.firstChild)) ready = performance.now();
    if (document.body.dataset.ready === "true") console.log("times " + ready + " " + performance.now());
  }).observe(document.body, { attributes: true });
}</script>"""


def milliseconds(browser: str, page: Path, profile: Path) -> tuple[float, float]:
    """Until the page is ready, and until every chart is drawn."""
    command = [
        browser,
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--enable-logging=stderr",
        "--window-size=1280,900",
        # With a port it stays open until it is ended.
        "--remote-debugging-port=0",
        f"--user-data-dir={profile}",
    ]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        command.append("--no-sandbox")
    with subprocess.Popen([*command, page.as_uri()], stderr=subprocess.PIPE, text=True) as process:
        try:
            for line in process.stderr or []:
                if found := re.search(r"times ([\d.]+) ([\d.]+)", line):
                    return float(found[1]), float(found[2])
                if ":CONSOLE" in line:
                    sys.exit(f"The page has an error: {line}")
        finally:
            process.terminate()
    sys.exit("Chromium ended before the page was ready")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("report", nargs="?", type=Path, help="a report.html that has charts")
    parser.add_argument("--times", type=int, default=5)
    options = parser.parse_args()
    browser = os.environ.get("CHROMIUM") or shutil.which("chromium")
    if not browser:
        sys.exit("Install Chromium, or name it in the variable CHROMIUM")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        folder = Path(name)
        report: Path = options.report or folder / "report.html"
        if not options.report:
            subprocess.run([ROOT / "hubsmith", "run", MODEL, "--out", folder], check=True, stdout=subprocess.DEVNULL)
        size = report.stat().st_size
        page = folder / "timed.html"
        page.write_text(report.read_text("utf-8").replace("</main>", "</main>" + STOPWATCH, 1), "utf-8")
        times = [milliseconds(browser, page, folder / f"profile{index}") for index in range(options.times)]
    ready, drawn = (statistics.median(column) for column in zip(*times, strict=True))
    print(f"{size:,} bytes (target {TARGET_BYTES:,})")
    print(f"ready after {ready:.0f} ms (target {TARGET_MS}), and every chart drawn after {drawn:.0f} ms, in the median")
    return 0 if size < TARGET_BYTES and ready < TARGET_MS else 1


if __name__ == "__main__":
    sys.exit(main())
