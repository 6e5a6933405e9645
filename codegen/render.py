"""Renders templates/ into a set of files, and gathers the table of kernels on the way."""

from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Any

import jinja2
from jinja2.runtime import Context

from . import expressions, ops, schedule, targets
from .manifest import Manifest
from .pipeline import Pipeline
from .schemes import U5_WEIGHTS
from .variables import FLUIDS, VariableSet

TEMPLATES = Path(__file__).parent.parent / "templates"


@dataclass
class Kernel:
    operation: str
    tag: str
    variables: str
    shortcut: bool
    schedule: int
    vectors: int  # values of a cell that it reads and writes in all
    schedule_set: str  # of schedules; "" if every back end has the kernel

    @property
    def name(self) -> str:
        parts = (self.operation, self.tag, "shortcut" * self.shortcut, self.variables,
                 f"schedule{self.schedule}" * (self.schedule > 0))
        return "_".join(part for part in parts if part)


class Renderer:
    def __init__(self, manifest: Manifest) -> None:
        self.manifest = manifest
        self.schedule_sets = list({s.name: s for s in manifest.schedule_sets.values()}.values())
        self.kernels: list[Kernel] = []
        self.files: dict[str, str] = {}
        self.widths = {"void": 0, "vec": 1, "mask": 1}  # in vectors, of the types of ops
        self.fused_ops: dict[str, ops.Ops] = {}
        self.environment = jinja2.Environment(
            loader=jinja2.FileSystemLoader(TEMPLATES),
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
        )
        self.environment.filters.update(each=expressions.each, listed=expressions.listed,
                                        summed=expressions.summed, braced=expressions.braced)
        self.environment.globals.update(
            manifest=manifest,
            kernel=self._declare_kernel,
            record=self._declare_record,
            in_order=self._in_order,
            scheduled=self._scheduled,
            V=expressions.constant,
            combine=expressions.combine,
            u5_weights=U5_WEIGHTS,
            cell=expressions.cell,
        )

    def render_all(self) -> dict[str, str]:
        """The text of each file, by its path within the output directory."""
        headers = {backend.name: backend for backend in self.manifest.backends}
        headers["points"] = targets.all_backends(targets.PRECISIONS["double"])[-1]
        for name, backend in headers.items():
            self.render("vector.h.j2", f"isa/{name}.h", backend=backend,
                        operations=targets.OPERATIONS)
        for template in _in_folder("lines"):
            self.render(template, f"lines/{PurePosixPath(template).stem}")
        for variables in self.manifest.variable_sets:
            self._render_set(variables)
        for template in _in_folder("tables"):
            self.render(template, PurePosixPath(template).stem, kernels=self.kernels,
                        schedule_sets=self.schedule_sets, architectures=targets.architectures(),
                        flags=targets.compiler_flags(),
                        most_variables=max(VariableSet(fluids, 3).count for fluids in FLUIDS))
        return self.files

    def write_all(self, directory: Path) -> None:
        for name, text in self.render_all().items():
            (directory / name).parent.mkdir(parents=True, exist_ok=True)
            (directory / name).write_text(text, encoding="utf-8")

    def _render_set(self, variables: VariableSet) -> None:
        """face_kernels/ comes last, when the types that its ops pass on are declared."""
        first = "state/variables.h.j2"
        eos = f"eos/{variables.fluids.name}.h.j2"
        riemann = [f"riemann/{flux.name}.h.j2" for flux in self.manifest.fluxes]
        others = [template for folder in ("state", "reconstruction", "terms", "face_kernels")
                  for template in _in_folder(folder) if template != first]
        for template in [first, eos, *riemann, *others]:
            name = "eos.h" if template == eos else PurePosixPath(template).stem
            self.render(template, f"{variables.name}/{name}", vars=variables)
        for schedule_set in self.schedule_sets:
            self.render("face_kernels/fused.j2", f"{variables.name}/fused_{schedule_set.name}.h",
                        vars=variables, schedule_set=schedule_set)

    def render(self, template: str, target: str, **context: Any) -> str:
        notice = f"Generated from templates/{template}. Do not edit."
        is_c = PurePosixPath(target).suffix != ".cmake"
        text = self.environment.get_template(template).render(**context)
        self.files[target] = (f"/* {notice} */\n" if is_c else f"# {notice}\n") + text
        return self.files[target]

    @jinja2.pass_context
    def _declare_kernel(self, context: Context, operation: str, tag: str = "", *, vectors: int,
                        shortcut: bool = False, schedule: int = 0) -> str:
        """Enters a kernel in the table and returns its signature."""
        variables, schedule_set = (context[key].name if key in context else ""
                                   for key in ("vars", "schedule_set"))
        kernel = Kernel(operation, tag, variables, shortcut, schedule, vectors, schedule_set)
        self.kernels.append(kernel)
        return f"void KERNEL({kernel.name})(const ml_args *args, const ml_call *call)"

    def _declare_record(self, name: str, *vectors: str, **others: str) -> str:
        """A struct that ops may pass on: its vectors, then members of other such types."""
        self.widths[name] = len(vectors) + sum(self.widths[kind] for kind in others.values())
        members = [f"    vec {', '.join(vectors)};"] * bool(vectors)
        members += [f"    {kind} {member};" for member, kind in others.items()]
        return "\n".join([f"typedef struct {name} {{", *members, f"}} {name};"])

    def _in_order(self, work: str) -> Pipeline:
        parsed = ops.parse(work, self.widths)
        return Pipeline(parsed, schedule.plain(parsed))

    @jinja2.pass_context
    def _scheduled(self, context: Context, tag: str, work: str) -> list[tuple[int, Pipeline]]:
        """Those schedules of the set that the manifest wants, or else its best."""
        kernel = f"{tag}_{context['vars'].name}"
        parsed = self.fused_ops[kernel] = ops.parse(work, self.widths)
        known = list(enumerate(context["schedule_set"].schedules(kernel, parsed)))
        wanted = [entry for entry in known if entry[0] in self.manifest.variants["schedule"]]
        return [(number, Pipeline(parsed, chosen)) for number, chosen in wanted or known[:1]]


def _in_folder(folder: str) -> list[str]:
    """The templates that each give a file. Others, with no second suffix, are parts of those."""
    return sorted(f"{folder}/{path.name}" for path in (TEMPLATES / folder).glob("*.*.j2"))
