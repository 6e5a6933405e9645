"""Every kind of file as netCDF's tools and xarray see it."""

import subprocess

import numpy as np
import pytest
from numpy.testing import assert_array_equal

from harness import read_hdf5
from output.recorded import CIRCLE, everything


@pytest.fixture(scope="module")
def paths(module_machlane):
    """Axes of equal length, which only their scales tell apart."""
    runs = [module_machlane.run(everything(24, 24, steps=2, bodies=[CIRCLE])),
            module_machlane.run(everything(4, 4, 4, steps=2), "output.compression=1",
                                "output.precision=single", "fluids.0.name=é")]
    found = [path for run in runs for path in run.directory.rglob("snapshot_0000.h5")]
    assert len(found) == 2 * 8
    return found


@pytest.mark.parametrize("engine", ["h5netcdf", "netcdf4"])
def test_xarray_finds_the_dimensions(paths, engine):
    import xarray
    for path in paths:
        stored = read_hdf5(path)
        with xarray.open_dataset(path, engine=engine) as dataset:
            assert set(dataset.coords) == {"x", "y", "z", "x_edges", "y_edges", "z_edges"}
            assert set(dataset) == {name for name in stored if np.ndim(stored[name]) == 3}
            assert dataset.attrs["time"] == stored["time"]
            for name, variable in dataset.variables.items():
                assert variable.dims in (("z", "y", "x"), (name,))
                assert_array_equal(variable, stored[name])


def test_ncdump(paths):
    for path in paths:
        header = subprocess.run(["ncdump", "-h", path], check=True, capture_output=True,
                                text=True).stdout
        assert "(z, y, x) ;" in header and "double x(x) ;" in header and "phony" not in header
