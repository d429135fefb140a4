"""TLS with pinned certificates, in the file that the mccs programs use."""

import hashlib
import os
import socket
import ssl
import sys
import tempfile
from pathlib import Path

from ._errors import CertificateChanged, Disconnected, Error

_HEADING = "# Pinned certificates, format 1: HOST:PORT, then the SHA-256 fingerprint."
_MAX_FILE_BYTES = 1 << 20


def default_data_folder() -> Path:
    if sys.platform == "win32":
        return Path(os.environ["APPDATA"], "mccs")
    if sys.platform == "darwin":
        return Path.home() / "Library/Application Support/mccs"
    base = Path(os.environ.get("XDG_DATA_HOME", ""))
    return (base if base.is_absolute() else Path.home() / ".local/share") / "mccs"


def encrypt(plain: socket.socket, host: str, address: str, data: Path) -> tuple[ssl.SSLSocket, str]:
    """Returns the encrypted socket, and the fingerprint if it was pinned just now."""
    # The pin replaces verification by an authority. The handshake still proves that the
    # engine holds the certificate's key.
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.check_hostname = False
    context.verify_mode = ssl.CERT_NONE
    context.minimum_version = ssl.TLSVersion.TLSv1_3
    try:
        encrypted = context.wrap_socket(plain, server_hostname=host)
    except OSError as error:
        raise Disconnected(
            f"no TLS connection to {address} ({error}); name the port of the engine's --listen-tls"
        ) from error
    try:
        certificate = encrypted.getpeercert(binary_form=True)
        if not certificate:
            raise Disconnected(f"{address} offered no certificate")
        offered = hashlib.sha256(certificate).digest().hex(":").upper()
        is_new = _pin(data / "tls" / "known_engines.txt", address.lower(), offered)
    except BaseException:
        encrypted.close()
        raise
    return encrypted, offered if is_new else ""


def _pin(path: Path, address: str, offered: str) -> bool:
    text = _read_text(path)
    for number, line in enumerate(text.split("\n"), 1):
        fields = line.split()
        if not fields or fields[0].startswith("#"):
            continue
        if len(fields) != 2:  # Skipping a damaged line could let a false certificate be pinned.
            raise Error(f"{path}, line {number}: write HOST:PORT and a fingerprint")
        if fields[0].lower() != address:
            continue
        if fields[1].upper() == offered:
            return False
        raise CertificateChanged(
            f"the engine's certificate has changed, so nothing was sent to {address}. Its "
            f"fingerprint is now {offered}. If the engine prints that when it starts, delete line "
            f"{number} of {path} and connect again; if not, another machine is posing as it")
    _replace(path, f"{text.rstrip() or _HEADING}\n{address} {offered}\n")
    return True


def _read_text(path: Path) -> str:
    """Reads a file in any encoding in which the mccs programs read it."""
    try:
        with path.open("rb") as file:
            data = file.read(_MAX_FILE_BYTES + 1)
    except FileNotFoundError:
        return ""
    if len(data) > _MAX_FILE_BYTES:
        raise Error(f"{path} is larger than {_MAX_FILE_BYTES} bytes")
    if data.startswith(b"\xff\xfe") or data[1:2] == b"\0":
        text = data.decode("utf-16-le", "replace")
    elif data.startswith((b"\xfe\xff", b"\0")):
        text = data.decode("utf-16-be", "replace")
    else:
        try:
            text = data.decode()
        except UnicodeDecodeError:
            text = data.decode("cp1252", "replace")
    if "\0" in text:
        raise Error(f"{path} is not text: it holds zero bytes")
    for line_end in ("\r\r\n", "\r\n", "\r"):
        text = text.replace(line_end, "\n")
    return text.replace("\ufeff", "").removesuffix("\x1a")


def _replace(path: Path, text: str) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    descriptor, temporary = tempfile.mkstemp(dir=path.parent)
    try:
        with open(descriptor, "wb") as file:
            file.write(text.encode())
            file.flush()
            os.fsync(descriptor)
        os.replace(temporary, path)
    finally:
        Path(temporary).unlink(missing_ok=True)
