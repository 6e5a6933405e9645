"""The ISA, the thread count and the variant change no bit of the result."""

import numpy as np
import pytest

from physics.flows import assert_same_bits, busy, cold, patchy, stirred

OUTPUT = {"history_every": 1, "fields": ["schlieren"]}
CASES = {
    "1d": busy([1100], viscous=True),
    "2d": busy([83, 37]),
    "2d-viscous": busy([75, 41], viscous=True),
    "2d-two-gas": busy([21, 70], 2, viscous=True),
    "3d-viscous": busy([35, 11, 9], viscous=True),
    "3d-two-gas": busy([7, 18, 19], 2),
    "plus": patchy([203, 21], steps=6, scheme={"convective": "mig4-plus"}),
    "plus-3d": patchy([70, 9, 30], 2, transport={"viscosity": 1e-4},
                      scheme={"convective": "mig4-plus"}),
    "plus-repair": cold([37, 35], scheme={"convective": "mig4-plus"}),
    "repair": cold([37, 35]),
    "repair-3d": cold([11, 9, 10], "slip", 2, steps=3),
}


def variants(build):
    """Each setting that is not a default, alone; then the last values of all together."""
    knobs = {name: values.split("|") for name, values in
             (word.split("=") for word in build["variants"])}
    alone = [f"{name}={value}" for name, values in knobs.items() for value in values[1:]]
    return alone + [" ".join(f"{name}={values[-1]}" for name, values in knobs.items())]


def assert_same_run(found, wanted, label):
    assert_same_bits(found.last, wanted.last, label)
    assert np.array_equal(found.last["schlieren"], wanted.last["schlieren"]), label
    history = found.history
    for name, column in wanted.history.items():
        assert np.array_equal(history[name], column), f"{label}: {name} in the history"


def check(machlane, build, case, *settings, thorough=True):
    case = {**case, "output": OUTPUT}
    model = machlane.run(case, *settings)
    isas = build["isas on this cpu"]
    plans = [(isa, threads % 3 + 1, None) for threads, isa in enumerate(isas, 1)]
    plans.append((isas[0], 3, variants(build)[-1]))
    if thorough:
        plans += [(isas[k % len(isas)], k % 3 + 1, variant)
                  for k, variant in enumerate(variants(build))]
    for isa, threads, variant in plans:
        output = machlane.run(case, *settings, isa=isa, threads=threads,
                              options=["--variant", variant] if variant else [])
        summary = output.summary
        assert (summary["isa"], summary["threads"]) == (isa, threads)
        assert set((variant or "").split()) <= set(summary["variant"].split())
        assert_same_run(output, model, f"{isa}, {threads} threads, {variant}:")
    return model


@pytest.mark.quick
@pytest.mark.parametrize("name", CASES)
def test_in_double_precision(machlane, build, name):
    model = check(machlane, build, CASES[name])
    assert model.history["repaired_cells"][-1] > 0 or "repair" not in name


@pytest.mark.parametrize("name", CASES)
def test_in_single_precision(machlane, build, name):
    check(machlane, build, CASES[name], "scheme.precision=single", thorough=False)


def test_with_every_scheme(machlane, build):
    for scheme in build["convective schemes"][1:]:
        check(machlane, build, busy([35, 18], viscous=True), f"scheme.convective={scheme}",
              thorough=False)


@pytest.mark.parametrize("case, threads, cache", [
    (busy([530, 523], steps=2), 4, 3),
    (busy([523, 529], viscous=True, steps=2), 4, 3),
    (busy([2070, 30], viscous=True, steps=2, scheme={"convective": "mig4-plus"}), 3, 1),
    (stirred([520, 528], "periodic", 1, transport={"viscosity": 1e-4}, steps=2,
             scheme={"convective": "mig4-plus"}), 1, 24),
    (busy([90, 85, 7], viscous=True, steps=2), 4, 1),
], ids=["inviscid", "viscous", "whole-columns", "periodic", "planes"])
def test_by_panels(machlane, case, threads, cache):
    """Each grid outgrows the threads' caches, and a panel of it fits."""
    found, wanted = (machlane.run({**case, "output": OUTPUT}, threads=threads,
                                  options=["--variant", f"cache={size}"]) for size in (cache, 0))
    assert_same_run(found, wanted, "")
