"""Prints how far, in pixels, each star's image is from where a FITS file's WCS puts it.

Standard input has a line for each star: the file, then ICRS RA and Dec in degrees.
"""
import sys
import warnings

import numpy as np
from astropy.io import fits
from astropy.wcs import WCS

warnings.simplefilter("ignore")

for line in sys.stdin:
    path, ra, dec = line.rsplit(maxsplit=2)
    data, header = fits.getdata(path, header=True)
    x, y = WCS(header).world_to_pixel_values(float(ra), float(dec))
    reach = round({"WFI": 4, "FFI": 4, "FPI": 12}[header["INSTRUME"]] * header["NAXIS1"] / 1024) + 1
    rows, columns = np.mgrid[round(float(y)) - reach:round(float(y)) + reach + 1,
                             round(float(x)) - reach:round(float(x)) + reach + 1]
    light = data[rows, columns] - np.median(data)
    # An empty box has a centroid too, so first make sure that a star is there.
    if light.max() < 20 * np.std(np.clip(data, *np.percentile(data, [1, 99]))):
        print("inf")
    else:
        print(np.hypot(np.average(columns, weights=light) - x, np.average(rows, weights=light) - y))
