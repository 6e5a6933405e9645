import platform

import pytest


@pytest.fixture(scope="session", autouse=True)
def x86_host():
    if platform.machine() != "x86_64":
        pytest.skip("these tests emulate other CPUs on an x86-64 machine")
