"""Prints, as JSON, where Astropy's regions package puts each region of the standard input.

A region is its centre and some points on its edge, in pixels from the top left of a 400 x 400 image.
The first argument is the image's header.
"""
import json
import sys

import numpy as np
from astropy.wcs import WCS
from regions import Regions

header = {key: value if value[0].isalpha() else float(value) for key, value in json.loads(sys.argv[1]).items()}
result = []
for region in Regions.parse(sys.stdin.read(), format="ds9"):
    r = region.to_pixel(WCS(header)) if hasattr(region, "to_pixel") else region
    kind = type(r).__name__
    if kind.startswith("Polygon"):
        points = list(zip(*r.vertices.xy))
    elif kind.startswith("Line"):
        points = [r.start.xy, r.end.xy]
    else:
        offsets = [0]
        if hasattr(r, "radius"):
            offsets += [r.radius, 1j * r.radius]
        elif hasattr(r, "inner_radius"):
            offsets += [r.inner_radius, -1j * r.outer_radius]
        elif hasattr(r, "width"):
            w, h = r.width / 2, 1j * r.height / 2
            offsets += [
                p * np.exp(1j * r.angle.to_value("rad"))
                for p in ([w + h, w - h] if kind.startswith("Rect") else [w, h])
            ]
        points = [(r.center.x + p.real, r.center.y + p.imag) for p in offsets]
    result.append(
        dict(
            Text=getattr(r, "text", r.meta.get("text", "")),
            Points=[dict(X=float(x), Y=399 - float(y)) for x, y in points],
        )
    )
print(json.dumps(result))
