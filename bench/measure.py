"""Times whole processes, for the scripts beside this file."""
import collections
import contextlib
import os
import pathlib
import shutil
import statistics
import subprocess
import sys
import tempfile
import time

CLIQUESV = pathlib.Path(__file__).resolve().parent.parent / "bin/cliquesv"
Cost = collections.namedtuple("Cost", "cpu wall megabytes main")


def main_thread_seconds(pid):
    """The CPU time so far of a JVM's main thread, which does all that its workers do not share."""
    ticks = 0
    for stat in pathlib.Path(f"/proc/{pid}/task").glob("*/stat"):
        with contextlib.suppress(OSError, ValueError):
            name, fields = stat.read_text().rsplit(")", 1)
            ticks += sum(map(int, fields.split()[11:13])) if name.endswith("(java") else 0
    return ticks / os.sysconf("SC_CLK_TCK")


def once(command):
    """User plus system time, wall time, peak resident memory and the main thread's time of one command."""
    with tempfile.TemporaryFile() as log:
        start, main, next_look = time.perf_counter(), 0, 0
        process = subprocess.Popen([str(word) for word in command], stdout=log, stderr=log)
        while not (ended := os.wait4(process.pid, os.WNOHANG))[0]:
            # Looking takes a core from the command, so it is done ever more seldom.
            if (elapsed := time.perf_counter() - start) >= next_look:
                main, next_look = max(main, main_thread_seconds(process.pid)), elapsed + min(1, elapsed / 100)
            time.sleep(0.05)
        _, status, usage = ended
        if status:
            log.seek(0)
            sys.exit(f"{command} failed:\n{log.read().decode()}")
        return Cost(usage.ru_utime + usage.ru_stime, time.perf_counter() - start, usage.ru_maxrss / 1024, main)


def medians(commands, output, repeats):
    """Runs named commands by turns, so that a slow spell hits all alike. `output` is emptied before each."""
    costs = {name: [] for name in commands}
    for _ in range(repeats):
        for name, command in commands.items():
            shutil.rmtree(output, ignore_errors=True)
            output.mkdir()
            costs[name].append(once(command))
    result = {name: Cost(*map(statistics.median, zip(*runs))) for name, runs in costs.items()}
    for name, cost in result.items():
        print(f"{name:28}{cost.cpu:8.2f} s CPU{cost.wall:8.2f} s wall{cost.megabytes:7.0f} MB", flush=True)
    return result


def shell(script, folder):
    subprocess.run(["bash", "-euo", "pipefail", "-c", script], cwd=folder, check=True)
