"""machlane.run writes the program's files, and stops and resumes as it does."""

import ctypes
import re
import shutil

import numpy as np
import pytest
import yaml

from harness import ROOT, Output, assert_same_run
from machlane import CaseWarning, InputError, Stopped, cases, run
from machlane.library import RunOptions, call, library, tuning_of

QUICK = {"threads": 1, "tune": "off"}
SMALL = {"grid.cells": [24, 8]}


@pytest.fixture(scope="module")
def whole(module_machlane):
    return module_machlane.run("double-mach", "grid.cells=[24, 8]")


def test_it_writes_the_program_s_files(whole, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    series = run("double-mach", set=SMALL, progress=True)
    assert_same_run(Output("out/double-mach"), whole)
    assert np.array_equal(series.rho[-1], whole.last["rho"])
    assert "double-mach: 100%" in capsys.readouterr().err
    with pytest.raises(InputError, match="earlier run"):
        run("double-mach", set=SMALL)
    with pytest.raises(InputError, match="settings go in set="):
        run("double-mach", SMALL)
    assert len(run("sod", "out/double-mach", overwrite=True, **QUICK).x) == 200


@pytest.mark.parametrize("as_dict", [False, True])
def test_a_callback_stops_it_and_it_resumes_with_its_settings(whole, tmp_path, as_dict):
    case = yaml.safe_load(cases()["double-mach"].read_text()) if as_dict else "double-mach"
    seen = []
    with pytest.raises(Stopped, match="at step 5"):
        run(case, tmp_path, SMALL, resume=True, **QUICK,
            callback=lambda now: seen.append(now) or now.step == 5)
    assert [now.step for now in seen] == [0, 1, 2, 3, 4, 5]
    assert seen[5].time == seen[4].time + seen[5].dt and seen[5].fraction == seen[5].time / 0.2
    with pytest.raises(ZeroDivisionError):
        run(case, tmp_path, resume=True, callback=lambda now: 1 / (now.step - 9), **QUICK)
    assert Output(tmp_path).checkpoint["step"] == 9
    run(case, tmp_path, resume=True, **QUICK)
    assert_same_run(Output(tmp_path), whole)


def test_warnings_are_those_of_the_summary(tmp_path):
    with pytest.warns(CaseWarning, match="time.cfl asks for more") as heard:
        run("sod", tmp_path, {"time.cfl": 5}, **QUICK)
    assert [str(each.message) for each in heard] == Output(tmp_path).summary["warnings"]
    assert heard[0].filename == __file__


def test_advice_is_for_python(tmp_path):
    def advice(kind, *settings, **options):
        with pytest.raises(kind) as caught:
            run("sod", tmp_path, *settings, **options, **QUICK)
        assert not re.search(r"(^|[ (])-[-a-z]", str(caught.value))
        return str(caught.value)

    assert "strict=True" in advice(InputError, {"time.cfl": 5}, strict=True)
    assert "resume=True" in advice(Stopped, callback=lambda now: True, overwrite=True)
    assert re.search("resume=True.*overwrite=True", advice(InputError))
    (tmp_path / "checkpoint.h5").unlink()
    assert "overwrite=True" in advice(InputError)


def test_processes_of_mpirun_that_clash_are_told_of_mpi4py(tmp_path, monkeypatch):
    monkeypatch.setenv("OMPI_COMM_WORLD_SIZE", "4")
    run("sod", tmp_path, {"time.max_steps": 1}, **QUICK)
    with pytest.raises(InputError, match="Each of these 4 processes .* import mpi4py.MPI first"):
        run("sod", tmp_path, **QUICK)


def test_a_c_program_resumes_a_run_of_the_release_with_its_integrator(tmp_path):
    """It loads the case without looking at the checkpoint, and takes two sittings."""
    stored = ROOT / "tests" / "run" / "release-5330fea" / "plus"
    directory = shutil.copytree(stored / "stopped", tmp_path / "run")
    options = RunOptions(directory=bytes(directory), resume=1, tuning=tuning_of("off"))
    for overrides in [b"time.max_steps=9"], []:
        case, count = ctypes.c_void_p(), len(overrides)
        call("case_load", bytes(stored / "case.yaml"), (ctypes.c_char_p * count)(*overrides), count,
             ctypes.byref(case))
        call("run", case, None, ctypes.byref(options))
        library().machlane_case_free(case)
    assert np.array_equal(Output(directory).last["p"], Output(stored / "finished").last["p"])
