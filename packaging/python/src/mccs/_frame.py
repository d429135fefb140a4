"""Camera frames, in the layout of docs/reference/frame-format.md."""

from __future__ import annotations

import json
import math
import struct
import zlib
from datetime import datetime, timedelta, timezone
from functools import cached_property
from typing import TYPE_CHECKING

from ._errors import Error

if TYPE_CHECKING:
    import numpy
    from astropy.wcs import WCS
    from numpy.typing import NDArray

CAMERAS = ("wfi", "ffi", "fpi")
_HEADER = struct.Struct(">4sHHBB3xB2xIIq20xHHII4xI")
_EXTENSION = struct.Struct(">HHB3xI")
_EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)


class Frame:
    """One exposure of a camera. It is made from a packet, such as a logged .bin file holds."""

    camera: str
    serial: int
    start: datetime  # In mission time.
    exposure: float  # In seconds.
    binning: int
    simulated: bool
    solved: bool  # Whether wcs was fitted to the frame's stars. Otherwise it is only believed.

    def __init__(self, packet: bytes) -> None:
        try:
            self._decode(packet)
        except (ValueError, LookupError, struct.error) as error:
            raise Error(f"cannot read the frame packet: {error}") from error

    def _decode(self, packet: bytes) -> None:
        (magic, version, header_bytes, camera, flags, grouping, self.serial, exposure_ms, start_ns,
         columns, rows, scene_bytes, pixel_bytes, checksum) = _HEADER.unpack_from(packet)
        if magic != b"MCIM":
            raise ValueError("it does not begin with MCIM")
        if version == 1:
            left, top, self.binning, card_bytes = 0, 0, (1, 2, 4)[grouping], 0
        elif version == 2:
            left, top, self.binning, card_bytes = _EXTENSION.unpack_from(packet, _HEADER.size)
        else:
            raise ValueError(f"it is of version {version}, and this package reads 1 and 2")
        body = memoryview(packet)[header_bytes:]
        if len(body) != scene_bytes + card_bytes + pixel_bytes or pixel_bytes != 2 * rows * columns:
            raise ValueError("its length differs from what its header says")
        if zlib.crc32(body) != checksum:
            raise ValueError("its checksum is wrong")
        scene = json.loads(bytes(body[:scene_bytes]))
        self.camera = CAMERAS[camera]
        self.start = _EPOCH + timedelta(microseconds=start_ns // 1000)
        self.exposure = exposure_ms / 1000
        self.simulated = bool(flags & 1)
        self.solved = scene.get("solved", False)
        self._projection = scene["cameras"][camera]
        self._corner = (left, top)
        self._shape = (rows, columns)
        self._pixels = bytes(body[scene_bytes + card_bytes:])

    def __repr__(self) -> str:
        return f"<Frame {self.camera} {self.serial}, {self._shape[1]} x {self._shape[0]}>"

    @cached_property
    def data(self) -> NDArray[numpy.uint16]:
        """The counts, as data[row, column]. The bottom row is first, as in a FITS file."""
        import numpy

        top_first = numpy.frombuffer(self._pixels, ">u2").reshape(self._shape)
        return top_first[::-1].astype(numpy.uint16)

    @cached_property
    def wcs(self) -> WCS | None:
        """The ICRS coordinates of data's pixels, or None if the engine does not know them."""
        from astropy.wcs import WCS

        projection = self._projection
        w, x, y, z = (projection["attitude"][part] for part in "WXYZ")
        if not (projection["step_x"] and projection["step_y"] and any((w, x, y, z))):
            return None
        # These are the detector's three axes in ICRS, from the attitude's quaternion.
        left = (1 - 2 * (y * y + z * z), 2 * (x * y + w * z), 2 * (x * z - w * y))
        up = (2 * (x * y - w * z), 1 - 2 * (x * x + z * z), 2 * (y * z + w * x))
        sight = (2 * (x * z + w * y), 2 * (y * z - w * x), 1 - 2 * (x * x + y * y))
        ra = math.atan2(sight[1], sight[0])
        dec = math.atan2(sight[2], math.hypot(sight[0], sight[1]))
        east = (-math.sin(ra), math.cos(ra), 0.0)
        north = (-math.sin(dec) * math.cos(ra), -math.sin(dec) * math.sin(ra), math.cos(dec))

        # The projection counts the sensor's unbinned pixels from 0, with rows downwards.
        # FITS counts the frame's own pixels from 1, with rows upwards.
        from_left = (projection["origin_x"] - self._corner[0] + 0.5) / self.binning
        from_top = (projection["origin_y"] - self._corner[1] + 0.5) / self.binning
        column_step = math.degrees(projection["step_x"]) * self.binning
        row_step = -math.degrees(projection["step_y"]) * self.binning

        wcs = WCS(naxis=2)
        wcs.wcs.ctype = ["RA---TAN", "DEC--TAN"]
        wcs.wcs.cunit = ["deg", "deg"]
        wcs.wcs.radesys = "ICRS"
        wcs.wcs.lonpole = 180  # The default differs at the north pole.
        wcs.wcs.crval = [math.degrees(ra) % 360, math.degrees(dec)]
        wcs.wcs.crpix = [from_left + 0.5, self._shape[0] - from_top + 0.5]
        wcs.wcs.cd = [[column_step * _dot(left, axis), row_step * _dot(up, axis)]
                      for axis in (east, north)]
        wcs.array_shape = self._shape
        return wcs


def _dot(a: tuple[float, ...], b: tuple[float, ...]) -> float:
    return sum(i * j for i, j in zip(a, b))
