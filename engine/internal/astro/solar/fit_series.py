"""Writes tables.go: published mean elements, and series for what they leave out.

The series are fitted to JPL's ephemeris DE405 from 1960 to 2060. Run this with a Python that
has Debian's python3-casacore and casacore-data-jpl-de405, then gofmt.
"""
import numpy as np
from casacore.tables import table
from numpy.typing import NDArray

Array = NDArray[np.float64]
Triple = tuple[Array, Array, Array]

DE = table("/usr/share/casacore/data/ephemerides/DE405", ack=False)
DE_ROWS = DE.getcol("x")
DE_BODIES = "mercury venus earthmoon mars jupiter saturn uranus neptune pluto moon sun".split()
ARCSEC = np.radians(1 / 3600)

# Each body has the largest error allowed across its path, in arcseconds from what it orbits, the
# days between samples, and its elements at J2000 with their changes in a century. The planets'
# are E. M. Standish's for 1800 to 2050. The Moon has only the mean motion of ELP-2000.
BODIES: dict[str, tuple[float, float, list[float], list[float]]] = {
    "mercury": (1, 5, [0.38709927, 0.20563593, 7.004979, 252.250324, 77.457796, 48.330766],
                [0.00000037, 0.00001906, -0.005947, 149472.674112, 0.160477, -0.125341]),
    "venus": (0.4, 12, [0.72333566, 0.00677672, 3.394676, 181.979100, 131.602467, 76.679843],
              [0.00000390, -0.00004107, -0.000789, 58517.815387, 0.002683, -0.277694]),
    "earthmoon": (0.3, 12, [1.00000261, 0.01671123, -0.000015, 100.464572, 102.937682, 0],
                  [0.00000562, -0.00004392, -0.012947, 35999.372450, 0.323274, 0]),
    "mars": (0.4, 20, [1.52371034, 0.09339410, 1.849691, -4.553432, -23.943630, 49.559539],
             [0.00001847, 0.00007882, -0.008131, 19140.302685, 0.444411, -0.292573]),
    "jupiter": (0.5, 30, [5.20288700, 0.04838624, 1.304397, 34.396441, 14.728480, 100.473909],
                [-0.00011607, -0.00013253, -0.001837, 3034.746128, 0.212527, 0.204691]),
    "saturn": (0.7, 30, [9.53667594, 0.05386179, 2.485992, 49.954244, 92.598878, 113.662424],
               [-0.00125060, -0.00050991, 0.001936, 1222.493622, -0.418972, -0.288678]),
    "uranus": (0.7, 30, [19.18916464, 0.04725744, 0.772638, 313.238105, 170.954276, 74.016925],
               [-0.00196176, -0.00004397, -0.002429, 428.482028, 0.408053, 0.042406]),
    "neptune": (0.7, 30, [30.06992276, 0.00859048, 1.770043, -55.120030, 44.964762, 131.784226],
                [0.00026291, 0.00005105, 0.000354, 218.459453, -0.322415, -0.005087]),
    "pluto": (0.7, 30, [39.48211675, 0.24882730, 17.140012, 238.929038, 224.068916, 110.303937],
              [-0.00031596, 0.00005170, 0.000048, 145.207805, -0.040629, -0.011835]),
    "moon": (4, 2.1, [0.00257357, 0, 0, 218.31645, 0, 0], [0, 0, 0, 481266.48426, 0, 0]),
}


def spherical(x: Array, y: Array, z: Array) -> Triple:
    return np.arctan2(y, x), np.arctan2(z, np.hypot(x, y)), np.sqrt(x * x + y * y + z * z)


def turn(a: Array, b: Array | float, angle: Array | float) -> tuple[Array, Array]:
    return a * np.cos(angle) - b * np.sin(angle), a * np.sin(angle) + b * np.cos(angle)


def mean_place(elements: list[float], rates: list[float], centuries: Array) -> Triple:
    axis, e, *angles = (value + rate * centuries for value, rate in zip(elements, rates))
    inclination, longitude, perihelion, node = np.radians(angles)
    anomaly = longitude - perihelion
    for _ in range(30):
        anomaly = longitude - perihelion + e * np.sin(anomaly)
    x, y = turn(axis * (np.cos(anomaly) - e), axis * np.sqrt(1 - e * e) * np.sin(anomaly), perihelion - node)
    y, z = turn(y, 0, inclination)
    return spherical(*turn(x, y, node), z)


def position(name: str, centuries: Array) -> Array:
    """Sums DE405's Chebyshev series. Each row of 32 days is cut into parts of equal length."""
    start, count, parts = DE.getcolkeyword("x", "Description").reshape(3, -1)[:, DE_BODIES.index(name)]
    coefficients = DE_ROWS[:, start - 3:start - 3 + 3 * count * parts].reshape(-1, 3, count)
    part, fraction = np.divmod((51544.5 + 36525 * centuries - DE.getcell("MJD", 0)) / 32 * parts, 1)
    place = np.polynomial.chebyshev.chebval(2 * fraction - 1, coefficients[part.astype(int)].T, tensor=False)
    return place / DE.getkeyword("AU")


def true_place(name: str, centuries: Array) -> Triple:
    x, y, z = position(name, centuries) - (0 if name == "moon" else position("sun", centuries))
    return spherical(x, *turn(y, z, -84381.448 * ARCSEC))


def fit(centuries: Array, values: Array, tolerance: float) -> str:
    """Adds the residual's strongest frequency until no sample is off by more than tolerance."""
    most = 200
    padded = 8 << int(np.log2(len(values)))
    window = 0.1 + np.hanning(len(values))
    columns, normal = np.empty((4 * most, len(values))), np.zeros((4 * most, 4 * most))
    frequencies, amplitudes, residual = [], np.empty(0), values
    while np.abs(residual).max() > tolerance:
        peak = np.argmax(np.abs(np.fft.rfft(residual * window, padded)))
        frequencies.append(round(peak * 2 * np.pi / (padded * (centuries[1] - centuries[0])), 2))
        cos, sin = np.cos(frequencies[-1] * centuries), np.sin(frequencies[-1] * centuries)
        n = 4 * len(frequencies)
        columns[n - 4:n] = cos, sin, centuries * cos, centuries * sin
        normal[n - 4:n, :n] = columns[n - 4:n] @ columns[:n].T
        normal[:n, n - 4:n] = normal[n - 4:n, :n].T
        # The ridge keeps close frequencies from cancelling with huge amplitudes.
        amplitudes = np.linalg.solve(normal[:n, :n] + 1e-6 * np.eye(n), columns[:n] @ values)
        residual = values - amplitudes @ columns[:n]
    rows = zip(frequencies, amplitudes.reshape(-1, 4))
    return "".join("{%.2f, %.3f, %.3f, %.3f, %.3f},\n" % (frequency, *row) for frequency, row in rows)


def main() -> None:
    text = "// Code generated by fit_series.py. DO NOT EDIT.\n\npackage solar\n"
    for name, (tolerance, days, elements, rates) in BODIES.items():
        centuries = np.arange(-0.4004, 0.6004, days / 36525)
        mean, true = mean_place(elements, rates, centuries), true_place(name, centuries)
        left = {
            "longitude": ((true[0] - mean[0] + np.pi) % (2 * np.pi) - np.pi, tolerance),
            "latitude": (true[1] - mean[1], tolerance),
            # The Moon's distance matters only for its parallax.
            "distance": (true[2] / mean[2] - 1, 30 if name == "moon" else tolerance),
        }
        text += "\nvar %s = theory{\n" % name.replace("earthmoon", "earthAndMoon")
        for field, numbers in (("atJ2000", elements), ("perCentury", rates)):
            text += "%s: meanElements{%s},\n" % (field, ", ".join("%.12g" % number for number in numbers))
        for field, (values, allowed) in left.items():
            text += "%s: series{\n%s},\n" % (field, fit(centuries, values / ARCSEC, allowed))
        text += "}\n"
    with open("tables.go", "w") as out:
        out.write(text)


if __name__ == "__main__":
    main()
