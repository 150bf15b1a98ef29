#!/usr/bin/env python3
"""Measures `hubsmith evaluate` with threads, with a local Spark and with a standalone cluster on loopback.

Each evaluation is stopped after a fixed time, so the whole takes about five minutes on any machine, once ./hubsmith has
built itself. "Start" is the time until the first future is done. The rate is taken after a warm-up. "Driver" is the
processor time of the command's own process for each future: on a cluster, that is the part that is not shared out.
It needs Linux and two cores.
"""

import argparse
import os
import re
import signal
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
HUBSMITH = str(ROOT / "hubsmith")
SMALL = """horizon 24 steps of 1 h
uncertain wind = beta(2, 3) per step
uncertain use = normal(1, 0.1)
electricity market { price = [18 for 7, 26 for 9, 33 for 8] USD/MWh }
hub Farm {
  electricity connection { import = 0.8 MW, export = 0.5 MW }
  electricity load Homes { demand = 1 MW * use, lostLoad = 500 USD/MWh }
  renewable Wind { capacity = 2 MW, availability = wind }
  electricity storage Battery { capacity = size(0 MWh .. 8 MWh, 10 USD/MWh), charge = 4 h, discharge = 4 h }
}
study Main { minimize cost, scenarios = sample(10, seed = 1) }
"""


@dataclass(frozen=True)
class Measurement:
    start: float
    rate: float
    driver_ms: float


def futures_done(out: Path) -> int:
    """A checkpoint has a header, and a line for each future."""
    return sum(max(0, file.read_bytes().count(b"\n") - 1) for file in out.glob("checkpoints/*.log"))


def processor_seconds(pid: int) -> float:
    """Without Java's compiler threads, which fall silent in a long run."""

    def ticks(stat: str) -> int:
        fields = stat.rpartition(")")[2].split()
        return int(fields[11]) + int(fields[12])

    compiling = 0
    for thread in Path(f"/proc/{pid}/task").iterdir():
        with suppress(FileNotFoundError, ProcessLookupError):
            stat = (thread / "stat").read_text()
            compiling += ticks(stat) if "CompilerThre" in stat else 0
    return (ticks(Path(f"/proc/{pid}/stat").read_text()) - compiling) / os.sysconf("SC_CLK_TCK")


def next_work_unit(process: subprocess.Popen[bytes], out: Path) -> tuple[float, int, float]:
    """The time, the count and the processor time when more futures arrive; they come several at once."""
    before = futures_done(out)
    while futures_done(out) == before:
        if process.poll() is not None:
            raise SystemExit(f"hubsmith failed:\n{out.with_suffix('.log').read_text()}")
        time.sleep(0.05)
    time.sleep(0.1)
    return time.monotonic(), futures_done(out), processor_seconds(process.pid)


@contextmanager
def running(command: list[str], log: Path, variables: dict[str, str]) -> Iterator[subprocess.Popen[bytes]]:
    """Ends the program and its children afterwards."""
    with log.open("wb") as output:
        process = subprocess.Popen(
            command, stdout=output, stderr=output, env=os.environ | variables, start_new_session=True
        )
    try:
        yield process
    finally:
        if process.poll() is None:
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


def measure(arguments: list[str], cores: int, seconds: float, scratch: Path) -> Measurement:
    out = Path(tempfile.mkdtemp(dir=scratch))
    allowed = ",".join(map(str, sorted(os.sched_getaffinity(0))[:cores]))
    command = ["taskset", "-c", allowed, HUBSMITH, "evaluate", *arguments, "--samples", "1000000", "--out", str(out)]
    began = time.monotonic()
    with running(command, out.with_suffix(".log"), {"SPARK_LOCAL_DIRS": str(scratch)}) as process:
        start = next_work_unit(process, out)[0] - began
        time.sleep(seconds / 2)
        first = next_work_unit(process, out)
        time.sleep(seconds)
        last = next_work_unit(process, out)
    futures = last[1] - first[1]
    return Measurement(start, futures / (last[0] - first[0]), 1000 * (last[2] - first[2]) / futures)


def await_line(process: subprocess.Popen[bytes], log: Path, pattern: str) -> re.Match[str]:
    while not (match := re.search(pattern, log.read_text())):
        if process.poll() is not None:
            raise SystemExit(f"Spark failed:\n{log.read_text()}")
        time.sleep(0.1)
    return match


@contextmanager
def cluster(scratch: Path) -> Iterator[str]:
    """A master, and a worker with two cores, from the jars that ./hubsmith has fetched."""
    home = Path(tempfile.mkdtemp(dir=scratch))
    install = max(ROOT.glob("target/installs/spark-*/complete"), key=lambda mark: mark.stat().st_mtime).parent
    (home / "jars").symlink_to(install / "lib")
    variables = {"SPARK_HOME": str(home), "SPARK_SCALA_VERSION": "2.13", "SPARK_LOCAL_IP": "127.0.0.1"}
    java = ["java", f"-Djava.io.tmpdir={home}", "-Dspark.master.rest.enabled=false", "-cp", f"{home}/jars/*"]
    flags = ["--host", "127.0.0.1", "--port", "0", "--webui-port", "0"]
    with ExitStack() as servers:
        command = [*java, "org.apache.spark.deploy.master.Master", *flags]
        master = servers.enter_context(running(command, home / "master.log", variables))
        url = await_line(master, home / "master.log", r"master at (spark://\S+)\n")[1]
        command = [*java, "org.apache.spark.deploy.worker.Worker", *flags, "--cores", "2", url]
        worker = servers.enter_context(running(command, home / "worker.log", variables))
        await_line(worker, home / "worker.log", "Successfully registered")
        yield url


def report(name: str, model: list[str], seconds: float, scratch: Path) -> None:
    plan = Path(tempfile.mkdtemp(dir=scratch))
    subprocess.run([HUBSMITH, "run", *model, "--out", str(plan)], check=True, capture_output=True)
    arguments = [*model, "--plan", str(plan / "result.json")]
    threads: dict[int, Measurement] = {}

    def row(workers: str, cores: int, flags: list[str]) -> None:
        found = measure(arguments + flags, cores, seconds, scratch)
        base = threads.setdefault(cores, found)
        overhead = (
            "" if found is base else f"{found.start - base.start:+.1f} s, {base.rate / found.rate - 1:+.0%} a future"
        )
        cells = f"{found.start:.1f} | {found.rate:.1f} | {found.driver_ms:.1f} | {overhead}"
        print(f"| {name} | {workers} | {cores} | {cells} |", flush=True)

    for cores in (1, 2):
        row("threads", cores, ["--threads", str(cores)])
    for cores in (1, 2):
        row(f"`local[{cores}]`", cores, ["--spark", f"local[{cores}]"])
    with cluster(scratch) as url:
        row("standalone", 2, ["--spark", url])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=12, help="for each rate, after half as long to warm up")
    seconds = parser.parse_args().seconds
    for build in ([], ["--spark", "local"]):
        subprocess.run([HUBSMITH, "evaluate", "--help", *build], check=True, stdout=subprocess.DEVNULL)
    print("| Model | Workers | Cores | Start [s] | Futures a second | Driver [ms] | Spark's overhead |")
    print("| --- | --- | --- | --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        (scratch / "small.hub").write_text(SMALL)
        report("One hub", [str(scratch / "small.hub")], seconds, scratch)
        reliability = [str(ROOT / "examples/reliability/model.hub"), "--study", "Main", "--set", "kept=4"]
        report("`examples/reliability`", reliability, seconds, scratch)


if __name__ == "__main__":
    main()
