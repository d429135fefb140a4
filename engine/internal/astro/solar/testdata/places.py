"""Writes places.csv: geocentric astrometric places from three other sources.

Run it from the package's folder, with what fit_series.py needs and Debian's python3-erfa and python3-ephem.
"""
import sys
import warnings

import ephem
import erfa
import numpy as np

sys.dont_write_bytecode = True
sys.path.insert(0, ".")
from fit_series import DE, position  # noqa: E402

warnings.simplefilter("ignore", erfa.ErfaWarning)
PLANETS = "mercury venus earthmoon mars jupiter saturn uranus neptune pluto".split()
LIGHT_DAYS = erfa.AULT / erfa.DAYSEC


def jpl(name, days):
    def at(body):
        return position(body, np.array([days / 36525]))[:, 0]
    if name in ("earth", "moon"):
        return at("earthmoon") + at("moon") * ((name == "moon") - 1 / (1 + DE.getkeyword("EMRAT")))
    return at(name)


def from_erfa(name, days):
    earth = erfa.epv00(erfa.DJ00, days)[0]["p"]
    if name in ("earth", "moon"):
        return earth + (name == "moon") * erfa.moon98(erfa.DJ00, days)["p"]
    return erfa.plan94(erfa.DJ00, days, PLANETS.index(name) + 1)["p"]


def astrometric(source, name, days):
    apart = np.zeros(3)
    for _ in range(4):
        apart = source(name, days - np.linalg.norm(apart) * LIGHT_DAYS) - source("earth", days)
    return erfa.c2s(apart)


random = np.random.default_rng(1)
with open("testdata/places.csv", "w") as out:
    def row(source, name, unix, place):
        out.write("%s,%s,%d,%.6f,%.6f\n" % (source, name, unix, *np.degrees(place)))
    for unix in random.integers(63_072_000, 2_840_000_000, 30):  # 1972 to 2059
        days = sum(erfa.taitt(*erfa.utctai(2440587.5, unix / 86400))) - erfa.DJ00
        for name in ["moon"] + [planet for planet in PLANETS if planet != "earthmoon"]:
            row("de405", name, unix, astrometric(jpl, name, days))
            if name != "pluto":
                row("erfa", name, unix, astrometric(from_erfa, name, days))
    for unix in random.integers(946_684_800, 1_577_836_800, 15):  # 2000 to 2019
        date = ephem.Date("1970/1/1") + unix / 86400
        io = ephem.Io(date)
        row("pyephem", "Io", unix, (io.a_ra, io.a_dec))
