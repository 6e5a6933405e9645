"""Renders the kernels: python3 -m codegen [--manifest FILE] [--schedules FILE] [--output DIR]."""

import argparse
import hashlib
import sys
from pathlib import Path

from . import manifest
from .descriptions import DescriptionError
from .render import TEMPLATES, Renderer

NOTICE = "Generated from templates/"
STAMP = "inputs.sha1"


def stamp_of(chosen: list[Path]) -> str:
    """A digest of everything that the output depends on."""
    here = Path(__file__).parent
    inputs = [*here.glob("*.py"), *here.glob("*.toml"), *here.glob("isas/*.toml")]
    digest = hashlib.sha1()
    templates = sorted(TEMPLATES.rglob("*.j2"))
    for path in [*sorted(inputs), *templates, manifest.DEFAULT, *chosen]:
        digest.update(path.read_bytes())
    return digest.hexdigest() + "\n"


def differences(files: dict[str, str], output: Path) -> tuple[list[str], list[Path]]:
    """The files that need writing, and the generated files on disk that are no longer wanted."""
    on_disk = {
        path.relative_to(output).as_posix(): path.read_text(encoding="utf-8", errors="replace")
        for path in output.rglob("*")
        if path.suffix in (".c", ".h", ".cmake", ".sha1")
    }
    changed = [name for name, text in files.items() if on_disk.get(name) != text]
    stale = [name for name, text in on_disk.items() if name not in files and NOTICE in text[:40]]
    return changed, [output / name for name in stale]


def main() -> int:
    parser = argparse.ArgumentParser(prog="python3 -m codegen", description=__doc__)
    parser.add_argument("--manifest", type=Path, default=manifest.DEFAULT)
    parser.add_argument("--schedules", type=Path, help="a file from tools/retune")
    parser.add_argument("--output", type=Path, default=Path(__file__).parent.parent / "generated")
    parser.add_argument("--check", action="store_true", help="write nothing; fail on drift")
    parser.add_argument("--if-changed", action="store_true",
                        help="render only if the inputs changed, so that a build hides no drift")
    options = parser.parse_args()
    stamp_path = options.output / STAMP
    try:
        chosen = manifest.load(options.manifest, options.schedules)
        stamp = stamp_of([path for path in (options.manifest, options.schedules) if path])
        if options.if_changed and stamp_path.is_file() and stamp_path.read_text() == stamp:
            return 0
        files = Renderer(chosen).render_all() | {STAMP: stamp}
    except DescriptionError as error:
        print(error, file=sys.stderr)
        return 2
    changed, stale = differences(files, options.output)
    if options.check:
        for path in [options.output / name for name in changed] + stale:
            print(f"{path} differs from what the templates give", file=sys.stderr)
        return 1 if changed or stale else 0
    for name in changed:
        (options.output / name).parent.mkdir(parents=True, exist_ok=True)
        (options.output / name).write_text(files[name], encoding="utf-8")
    for path in stale:
        path.unlink()
    return 0


if __name__ == "__main__":
    sys.exit(main())
