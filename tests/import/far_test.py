"""Redshifts and the units of very small and very large lengths, against Astropy."""

import csv
import io

import numpy as np
from astropy import units as u
from astropy.cosmology import FlatLambdaCDM

from support.program import FolderTest

REDSHIFTS = [0.0002, 0.03, 0.5, 2, 7.5, 14]
UNITS = {"m": u.m, "km": u.km, "kly": u.klyr, "Mly": u.Mlyr, "Gly": u.Glyr, "Gpc": u.Gpc}


def comoving_parsecs(cosmology, redshift):
    """Astropy's own integral needs SciPy, so its rate of expansion is summed here in fine steps."""
    middles = (np.arange(50_000) + 0.5) * redshift / 50_000
    return cosmology.hubble_distance.to_value(u.pc) * redshift * cosmology.inv_efunc(middles).mean()


class FarTest(FolderTest):
    def distances(self, *arguments):
        rows = csv.DictReader(io.StringIO(self.folder.output_of("stars", *arguments)))
        return sorted(float(row["dist"]) for row in rows)

    def test_a_redshift_gives_the_comoving_distance(self):
        self.folder.write("z.csv", "ra,dec,redshift\n" + "".join(f"30,10,{z}\n" for z in REDSHIFTS))
        for given in ({}, {"h0": 67.4, "matter": 0.315}, {"h0": 100}, {"matter": 1}, {"matter": 0.01}):
            with self.subTest(given):
                entry = {"path": "z.csv"} | ({"cosmology": given} if given else {})
                self.folder.write("job.yaml", {"catalogs": {"far": entry},
                                               "plates": [{"stars": {"within": "90Gpc"}}]})
                wanted = FlatLambdaCDM(given.get("h0", 70), given.get("matter", 0.3))
                np.testing.assert_allclose(self.distances("job.yaml", "--plate", "1"),
                                           [comoving_parsecs(wanted, z) for z in REDSHIFTS], 1e-5)

    def test_each_unit_in_catalogs_conditions_and_jobs(self):
        self.folder.write("plain.csv", "ra,dec,dist\n30,10,2\n40,10,4\n")
        for symbol, unit in UNITS.items():
            with self.subTest(symbol):
                wanted = [(2 * unit).to_value(u.pc)]
                np.testing.assert_allclose(
                    self.distances("plain.csv", "--unit", symbol, "--where", f"dist < 3{symbol}"), wanted)
                self.folder.write("job.yaml", {
                    "catalogs": {"own": {"path": "plain.csv", "units": {"dist": symbol}}},
                    "plates": [{"stars": {"within": f"3{symbol}"}, "unit": symbol}]})
                np.testing.assert_allclose(self.distances("job.yaml", "--plate", "1"), wanted)

    def test_what_a_fit_found_is_said(self):
        self.folder.write("m.csv", "name,ra,dec,dist\nM2,323.36,-0.82,38000\n")
        self.assertIn("'dist' is in ly, as shown by the built-in", self.folder.run("stars", "m.csv").stderr)
