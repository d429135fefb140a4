import os
import signal
import socket
import subprocess
import threading
from contextlib import contextmanager, suppress

import pytest

import mccs
from conftest import PASSWORD, PATIENCE, PROGRAM


@contextmanager
def peer(*replies):
    """Answers each line with the next reply, a byte at a time, and then hangs up."""
    def serve():
        connection, _ = listener.accept()
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        with connection, connection.makefile("rb") as lines, suppress(OSError):
            for reply in replies:
                lines.readline()
                for byte in reply:
                    connection.send(bytes([byte]))
            if not replies[-1]:  # An empty reply stands for silence.
                lines.read()

    with socket.create_server(("127.0.0.1", 0)) as listener:
        thread = threading.Thread(target=serve, daemon=True)
        thread.start()
        yield {"port": listener.getsockname()[1], "user": "a", "role": "b", "password": "c"}
        thread.join()


@pytest.mark.parametrize("reply, words", [
    (b"2 A\n", "closed"),
    (b"2 A\n2 :", "closed"),
    (b"3 :\n", "closed"),
    (b'0 F message="going down"\n', "going down"),
    (b"HTTP/1.1 400 Bad Request\r\n", "not an SCL response"),
    (b"\x01" + bytes(8) + b"\0\0\0\x02:", "closed"),
    (b"\x01" + bytes(8) + b"\0\0\0\x02:x", "EOT"),
    (b"\x01" + b"\x7f" * 8 + b"\0\0\0\x02:", "longer than"),
])
def test_a_broken_reply_is_no_success(reply, words):
    with peer(b"1 :\n", reply) as address, mccs.connect(**address) as client:
        with pytest.raises(mccs.Disconnected, match=words):
            client.call("nod.next")


def test_an_escaped_line_feed_does_not_end_a_reply():
    with peer(b"1 :\n", b'2 : a="x\\\ny\\\\"\n') as address, mccs.connect(**address) as client:
        assert client.call("x") == {"a": "x\ny\\"}


def test_a_silent_peer_ends_the_wait():
    with peer(b"") as address, pytest.raises(mccs.Disconnected, match="did not answer"):
        mccs.connect(**address, timeout=0.05)


def test_a_slow_command_outlasts_the_timeout():
    with peer(b"1 :\n", b"2 A\n", b"3 :\n2 : n=1\n") as address:
        with mccs.connect(**address, timeout=1) as client:
            assert client.call("nod.next") == {"n": 1}


def test_a_closed_port_is_named():
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        with pytest.raises(mccs.Disconnected, match="cannot connect to 127.0.0.1:"):
            mccs.connect(port=unused.getsockname()[1], user="a", role="b", password="c")


@pytest.mark.parametrize("tls, stop", [(True, signal.SIGKILL), (False, signal.SIGTERM)])
def test_the_engines_end_fails_all_that_waits(own_engine, tmp_path, tls, stop):
    with own_engine.connect(tls=tls, data=tmp_path) as client:
        call = client.start("subscribe", list="coord.lst")
        updates = client.subscribe("coord.lst")
        own_engine.process.send_signal(stop)
        own_engine.process.wait(PATIENCE)
        with pytest.raises((mccs.Disconnected, mccs.Cancelled)):
            call.wait(PATIENCE)
        with pytest.raises((mccs.Disconnected, mccs.Cancelled)):
            list(updates)
        with pytest.raises(mccs.Disconnected):
            client.get("role")


def test_closing_fails_the_commands_in_flight(engine):
    with engine.connect() as client:
        call = client.start("subscribe", list="coord.lst")
    with pytest.raises(mccs.Disconnected, match="client is closed"):
        call.wait(PATIENCE)
    client.close()


@pytest.fixture
def pins(tmp_path, monkeypatch):
    """The file of pins in the default data folder."""
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.delenv("XDG_DATA_HOME", raising=False)
    path = tmp_path / ".local/share/mccs/tls/known_engines.txt"
    path.parent.mkdir(parents=True)
    return path


def test_both_clients_write_the_same_pins(engine, pins, caplog):
    engine.connect(tls=True).close()
    assert engine.fingerprint in caplog.text
    ours = pins.read_bytes()
    pins.unlink()
    subprocess.run(
        [PROGRAM, "scl", "--connect", f"tls://127.0.0.1:{engine.tls_port}", "--user", "ann",
         "--role", "md", "-c", "revision"],
        env=os.environ | {"MCCS_PASSWORD": PASSWORD}, check=True)
    assert pins.read_bytes() == ours
    caplog.clear()
    engine.connect(tls=True).close()
    assert pins.read_bytes() == ours and not caplog.text


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_another_certificate_is_refused(engine, pins, encoding, line_end):
    saved = f"# café{line_end}127.0.0.1:{engine.tls_port}\xa0AA:BB{line_end}".encode(encoding)
    pins.write_bytes(saved)
    with pytest.raises(mccs.CertificateChanged, match=f"{engine.fingerprint}.*line 2 "):
        engine.connect(tls=True)
    assert pins.read_bytes() == saved


def test_a_damaged_pin_is_not_passed_over(engine, pins):
    pins.write_text(f"127.0.0.1:{engine.tls_port}\n")
    with pytest.raises(mccs.Error, match="line 1"):
        engine.connect(tls=True)


def test_tls_to_a_plain_port_says_so(pins):
    with peer(b'0 S message="no id"\n') as address:
        with pytest.raises(mccs.Disconnected, match="--listen-tls"):
            mccs.connect(**address, tls=True, timeout=2)
    assert not pins.exists()
