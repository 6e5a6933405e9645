"""The Debian package, unpacked beside the system rather than installed into it."""

import re
import shutil

import pytest

from harness import BUILD, ROOT
from main_job import assert_python_works, call, run_installed

pytestmark = pytest.mark.skipif(not shutil.which("dpkg-shlibdeps"), reason="needs dpkg-dev")


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    directory = tmp_path_factory.mktemp("deb")
    call("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", directory, cwd=directory)
    deb, = directory.glob("machlane_*.deb")
    call("dpkg-deb", "--extract", deb, directory / "root")
    return deb, directory / "root/usr"


def test_it_runs_the_main_job(package, tmp_path):
    prefix = package[1]
    run_installed(prefix, tmp_path)
    searched = "lib/python3/dist-packages"
    assert f"/usr/{searched}" in call("/usr/bin/python3", "-m", "site")
    assert_python_works("/usr/bin/python3", prefix, tmp_path, PYTHONPATH=prefix / searched)


def test_it_depends_on_every_library_and_module_that_it_uses(package):
    deb, prefix = package
    depends = {entry.split()[0] for entry in call("dpkg-deb", "--field", deb, "Depends").split(",")}
    dynamic = call("readelf", "--dynamic", next(prefix.rglob("libmachlane.so")))
    libraries = re.findall(r"Shared library: \[(.*)\]", dynamic)
    assert len(libraries) >= 5
    owners = call("dpkg", "--search", *(f"*/{name}" for name in libraries)).splitlines()
    assert {line.split("/")[-1] for line in owners if line.split(":")[0] in depends} == {*libraries}

    sources = "".join(path.read_text() for path in (ROOT / "python/machlane").rglob("*.py"))
    imported = set(re.findall(r"^\s*(?:import|from) (\w+)", sources, re.MULTILINE))
    standard = call("/usr/bin/python3", "-c", "import sys; print(*sys.stdlib_module_names)").split()
    needed = {f"python3-{name.lower()}" for name in imported - {*standard, "machlane"}}
    assert needed and needed <= depends
    call("apt-get", "install", "--simulate", deb)
