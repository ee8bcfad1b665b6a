"""Checks the pictures that draw_maplibre.mjs took.

Usage: check_maplibre.py LABELS.gpkg VIEWS.json
"""
import json
import os
import sys

import ink

with open(sys.argv[2], encoding="utf-8") as file:
    for view in json.load(file):
        shapes = ink.boxes(sys.argv[1], view.get("zoom"), view["resolution"])
        count = ink.check(view["picture"], shapes, view["left"], view["top"], view["resolution"])
        print(f"MapLibre drew {count} labels and symbols in their boxes in {os.path.basename(view['picture'])}")
