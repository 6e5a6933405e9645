"""The results as Markdown tables."""

import statistics

from .results import Measurement, Results


def table(title: str, header: list[str], rows: list[list[str]]) -> str:
    if not rows:
        return ""
    widths = [max(map(len, column)) for column in zip(header, *rows)]
    rule = ["-" * widths[0]] + ["-" * (width - 1) + ":" for width in widths[1:]]
    lines = [" | ".join([row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])])
             for row in (header, rule, *rows)]
    return f"## {title}\n\n" + "".join(f"| {line} |\n" for line in lines) + "\n"


def figure(entry: Measurement) -> str:
    return f"{entry.speed / 1e9:.2f}" if entry.kind == "peak" else f"{entry.nanoseconds:.3f}"


def cost_row(results: Results, entry: Measurement) -> list[str]:
    rates, shares = entry.rates, results.shares(entry)
    bound = max(shares, key=shares.__getitem__, default="")
    return [entry.subject, figure(entry), f"{rates['flops'] / 1e9:.1f}",
            f"{rates['bytes'] / 1e9:.1f}", bound, f"{shares[bound]:.0%}" if bound else ""]


def summary(results: Results) -> str:
    text = f"# {results.cpu}\n\n"
    columns = ["Gflop/s", "GB/s", "bound", "share of it"]
    for backend in results.backends:
        text += table(f"Peaks of one core, {backend}", ["loop", "rate", "unit"],
                      [[m.subject, figure(m), "GB/s" if "bytes" in m.rates else "Gop/s"]
                       for m in results.of("peak", backend)])
        text += table(f"Kernels, {backend}", ["kernel/level", "ns a cell", *columns],
                      [cost_row(results, m) for m in results.of("kernel", backend)])
        text += table(f"Steps on {results.threads} thread(s), {backend}",
                      ["case/scheme/grid", "ns a cell and stage", *columns],
                      [cost_row(results, m) for m in results.of("step", backend)])
    failures = [[name, why] for name, why in results.failures.items()]
    return text + table("Not run", ["benchmark", "why"], failures)


def paired_backends(first: Results, second: Results) -> list[tuple[str, str]]:
    """Those that both ran, and in each precision the best of one with the best of the other."""
    pairs = [(backend, backend) for backend in first.backends if backend in second.backends]
    for precision in dict.fromkeys(backend.rsplit("_", 1)[1] for backend in first.backends):
        ours, theirs = ([backend for backend in results.backends if backend.endswith(precision)]
                        for results in (first, second))
        pairs += [(ours[0], best) for best in theirs[:1] if best != ours[0]]
    return pairs


def comparison(first: Results, second: Results) -> str:
    """Empty if the two have no benchmark in common."""
    text = ""
    for ours, theirs in paired_backends(first, second):
        for kind in ("peak", "kernel", "step"):
            others = {m.subject: m for m in second.of(kind, theirs)}
            pairs = [(m, others[m.subject]) for m in first.of(kind, ours) if m.subject in others]
            ratios = [b.speed / a.speed for a, b in pairs]
            rows = [[a.subject, figure(a), figure(b), f"{ratio:.2f}"]
                    for (a, b), ratio in zip(pairs, ratios)]
            if rows:
                rows.append(["geometric mean", "", "", f"{statistics.geometric_mean(ratios):.2f}"])
            unit = "Gop/s or GB/s" if kind == "peak" else "ns a cell"
            text += table(f"{kind.capitalize()}s in {unit}: A with {ours}, B with {theirs}",
                          [kind, "A", "B", "B's speed / A's"], rows)
    machines = "; ".join(f"{label}: {results.cpu}, steps on {results.threads} thread(s)"
                         for label, results in (("A", first), ("B", second)))
    return text and f"# {machines}\n\n{text}"
