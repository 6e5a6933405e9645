"""Tables of what llvm-mca expects, and of how far that is from what was measured."""

import statistics
from typing import Any

import numpy as np

from .results import Results
from .tables import Table


def overview(model: dict[str, Any]) -> Table:
    cpus = model["cpus"]
    names = dict.fromkeys(name for cpu in cpus for name in cpu["kernels"])
    return Table("Modelled cycles a cell", ["kernel", *map(title_of, cpus)], [
        [name, *(f"{cpu['kernels'][name]['cycles'] / cpu['lanes']:.2f}"
                 if name in cpu["kernels"] else "" for cpu in cpus)] for name in names])


def title_of(cpu: dict[str, Any]) -> str:
    return f"{cpu['cpu']} {cpu['backend'].removesuffix('_f64')}"


def loops(cpu: dict[str, Any]) -> Table:
    def ports(kernel: dict[str, Any]) -> str:
        return ", ".join(f"{name} {busy / kernel['cycles']:.0%}"
                         for name, busy in kernel["ports"].items())

    return Table(f"Modelled loops on {title_of(cpu)}, for a vector of {cpu['lanes']} cells",
                 ["kernel", "instructions", "spills", "cycles", "busiest ports"],
                 [[name, f"{k['instructions']:.0f}", f"{k['spills']:.0f}", f"{k['cycles']:.1f}",
                   ports(k)] for name, k in cpu["kernels"].items()], folded=True)


def error(results: Results, cpu: dict[str, Any]) -> Table:
    """The model knows no cache, so each kernel is held against its fastest level."""
    rows, misses = [], []
    for name, kernel in cpu["kernels"].items() if results.clock else ():
        levels = [m for m in results.of("kernel", cpu["backend"])
                  if m.subject in (f"{name}/L1", f"{name}/L2")]
        if levels:
            best = max(levels, key=lambda entry: entry.speed)
            expected, found = kernel["cycles"] / cpu["lanes"], results.clock / best.speed
            misses.append(abs(expected / found - 1))
            rows.append([best.subject, f"{expected:.2f}", f"{found:.2f}",
                         f"{expected / found - 1:+.0%}"])
    if rows:
        rows.append(["median size of the error", "", "", f"±{statistics.median(misses):.0%}"])
    return Table(f"The model's error here, as {title_of(cpu)}",
                 ["cycles a cell", "modelled", "measured", "error"], rows)


def _judgement(tried: list[dict[str, Any]]) -> list[str]:
    """How well the model ranks a sample of timed schedules, and what its favourite would cost."""
    sample = np.array([(entry["modelled"], entry["cost"]) for entry in tried if entry["modelled"]])
    if len(sample) < 3:
        return ["", ""]
    ranks = sample.argsort(axis=0).argsort(axis=0)
    loss = sample[sample[:, 0].argmin(), 1] / sample[:, 1].min() - 1
    return [f"{np.corrcoef(ranks.T)[0, 1]:.2f}", f"{loss:+.0%}"]


def schedules(record: dict[str, Any]) -> Table:
    rows = []
    for kernel, tried in record["kernels"].items():
        best = min((entry for entry in tried if entry["kept"]), key=lambda entry: entry["cost"])
        costs = [entry["cost"] for entry in tried]
        shape = (f"{best['compiler']}, {best['loops']} loop(s), {best['in_flight']} in flight"
                 + ", fenced" * best["fenced"])
        rows.append([kernel, str(len(tried)), f"{best['cost']:.2f}",
                     f"{statistics.median(costs):.2f}", f"{max(costs):.2f}", shape,
                     *_judgement(tried)])
    return Table(f"{'Modelled cycles' if record['modelled'] else 'Times'} over those of the "
                 f"schedule to beat, {record['isa']}",
                 ["kernel", "tried", "kept", "median", "worst", "the one kept",
                  "model's rank correlation", "model's pick is slower by"], rows)
