"""Starts real engines for the tests. MCCS names the program, which is by default bin/mccs."""

import os
import re
import subprocess
from pathlib import Path

import pytest

import mccs

ROOT = Path(__file__).resolve().parents[3]
PROGRAM = os.environ.get("MCCS", ROOT / "bin" / "mccs")
PASSWORD = 'Sé"c ret\\ [9] $x'
PATIENCE = 120  # The seconds after which a wait has surely failed, even on a busy machine.


class Engine:
    def __init__(self, data, *flags):
        self.data = data
        self.add_user("ann", "md")
        self.process = subprocess.Popen(
            [PROGRAM, "serve", "--data", data, "--listen", "127.0.0.1:0",
             "--listen-tls", "127.0.0.1:0", *flags], stdout=subprocess.PIPE, text=True)
        self.port = int(self.process.stdout.readline().rpartition(":")[2])
        tls = re.search(r":(\d+), certificate SHA-256 (\S+)", self.process.stdout.readline())
        self.tls_port, self.fingerprint = int(tls[1]), tls[2]

    def add_user(self, name, role):
        subprocess.run(
            [PROGRAM, "user", "add", name, "--role", role, "--password-stdin", "--data", self.data],
            input=PASSWORD.encode(), check=True)

    def connect(self, **options):
        port = self.tls_port if options.get("tls") else self.port
        usual = {"user": "ann", "role": "md", "password": PASSWORD, "timeout": PATIENCE}
        return mccs.connect("127.0.0.1", port, **usual | options)

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self.process.kill()
        self.process.communicate()


@pytest.fixture(scope="session")
def engine(tmp_path_factory):
    with Engine(tmp_path_factory.mktemp("data")) as shared:
        yield shared


@pytest.fixture
def own_engine(tmp_path):
    with Engine(tmp_path / "data") as own:
        yield own


@pytest.fixture(scope="session")
def client(engine):
    with engine.connect() as session:
        yield session
