"""Follows docs/guides/python.md."""

import os
import re
import shutil
import subprocess
import sys

import pytest
from astropy.coordinates import SkyCoord
from astropy.io import fits

from conftest import PASSWORD, PATIENCE, ROOT

PACKAGE = ROOT / "packaging/python"


@pytest.mark.parametrize("from_git", [False, True])
def test_pip_installs_it_offline(tmp_path, from_git):
    checkout = tmp_path / "checkout"
    source = checkout / "packaging/python"
    shutil.copytree(PACKAGE, source, ignore=shutil.ignore_patterns(".*", "build", "__pycache__"))
    if from_git:
        git = ["git", "-C", checkout, "-c", "user.name=test", "-c", "user.email=test@localhost"]
        for words in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Add"]):
            subprocess.run(git + words, check=True)
        source = f"git+{checkout.as_uri()}#subdirectory=packaging/python"
    site = tmp_path / "site"
    subprocess.run([sys.executable, "-m", "pip", "install", "--no-build-isolation", "--no-index",
                    "--no-cache-dir", "--target", site, source], check=True)
    assert (site / "mccs/py.typed").exists()
    # With -S, only the standard library and the installed package can be imported.
    subprocess.run([sys.executable, "-S", "-c", "from mccs import *"], cwd=site, check=True)
    version = re.search(r'Version = "(.*)"', (ROOT / "FyneApp.toml").read_text())[1]
    assert (site / f"mccs-{version}.dist-info").exists()


def test_the_examples_work(own_engine, tmp_path):
    guide = (ROOT / "docs/guides/python.md").read_text()
    first, instrument = re.findall(r"```python\n(.*?)```", guide, re.DOTALL)
    own_engine.add_user("hipo", "instrument")

    def start(program):
        return subprocess.Popen(
            [sys.executable, "-c", program, str(own_engine.port)], cwd=tmp_path, text=True,
            env=os.environ | {"PYTHONPATH": str(PACKAGE / "src"), "MCCS_PASSWORD": PASSWORD},
            stdout=subprocess.PIPE)

    process = start(first)
    assert "M42 is at 83.8221, -5.3911" in process.communicate(timeout=PATIENCE)[0]
    assert process.returncode == 0

    with own_engine.connect() as operator:
        process = start(instrument)
        assert process.stdout.readline() == "Waiting for Ready\n"
        assert operator.get("obsstat_si", "nod.current") == ("UNKNOWN", None)
        operator.call("coord.set", obsstat_md="on_leg", obsstat_to="ready")
        process.communicate(timeout=PATIENCE)
        assert process.returncode == 0
        assert operator.get("obsstat_si") == "COMPLETED"
        operator.wait_for("integrations_completed", 4, timeout=PATIENCE)

    headers = [fits.getheader(tmp_path / f"nod{number}.fits") for number in (1, 2, 3, 4)]
    assert [header["NODBEAM"] for header in headers] == list("abba")
    a, b = (SkyCoord(15 * h["TELRA"], h["TELDEC"], unit="deg") for h in headers[:2])
    assert a.separation(b).arcsec == pytest.approx(60, abs=2)
