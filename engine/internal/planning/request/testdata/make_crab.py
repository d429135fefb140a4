"""Writes crab/: two targets in each of Astropy's formats and frames. Run it in this folder."""
import astropy.units as u
from astropy.coordinates import FK4, FK5, SkyCoord
from astropy.io.votable import from_table, tree
from astropy.table import MaskedColumn, Table

place = SkyCoord([83.633, 0.25], [22.0145, -0.5], unit="deg")
names = ["Field A", "Field B"]
flag = MaskedColumn([1, 2], mask=[True, False], dtype="i2")
plain = Table({"flag": flag, "name": names, "ra": place.ra.deg * u.deg, "dec": place.dec.deg * u.deg})
for form in "ipac", "mrt", "fixed_width_two_line", "fixed_width", "basic":
    plain.write(f"crab/{form}.txt", format="ascii." + form, overwrite=True)
for name, frame in (
    ("fk4", FK4()),
    ("b1900", FK4(equinox="B1900")),
    ("j1975", FK5(equinox="J1975")),
    ("galactic", "galactic"),
):
    Table({"name": names, "coord": place.transform_to(frame)}).write(f"crab/{name}.ecsv", overwrite=True)
old = place.fk4
for form in "tabledata", "binary", "binary2":
    table = Table(
        {
            "flag": flag,
            "label": names,
            "flux": [[1.0, 2.0]] * 2,
            "x": old.ra.rad * u.rad,
            "y": old.dec.deg.astype("f4") * u.deg,
        }
    )
    file = from_table(table)
    file.resources[0].coordinate_systems.append(
        tree.CooSys(ID="old", system="eq_FK4", equinox="B1950", config={"version_1_2_or_later": False})
    )
    fields = file.get_first_table().fields
    fields[1].ucd, fields[3].ucd, fields[4].ucd = "meta.id;meta.main", "pos.eq.ra", "pos.eq.dec"
    fields[0].values.null = -99
    file.get_first_table()._config["version_1_3_or_later"] = True
    file.get_first_table().format = form
    file.to_xml(f"crab/{form}.vot")
