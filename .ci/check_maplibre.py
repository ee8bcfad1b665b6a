"""Checks the pictures that check_browser.mjs took of the MapLibre style.

Usage: check_maplibre.py LABELS.gpkg VIEWS.json
"""
import json
import sys

import ink

with open(sys.argv[2], encoding="utf-8") as file:
    for view in json.load(file):
        count = ink.check(view["picture"], ink.boxes(sys.argv[1], view["zoom"]), view["left"], view["top"], view["resolution"])
        print(f"MapLibre drew {count} labels of zoom {view['zoom']} in their boxes")
