"""Astropy writes tables in each format, unit and system that it can, and says where the stars are."""

import csv
import io
import warnings

import numpy as np
from astropy import units as u
from astropy.coordinates import SkyCoord
from astropy.io import fits, votable
from astropy.io.votable.tree import CooSys
from astropy.table import MaskedColumn, Table
from astropy.utils import iers

from support.program import FolderTest

iers.conf.auto_download = False

FORMATS = {
    "ecsv": {"format": "ascii.ecsv"},
    "commas.ecsv": {"format": "ascii.ecsv", "delimiter": ","},
    "masks.ecsv": {"format": "ascii.ecsv", "serialize_method": "data_mask"},
    "fits": {"format": "fits"},
    "masks.fits": {"format": "fits", "serialize_method": "data_mask"},
    "vot": {"format": "votable"},
    "binary.vot": {"format": "votable", "tabledata_format": "binary"},
    "binary2.vot": {"format": "votable", "tabledata_format": "binary2"},
    "tbl": {"format": "ascii.ipac"},
    "mrt": {"format": "ascii.mrt"},
}
STARS = {"ra": [100, 250.5] * u.deg, "dec": [20, -0.25] * u.deg, "dist": [2000, 12.5] * u.pc,
         "pmra": [20, -300] * u.mas / u.yr, "pmdec": [-5, 40] * u.mas / u.yr, "rv": [2, -30] * u.km / u.s}
PLACES = SkyCoord(STARS["ra"], STARS["dec"])
# Of an angle, a length, a proper motion and a speed.
UNITS = [("deg", "pc", "mas/yr", "km/s"), ("rad", "kpc", "arcsec/yr", "m/s"),
         ("arcmin", "lyr", "deg/yr", "cm/s"), ("arcsec", "AU", "rad/s", "AU/yr"),
         ("mas", "m", "uarcsec/d", "pc/Myr"), ("mrad", "1000 pc", "0.01 arcsec/yr", "km/h"),
         ("hourangle", "mpc", "marcsec/a", "1000 m/s"), ("uas", "Mpc", "arcsec/hyr", "Mm/s"),
         ("deg", "solRad", "mas/kyr", "AU/d"), ("deg", "Pm", "nrad/yr", "kpc/Gyr")]


def stars_in(units):
    angle, length, motion, speed = units
    pairs = zip(STARS.items(), (angle, angle, length, motion, motion, speed))
    return Table({"name": ["One", "Two words"]} | {name: values.to(unit) for (name, values), unit in pairs})


def spelled(unit, grammar):
    """None if the grammar lacks the unit, or if Astropy cannot read back what it writes."""
    try:
        text = unit.to_string(grammar)
        return text if np.isclose(u.Unit(text, format=grammar).to(unit), 1, 1e-4) else None
    except ValueError:
        return None


class AstropyTest(FolderTest):
    def setUp(self):
        super().setUp()
        self.enterContext(warnings.catch_warnings())
        warnings.simplefilter("ignore")

    def read(self, name, *options):
        return list(csv.DictReader(io.StringIO(self.folder.output_of("stars", name, *options))))

    def written(self, table, ending):
        table.write(self.folder.path / f"t.{ending}", overwrite=True, **FORMATS[ending])
        return self.read(f"t.{ending}")

    def assert_places(self, rows, coords, arcsec=0.5):
        # Astropy precesses the FK4 by Newcomb's theory, and the program by the IAU's of 1976.
        if coords.frame.name == "fk4" and coords.equinox.byear < 1949:
            arcsec = 1.5
        found = [[float(row[axis]) for row in rows] for axis in "xyz"]
        directions = coords.icrs.represent_as("unitspherical").to_cartesian().xyz.value
        np.testing.assert_allclose(found / STARS["dist"].value, directions, 0, np.radians(arcsec / 3600))

    def assert_stars(self, rows):
        self.assert_places(rows, PLACES, 0.01)
        for name in ("pmra", "pmdec", "rv"):
            np.testing.assert_allclose([float(row[name]) for row in rows], STARS[name].value, 1e-6)

    def test_each_format_gives_the_stars_and_leaves_masked_values_missing(self):
        table = stars_in(UNITS[1])
        table["vmag"] = MaskedColumn([4.5, 7], mask=[False, True], unit="mag")
        table["planets"] = MaskedColumn([3, 8], mask=[True, False], dtype="i2", fill_value=-99)
        for ending in FORMATS:
            with self.subTest(ending):
                # Astropy cannot write a masked integer to a stream.
                columns = table.colnames[:-1] if "binary" in ending else table.colnames
                rows = self.written(table[columns], ending)
                self.assert_stars(rows)
                self.assertEqual([(row["name"], row["mag"]) for row in rows],
                                 [("One", "4.5"), ("Two words", "")])
                if "planets" in columns:
                    self.assertEqual([row["planets"] for row in rows], ["", "8"])

    def test_each_spelling_of_a_unit(self):
        tried = 0
        for units in UNITS:
            for grammar in ("generic", "fits", "vounit", "cds", "ogip"):
                columns = []
                for column in stars_in(units).columns[1:].values():
                    text = spelled(column.unit, grammar)
                    tried += text is not None
                    # Astropy rounds the factor that it writes.
                    values = column.quantity.to(u.Unit(text, format=grammar) if text else column.unit).value
                    columns.append(fits.Column(column.name, "D", text or str(column.unit), array=values))
                with self.subTest([column.unit for column in columns]):
                    hdu = fits.BinTableHDU.from_columns(columns)
                    hdu.writeto(self.folder.path / "t.fits", overwrite=True)
                    self.assert_stars(self.read("t.fits"))
        self.assertGreater(tried, 250)

    def test_a_logarithm_of_distance(self):
        table = stars_in(UNITS[0])
        table["dist"] = STARS["dist"].to(u.dex(u.kpc))
        for ending in ("ecsv", "tbl", "mrt"):
            with self.subTest(ending):
                self.assert_stars(self.written(table, ending))

    def test_a_sky_coord_in_each_system(self):
        for frame, more in [("icrs", {}), ("fk5", {"equinox": "J1950"}), ("fk4", {}), ("galactic", {}),
                            ("fk4", {"equinox": "B1875"}), ("barycentricmeanecliptic", {}),
                            ("barycentricmeanecliptic", {"equinox": "J1900"})]:
            coords = SkyCoord(STARS["ra"], STARS["dec"], STARS["dist"], frame=frame, **more)
            for ending, form in [("ecsv", "spherical"), ("fits", "spherical"), ("ecsv", "cartesian")]:
                with self.subTest(frame=frame, more=more, ending=ending, form=form):
                    shown = coords.copy()
                    shown.representation_type = form
                    self.assert_places(self.written(Table({"c": shown}), ending), coords)

    def test_a_sky_coord_in_another_system_is_refused_by_name(self):
        coords = SkyCoord([1] * u.deg, [2] * u.deg, [3] * u.kpc, frame="cirs")
        Table({"c": coords}).write(self.folder.path / "t.ecsv")
        result = self.folder.run("stars", "t.ecsv")
        self.assertNotEqual(result.returncode, 0)
        self.assertIn("cirs", result.stderr)

    def test_a_coosys(self):
        for system, frame, equinox in [("eq_FK4", "fk4", None), ("eq_FK4", "fk4", "B1900"),
                                       ("eq_FK5", "fk5", None), ("eq_FK5", "fk5", "J1975")]:
            with self.subTest(system=system, equinox=equinox):
                file = votable.from_table(stars_in(UNITS[0])["ra", "dec", "dist"])
                file.resources[0].coordinate_systems.extend([
                    CooSys(ID="other", system="ICRS"),
                    CooSys(ID="own", system=system, equinox=equinox, epoch="J1960")])
                for field in file.get_first_table().fields[:2]:
                    field.ref = "own"
                file.to_xml(str(self.folder.path / "t.vot"))
                more = {"equinox": equinox} if equinox else {}
                self.assert_places(self.read("t.vot"),
                                   SkyCoord(STARS["ra"], STARS["dec"], frame=frame, obstime="J1960", **more))

    def test_fits_keywords(self):
        for keywords, system in [({"RADESYS": "FK4"}, {"frame": "fk4"}), ({"EPOCH": 1950}, {"frame": "fk4"}),
                                 ({"RADECSYS": "FK5", "EQUINOX": 1950}, {"frame": "fk5", "equinox": "J1950"}),
                                 ({"EQUINOX": 2000, "EPOCH": 1950}, {}), ({"EPOCH": 2015.5}, {})]:
            for ending in ("fits", "ecsv"):
                with self.subTest(keywords=keywords, ending=ending):
                    table = Table(stars_in(UNITS[0])["ra", "dec", "dist"], meta=keywords)
                    coords = SkyCoord(STARS["ra"], STARS["dec"], **system)
                    self.assert_places(self.written(table, ending), coords)

    def test_an_array_with_a_variable_side_does_not_shift_the_columns_after_it(self):
        file = votable.from_table(stars_in(UNITS[0]))
        plain = file.get_first_table()
        rows = plain.array
        table = file.resources[0].tables[0] = type(plain)(file)
        pairs = votable.tree.Field(file, name="pairs", datatype="double", arraysize="2x*")
        table.fields.extend([pairs, *plain.fields])
        table.create_arrays(2)
        for at, row in enumerate(rows):
            table.array[at] = (np.ma.array([[1.5, 2.5]] * (at + 2), mask=False), *row)
        for kind in ("binary", "binary2"):
            with self.subTest(kind):
                file.to_xml(str(self.folder.path / "t.vot"), tabledata_format=kind)
                self.assert_stars(self.read("t.vot"))

    def test_fits_text_of_variable_length(self):
        columns = [fits.Column(name, "D", str(values.unit), array=values.value)
                   for name, values in STARS.items()]
        for code in ("PA()", "QA()"):
            with self.subTest(code):
                names = fits.Column("name", code, array=np.array(["One", "Two words"], dtype=object))
                fits.BinTableHDU.from_columns([names, *columns]).writeto(self.folder.path / "t.fits",
                                                                         overwrite=True)
                rows = self.read("t.fits")
                self.assert_stars(rows)
                self.assertEqual([row["name"] for row in rows], ["One", "Two words"])

    def test_an_ascii_fits_table_with_scaled_columns(self):
        path = self.folder.path / "t.fits"
        fits.TableHDU.from_columns(
            [fits.Column(name, "F12.4", str(values.unit), array=(values.value - 5) / 0.5)
             for name, values in STARS.items()]).writeto(path)
        for number in range(1, 7):
            fits.setval(path, f"TSCAL{number}", value=0.5, ext=1)
            fits.setval(path, f"TZERO{number}", value=5, ext=1)
        self.assertEqual(fits.getdata(path)["dist"][0], 2000)
        self.assert_stars(self.read("t.fits"))
