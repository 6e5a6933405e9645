"""However a case is saved or spelt, it resolves to the same case."""

import codecs

import pytest

from case_sample import SAMPLE, changed, check

pytestmark = pytest.mark.quick

ACCENTED = changed("channel", "canal \xe9troit, \xb5 = 0")
SPELLINGS = {
    "byte-order mark": codecs.BOM_UTF8 + SAMPLE.encode(),
    "crlf": SAMPLE.replace("\n", "\r\n"),
    "cr": SAMPLE.replace("\n", "\r"),
    "utf-16 from notepad": ACCENTED.replace("\n", "\r\n").encode("utf-16"),
    "utf-16 big-endian": codecs.BOM_UTF16_BE + ACCENTED.encode("utf-16-be"),
    "utf-16 unmarked": ACCENTED.encode("utf-16-le"),
    "utf-32": ACCENTED.encode("utf-32"),
    "latin-1 comment": ACCENTED.encode("latin-1"),
    "windows-1252 comment": changed("channel", "\u201cduct\u201d\u2026 a: b").encode("cp1252"),
    "line separator in a comment": changed("channel", "duct\u2028\x85 a: b"),
    "tab in a comment": changed("channel", "\tchannel"),
    "no-break space": changed("end: 0.25", "end:\xa00.25"),
    "upper case": SAMPLE.upper().replace("AIR", "air"),
    "fortran exponent": changed("1.0e-2", "1.0d-2"),
    "fortran power": changed("x^2", "x**2"),
    "quoted number": changed("0.25", "'0.25'"),
    "no final newline": SAMPLE.rstrip(),
    "document markers": f"---\n{SAMPLE}...\n",
    "sections in another order": "time: {end: 1/4}\n" + changed("time:\n  end: 0.25\n", ""),
    "list of one without brackets": changed("- {name", "{name"),
    "empty section": SAMPLE + "transport:\n",
    "merged alias": changed("{rho: 1 + bump, p: 1}", "&a {rho: 1 + bump, p: 1, u: 0}")
    .replace("    p: 0.1\n", "    p: 0.1\n    <<: *a\n"),
}


@pytest.fixture(scope="module")
def clean(module_machlane):
    report = check(module_machlane, SAMPLE).stdout
    assert "amplitude: 0.01" in report and "convective: mig4" in report
    return report


@pytest.mark.parametrize("name", SPELLINGS)
def test_spelling_gives_the_clean_case(machlane, clean, name):
    assert check(machlane, SPELLINGS[name]).stdout == clean


def test_printed_case_loads_to_itself(machlane, clean):
    assert check(machlane, clean).stdout == clean
