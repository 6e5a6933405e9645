"""The generator: drift, manifests, the stencils' data and the count of operations."""

import re
import shutil
import subprocess
import sys
from fractions import Fraction

import pytest

from codegen import counting, manifest, schemes
from codegen.render import Renderer
from harness import ROOT

TINY = 'isas = ["scalar"]\nprecisions = ["double"]\ngases = [1]\ndimensions = [1]\n'


def generate(*arguments, root=ROOT):
    return subprocess.run([sys.executable, "-B", "-m", "codegen", *map(str, arguments)], cwd=root,
                          capture_output=True, text=True)


def manifest_file(directory, text):
    path = directory / "manifest.toml"
    path.write_text(text)
    return path


def test_generated_files_match_the_templates():
    process = generate("--check")
    assert process.returncode == 0, process.stderr


def test_the_check_notices_each_kind_of_drift(tmp_path):
    for folder in ("codegen", "templates"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    options = ("--manifest", manifest_file(tmp_path, TINY))
    assert generate(*options, root=tmp_path).returncode == 0
    output = tmp_path / "generated"
    shutil.copy(output / "table.c", output / "left_over.c")
    (output / "schemes.c").unlink()
    for edited in (output / "dimensions.h", tmp_path / "templates/tables/table.c.j2"):
        edited.write_text(edited.read_text() + "/* edited */\n")

    process = generate(*options, "--check", root=tmp_path)
    assert process.returncode == 1
    named = {line.split()[0].rsplit("/", 1)[1] for line in process.stderr.splitlines()}
    assert named == {"left_over.c", "schemes.c", "dimensions.h", "table.c", "inputs.sha1"}
    assert not (output / "schemes.c").exists()

    assert generate(*options, root=tmp_path).returncode == 0
    assert generate(*options, "--check", root=tmp_path).returncode == 0


@pytest.mark.parametrize("text, words", [
    ('isa = ["avx2"]', ["'isa'", "isas"]),
    ('isas = ["avx3"]', ["'avx3'", "avx2"]),
    ("precisions = []", ["precisions", "at least one"]),
    ('convective = "mig4"', ["convective", "list"]),
    ("dimensions = [4]", ["dimensions", "4"]),
    ("[variants]\ntile = [7]", ["tile", "7"]),
    ("[variants]\nunroll = [2]", ["'unroll'", "fused"]),
    ("variants = 3", ["variants"]),
    ("isas = [", ["manifest.toml"]),
])
def test_a_bad_manifest_names_the_cause_and_writes_nothing(tmp_path, text, words):
    process = generate("--manifest", manifest_file(tmp_path, text), "--output", tmp_path / "out")
    assert process.returncode == 2, process.stderr
    assert all(word in process.stderr for word in words), process.stderr
    assert not (tmp_path / "out").exists()


def test_a_manifest_selects_what_is_generated(tmp_path):
    text = TINY + 'convective = ["meg6"]\nviscous = ["undamped6"]\n[variants]\nshortcut = [0]\n'
    renderer = Renderer(manifest.load(manifest_file(tmp_path, text)))
    files = renderer.render_all()
    assert {name.split("/")[0] for name in files if "/" in name} == {"isa", "lines", "one_gas_1d"}
    assert all("scalar" in name and "f64" in name for name in files if name.startswith("isa/"))
    recipes = {(kernel.operation, kernel.recipe) for kernel in renderer.kernels}
    assert {recipe for operation, recipe in recipes if operation == "gradient"} == {"eg6"}
    assert {recipe for operation, recipe in recipes if operation == "convect"} == {"mp"}
    assert {("diffuse", "damped"), ("diffuse", "undamped")} <= recipes
    assert not any(kernel.shortcut for kernel in renderer.kernels)


def order_of(gradient):
    """The highest power of x that the stencil differentiates exactly."""
    coupling = getattr(gradient, "coupling", 0)
    weights = (gradient.near, gradient.far) if coupling else gradient.weights
    for power in range(1, 99, 2):
        left = 2 * coupling * power + (power == 1)
        if left != sum(2 * weight * k**power for k, weight in enumerate(weights, 1)):
            return power - 1


@pytest.mark.parametrize("gradient", manifest.load().gradients, ids=lambda stencil: stencil.name)
def test_a_gradient_has_the_order_in_its_name(gradient):
    # u5 is the odd half of a fifth-order face value.
    named = re.findall(r"\d+$", gradient.name.replace("u5", "u4"))
    assert order_of(gradient) == int(named[0]) if named else order_of(gradient) >= 4


def cell_mean(power, cell):
    half = Fraction(1, 2)
    return ((cell + half) ** (power + 1) - (cell - half) ** (power + 1)) / (power + 1)


def face_order(weights):
    """The lowest power whose value at x = 1/2 the weights of the cell means miss."""
    return next(power for power in range(99) if Fraction(1, 2) ** power
                != sum(weight * cell_mean(power, cell) for cell, weight in weights))


def test_teno_candidates_are_third_order_and_together_fifth():
    together = []
    for candidate in schemes.TENO5.candidates:
        weights = list(enumerate(candidate.face, candidate.start))
        assert face_order(weights) == 3
        together += [(cell, candidate.weight * weight) for cell, weight in weights]
        slope = list(enumerate(candidate.slope, candidate.start))
        assert [sum(w * cell**power for cell, w in slope) for power in range(3)] == [0, 1, 0]
    assert face_order(together) == 5


@pytest.mark.parametrize("derivative, order", [(schemes.DAMPED, 4), (schemes.UNDAMPED, 6)])
def test_differences_of_a_normal_derivative_give_the_second_derivative(derivative, order):
    def at_face(power, x):
        reaches = [k + Fraction(1, 2) for k in range(len(derivative.gradients))]
        slopes = sum(weight * power * ((x + reach) ** (power - 1) + (x - reach) ** (power - 1))
                     for weight, reach in zip(derivative.gradients, reaches))
        return derivative.jump * ((x + reaches[0]) ** power - (x - reaches[0]) ** power) + slopes

    def error(power):
        exact = 2 if power == 2 else 0
        return at_face(power, Fraction(1, 2)) - at_face(power, Fraction(-1, 2)) - exact

    assert next(power for power in range(2, 99) if error(power)) == order + 2


SAMPLE = """
INLINE vec norm(vec a, vec b) {
    return vsqrt(vfma(a, a, b * b));
}

void KERNEL(sample)(ml_args *args) {
    const vec scale = V(args->dt * 2) * V(args->weight);
    for (int64_t i = args->first, end = args->end; i < end; i++) {
        const int64_t c = start + i;
        /* a - b * c */
        vec x = norm(U[i - 1], U[2 * ROW + i]) - norm(U[i], V(1.0 / 3));
        x += vmin(x, scale) / x;
        if (RARELY(vany(bad))) {
            x = x * x;
        }
        out[i + 1] = x;
    }
}
"""


def test_the_counter_on_a_sample():
    # Each norm: a product, an FMA and a root. Then a difference, a minimum, a quotient and a sum.
    counts = counting.count_kernel("sample", counting.function_bodies(SAMPLE))
    assert counts == {"operations": 10, "flops": 12, "divides": 1, "roots": 2}


def test_the_counter_on_the_explicit_gradient(tmp_path):
    renderer = Renderer(manifest.load(manifest_file(tmp_path, TINY)))
    renderer.render_all()
    counts = next(kernel.counts for kernel in renderer.kernels if kernel.name == "gradient_eg6")
    # Three differences, three products and two sums, of which the last four make two FMAs.
    assert (counts["flops"], counts["operations"], counts["divides"]) == (8, 6, 0)


def test_the_build_renders_for_a_changed_input_but_leaves_an_edited_output_to_the_check(tmp_path):
    manifest, output = tmp_path / "manifest.toml", tmp_path / "generated"
    arguments = ("--manifest", manifest, "--output", output)
    manifest.write_text(TINY + 'convective = ["meg6"]\n')
    assert generate("--if-changed", *arguments).returncode == 0
    (output / "schemes.c").write_text("edited")
    assert generate("--if-changed", *arguments).returncode == 0
    assert generate("--check", *arguments).returncode == 1
    manifest.write_text(TINY + 'convective = ["u5"]\n')
    assert generate("--if-changed", *arguments).returncode == 0
    assert '"u5"' in (output / "schemes.c").read_text()
