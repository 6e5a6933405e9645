"""Results keep their bits from one release to the next. The digests of one gas are version 1's."""

import hashlib

import pytest

from physics.flows import busy, cold, fields

RUNS = {
    "sod": ("sod",),
    "le-blanc": ("le-blanc", "time.max_steps=300"),
    "double-mach": ("double-mach", "grid.cells=[96,32]", "time.max_steps=60"),
    "riemann-teno5": ("riemann-2d", "grid.cells=[45,45]", "time.max_steps=40",
                      "scheme.convective=teno5"),
    "riemann-single": ("riemann-2d", "grid.cells=[45,45]", "time.max_steps=40",
                       "scheme.precision=single"),
    "long-lines": ("riemann-2d", "grid.cells=[1100,9]", "time.max_steps=10"),
    "viscous-tube": ("viscous-shock-tube", "grid.cells=[70,35]", "time.max_steps=40"),
    "viscous-meg6": ("viscous-shock-tube", "grid.cells=[70,35]", "time.max_steps=40",
                     "scheme.convective=meg6"),
    "taylor-green": ("taylor-green-viscous", "grid.cells=[18,17,16]", "time.max_steps=10"),
    "every-rule": (busy([19, 11, 7], viscous=True, time={"end": 0.005, "dt": 0.001}),),
    "every-rule-single": (busy([19, 11], viscous=True, time={"end": 0.005, "dt": 0.001}),
                          "scheme.precision=single", "fluids=[{gamma: 1.3, gas_constant: 0.7}]"),
    "repair": (cold([37, 35]),),
    "two-gas-tube": ("two-gas-tube",),
    "two-gas-cylinder": ("helium-cylinder", "grid.cells=[130,36]", "time.max_steps=150"),
    "two-gas-viscous": (busy([9, 18, 11], 2, viscous=True, time={"end": 0.005, "dt": 0.001}),),
}
DIGESTS = {
    "sod": "2fd7e8a0c4d94b19",
    "le-blanc": "ddebc6a8e10e1963",
    "double-mach": "a6a1344069ebab53",
    "riemann-teno5": "be48a990c71a25dd",
    "riemann-single": "33e38b1fc7c91865",
    "long-lines": "38c2606420112bb3",
    "viscous-tube": "9063337e6bdf8540",
    "viscous-meg6": "e4588247581ce3f6",
    "taylor-green": "e927c36e585b938b",
    "every-rule": "e56c66718c6cfb33",
    "every-rule-single": "2a545bfe8b87f36a",
    "repair": "30d305da3fe3c232",
    "two-gas-tube": "e3fc7535b414a5c4",
    "two-gas-cylinder": "492b40a9a307248e",
    "two-gas-viscous": "3b6bd7e2d7053b72",
}


def digest_of(snapshot):
    data = b"".join(field.tobytes() for field in fields(snapshot).values())
    return hashlib.sha256(data).hexdigest()[:16]


@pytest.mark.parametrize("name", RUNS)
def test_the_bits_are_kept(machlane, name):
    assert digest_of(machlane.run(*RUNS[name]).last) == DIGESTS[name]
