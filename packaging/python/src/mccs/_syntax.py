"""Writes SCL commands, and parses the text of responses."""

import math
import numbers
import re
from collections.abc import Mapping
from datetime import datetime, timezone
from typing import Any

_NAME = re.compile(r"[A-Za-z0-9_.+-]+(\[[0-9]+\])?")
_ESCAPES = {code: f"\\{code:03o}" for code in [*range(32), 127]} | {34: '\\"', 92: "\\\\"}
_CONTROLS = dict(zip(b"tvbnrfa", b"\t\v\b\n\r\f\a"))
_TOKEN = re.compile(rb'"(?:[^"\\]++|\\.)*+"|[^\s\[\]()="]+|\S', re.DOTALL)
_INTEGER = re.compile(r"[-+]?[0-9]+")
_FLOAT = re.compile(r"[-+]?(([0-9]+\.?[0-9]*|\.[0-9]+)(e[-+]?[0-9]+)?|nan|inf)", re.IGNORECASE)


class Value:
    """A value with attributes, such as Value(30, units="arcsec") or Value("m42", ra="5h35m")."""

    def __init__(self, value: Any, /, **attributes: Any) -> None:
        self.value = value
        self.attributes = attributes

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Value) and vars(self) == vars(other)

    def __repr__(self) -> str:
        attributes = "".join(f", {key}={value!r}" for key, value in self.attributes.items())
        return f"Value({self.value!r}{attributes})"


def format_command(name: str, arguments: Mapping[str, Any]) -> bytes:
    """Returns a command without its id. An argument that is None is left out."""
    return " ".join([_checked(name), *_format_arguments(arguments)]).encode()


def _checked(name: str) -> str:
    # A name cannot be quoted, so one that could be read as anything else is refused.
    if not _NAME.fullmatch(name):
        raise ValueError(f"{name!r} cannot be the name of a command or a keyword")
    return name


def _format_arguments(arguments: Mapping[str, Any]) -> list[str]:
    given = {key: value for key, value in arguments.items() if value is not None}
    return [f"{_checked(key)}={_format_value(value)}" for key, value in given.items()]


def _format_value(value: Any) -> str:
    match value:
        case str():
            return '"' + value.translate(_ESCAPES) + '"'
        case bool():
            return "yes" if value else "no"
        case numbers.Integral():
            return str(int(value))
        case numbers.Real():
            if not math.isfinite(value):
                raise ValueError(f"a command cannot hold the number {value}")
            return repr(float(value))
        case datetime():
            if value.utcoffset() is None:
                raise ValueError(f"the time {value} has no time zone")
            return value.astimezone(timezone.utc).strftime('"%Y-%m-%dT%H:%M:%S.%fZ"')
        case list() | tuple():
            return "[" + " ".join(map(_format_value, value)) + "]"
        case Value():
            return f"{_format_value(value.value)}({' '.join(_format_arguments(value.attributes))})"
    raise TypeError(
        f"a command cannot hold a {type(value).__name__}; give a str, number, bool, datetime or "
        "list, or mccs.Value(number, units=...)")


def parse_fields(body: bytes) -> list[tuple[str, Any]]:
    """Returns a response's labels and values, in order. Raises ValueError for other text."""
    tokens = [b"", *reversed(_TOKEN.findall(body))]  # The empty token marks the end.
    return _parse_fields(tokens, b"")


def _parse_fields(tokens: list[bytes], end: bytes) -> list[tuple[str, Any]]:
    fields = []
    while tokens[-1] != end:
        if len(tokens) < 3 or tokens[-2] != b"=":
            raise ValueError("a value has no label")
        label = tokens.pop().decode(errors="replace")
        tokens.pop()
        fields.append((label, _parse_value(tokens)))
    tokens.pop()
    return fields


class Missing:
    """Stands for NotFound, which must differ from a string with that text."""

    def __repr__(self) -> str:
        return "NotFound"


def _parse_value(tokens: list[bytes]) -> Any:
    token = tokens.pop()
    value: Any
    if token in (b"", b"]", b"(", b")", b"=", b'"'):
        raise ValueError("a value is missing")
    if token == b"[":
        value = []
        while tokens[-1] != b"]":
            value.append(_parse_value(tokens))
        tokens.pop()
    elif token.startswith(b'"'):
        text = re.sub(rb"\\([0-3][0-7]{2}|.)", _unescape, token[1:-1], flags=re.DOTALL)
        value = text.decode(errors="replace")
    else:
        value = _parse_word(token.decode(errors="replace"))
    if tokens[-1] == b"(":
        tokens.pop()
        return Value(value, **dict(_parse_fields(tokens, b")")))
    return value


def _unescape(match: re.Match[bytes]) -> bytes:
    escape = match[1]
    return bytes([int(escape, 8) if len(escape) == 3 else _CONTROLS.get(escape[0], escape[0])])


def _parse_word(word: str) -> Any:
    if word == "NotSet":
        return None
    if word == "NotFound":
        return Missing()
    if _INTEGER.fullmatch(word):
        return int(word)
    return float(word) if _FLOAT.fullmatch(word) else word
