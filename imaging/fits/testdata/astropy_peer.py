"""What Astropy makes of FITS files, as JSON, for the tests to compare with.

cases FOLDER              writes a file for each case below, and describes those files
tiles FOLDER              writes tile-compressed files, each with a plain one of what Astropy reads from it
images FILE...            describes the given files
table FILE                gives a table's columns
header FILE               gives the primary header's cards
"""
import inspect
import json
import sys
import warnings

import numpy as np
from astropy.io import fits
from astropy.wcs import WCS

warnings.simplefilter("ignore")

TAN = dict(CTYPE1="RA---TAN", CTYPE2="DEC--TAN", CRVAL1=359.99, CRVAL2=-62.5, CRPIX1=-40.5, CRPIX2=90)
STEP = dict(CDELT1=-2e-4, CDELT2=3e-4)
WIDE = dict(CDELT1=-0.3, CDELT2=0.3)
CAR = TAN | WIDE | dict(CTYPE1="GLON-CAR", CTYPE2="GLAT-CAR")
CASES = dict(
    cd=TAN | dict(CD1_1=-2e-4, CD1_2=5e-5, CD2_1=7e-5, CD2_2=2e-4),
    sparse_cd=TAN | dict(CD1_2=2e-4, CD2_1=2e-4),
    pc=TAN | STEP | dict(PC1_1=0.8, PC1_2=-0.6, PC2_1=0.5),
    crota=TAN | STEP | dict(CROTA2=33.0),
    swapped=TAN | STEP | dict(CTYPE1="DEC--TAN", CTYPE2="RA---TAN", CRVAL1=20, CRVAL2=100),
    arcsec=TAN | dict(CUNIT1="arcsec", CUNIT2="arcsec", CDELT1=-1, CDELT2=1),
    pole=TAN | STEP | dict(CRVAL2=90),
    lonpole=TAN | STEP | dict(LONPOLE=150),
    fk5=TAN | STEP | dict(EQUINOX=2000),
    fk5_1995=TAN | STEP | dict(EQUINOX=1995),
    fk4=TAN | STEP | dict(EQUINOX=1950),
    fk4_no_e=TAN | STEP | dict(RADESYS="FK4-NO-E"),
    fk4_1900=TAN | WIDE | dict(EQUINOX=1900),
    sip=TAN | STEP | dict(CTYPE1="RA---TAN-SIP", CTYPE2="DEC--TAN-SIP", A_ORDER=3, B_ORDER=2, A_2_0=1e-4, A_1_2=2e-6, B_1_1=-3e-4),
    zpn=TAN | dict(CDELT1=-0.01, CDELT2=0.01, CTYPE1="RA---ZPN", CTYPE2="DEC--ZPN", PV2_1=1, PV2_3=-50),
    car=CAR | dict(CRVAL2=0),
    car_north=CAR | dict(CRVAL2=30),
    car_south=CAR,
    car_latpole=CAR | dict(CRVAL2=30, LATPOLE=-90),
) | {code: TAN | WIDE | dict(CTYPE1="RA---" + code, CTYPE2="DEC--" + code) for code in ("SIN", "ARC", "STG", "ZEA")}


def write_cases(folder):
    ramp = np.arange(30 * 40).reshape(30, 40) % 251
    files = {name + ".fits": [fits.PrimaryHDU(ramp.astype("i2"), fits.Header(cards))] for name, cards in CASES.items()}
    header = fits.Header(CASES["cd"])
    for kind in ("u1", "i2", "i4", "i8"):
        hdu = fits.PrimaryHDU(ramp.astype(kind), header)
        hdu.header.update(BLANK=13, BZERO=-7.5, BSCALE=0.25)
        files[kind + ".fits"] = [hdu]
    for kind in ("f4", "f8"):
        files[kind + ".fits"] = [fits.PrimaryHDU(np.where(ramp == 0, np.nan, -ramp / 3).astype(kind), header)]
    files["unsigned.fits.gz"] = [fits.PrimaryHDU((ramp * 261).astype("u2"), header)]
    files["cube.fits"] = [fits.PrimaryHDU(np.array([ramp, -ramp], "i4"), header)]
    table = fits.BinTableHDU.from_columns([fits.Column("a", "PJ()", array=[[1] * 900, [2]])])
    files["third.fits"] = [fits.PrimaryHDU(), table, fits.ImageHDU(ramp.astype("i2"), header)]
    for name, hdus in files.items():
        fits.HDUList(hdus).writeto(f"{folder}/{name}")
        yield f"{folder}/{name}"


def write_tiles(folder):
    random = np.random.default_rng(1)
    noise = random.normal(100, 20, (110, 130))
    noise[3] = 7  # a flat row cannot be quantised
    images = {kind: noise.astype(kind) for kind in ("u1", "i2", "u2", "i4", "f4", "f8")}
    for kind in ("u1", "i2", "i4"):
        images[kind][5] = random.integers(np.iinfo(kind).min, np.iinfo(kind).max, 130)
    images["f4"][8, 9:12] = np.nan, 0, 0
    images["cube"] = np.array([noise, -noise], "i2")
    for kind, data in images.items():
        for method in ("RICE_1", "GZIP_1", "GZIP_2"):
            options = [dict(quantize_method=n, dither_seed=9990) for n in (-1, 1, 2)] if kind[0] == "f" else [{}]
            if kind[0] == "f" and method != "RICE_1":
                options.append(dict(quantize_level=0))
            for n, option in enumerate(options):
                for tile in ((1, 130), (32, 50), (110, 130)):
                    shape = (2,) * (data.ndim - 2) + tile
                    has_shape = "tile_shape" in inspect.signature(fits.CompImageHDU).parameters
                    tiling = dict(tile_shape=shape) if has_shape else dict(tile_size=shape[::-1])
                    path = f"{folder}/{kind}-{method}-{n}-{tile[0]}.fits"
                    fits.CompImageHDU(data, fits.Header(CASES["cd"]), compression_type=method, **tiling, **option).writeto(path + ".fz")
                    fits.writeto(path, fits.getdata(path + ".fz"), fits.Header(CASES["cd"]))
                    yield path


def describe(path):
    hdu = next(hdu for hdu in fits.open(path) if hdu.is_image and hdu.data is not None)
    plane = hdu.data[(0,) * (hdu.data.ndim - 2)]
    height, width = plane.shape
    x, y = (grid.ravel() for grid in np.meshgrid(*(np.linspace(0, n - 1, 4).astype(int) for n in (width, height))))
    sky = WCS(hdu.header, naxis=2).pixel_to_world(x, y).icrs
    pixels = [
        dict(X=int(i), Y=int(height - 1 - j), Value=None if np.isnan(plane[j, i]) else float(plane[j, i]), RA=ra, Dec=dec)
        for i, j, ra, dec in zip(x, y, sky.ra.deg, sky.dec.deg)
    ]
    return dict(Path=path, Width=width, Height=height, Pixels=pixels)


mode, path = sys.argv[1:3]
if mode == "cases":
    result = [describe(name) for name in write_cases(path)]
elif mode == "tiles":
    result = list(write_tiles(path))
elif mode == "images":
    result = [describe(name) for name in sys.argv[2:]]
elif mode == "table":
    data = fits.getdata(path)
    result = {name: [str(np.asarray(data[name][i]).tolist()) for i in (0, 1, -1)] + [str(len(data))] for name in data.names}
else:
    result = [[key, str(value)] for key, value in fits.getheader(path).items()]
print(json.dumps(result))
