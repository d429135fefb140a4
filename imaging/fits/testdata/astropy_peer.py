"""What Astropy makes of FITS files, as JSON, for the tests to compare with.

cases FOLDER              writes a file for each case below, and describes those files
headers COUNT             makes random headers, and gives the positions of their centres and corners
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
from astropy.coordinates import BarycentricMeanEcliptic, Galactic, SkyCoord
from astropy.io import fits
from astropy.wcs import WCS
from astropy.wcs.utils import wcs_to_celestial_frame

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
    sip=TAN
    | STEP
    | dict(CTYPE1="RA---TAN-SIP", CTYPE2="DEC--TAN-SIP", A_ORDER=3, B_ORDER=2, A_2_0=1e-4, A_1_2=2e-6, B_1_1=-3e-4),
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
    files["packed.fits.bz2"] = [fits.PrimaryHDU(ramp.astype("i2"), header)]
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
    images["cube"] = np.array([noise, -noise, noise / 2], "i2")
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
                    fits.CompImageHDU(
                        data, fits.Header(CASES["cd"]), compression_type=method, **tiling, **option
                    ).writeto(path + ".fz")
                    fits.writeto(path, fits.getdata(path + ".fz"), fits.Header(CASES["cd"]))
                    yield path


def describe(path):
    hdu = next(hdu for hdu in fits.open(path) if hdu.is_image and hdu.data is not None)
    plane = hdu.data[(0,) * (hdu.data.ndim - 2)]
    height, width = plane.shape
    x, y = (grid.ravel() for grid in np.meshgrid(*(np.linspace(0, n - 1, 4).astype(int) for n in (width, height))))
    sky = WCS(hdu.header, naxis=2).pixel_to_world(x, y).icrs
    pixels = [
        dict(
            X=int(i), Y=int(height - 1 - j), Value=None if np.isnan(plane[j, i]) else float(plane[j, i]), RA=ra, Dec=dec
        )
        for i, j, ra, dec in zip(x, y, sky.ra.deg, sky.dec.deg)
    ]
    return dict(Path=path, Width=width, Height=height, Pixels=pixels)


def random_header(random):
    def pick(*choices):
        return choices[random.integers(len(choices))]

    code = pick(*"TAN TAN-SIP TPV SIN NCP ARC STG ZEA ZPN CAR SFL GLS AIT MOL DSS".split())
    if code == "DSS":
        cards = dict(
            PLTRAH=pick(0, 5, 23),
            PLTRAM=59,
            PLTRAS=30.5,
            PLTDECSN=pick("+", "-"),
            PLTDECD=pick(0, 30, 85),
            PLTDECM=20,
            PLTDECS=9.5,
        )
        cards |= dict(XPIXELSZ=25.3, YPIXELSZ=25.3, CNPIX1=pick(1, 9000), CNPIX2=pick(50, 12000), EQUINOX=2000.0)
        cards |= {f"PPO{n}": {3: 177500.0, 6: 176900.0}.get(n, 0.0) for n in range(1, 7)}
        sizes = [0.01, 0.3, 200] + [1e-5] * 3 + [0] + [2e-6] * 4 + [0] * 9
        return cards | {
            f"AMD{axis}{n + 1}": random.normal(67.2 * (n == 0), size) for axis in "XY" for n, size in enumerate(sizes)
        }
    # WCSLIB applies TPV as its convention says only with a CD matrix and the longitude first.
    lon, lat = (1, 2) if code == "TPV" else pick((1, 2), (1, 2), (2, 1))
    names = pick(("RA--", "DEC-"), ("RA--", "DEC-"), ("GLON", "GLAT"), ("ELON", "ELAT"))
    has_terms = code in ("TAN-SIP", "TPV")
    unit, per_degree = (
        ("deg", 1)
        if has_terms
        else pick(("deg", 1), ("deg", 1), ("arcsec", 3600), ("arcmin", 60), ("rad", np.pi / 180))
    )
    cards = {f"CTYPE{lon}": f"{names[0]}-{code}", f"CTYPE{lat}": f"{names[1]}-{code}", "CUNIT1": unit, "CUNIT2": unit}
    latitude = pick(random.uniform(-89, 89), random.uniform(-89, 89), 0, *((90, -90) if unit == "deg" else ()))
    cards |= {f"CRVAL{lon}": random.uniform(0, 360) * per_degree, f"CRVAL{lat}": latitude * per_degree}
    cards |= dict(CRPIX1=random.uniform(-99, 400), CRPIX2=random.uniform(-99, 300))
    step = (pick(3e-4, 1e-3) if has_terms else pick(3e-4, 0.01, 0.1)) * per_degree
    angle = random.uniform(-3, 3)
    matrix = np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]]) + random.normal(
        0, 0.03, (2, 2)
    )
    form = pick("CD%d_%d", "CD%02d_%02d", "CD%03d%03d", "PC%d_%d", "PC%02d_%02d", "PC%03d%03d", "CROTA", "CROTA")
    form = "CD%d_%d" if code == "TPV" else form
    if form[:2] != "CD":
        cards |= dict(CDELT1=pick(-1, 1) * step, CDELT2=1.2 * step)
    if form == "CROTA":
        cards[f"CROTA{lat}"] = pick(0, np.degrees(angle))
    else:
        cards |= {
            form % (i + 1, j + 1): value * (step if form[0] == "C" else 1) for (i, j), value in np.ndenumerate(matrix)
        }
    if names[0] == "RA--":
        cards |= pick(
            {},
            dict(EQUINOX=1950.0),
            dict(EPOCH=1950.0),
            dict(RADESYS="FK4"),
            dict(RADECSYS="FK5", EQUINOX=1975.0),
            dict(EQUINOX=2000.0),
        )
    if names[0] == "ELON":
        cards["EQUINOX"] = pick(2000.0, 2025.0)
    if code == "TAN-SIP":
        cards |= dict(A_ORDER=3, B_ORDER=3) | {
            f"{a}_{i}_{n - i}": random.normal(0, 400.0**-n) for a in "AB" for n in (2, 3) for i in range(n + 1)
        }
    elif code == "TPV":
        count = pick(3, 11, 40)
        cards |= {f"PV{axis}_{n}": random.normal(n == 1, 0.003) for axis in (1, 2) for n in range(count)}
    elif code == "ZPN":
        cards |= {f"PV{lat}_1": 1.0, f"PV{lat}_3": random.uniform(0, 40)}
    elif code == "SIN":
        name = pick(f"PV{lat}_", "PROJP")
        cards |= pick({}, {name + "1": random.normal(0, 0.4), name + "2": random.normal(0, 0.4)})
    turn = pick(0.0, 180.0, random.uniform(-180, 180))
    cards |= pick({}, {}, dict(LONPOLE=turn), dict(LATPOLE=pick(-90.0, -5.0, 20.0)), dict(LONPOLE=turn, LATPOLE=-30.0))
    if not has_terms and code != "GLS" and "LONPOLE" not in cards and "LATPOLE" not in cards:
        moved = {f"PV{lon}_1": random.uniform(-30, 30), f"PV{lon}_2": random.uniform(50, 85)}
        cards |= pick({}, {f"PV{lon}_3": turn, f"PV{lon}_4": -50.0}, moved, moved | {f"PV{lon}_0": 1.0})
    if not has_terms:
        cards |= pick({}, dict(NAXIS=4, NAXIS3=1, NAXIS4=1, CTYPE3="FREQ", CRVAL3=1.4e9, CTYPE4="STOKES"))
    return cards


def positions(cards):
    header = fits.Header(dict(SIMPLE=True, BITPIX=8, NAXIS=2, NAXIS1=300, NAXIS2=200) | cards)
    x, y = np.array([149.5, 0, 299, 0, 299]), np.array([99.5, 0, 0, 199, 199])
    try:
        wcs = WCS(header)
        world = wcs.all_pix2world(x, y, *[0 * x] * (wcs.naxis - 2), 0)
    except ValueError:  # such as a LONPOLE that cannot be
        return None
    lon, lat = world[wcs.wcs.lng], world[wcs.wcs.lat]
    if np.isnan(lon + lat).any():
        return None
    if wcs.wcs.lngtyp == "ELON":
        frame = BarycentricMeanEcliptic(equinox=f"J{cards['EQUINOX']}")
    else:
        frame = (
            Galactic() if wcs.wcs.lngtyp == "GLON" else wcs_to_celestial_frame(wcs.celestial if wcs.naxis > 2 else wcs)
        )
    sky = SkyCoord(lon, lat, unit="deg", frame=frame).icrs
    return dict(
        Header=header.tostring(),
        Pixels=[dict(X=i, Y=199 - j, RA=a, Dec=d) for i, j, a, d in zip(x, y, sky.ra.deg, sky.dec.deg)],
    )


mode, path = sys.argv[1:3]
if mode == "cases":
    result = [describe(name) for name in write_cases(path)]
elif mode == "headers":
    random = np.random.default_rng(1)
    result = list(filter(None, (positions(random_header(random)) for _ in range(int(path)))))
elif mode == "tiles":
    result = list(write_tiles(path))
elif mode == "images":
    result = [describe(name) for name in sys.argv[2:]]
elif mode == "table":
    data = fits.getdata(path)
    result = {
        name: [str(np.asarray(data[name][i]).tolist()) for i in (0, 1, -1)] + [str(len(data))] for name in data.names
    }
else:
    result = [[key, str(value)] for key, value in fits.getheader(path).items()]
print(json.dumps(result))
