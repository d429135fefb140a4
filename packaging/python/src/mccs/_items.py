"""Turns the values of housekeeping items into Python's types."""

import json
from collections.abc import Callable, Sequence
from typing import Any

from ._connection import Response
from ._errors import CommandError, Error, NotFound
from ._syntax import Missing, parse_fields

# These override the session's options. Seventeen digits carry a FLOAT8 exactly, where an
# item's own format would round it.
OPTIONS = {"resp_format": "legacy", "showlabels": True, "fullname": True, "showunits": False,
           "attr": "none", "format": "%.17g"}

_INTEGERS = {"BYTE", "UINT1", "INT2", "UINT2", "INT4", "UINT4", "INTVECTOR8", "INTVECTOR12"}


class Items:
    """Knows each item's type, which the text of a number does not show."""

    def __init__(self, fetch_dictionary: Callable[[str], str]) -> None:
        self._fetch_dictionary = fetch_dictionary
        self._definitions: dict[str, dict[str, Any]] = {}

    def decode(self, names: Sequence[str], response: Response) -> Any:
        """Returns one name's value, or a tuple for several names."""
        fields = parse_fields(response.body)
        if len(fields) != len(names):
            raise ValueError(
                f"{', '.join(names)}: {len(fields)} values came, so a name is a node or a list "
                "of alerts; name single items, or read a node with get_all")
        values = tuple(self.convert(path, value) for path, value in fields)
        return values[0] if len(names) == 1 else values

    def convert(self, path: str, value: Any) -> Any:
        if isinstance(value, Missing):
            raise NotFound(f"there is no item '{path}'")
        if value is None:
            return None
        if value in ("BINARY: use resp_format=binary", "BINARRAY: use resp_format=binary"):
            if self._definition(path).get("rep", "STRING") != "STRING":
                raise BinaryItem(
                    f"{path} is binary; use frame(), or call get with resp_format='binary'")
        if isinstance(value, str):
            return value
        if isinstance(value, list):
            return tuple(self.convert(path, number) for number in value)
        definition = self._definition(path)
        if definition.get("rep") == "BOOL4":
            return bool(value)
        for choice in definition.get("choices", []):
            if choice["value"] == value:
                return choice["name"]
        return value if definition.get("rep") in _INTEGERS else float(value)

    def _definition(self, path: str) -> dict[str, Any]:
        if path not in self._definitions:  # Positions and instruments bring new items.
            source = path.partition(".")[0]
            try:
                listing = json.loads(self._fetch_dictionary(source)) or []
            except CommandError as error:
                if error.code != "E":  # An item that is generated on request has no source.
                    raise
                listing = []
            listed = {item["path"]: item for item in listing}
            self._definitions.update({path: {}, **listed})
        return self._definitions[path]


class BinaryItem(Error):
    """An item has no form as text."""
