"""The README's first command in a fresh clone of HEAD, from outside the checkout."""

import pytest

from harness import ROOT
from main_job import COARSE, assert_main_job_is_done, call


@pytest.mark.slow
def test_quickstart_builds_runs_and_draws(tmp_path, monkeypatch):
    monkeypatch.delenv("XDG_CACHE_HOME")  # ccache keeps its objects there
    clone, elsewhere = tmp_path / "clone", tmp_path / "elsewhere"
    elsewhere.mkdir()
    call("git", "clone", "--quiet", ROOT.as_uri(), clone)
    printed = call(clone / "tools/quickstart", *COARSE, "--tune", "off", cwd=elsewhere)
    assert "100%" in printed
    assert_main_job_is_done(elsewhere)
    assert call("git", "status", "--porcelain", cwd=clone) == ""
