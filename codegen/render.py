"""Renders templates/ into a set of files, and gathers the table of kernels on the way."""

from collections import Counter
from dataclasses import dataclass, field
from fractions import Fraction
from pathlib import Path, PurePosixPath
from typing import Any

import jinja2

from . import counting, expressions
from .manifest import Manifest
from .targets import architectures

TEMPLATES = Path(__file__).parent.parent / "templates"


@dataclass
class Kernel:
    operation: str
    recipe: str
    variables: str
    shortcut: bool
    vectors: int
    counts: Counter[str] = field(default_factory=Counter)

    @property
    def name(self) -> str:
        parts = (self.operation, self.recipe, "shortcut" * self.shortcut, self.variables)
        return "_".join(part for part in parts if part)


class Renderer:
    def __init__(self, manifest: Manifest) -> None:
        self.manifest = manifest
        self.kernels: list[Kernel] = []
        self.files: dict[str, str] = {}
        self.environment = jinja2.Environment(
            loader=jinja2.FileSystemLoader(TEMPLATES),
            undefined=jinja2.StrictUndefined,
            extensions=["jinja2.ext.do"],
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
        )
        self.environment.filters.update(each=expressions.each)
        self.environment.globals.update(
            manifest=manifest,
            kernel=self._declare_kernel,
            F=Fraction,
            V=expressions.constant,
            combine=expressions.combine,
            cell=expressions.cell,
            fill=expressions.fill,
            weave=expressions.weave,
        )

    def render_all(self) -> dict[str, str]:
        """The text of each file, by its path within the output directory."""
        for backend in self.manifest.backends:
            self._render("vector.h.j2", f"isa/{backend.name}.h", backend=backend)
        shared = self._render_unit("lines", "lines")
        for variables in self.manifest.variable_sets:
            self._render_unit("physics", variables.name, shared, vars=variables)
        units = ["lines"] + [variables.name for variables in self.manifest.variable_sets]
        for template in sorted((TEMPLATES / "tables").iterdir()):
            self._render(
                f"tables/{template.name}",
                template.stem,
                kernels=self.kernels,
                units=units,
                architectures=architectures(),
            )
        return self.files

    def _render_unit(self, folder: str, target: str, included: str = "", **context: Any) -> str:
        """Renders the files of one translation unit and counts its kernels' operations."""
        known = len(self.kernels)
        source = "".join(
            self._render(f"{folder}/{path.name}", f"{target}/{path.stem}", **context)
            for path in sorted((TEMPLATES / folder).glob("*.[ch].j2"))
        )
        bodies = counting.function_bodies(included + source)
        for kernel in self.kernels[known:]:
            kernel.counts = counting.count_kernel(kernel.name, bodies)
        return source

    def _render(self, template: str, target: str, **context: Any) -> str:
        notice = f"Generated from templates/{template}. Do not edit."
        is_c = PurePosixPath(target).suffix != ".cmake"
        text = self.environment.get_template(template).render(**context)
        self.files[target] = (f"/* {notice} */\n" if is_c else f"# {notice}\n") + text
        return text

    @jinja2.pass_context
    def _declare_kernel(
        self,
        context: jinja2.runtime.Context,
        operation: str,
        recipe: str = "",
        *,
        vectors: int,
        shortcut: bool = False,
    ) -> str:
        """Enters a kernel in the table and returns its signature.

        `vectors` is how many values of a cell it reads and writes in all.
        """
        variables = context["vars"].name if "vars" in context else ""
        kernel = Kernel(operation, recipe, variables, bool(shortcut), vectors)
        self.kernels.append(kernel)
        return f"void KERNEL({kernel.name})(ml_args *args)"
