"""The client, and how to get one."""

from __future__ import annotations

import json
import math
import os
import socket
import time
from collections.abc import Mapping
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from . import _pins
from ._alarms import Alarm, Alert, decode_alarms, decode_alert
from ._calls import Call, Subscription, cancel, final_response
from ._connection import Connection, Exchange, Response, log
from ._errors import Disconnected, Error, NotFound
from ._frame import CAMERAS, Frame
from ._items import OPTIONS, BinaryItem, Items
from ._syntax import format_command, parse_fields

if TYPE_CHECKING:
    from astropy.table import Table

_MAX_TIMEOUT = 86400


def connect(host: str = "127.0.0.1", port: int = 6555, *, user: str, role: str, password: str,
            tls: bool = False, data: str | os.PathLike[str] | None = None,
            timeout: float = 15) -> Client:
    """Connects to an engine, and signs in.

    With tls, the engine's certificate is pinned in the data folder, which by default is that
    of the mccs programs. timeout is the seconds that the engine has to show that it is alive.
    It does not limit how long a command may take.
    """
    if not 0 < timeout <= _MAX_TIMEOUT:
        raise ValueError(f"timeout must be above 0, and at most {_MAX_TIMEOUT} seconds")
    address = f"[{host}]:{port}" if ":" in host else f"{host}:{port}"
    try:
        sock = socket.create_connection((host, port), timeout)
    except OSError as error:
        raise Disconnected(f"cannot connect to {address}: {error}") from error
    sock.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    if tls:
        folder = _pins.default_data_folder() if data is None else Path(data)
        sock, pinned = _pins.encrypt(sock, host, address, folder)
        if pinned:
            log.warning("Pinned the certificate of %s. Check that the engine prints SHA-256 %s",
                        address, pinned)
    client = Client(Connection(sock, timeout))
    try:
        client.call("login", user=user, role=role, password=password)
    except BaseException:
        client.close()
        raise
    return client


class Client:
    """A session with an engine, which connect() makes. Threads may share it."""

    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._items = Items(lambda source: self._json("dictionary.items", {"source": source}))

    def call(self, command: str, arguments: Mapping[str, Any] | None = None, /,
             **keywords: Any) -> dict[str, Any]:
        """Runs a command to its end, and returns the reply's fields. Ctrl+C cancels it.

        Raises CommandError unless it succeeds. The mapping is for keywords that Python
        cannot spell, such as "si.integ".
        """
        return self._run(command, {**(arguments or {}), **keywords}).fields()

    def start(self, command: str, arguments: Mapping[str, Any] | None = None, /,
              **keywords: Any) -> Call:
        """Sends a command as call() does, but returns at once."""
        return Call(self._connection, self._send(command, {**(arguments or {}), **keywords}))

    def get(self, name: str, /, *names: str, units: str | None = None) -> Any:
        """Returns an item's value, or a tuple of several. An item that is not set is None."""
        asked = (name, *names)
        reply = self._run("get", {"list": asked, "units": units, **OPTIONS})
        return self._items.decode(asked, reply)

    def get_all(self, node: str, /) -> dict[str, Any]:
        """Returns the items below a node by their full paths, except the binary ones."""
        values = {}
        for path, value in parse_fields(self._run("get", {"list": node, **OPTIONS}).body):
            with suppress(BinaryItem):
                values[path] = self._items.convert(path, value)
        return values

    def subscribe(self, name: str, /, *names: str, units: str | None = None,
                  interval: float | None = None, trigger: str | None = None,
                  sample: int | None = None, n_times: int | None = None,
                  duration: float | None = None, backlog: int = 1000) -> Subscription[Any]:
        """Yields what get() would return, from the next update of the first item on.

        The keywords are those of SCL's subscribe. backlog is how many unread reports are kept.
        """
        if trigger is not None and trigger.lower() == "all":
            raise ValueError("trigger='all' reports parts of the list; subscribe to each part")
        asked = (name, *names)
        exchange = self._subscribe(backlog, {
            "list": asked, "units": units, "interval": interval, "trigger": trigger,
            "sample": sample, "n_times": n_times, "duration": duration, **OPTIONS})
        return Subscription(
            self._connection, exchange, lambda report: self._items.decode(asked, report))

    def wait_for(self, name: str, value: object, /, *, timeout: float | None = None) -> None:
        """Returns once an item has a value, which may be at once. Raises TimeoutError."""
        deadline = time.monotonic() + (math.inf if timeout is None else timeout)
        with self.subscribe(name) as updates:  # Subscribing first leaves no gap after the get.
            present = self.get(name)
            while present != value:
                remaining = deadline - time.monotonic()
                if remaining <= 0:
                    raise TimeoutError(f"{name} is {present!r}, not {value!r}, after {timeout:g} s")
                with suppress(TimeoutError):
                    present = updates.next(None if timeout is None else remaining)

    def alarms(self) -> list[Alarm]:
        """Returns the alarms that are unconfirmed, or whose cause remains."""
        return decode_alarms(self.get("alarms.active"))

    def alerts(self, *, backlog: int = 1000) -> Subscription[Alert]:
        """Yields the active alerts and alarms, and then each new message.

        If the backlog overflows, the next read raises Error, and later reads continue.
        """
        exchange = self._subscribe(backlog, {"list": ["all_alerts", "all_alarms"], **OPTIONS})
        return Subscription(self._connection, exchange, decode_alert, lossless=True)

    def history(self, name: str, /, *, start: datetime | None = None, end: datetime | None = None,
                span: float | None = None, bins: int | None = None,
                element: int | None = None) -> Table:
        """Returns an item's archived values, with the columns time, min, max and count.

        By default it is the last hour, in 500 bins. meta has the item's path and units.
        """
        from astropy.table import Table
        from astropy.time import Time

        history = json.loads(self._json("archive.history", {
            "item": name, "from": start, "to": end, "span": span, "bins": bins,
            "element": element}))
        types = {"time": float, "min": float, "max": float, "count": int}
        table = Table({key: [row[key] for row in history["bins"] or []] for key in types},
                      dtype=list(types.values()),
                      meta={"item": history["item"], "units": history.get("units", "")})
        table["time"] = Time(table["time"].data, format="unix")
        table["time"].format = "isot"
        return table

    def frame(self, camera: str, /) -> Frame:
        """Returns the latest frame of "wfi", "ffi" or "fpi". Raises Error if there is none."""
        return _decode_frame(camera, self._run("get", _packet_arguments(camera)))

    def frames(self, camera: str, /, *, backlog: int = 1) -> Subscription[Frame]:
        """Yields a camera's frames, from the next one on."""
        exchange = self._subscribe(backlog, _packet_arguments(camera))
        return Subscription(
            self._connection, exchange, lambda report: _decode_frame(camera, report))

    def close(self) -> None:
        """Ends the session, and with it the commands in flight."""
        self._connection.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _send(self, command: str, arguments: Mapping[str, Any], backlog: int = 0) -> Exchange:
        return self._connection.send(command, format_command(command, arguments), backlog)

    def _subscribe(self, backlog: int, arguments: Mapping[str, Any]) -> Exchange:
        if backlog < 1:
            raise ValueError("backlog must be at least 1")
        exchange = self._send("subscribe", arguments, backlog)
        # The engine acknowledges a subscription before it looks at the items. Commands begin in
        # order, so the answer to a later one shows that it is in force, or was refused.
        self.call("revision")
        if exchange.ended() and not exchange.reports:
            final_response(exchange)
        return exchange

    def _run(self, command: str, arguments: Mapping[str, Any]) -> Response:
        exchange = self._send(command, arguments)
        try:
            return final_response(exchange)
        finally:  # An interrupted caller must not leave the telescope moving.
            cancel(self._connection, exchange)

    def _json(self, command: str, arguments: Mapping[str, Any]) -> str:
        reply = self.call(command, arguments, resp_format="legacy", showlabels=True)
        return str(reply["json"])


def _packet_arguments(camera: str) -> dict[str, str]:
    if camera.lower() not in CAMERAS:
        raise ValueError(f"there is no camera {camera!r}; name one of {', '.join(CAMERAS)}")
    return {"list": f"ta_{camera}.ccd_image_data.packet", "resp_format": "binary"}


def _decode_frame(camera: str, response: Response) -> Frame:
    status = response.body[:1]
    if status == b"\x01":
        raise Error(f"the camera {camera} has no frame: it is lost, or has not exposed yet")
    if status == b"\x02":
        raise NotFound(f"this engine has no frames of the camera {camera}")
    return Frame(response.body[5:])  # The status and a length come first.
