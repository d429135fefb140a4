"""Carries commands over a socket, and hands each response to its command."""

import logging
import re
import selectors
import socket
import ssl
import struct
import threading
from collections import deque
from contextlib import suppress
from typing import Any, NamedTuple

from ._errors import Disconnected
from ._syntax import parse_fields

log = logging.getLogger("mccs")

_MAX_COMMAND_BYTES = 4095
_MAX_RESPONSE_BYTES = 160 << 20
_MAX_ID = 2**31 - 1
_BINARY_HEADER = struct.Struct(">xQic")
_TEXT_RESPONSE = re.compile(rb"([0-9]{1,10}) ([:ESF#AIWDN])(?: (.*))?", re.DOTALL)
_NOT_READY = (BlockingIOError, ssl.SSLWantReadError, ssl.SSLWantWriteError)


class Response(NamedTuple):
    id: int
    code: str
    body: bytes
    binary: bool

    def fields(self) -> dict[str, Any]:
        if self.binary:
            return {"data": self.body}
        try:
            return dict(parse_fields(self.body))
        except ValueError:  # Options such as showlabels=no leave nothing to make a dict of.
            return {"text": self.body.decode(errors="replace")}

    def message(self) -> str:
        if self.binary:  # A status byte and a length come first.
            return self.body[5:].decode(errors="replace")
        return str(self.fields().get("message", self.body.decode(errors="replace")))


class Exchange:
    """What has come back for one command. The condition `changed` guards it."""

    def __init__(self, name: str, backlog: int) -> None:
        self.name = name
        self.id = 0
        self.changed = threading.Condition()
        self.reports: deque[Response] = deque(maxlen=backlog)
        self.dropped = 0
        self.final: Response | None = None
        self.lost = ""  # Why the connection ended before the final response.

    def ended(self) -> bool:
        return self.final is not None or bool(self.lost)

    def deliver(self, response: Response) -> None:
        if response.code == "W":
            log.warning("%s: %s", self.name, response.message())
        with self.changed:
            if response.code == "I":
                if len(self.reports) == self.reports.maxlen:
                    self.dropped += 1
                self.reports.append(response)
            elif response.code in ":ESF#":
                self.final = response
            self.changed.notify_all()


class Connection:
    """A socket, and the thread that reads it. Any thread may send."""

    def __init__(self, sock: socket.socket, timeout: float) -> None:
        # OpenSSL forbids reading and writing at once. So the socket never blocks, and each
        # use of it holds a lock.
        sock.setblocking(False)
        self._socket = sock
        self._using_socket = threading.Lock()
        self._sending = threading.Lock()
        self._timeout = timeout
        self._buffer = bytearray()
        self._state = threading.Lock()  # Guards the next three.
        self._exchanges: dict[int, Exchange] = {}
        self._last_id = 0
        self._lost = ""
        self._reader = threading.Thread(target=self._read_all, name="mccs", daemon=True)
        self._reader.start()

    def send(self, name: str, command: bytes, backlog: int = 0) -> Exchange:
        if len(command) + len(f"{_MAX_ID} \n") > _MAX_COMMAND_BYTES:
            raise ValueError(f"{name}: a command is at most {_MAX_COMMAND_BYTES} bytes long")
        exchange = Exchange(name, backlog)
        with self._state:
            if self._lost:
                raise Disconnected(f"{name} was not sent: {self._lost}")
            while exchange.id == 0 or exchange.id in self._exchanges:
                self._last_id = self._last_id % _MAX_ID + 1
                exchange.id = self._last_id
            self._exchanges[exchange.id] = exchange
        with self._sending:
            try:
                self._write(b"%d %s\n" % (exchange.id, command))
            except (OSError, ValueError) as error:  # A closed socket gives either.
                self._end(f"the connection was lost: {error}")
            except BaseException:  # Half a command must not be joined to the next one.
                self._end("the client was interrupted while it sent a command")
                raise
        return exchange

    def close(self) -> None:
        self._end("the client is closed")
        self._reader.join()

    def _end(self, reason: str) -> None:
        with self._state:
            self._lost = self._lost or reason
            unanswered = list(self._exchanges.values())
            self._exchanges.clear()
        for exchange in unanswered:
            with exchange.changed:
                exchange.lost = self._lost
                exchange.changed.notify_all()
        with self._using_socket, suppress(OSError):
            self._socket.shutdown(socket.SHUT_RDWR)  # This wakes the reader.

    def _is_ready(self, event: int) -> bool:
        with selectors.DefaultSelector() as selector:
            selector.register(self._socket, event)
            return bool(selector.select(self._timeout))

    def _write(self, data: bytes) -> None:
        while data:
            with self._using_socket, suppress(*_NOT_READY):
                if self._lost:  # After a shutdown, a TLS socket would write in the clear.
                    return
                data = data[self._socket.send(data):]
            if data and not self._is_ready(selectors.EVENT_WRITE):
                raise TimeoutError(f"the engine read nothing for {self._timeout:g} s")

    def _read_all(self) -> None:
        try:
            while True:
                self._dispatch(self._read_response())
        except Exception as error:  # Whatever ends this thread must end the commands too.
            self._end(f"the connection was lost: {error}")
        finally:
            with self._using_socket:
                self._socket.close()

    def _dispatch(self, response: Response) -> None:
        if response.id == 0:  # The engine is closing the connection, or could not read an id.
            raise ConnectionError(response.message())
        with self._state:
            exchange = self._exchanges.get(response.id)
            if response.code in ":ESF#":
                self._exchanges.pop(response.id, None)
        if exchange:
            exchange.deliver(response)

    def _receive(self) -> None:
        """Adds to the buffer. It tells a slow command from a dead engine by asking a quick one."""
        asked = False
        while True:
            with self._using_socket, suppress(*_NOT_READY):
                data = b"" if self._lost else self._socket.recv(1 << 18)
                if not data:
                    raise ConnectionError("the engine closed it")
                self._buffer += data
                return
            if self._is_ready(selectors.EVENT_READ) or not self._exchanges:
                continue
            if asked:
                raise TimeoutError(f"the engine did not answer for {self._timeout:g} s")
            self.send("revision", b"revision")
            asked = True

    def _take(self, count: int) -> bytes:
        while len(self._buffer) < count:
            self._receive()
        taken = bytes(self._buffer[:count])
        del self._buffer[:count]
        return taken

    def _read_response(self) -> Response:
        if not self._buffer:
            self._receive()
        if self._buffer[0] != 1:
            line = self._read_line()
            match = _TEXT_RESPONSE.fullmatch(line)
            if not match:
                raise ConnectionError(f"{line[:60]!r} is not an SCL response")
            return Response(int(match[1]), match[2].decode(), match[3] or b"", binary=False)
        length, command_id, code = _BINARY_HEADER.unpack(self._take(_BINARY_HEADER.size))
        _check_length(length)
        body = self._take(length)
        if self._take(1) != b"\x04":
            raise ConnectionError("a binary response does not end with EOT")
        return Response(command_id, code.decode(), body, binary=True)

    def _read_line(self) -> bytes:
        searched = 0
        while True:
            end = self._buffer.find(b"\n", searched)
            if end < 0:
                searched = len(self._buffer)
                _check_length(searched)
                self._receive()
                continue
            backslashes = end - len(self._buffer[:end].rstrip(b"\\"))
            if backslashes % 2 == 0:  # Otherwise the line feed is escaped, inside a string.
                return self._take(end + 1).rstrip(b"\r\n")
            searched = end + 1


def _check_length(length: int) -> None:
    if length > _MAX_RESPONSE_BYTES:
        raise ConnectionError(f"a response is longer than {_MAX_RESPONSE_BYTES} bytes")
