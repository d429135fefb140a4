"""Reads an .ark file by Appendix F.1 of the ICD alone, and prints a line of JSON
for each record. It shares nothing with the Go reader, knows none of our additions
to the format, and forgives nothing."""
import json
import struct
import sys
import xml.etree.ElementTree as ET

NODES = ("DataNode", "ArrayNode", "Value", "AlertValue")
TABLE_8 = dict(
    BYTE="b", UINT1="B", INT2="h", UINT2="H", INT4="i", UINT4="I", BOOL4="i", FLOAT4="f", FLOAT8="d",
    SEXA8="d", TIME8="ii", COMPLEX8="ff", UCOMPLEX8="ff", COMPLEX16="dd", UCOMPLEX16="dd", QUAT16="4f",
    UQUAT16="4f", QUAT32="4d", UQUAT32="4d", PGAQUAT32="4d", UPGAQUAT32="4d", VECTOR16="dd", VECTOR24="3d",
    UVECTOR24="3d", INTVECTOR8="ii", INTVECTOR12="3i", MATRIX72="9d", UMATRIX72="9d")


def walk(node, path):
    yield path, node
    for child in node:
        if child.tag in NODES:
            yield from walk(child, path + "." + child.get("name"))


def unpack(node, data):
    rep = node.get("rep")
    if rep in ("STRING", "BINARY"):
        end = 4 + struct.unpack_from(">I", data)[0]
        assert end <= len(data)
        return data[4:end].decode() if rep == "STRING" else data[4:min(end, 20)].hex(), data[end:]
    layout = ">" + (TABLE_8[node.get("elementRep")] * int(node.get("count")) if rep == "BINARRAY" else TABLE_8[rep])
    numbers = [x if x - x == 0 else str(x) for x in struct.unpack_from(layout, data)]
    return numbers[0] if len(numbers) == 1 else numbers, data[struct.calcsize(layout):]


def read(content):
    at = 4 + struct.unpack_from(">I", content)[0]
    root = ET.fromstring(content[4:at].decode("ascii"))
    groups = {path: node for path, node in walk(root, root.get("name")) if node.get("dataGroup") == "true"}
    for path, node in groups.items():
        assert node.find("Value[@name='mcstime'][@attribute='yes']") is not None, path
        assert not node.findall(".//*[@dataGroup='true']"), path
    while True:
        sync, size, time = struct.unpack_from(">IId", content, at)
        assert sync == 0x1FDFA7C9
        if size == 16:
            assert at + size == len(content)
            yield {"ender": time}
            return
        address, data = content[at + 16:at + size].split(b"\0", 1)
        record = {"time": time}
        for path, node in walk(groups[address.decode()], address.decode()):
            if node.tag in ("Value", "AlertValue"):
                record[path], data = unpack(node, data)
        assert not data, address
        yield record
        at += size


for name in sys.argv[1:]:
    with open(name, "rb") as file:
        for line in read(file.read()):
            print(json.dumps(line))
