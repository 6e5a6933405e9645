"""Ranks among other jobs, and in directories that MPI libraries stumble on."""

import re

import pytest

from cpus import in_groups, threads_used, with_cpus
from harness import assert_same_state
from launching import on, only_on_rank, serial, the_one_message
from preloading import preloaded
from samples import blast

CASE = blast(scheme={"convective": "meg6"})


@pytest.mark.parametrize("others, expected", [(0xFF0, 2), (0x00F, 8), (0xF00, 5)])
def test_ranks_share_the_cpus_of_their_job(tmp_path, others, expected):
    """Rank 0 may use eight CPUs, and two more ranks all, none or half of those."""
    wrapper = [*with_cpus(tmp_path, others), *only_on_rank(0, "CPUS=0xFF0")]
    assert threads_used(on(3, tmp_path, wrapper)) == expected


def test_ranks_share_a_quota(tmp_path):
    wrapper = [*in_groups(tmp_path, "0::/", {"cpu.max": "600000 100000"}),
               *with_cpus(tmp_path, 0xFFFF)]
    assert threads_used(on(2, tmp_path, wrapper)) == 3


@pytest.mark.parametrize("output", ["out/run-12:30", "/".join(["a" * 200] * 3)],
                         ids=["colon", "long"])
def test_any_name_serves_for_the_directory(tmp_path, output):
    run = on(2, tmp_path).run(CASE, output=output)
    assert_same_state(run.checkpoint, serial(tmp_path).run(CASE).checkpoint)
    assert not list(run.directory.glob(".*"))


@pytest.mark.parametrize("twin", ["elsewhere", "elsewhere/run"])
def test_a_directory_that_is_not_shared_is_named(tmp_path, twin):
    (tmp_path / twin).mkdir(parents=True)
    run = on(2, tmp_path, only_on_rank(1, "cd elsewhere")).run(CASE, output="run", status=1)
    assert "rank 1 cannot reach" in the_one_message(run.process)
    assert not list(run.directory.glob(".*"))


def test_noise_is_the_same_on_any_ranks(tmp_path):
    noise = ("initial={rho: 1 + rand(), p: 1, u: rand(1)}",
             "boundaries.x_low={type: inflow, rho: 1, p: 1, u: 2 + rand(t)}", "time.max_steps=3")
    assert_same_state(on(4, tmp_path).run(CASE, *noise).last,
                      serial(tmp_path).run(CASE, *noise).last)


SEMAPHORES = """#include <dlfcn.h>
#include <stdio.h>
void *sem_open(const char *name, int flags, unsigned mode, unsigned value) {
    void *(*real)(const char *, int, ...) = dlsym(RTLD_NEXT, "sem_open");
    fprintf(stderr, "semaphore %s\\n", name);
    return real(name, flags, mode, value);
}
"""


def test_two_jobs_share_no_semaphore(tmp_path):
    machlane = on(2, tmp_path, preloaded(tmp_path, "#define _GNU_SOURCE\n" + SEMAPHORES))
    one, other = (set(re.findall("semaphore (.*)", machlane.run(CASE).process.stderr))
                  for _ in range(2))
    if not one:
        pytest.skip("this MPI opens no semaphore")
    assert not one & other
