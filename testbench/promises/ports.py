"""Lists the ports and parameters of each top module, from Verilator's XML files."""

import sys
from collections.abc import Iterator
from xml.etree.ElementTree import Element, parse


def number(constant: Element) -> int:
    """The value of a constant, which is named as 32'sh10 is."""
    return int(constant.attrib["name"].partition("h")[2], 16)


def bits(kind: Element, kinds: dict[str, Element]) -> int:
    if kind.tag == "structdtype":
        return sum(bits(member, kinds) for member in kind)
    if kind.tag == "basicdtype":
        return abs(int(kind.get("left", 0)) - int(kind.get("right", 0))) + 1
    each = bits(kinds[kind.attrib["sub_dtype_id"]], kinds)
    ends = [number(end) for end in kind.findall("range/const")] or [0]
    return each * (max(ends) - min(ends) + 1)


def facts(design: Element) -> Iterator[str]:
    kinds = {kind.attrib["id"]: kind for kind in design.findall(".//typetable/*[@id]")}
    for top in design.findall(".//module[@topModule]"):
        for variable in top.findall("var"):
            name = f"{top.attrib['name']}.{variable.attrib['name']}"
            if direction := variable.get("dir"):
                yield f"port {name} {direction} {bits(kinds[variable.attrib['dtype_id']], kinds)}"
            elif variable.get("param"):
                yield f"parameter {name} {number(variable[0])}"


if __name__ == "__main__":
    for path in sys.argv[1:]:
        print(*facts(parse(path).getroot()), sep="\n")
