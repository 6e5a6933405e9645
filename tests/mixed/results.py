"""Reads all that a run wrote, and compares it with another run."""

import itertools
import re

import h5py
import numpy as np


def snapshots(output):
    """The fields of every snapshot and recording, by the file's path."""
    for path in sorted(output.directory.rglob("snapshot_*.h5")):
        with h5py.File(path) as file:
            yield (str(path.relative_to(output.directory)),
                   {name: file[name][()] for name in file if name[0] not in "xyz"})


def as_written(output):
    tables = [("history.csv", output.history), ("probes.csv", output.probes)]
    return {f"{path}: {name}": values for path, arrays in [*snapshots(output), *tables]
            for name, values in arrays.items()}


def own_name_and_unit(view, name):
    """Of a field such as `v`, `shear_x`, `mean_p` or `cov_p_u`, as if a, b, c were x, y, z."""
    prefix, rest = re.fullmatch("((?:favre_)?(?:mean|cov)_|min_|max_|shear_|)(.*)", name).groups()
    factors, unit = [], 1
    for factor in rest.split("_") if "cov" in prefix else [rest]:
        unit *= view.unit("shear" if prefix == "shear_" else factor)
        for letters in (list("uvw"), list("xyz")):
            if factor in letters:
                axis = view.axes.index(letters.index(factor))
                factor, unit = letters[axis], unit * view.signs[axis]
        factors.append(factor)
    if unit < 0:  # the least of a mirrored velocity is the greatest of the other
        prefix = {"min_": "max_", "max_": "min_"}.get(prefix, prefix)
    return prefix + "_".join(factors), unit


def in_own_terms(output, view):
    """The fields outside the bodies, in the axes and units of the flow itself."""
    sides = {view.side(axis, high): f"{'abc'[axis]}_{'high' if high else 'low'}"
             for axis, high in itertools.product(range(3), (False, True))}
    found = {}
    for path, fields in snapshots(output):
        if path.startswith("surfaces"):  # whose facets a change of view reorders
            continue
        path = "/".join(sides.get(part, part) for part in path.split("/"))
        is_fluid = fields.pop("solid", 0) == 0
        for name, values in fields.items():
            name, unit = own_name_and_unit(view, name)
            values = np.where(is_fluid, values.astype(float), np.nan).T.transpose(view.axes)
            values = values[tuple(slice(None, None, sign) for sign in view.signs)] / unit
            found[f"{path}: {name}"] = values[len(values) // 2:] if view.unfolded else values
    return found


def difference(ours, theirs, tolerance=0):
    """The worst one beyond the tolerance in words, or None. A tolerance of 0 asks for the same
    bits. Any other is relative to an array's greatest value, or to 1 if that is less."""
    if ours.keys() != theirs.keys():
        return f"only one run has {min(ours.keys() ^ theirs.keys())}"
    errors = []
    for name, one in ours.items():
        other = theirs[name]
        if one.shape != other.shape or (np.isnan(one) != np.isnan(other)).any():
            return f"{name} covers other cells or times"
        size = np.nan_to_num(abs(one)).max(initial=1)
        error = np.nan_to_num(abs(one - other)).max(initial=0) / size
        if error > tolerance if tolerance else one.tobytes() != other.tobytes():
            errors.append((error, name))
    return "{1} differs by {0:.1e}".format(*max(errors)) if errors else None


def tolerance_of(flow):
    """What round-off may grow to, in runs that are the same on paper. A liquid's pressure is the
    small remainder of an energy of gamma P, and bears the round-off of that."""
    energy = max(fluid.gamma * fluid.stiffness for fluid in flow.fluids)
    return (2e-3 if flow.single else 1e-8) * max(1, energy / 300)
