"""Initial files as other programs lay them out, and HDF5 libraries that lack a filter."""

import h5py
import numpy as np
import pytest
from numpy.testing import assert_allclose

from harness import Machlane
from preloading import preloaded
from samples import ramps
from traffic import counted_run


def save(machlane, rho, **layout):
    with h5py.File(machlane.directory / "start.h5", "w") as file:
        file.create_dataset("rho", data=rho, **layout)
        file.create_dataset("p", data=np.ones(rho.shape), compression="gzip")
    return machlane.directory / "start.h5"


def from_file(*cells):
    return {**ramps(*cells), "initial": {"file": "start.h5"}}


@pytest.mark.parametrize("shape, chunks", [
    ((64, 60, 68), (64, 60, 68)), ((64, 60, 68), (64, 7, 9)), ((500, 520), (500, 100))])
def test_each_chunk_is_read_once(machlane, shape, chunks):
    rho = np.random.default_rng(1).uniform(1, 2, shape)
    read = []
    for layout in {}, {"chunks": chunks, "compression": 1}:
        save(machlane, rho, **layout)
        run, size, _ = counted_run(machlane.directory, from_file(*shape[::-1]), "time.end=0")
        assert_allclose(run.first["rho"].reshape(shape), rho, rtol=1e-15)
        read.append(size)
    assert read[1] < read[0] + 0.1 * rho.nbytes


def test_a_missing_filter_is_named(machlane, monkeypatch):
    monkeypatch.setenv("HDF5_PLUGIN_PATH", str(machlane.directory / "no plugins"))
    save(machlane, np.ones((40, 50)), compression="lzf")
    message = machlane.run(from_file(50, 40), status=2).process.stderr
    assert "start.h5: 'rho' needs the filter 'lzf' (number 32000)" in message


def test_a_damaged_chunk_is_not_blamed_on_a_missing_filter(machlane):
    with h5py.File(save(machlane, np.ones(9), compression="gzip"), "r+") as file:
        file["rho"].id.write_direct_chunk((0,), b"not gzip")
    assert "cannot read rho (inflate" in machlane.run(from_file(9), status=2).process.stderr


def test_compression_is_refused_by_an_hdf5_without_gzip(machlane):
    launcher = preloaded(machlane.directory, "int H5Zfilter_avail(int filter) { return 0; }")
    bare = Machlane(machlane.directory, launcher=launcher)
    assert "no gzip filter" in bare.run(ramps(9), "output.compression=1", status=1).process.stderr
    assert bare.run(ramps(9)).summary["status"] == "finished"


@pytest.mark.parametrize("cells, shape, is_transposed", [
    ((7, 5), (7, 5), True), ((7, 5), (7, 5, 1), True), ((5, 4, 3), (5, 4, 3), True),
    ((5, 4, 3), (4, 5, 3), False)])
def test_a_transposed_array_gets_its_hint(machlane, cells, shape, is_transposed):
    save(machlane, np.ones(shape))
    message = machlane.run(from_file(*cells), status=2).process.stderr
    assert "has the shape" in message and ("is .T" in message) == is_transposed
