import os
import shutil
import subprocess
import sys
from contextlib import suppress
from datetime import datetime, timezone

import numpy
import pytest
from astropy.io import fits
from astropy.wcs import WCS

import mccs
from conftest import PATIENCE, Engine

pytestmark = pytest.mark.filterwarnings("ignore::astropy.wcs.FITSFixedWarning")


def check_against_log(engine, client, camera):
    """Compares the latest frame with the engine's FITS file of it, and returns the frame."""
    client.call("cameras.save", camera=camera, file="same")
    frame = client.frame(camera)
    data, header = fits.getdata(
        engine.data / "modstor/mission_data/imager_data/same.fits", header=True, memmap=False)
    assert frame.serial == header["IMAGE_SN"]
    assert frame.solved == (header["WCSSTATE"] == "SOLVED")
    assert frame.data.dtype == numpy.uint16 and data.std() > 0
    numpy.testing.assert_array_equal(frame.data, data)

    # The file's reference pixel may have been moved onto the stars, by a stated distance.
    logged = WCS(header)
    shift = logged.wcs.crpix - frame.wcs.wcs.crpix
    assert numpy.hypot(*shift) == pytest.approx(header.get("WCSSHIFT", 0), abs=0.001)
    rows, columns = data.shape
    x, y = numpy.meshgrid([0, columns - 1], [0, rows - 1])
    expected = logged.pixel_to_world(x + shift[0], y + shift[1])
    assert frame.wcs.pixel_to_world(x, y).separation(expected).arcsec.max() < 0.001
    return frame


@pytest.mark.parametrize("camera, binning", [("ffi", 1), ("wfi", 2), ("fpi", 4)])
def test_version_1_matches_the_logged_file(engine, client, camera, binning):
    client.call("cameras.setup", camera=camera, binning=binning)
    with client.frames(camera) as frames:
        while frames.next(PATIENCE).binning != binning:
            pass
    client.call("sim.pause")
    try:
        # A frame may still be on its way from the renderer, so save until one holds still.
        serial = None
        while serial != client.frame(camera).serial:
            serial = client.frame(camera).serial
            client.call("cameras.save", camera=camera, file="same")
        frame = check_against_log(engine, client, camera)
        start, exposure = client.get(f"ta_{camera}.ccd_image_data.exposure_start_time",
                                     f"ta_{camera}.ccd_image_data.exposure_duration")
    finally:
        client.call("sim.resume")
    assert frame.data.shape == (1024 // binning,) * 2
    assert (frame.camera, frame.simulated, frame.exposure) == (camera, True, exposure / 1000)
    assert frame.start.timestamp() == pytest.approx(start, abs=1e-5)


def test_a_damaged_packet_is_refused(engine, client):
    client.call("ta_ffi.log", file="packet", type="binary")
    packet = (engine.data / "modstor/mission_data/imager_data/packet.bin").read_bytes()
    assert mccs.Frame(packet).camera == "ffi"
    for damaged, words in [
        (packet[:40], "cannot read"), (packet[:-2], "length"), (b"X" + packet[1:], "MCIM"),
        (packet[:5] + b"\3" + packet[6:], "version 3"),
        (packet[:-1] + bytes([packet[-1] ^ 1]), "checksum"),
    ]:
        with pytest.raises(mccs.Error, match=words):
            mccs.Frame(damaged)


def test_version_2_matches_the_logged_file(tmp_path, request):
    # indiserver listens on every address, so this test runs itself again in a namespace.
    if "MCCS_ISOLATED" not in os.environ:
        isolate = ["unshare", "--map-root-user", "--net", "--pid", "--kill-child"]
        if not shutil.which("unshare") or subprocess.run([*isolate, "true"]).returncode:
            pytest.skip("this system does not allow a network namespace")
        subprocess.run(
            [*isolate, sys.executable, "-m", "pytest", "--basetemp", tmp_path / "inner",
             f"{__file__}::{request.node.name}"],
            env=os.environ | {"MCCS_ISOLATED": "1"}, check=True, timeout=3 * PATIENCE)
        return
    assert os.getpid() == 1, "this is not the namespace that the test made"
    subprocess.run(["ip", "link", "set", "lo", "up"], check=True)
    subprocess.Popen(["indiserver", "indi_simulator_telescope", "indi_simulator_ccd"],
                     env=os.environ | {"HOME": str(tmp_path)}, stderr=subprocess.DEVNULL)
    midnight = 180 - (15 * datetime.now(timezone.utc).hour + 180) % 360
    config = tmp_path / "data/modstor/mccs/config"
    config.mkdir(parents=True)
    (config / "settings.toml").write_text(
        f'[site]\nlatitude = 40.0\nlongitude = {midnight}.0\nheight_m = 100.0\n'
        '[indi]\nserver = "127.0.0.1:7624"\nmount = "Telescope Simulator"\n'
        '[indi.cameras.ffi]\ndevice = "CCD Simulator"\nfocal_length_mm = 262.0\n')
    with Engine(tmp_path / "data") as engine, engine.connect() as client:
        with pytest.raises(mccs.Error, match="no frame"):
            client.frame("ffi")
        for ra in client.subscribe("sibs.ra", interval=0.2, duration=PATIENCE):
            with suppress(mccs.CommandError):  # The devices may still be connecting.
                client.call("cameras.setup", camera="ffi", binning=2, region="600x300+90+30")
                if ra is not None:
                    break
        client.call("cameras.expose", camera="ffi", integration=0.1)
        frame = check_against_log(engine, client, "ffi")
        assert (frame.data.shape, frame.binning) == ((150, 300), 2)
