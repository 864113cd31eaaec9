"""Holds every #include to the layers in LAYERS. Usage: layers.py SOURCE..."""

import os
import re
import sys
from functools import cache
from pathlib import Path

# A layer, its paths, and the other layers that it may include, directly or through a header. A file
# is in the layer with the longest path that begins its own. Every layer may include the first.
LAYERS = """
description  | description/ c_stream/unjag.h           |
fitted       | c_stream/tables/fitted                  |
kernels      | c_stream/kernels/                       |
row-driver   | c_stream/stream/stream.c                | kernels library
library      | c_stream/stream/ c_stream/simd/         | kernels filters
options      | c_stream/options/                       | kernels library
filters      | c_stream/                               | kernels library fitted
pictures     | c_stream/pictures/                      | kernels library
program      | c_stream/program/                       | pictures
integrations | integrations/                           | pictures
examples     | examples/                               | pictures
hls          | hls/                                    | kernels
vectors      | vectors/                                | pictures
reference    | testbench/reference/                    | fitted pictures tests
tests        | testbench/ tools/ packaging/ rtl_model/ | *
"""
ROWS = [[cell.split() for cell in row.split("|")] for row in LAYERS.strip().splitlines()]
LAYER_AT = {path: name for (name,), paths, _ in ROWS for path in paths}


def layer_of(file: str) -> str:
    return LAYER_AT.get(max(filter(file.startswith, LAYER_AT), key=len, default=""), "no layer")


@cache
def includes(file: str) -> list[str]:
    """Those of the checkout, found from the file's folder or the root, under any #if."""
    names = re.findall(r'^\s*#\s*include\s*["<](.+?)[">]', Path(file).read_text(), re.MULTILINE)
    places = [(os.path.join(os.path.dirname(file), name), name) for name in names]
    found = [next(filter(os.path.isfile, paths), None) for paths in places]
    return [os.path.normpath(path) for path in found if path]


def forbidden_chain(source: str, allowed: list[str]) -> list[str]:
    """The shortest chain of includes from a source to a layer that is not allowed, if any."""
    chains, seen = [[source]], {source}
    for chain in chains:
        if layer_of(chain[-1]) not in allowed:
            return chain
        chains += [[*chain, header] for header in includes(chain[-1]) if header not in seen]
        seen.update(includes(chain[-1]))
    return []


def faults_of(layer: str, others: list[str], sources: list[str]) -> list[str]:
    own = [source for source in sources if layer_of(source) == layer]
    allowed = [layer, *ROWS[0][0], *(LAYER_AT.values() if others == ["*"] else others)]
    chains = filter(None, (forbidden_chain(source, allowed) for source in own))
    faults = [f"{' -> '.join(chain)}, which is in {layer_of(chain[-1])}" for chain in chains]
    return faults if own else ["it has no source"]


def main(sources: list[str]) -> bool:
    checks = {
        f"what {layer} includes": faults_of(layer, others, sources) for (layer,), _, others in ROWS
    }
    checks["every source is in a layer"] = [s for s in sources if layer_of(s) == "no layer"]
    failed = {name: faults for name, faults in checks.items() if faults}
    for name, faults in failed.items():
        print(f"FAILED: {name}", *faults, sep="\n")
    print(f"{len(checks) - len(failed)} passed, {len(failed)} failed")
    return not failed


if __name__ == "__main__":
    sys.exit(0 if main(sys.argv[1:]) else 1)
