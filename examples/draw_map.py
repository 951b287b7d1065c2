"""Draws the GeoJSON that orbit.f90 writes: python3 draw_map.py orbit.geojson orbit.svg.

It needs matplotlib.
"""

import json
import sys
from pathlib import Path

from matplotlib import rcParams
from matplotlib.figure import Figure

rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "geodarc", "font.size": 9})
figure = Figure((8, 4.2), layout="constrained")
axes = figure.subplots()
track, footprint = (x["geometry"] for x in json.loads(Path(sys.argv[1]).read_text())["features"])
for (ring,) in footprint["coordinates"]:
    axes.fill(*zip(*ring, strict=True), facecolor="#f6dcc0", edgecolor="#d9822b")
for part in track["coordinates"]:
    axes.plot(*zip(*part, strict=True), color="#0b6fb8")
axes.set(xlim=(-180, 180), ylim=(-90, 90), xticks=range(-180, 181, 60), yticks=range(-90, 91, 30))
axes.set(xlabel="Longitude", ylabel="Latitude", aspect="equal")
figure.savefig(sys.argv[2], metadata={"Date": None, "Creator": None})
