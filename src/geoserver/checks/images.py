"""Checks of the switch, of single images, of the log, and of the process labelpack:Place."""

import json
import math
import re
import uuid

import numpy

import styles
from server import Map, Pixels, expect
from suite import EUROPE, STREETS, TOWNS, Check, Setup, Skipped, differing, expect_same

IMAGE = TOWNS.part(0, 0, 1000, 760)
GAINED_COLOR = (0x00, 0x9E, 0x73)
START_UP = re.compile(r"Labelpack .* is installed in (\d+) map producers")
VECTOR_FORMATS = {"PDF": ("application/pdf", b"%PDF"), "SVG": ("image/svg+xml", b"<svg")}
PLACES = "ne:populated_places"
NEAR_PIXELS = 12


def switched_off(setup: Setup) -> str:
    if setup.without is None:
        raise Skipped("needs --without")
    expect(not setup.without.wms(IMAGE.on()).report, "the other server has the jar too")
    expect(
        differing(setup.server.draw(IMAGE.on()), setup.without.draw(IMAGE.on())),
        "the servers agree even with Labelpack on",
    )
    manhattan = Map("tiger-ny", (-74.025, 40.703, -73.995, 40.719), 768, 400, "EPSG:4326")
    maps = [EUROPE, manhattan, STREETS.of("checks:astana"), TOWNS.part(256, 256)]
    requests = [*maps, *(one.off() for one in maps), TOWNS.of("checks:towns_on").off()]
    requests += [IMAGE.using(format=f"image/{kind}") for kind in ("png8", "jpeg", "svg+xml")]
    for request in requests:
        ours, theirs = setup.server.wms(request), setup.without.wms(request)
        expect(theirs.header("Content-Type").startswith("image/"), theirs.describe())
        expect(ours.body == theirs.body, f"the bytes of {ours.path} differ")
        expect(not ours.report, f"{ours.path} has the header {ours.report}")
    return f"{len(requests)} responses equal those without the jar, byte for byte"


def switch_in_style(setup: Setup) -> str:
    stock, ours = setup.server.draw(IMAGE.off()), setup.server.draw(IMAGE.on())
    expect(differing(stock, ours), "Labelpack changes nothing here")
    expect_same(setup.server.draw(IMAGE), stock, "the default and stock labels")
    sld = styles.for_layer(styles.labels_only("places"), IMAGE.layers)
    for element in ("FeatureTypeStyle", "Rule", "TextSymbolizer"):
        on, off = (
            IMAGE.of("").using(sld_body=styles.with_option(sld, "labelpack", value, element))
            for value in ("true", "false")
        )
        expect_same(setup.server.draw(on), ours, f"true on a {element} and in the request")
        expect_same(setup.server.draw(on.off()), stock, "a request's false and stock labels")
        expect_same(setup.server.draw(off.on()), stock, f"false on a {element} and stock labels")
    return "on a FeatureTypeStyle, a Rule or a TextSymbolizer; false wins"


def header(setup: Setup) -> str:
    response = setup.server.wms(EUROPE.on())
    expect(differing(response.pixels(), setup.server.draw(EUROPE.off())), "the map is stock's")
    report, said = response.report, response.header("Labelpack")
    expect(list(report) == ["view", "labels", "gained", "moved", "lost"], f"the header is {said!r}")
    expect(report["view"] == "image" and report["lost"] == "0", said)
    expect(0 < int(report["gained"]) < int(report["labels"]), said)
    return said


def compare(setup: Setup) -> str:
    def green(request: Map) -> int:
        return int((setup.server.draw(request)[:, :, :3] == GAINED_COLOR).all(axis=2).sum())

    counts = []
    for request in (IMAGE, TOWNS):
        expect(green(request.on()) == 0, "the map is green without compare")
        counts.append(green(request.with_options(labelpack="compare")))
        expect(counts[-1], f"no gained label is tinted at {request.width} px")
    return f"{counts[0]} px of an image are tinted, and {counts[1]} of a tile"


def ask_for_vector_formats(setup: Setup) -> None:
    for kind, (mime, mark) in VECTOR_FORMATS.items():
        request = IMAGE.part(0, 0, 300, 200).using(format=mime)
        response = setup.server.wms(request.on())
        expect(mark in response.body[:1000], response.describe())
        expect(response.report == {"view": "stock"}, f"the header of {kind} is {response.report}")
        expect(not setup.server.wms(request.off()).report, f"{kind} has a header when off")


def pdf_and_svg(setup: Setup) -> str:
    ask_for_vector_formats(setup)
    return "both are drawn, and say view=stock"


def log_since_start(setup: Setup) -> list[str]:
    if setup.data_dir is None:
        raise Skipped("needs --data-dir")
    lines = (setup.data_dir / "logs/geoserver.log").read_text("utf-8", "replace").splitlines()
    starts = [number for number, line in enumerate(lines) if START_UP.search(line)]
    expect(starts, "geoserver.log has no start-up line")
    return lines[starts[-1] :]


def log_at_start(setup: Setup) -> str:
    line = log_since_start(setup)[0]
    expect(" in 0 map producers" not in line and line.endswith("it is off."), line)
    return line[line.index("Labelpack ") :]


def log_warnings(setup: Setup) -> str:
    log_since_start(setup)
    typo = uuid.uuid4().hex[:8]
    sld = styles.for_layer(styles.labels_only("places"), IMAGE.layers)
    sld = styles.with_option(sld, "labelpackPriority", typo, "TextSymbolizer")
    for _ in range(2):
        setup.server.draw(IMAGE.of("").using(sld_body=sld).on())
        ask_for_vector_formats(setup)
    warnings = [line for line in log_since_start(setup) if "WARN" in line]
    for words in (typo, *(f"{kind} maps get stock labels" for kind in VECTOR_FORMATS)):
        found = [line for line in warnings if words in line]
        expect(len(found) == 1, f"{len(found)} warnings say {words!r}")
        expect(words != typo or "towns_labels" in found[0], f"no layer is named: {found[0]}")
    return "one each for PDF, SVG and a bad option, which names its layer"


def place_legend(setup: Setup) -> str:
    query = {
        "service": "WMS",
        "version": "1.1.1",
        "request": "GetLegendGraphic",
        "format": "image/png",
        "layer": PLACES,
        "sld_body": styles.place_process(PLACES),
    }
    height, width, _ = setup.server.get("wms", query).pixels().shape
    return f"a PNG of {width} by {height} px"


def city(name: str, sld: str) -> Map:
    return EUROPE.of("").using(sld_body=sld, cql_filter=f"name = '{name}'")


def ink(pixels: Pixels, what: str) -> list[tuple[int, int]]:
    found = [(int(x), int(y)) for y, x in numpy.argwhere(pixels[:, :, 3] > 128)]
    expect(found, f"{what} is not drawn")
    return found


def place_angle(setup: Setup) -> str:
    gaps = []
    for name in ("Madrid", "Warsaw", "Athens"):
        dot = city(name, styles.dots(PLACES))
        upright = ink(setup.server.draw(dot), name)[0]
        turned = ink(setup.server.draw(dot.using(angle="30")), f"{name}, turned,")[0]
        expect(math.dist(upright, turned) > 4 * NEAR_PIXELS, f"the angle hardly moves {name}")
        label = city(name, styles.place_process(PLACES)).using(angle="30")
        pixels = ink(setup.server.draw(label), f"the label of {name}")
        gaps.append(min(math.dist(turned, pixel) for pixel in pixels))
        expect(gaps[-1] <= NEAR_PIXELS, f"the label of {name} is {gaps[-1]:.0f} px from its dot")
    return f"at angle=30, three labels are within {max(gaps):.0f} px of their dots"


def place_feature_info(setup: Setup) -> str:
    """GeoServer finds the label of a point only near the start of its text."""
    request = city("Madrid", styles.place_process(PLACES))
    columns, rows = zip(*ink(setup.server.draw(request), "the label of Madrid"), strict=True)
    response = setup.server.wms(
        request.using(
            request="GetFeatureInfo",
            query_layers=PLACES,
            info_format="application/json",
            x=str(min(columns)),
            y=str(max(rows)),
        )
    )
    expect("json" in response.header("Content-Type"), response.describe())
    features = json.loads(response.body)["features"]
    expect(features, "a click on a label finds nothing")
    found = features[0]["properties"]
    expect(found.get("text") == "Madrid", f"this is not the label: {list(found)}")
    expect(found.get("pop_max"), f"there is no pop_max among {list(found)}")
    return f"the label of Madrid has pop_max={found['pop_max']}"


CHECKS: list[Check] = [
    switched_off,
    switch_in_style,
    header,
    compare,
    pdf_and_svg,
    log_at_start,
    log_warnings,
    place_legend,
    place_angle,
    place_feature_info,
]
