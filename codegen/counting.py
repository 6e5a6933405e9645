"""Counts a kernel's arithmetic per cell by reading its generated C.

The templates unroll everything but the walk along the line, so the count is that of the loop
bodies and of the functions that they call. It rests on three habits of the templates: index
arithmetic stands in square brackets, loop headers or declarations of integers and pointers;
paths under `if (RARELY(...))` or `if (OPTIONALLY(...))` are left out; and loops that take several
cells at once say so in a comment, as in "1/2 turn a cell". SLEEF's functions are not counted.
"""

import re
from collections import Counter

FLOPS = {"vfma": 2, "vfnma": 2, "vmin": 1, "vmax": 1, "vless": 1, "vabs": 1, "vsqrt": 1}
FUNCTION = re.compile(
    r"^(?:INLINE|void) [^(\n]*?(?:KERNEL\()?(\w+)\)?\([^{;]*\{( [^\n]*\}$|\n.*?^\})", re.M | re.S
)
NOT_ARITHMETIC = re.compile(
    r"/\*.*?\*/|\bV\([^()]*\)|\[[^\]]*\]|\b(?:int|int64_t|real|vec|char) \*[^;]*;"
    r"|\b(?:int|int64_t) [^;]*;|\w+ [+-] \w+ \* (?:ROW|BLOCK)\b",
    re.S,
)


def function_bodies(source: str) -> dict[str, str]:
    return {match[1]: match[2] for match in FUNCTION.finditer(source)}


def count_kernel(name: str, bodies: dict[str, str]) -> Counter[str]:
    """Keys: flops (an FMA is two), operations (an FMA is one), divides and roots."""
    loops, _ = _split_blocks(bodies[name], r"for \(")
    total: Counter[str] = Counter()
    for loop in loops:
        total += _count(loop, bodies)
    if share := re.search(r"1/(\d+) turn a cell", bodies[name]):
        total = Counter({key: value // int(share[1]) for key, value in total.items()})
    return total


def _split_blocks(code: str, opening: str) -> tuple[list[str], str]:
    """The bodies of the outermost braced statements that start so, and the code outside them."""
    pattern = re.compile(rf"^( *){opening}[^\n]*\{{\n(.*?)^\1\}}\n", re.M | re.S)
    return [match[2] for match in pattern.finditer(code)], pattern.sub("", code)


def _count(code: str, bodies: dict[str, str]) -> Counter[str]:
    _, code = _split_blocks(code, r"if \((?:RARELY|OPTIONALLY)\(")
    code = NOT_ARITHMETIC.sub(" ", re.sub(r"for \([^\n]*", "", code))
    operators = re.findall(r" ([-+*/])=?\s", code)
    total = Counter(flops=len(operators), operations=len(operators), divides=operators.count("/"))
    for callee in re.findall(r"\b(\w+)\(", code):
        if callee in FLOPS:
            total += Counter(flops=FLOPS[callee], operations=1, roots=int(callee == "vsqrt"))
        elif callee in bodies:
            total += _count(bodies[callee], bodies)
    return total
