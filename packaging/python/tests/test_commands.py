import math
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime
from unittest import mock

import pytest
from astropy import units

import mccs
from conftest import PATIENCE

AWKWARD = [
    'say "hi"', '"', "\\", 'ends in \\"', "a\\nb", "two\nlines\r\n", "[a] (b=c), d=e", "]",
    'x"\n9 sim.pause\n', "Ångström 星 🔭", "“curly”", "\t\0\x01\x04\x7f7", "\x85\u2028", "$alias",
    "NotSet", "NotFound", "12", "MiXed", "%s %d", "  spaced  ", "BINARY: use resp_format=binary",
]


@pytest.mark.parametrize("text", AWKWARD)
def test_a_string_arrives_and_returns_unchanged(client, text):
    client.call("session.comment", text=text)
    assert client.get("session.comment") == text


@pytest.mark.parametrize("command, arguments, error", [
    ("revision\n2 sim.pause", {}, ValueError),
    ("get list=time", {}, ValueError),
    ("get", {"list=time units": "s"}, ValueError),
    ("get", {"list": mccs.Value("time", **{"a) b": 1})}, ValueError),
    ("nod.define", {"amplitude": math.nan}, ValueError),
    ("nod.define", {"amplitude": 1 * units.arcmin}, TypeError),
    ("archive.history", {"to": datetime(2020, 12, 15)}, ValueError),
    ("session.comment", {"text": "é" * 2100}, ValueError),
    ("session.comment", {"text": "\ud800"}, ValueError),
])
def test_what_cannot_be_written_safely_is_not_sent(client, command, arguments, error):
    with pytest.raises(error):
        client.call(command, arguments)


@pytest.mark.parametrize("command, arguments, code, words", [
    ("no.such_command", {}, "S", "no.such_command"),
    ("sim.speed", {"factor": -1}, "E", "factor"),
    ("sim.speed", {"factor": -1, "resp_format": "binary"}, "E", "^sim.speed: factor"),
    ("subscribe", {"list": "coord.lst", "timeout": 0.01}, "F", "time"),
])
def test_a_failure_raises(client, command, arguments, code, words):
    with pytest.raises(mccs.CommandError, match=words) as caught:
        client.call(command, arguments)
    assert (caught.value.command, caught.value.code) == (command, code)


def test_a_wrong_password_raises_and_is_not_shown(engine):
    with pytest.raises(mccs.CommandError) as caught:
        engine.connect(password="hunter-22")
    assert caught.value.code == "F"
    assert "hunter" not in repr(caught.value)


def test_a_reply_is_python_values(client):
    assert 0 <= client.call("sim.truth")["ra_deg"] < 360
    client.call("session.comment", text="a remark")
    comment = client.call("comments.list")["comments"][-1]
    assert (comment.value, comment.attributes["user"]) == ("a remark", "ann")


def test_only_the_cancelled_command_ends(client):
    first, second = (client.start("subscribe", list="coord.lst") for _ in range(2))
    with pytest.raises(TimeoutError):
        first.wait(0.01)
    first.cancel()
    with pytest.raises(mccs.Cancelled):
        first.wait(PATIENCE)
    assert client.get("role") == "md"
    assert first.done and not second.done
    second.cancel()


def test_a_late_cancel_leaves_the_success(client):
    call = client.start("revision")
    reply = call.wait()
    call.cancel()
    assert call.wait() == reply


def test_an_interrupt_cancels_the_command(engine):
    with engine.connect() as client, client.subscribe("session.commands") as received:
        with mock.patch("mccs._client.final_response", side_effect=KeyboardInterrupt):
            with pytest.raises(KeyboardInterrupt):
                client.call("subscribe", list="coord.lst")
        while "cancel cmdid=" not in received.next(PATIENCE):
            pass


@pytest.mark.parametrize("tls", [False, True])
def test_each_thread_gets_its_own_answers(engine, tmp_path, tls):
    expected = {"role": "md", "coord.current_instrument": "forcast", "sibs.epoch": 2000.0}
    names = list(expected) * 100
    with engine.connect(tls=tls, data=tmp_path) as client, ThreadPoolExecutor(8) as pool:
        with client.frames("ffi") as frames:
            assert list(pool.map(client.get, names)) == [expected[name] for name in names]
            assert frames.next(PATIENCE).camera == "ffi"
