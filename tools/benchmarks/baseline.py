"""The benchmark's tasks as a careful user of pandas, SciPy and Matplotlib would write them.

Usage: baseline.py pages STARS.csv CENTERS.json OUT.pdf | baseline.py nearby SURVEY.csv OUT.csv
       | baseline.py pairs STARS.csv PARSECS
Each prints the counts that the program's must equal.
"""

import json
import sys
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

RADIUS_PC = 20.0
LINK_PC = 2.0
LABELS = 40


def positions(table: Any) -> Any:
    """Rows of x, y and z in parsecs."""
    ra, dec = np.radians(table["ra"].to_numpy()), np.radians(table["dec"].to_numpy())
    directions = np.column_stack([np.cos(dec) * np.cos(ra), np.cos(dec) * np.sin(ra), np.sin(dec)])
    return directions * (1000 / table["parallax"].to_numpy())[:, None]


def draw_eye(axes: Any, offsets: Any, stars: Any, pairs: Any, eye_x: float, ink: str) -> None:
    """One eye's picture by off-axis perspective, with one collection for the links and one for the stars."""
    from matplotlib.collections import LineCollection

    distance = 3 * RADIUS_PC
    scale = distance / (distance - offsets[:, 2])
    points = np.column_stack([(offsets[:, 0] - eye_x) * scale + eye_x, offsets[:, 1] * scale])
    magnitudes = stars["vmag"].to_numpy()
    axes.add_collection(LineCollection(points[pairs], colors=ink, linewidths=0.4, alpha=0.6))
    axes.scatter(*points.T, s=np.clip(12 - magnitudes, 1, None) ** 2 / 6, c=ink, linewidths=0, alpha=0.6)
    for row in np.argsort(magnitudes)[:LABELS]:
        axes.text(*(points[row] + 0.2), stars["name"].iat[row], fontsize=6, color=ink)


def pages(catalog: str, centers: str, output: str) -> None:
    # Imported here so that the other task does not pay for them.
    from matplotlib.backends.backend_pdf import PdfPages
    from matplotlib.figure import Figure
    from scipy.spatial import cKDTree

    table = pd.read_csv(catalog, usecols=["name", "ra", "dec", "parallax", "vmag"])
    table = table[table["parallax"] > 0]
    places = positions(table)
    tree = cKDTree(places)
    star_count = link_count = 0
    with PdfPages(output) as book:
        for number, center in enumerate(json.loads(Path(centers).read_text()), 1):
            rows = tree.query_ball_point(center, RADIUS_PC)
            offsets = places[rows] - center
            pairs = cKDTree(offsets).query_pairs(LINK_PC, output_type="ndarray")
            figure = Figure(figsize=(8.27, 11.69))
            axes = figure.add_axes([0.06, 0.2, 0.88, 0.62], xlim=(-22, 22), ylim=(-22, 22))
            axes.set_axis_off()
            for eye_x, ink in ((-0.8, "cyan"), (0.8, "red")):
                draw_eye(axes, offsets, table.iloc[rows], pairs, eye_x, ink)
            figure.text(0.06, 0.9, f"Field {number}", fontsize=16)
            book.savefig(figure)
            star_count += len(rows)
            link_count += len(pairs)
    print(star_count, link_count)


def nearby(catalog: str, output: str) -> None:
    columns = ["source_id", "ra", "dec", "parallax", "phot_g_mean_mag", "bp_rp"]
    chunks = pd.read_csv(catalog, usecols=columns, chunksize=500_000)
    table = pd.concat(chunk[chunk["parallax"] >= 8] for chunk in chunks)
    table[["x", "y", "z"]] = positions(table)
    table.to_csv(output, index=False)
    print(len(table))


def pairs(catalog: str, within: str) -> None:
    from scipy.spatial import cKDTree

    places = pd.read_csv(catalog)[["x", "y", "z"]].to_numpy()
    print(len(cKDTree(places).query_pairs(float(within), output_type="ndarray")))


if __name__ == "__main__":
    if sys.argv[1] == "pages":
        pages(*sys.argv[2:])
    elif sys.argv[1] == "pairs":
        pairs(*sys.argv[2:])
    else:
        nearby(*sys.argv[2:])
