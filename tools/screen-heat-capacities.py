#!/usr/bin/env python3
"""Lists the built-in heat capacities that are far from what a liquid's atoms suggest.

    screen-heat-capacities.py liquids.csv > doubtful-liquids.txt

The molar heat capacity near 298 K is fitted as a sum over the atoms, with Huber's weights. A liquid with
several sources has been checked by them. One with a single source is listed if it lies beyond LOW or HIGH.
"""
import csv
import re
import sys

import numpy as np

LOW, HIGH = -.2, .4  # Hydrogen bonds rightly put branched alcohols up to 39 % above the fit
HUBER = .05  # Relative residuals beyond this lose weight
COMMON = "C H N O F S Cl Br P B Si".split()  # Other elements are in too few liquids to fit

rows, design, values = [], [], []
for row in csv.DictReader(open(sys.argv[1], encoding="utf-8")):
    atoms = {element: int(count or 1) for element, count in re.findall(r"([A-Z][a-z]?)(\d*)", row["formula"])}
    if "C" in atoms and set(atoms) <= set(COMMON):
        theta = (np.clip(298.15, float(row["T_min/K"]), float(row["T_max/K"])) - 298.15) / 100
        rows.append(row)
        values.append(np.exp(sum(float(row[f"a{k}"]) * theta**k for k in range(4))))
        design.append([1, theta * sum(atoms.values()), *(atoms.get(element, 0) for element in COMMON)])
design, values = np.array(design), np.array(values)
weights = np.ones(len(rows))
for _ in range(50):
    scale = np.sqrt(weights) / values
    fitted = design @ np.linalg.lstsq(design * scale[:, None], values * scale, rcond=None)[0]
    weights = HUBER / np.maximum(HUBER, abs(values / fitted - 1))
misses = values / fitted - 1
far = (misses < LOW) | (misses > HIGH)
checked = np.array([len(row["sources"].split()) > 1 for row in rows])
print(f"{len(rows)} liquids; median miss {np.median(abs(misses)):.1%}; far off: "
      f"{far[checked].sum()} of {checked.sum()} with several sources, "
      f"{far[~checked].sum()} of {(~checked).sum()} with one", file=sys.stderr)
for row, miss, doubtful in zip(rows, misses, far & ~checked):
    if doubtful:
        print(row["inchikey"], f"{miss:+.0%}", row["names"].split("|")[0])
