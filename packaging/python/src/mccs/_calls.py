"""Commands in flight, as their callers see them."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any, Generic, Self, TypeVar

from ._connection import Connection, Exchange, Response
from ._errors import Cancelled, CommandError, Disconnected, Error

T = TypeVar("T")


def final_response(exchange: Exchange, timeout: float | None = None) -> Response:
    """Waits for a command's end, and raises unless it succeeded."""
    with exchange.changed:
        if not exchange.changed.wait_for(exchange.ended, timeout):
            raise TimeoutError(f"{exchange.name} is still running after {timeout:g} s")
    final = exchange.final
    if final is None:
        raise Disconnected(f"{exchange.name} got no answer: {exchange.lost}")
    if final.code == "#":
        raise Cancelled(exchange.name, final.code, final.message() or "cancelled")
    if final.code != ":":
        raise CommandError(exchange.name, final.code, final.message())
    return final


def cancel(connection: Connection, exchange: Exchange) -> None:
    if not exchange.ended():
        with suppress(Disconnected):  # The loss of the connection has ended the command.
            connection.send("cancel", b"cancel cmdid=%d" % exchange.id)


class Call:
    """A command that Client.start has sent."""

    def __init__(self, connection: Connection, exchange: Exchange) -> None:
        self._connection = connection
        self._exchange = exchange

    @property
    def done(self) -> bool:
        """Whether the command has ended, with or without success."""
        return self._exchange.ended()

    def wait(self, timeout: float | None = None) -> dict[str, Any]:
        """Returns the reply's fields, or raises. After a TimeoutError the command still runs."""
        return final_response(self._exchange, timeout).fields()

    def cancel(self) -> None:
        """Asks the engine to stop the command. wait() then says whether that was in time."""
        cancel(self._connection, self._exchange)


class Subscription(Generic[T]):
    """An iterator over reports. Use it in a with statement, or close it."""

    def __init__(self, connection: Connection, exchange: Exchange,
                 decode: Callable[[Response], T], lossless: bool = False) -> None:
        self._connection = connection
        self._exchange = exchange
        self._decode = decode
        self._lossless = lossless
        self._announced_drops = 0
        self._closed = False

    @property
    def dropped(self) -> int:
        """How many reports gave way to newer ones, because the backlog was full."""
        return self._exchange.dropped

    def next(self, timeout: float | None = None) -> T:
        """Returns the next report. Raises TimeoutError, or StopIteration after the last."""
        exchange = self._exchange
        with exchange.changed:
            if not exchange.changed.wait_for(self._is_ready, timeout):
                raise TimeoutError(f"no report came in {timeout:g} s")
            if self._closed:
                raise StopIteration
            missed = exchange.dropped - self._announced_drops
            if self._lossless and missed:
                self._announced_drops = exchange.dropped
                raise Error(f"{missed} messages were lost, because they were read too slowly")
            report = exchange.reports.popleft() if exchange.reports else None
        if report is None:
            final_response(exchange)
            raise StopIteration
        return self._decode(report)

    def close(self) -> None:
        """Ends the subscription, and any loop over it."""
        with self._exchange.changed:
            self._closed = True
            self._exchange.changed.notify_all()
        cancel(self._connection, self._exchange)

    def _is_ready(self) -> bool:
        return self._closed or bool(self._exchange.reports) or self._exchange.ended()

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> T:
        return self.next()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()
