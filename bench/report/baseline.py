"""A small copy of a run, fit to be committed: one figure a benchmark, and no name or path."""

import json
from pathlib import Path

from .results import CONTEXT, Results


def write(results: Results, path: Path) -> None:
    runs = [{"run_name": f"{entry.kind}/{entry.backend}/{entry.subject}"}
            | {name: float(f"{rate:.4g}") for name, rate in entry.rates.items()}
            for entry in results.measurements]
    head = {"context": {key: results.context[key] for key in CONTEXT if key in results.context},
            "machlane": results.extras}
    lines = [json.dumps(part, separators=(",", ":")) for part in (head, *runs)]
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(lines[0][:-1] + ',\n"benchmarks":[\n' + ",\n".join(lines[1:]) + "\n]}\n",
                    encoding="utf-8")
