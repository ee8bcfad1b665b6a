"""Variants of the styles that the unit tests use, and of those that the plugin ships."""

import re
from pathlib import Path

MODULE = Path(__file__).resolve().parent.parent
LARGE_TOWN = 30_000

PRIORITY_OFFSET = (
    '<ogc:Function name="env"><ogc:Literal>offset</ogc:Literal><ogc:Literal>0</ogc:Literal>'
    "</ogc:Function>"
)
POPULATION_FILTER = (
    "<ogc:Filter><ogc:PropertyIsGreaterThan><ogc:PropertyName>population</ogc:PropertyName>"
    '<ogc:Function name="env"><ogc:Literal>least</ogc:Literal><ogc:Literal>-1</ogc:Literal>'
    "</ogc:Function></ogc:PropertyIsGreaterThan></ogc:Filter>"
)


def read(path: Path) -> str:
    """Without white space and comments, so that the style fits into a URL."""
    text = re.sub(r"<!--.*?-->|<\?xml.*?\?>", "", path.read_text("utf-8"), flags=re.DOTALL)
    return re.sub(r">\s+<", "><", text).strip()


def edit(sld: str, pattern: str, replacement: str) -> str:
    edited, count = re.subn(pattern, replacement, sld, count=1)
    if count == 0:
        raise ValueError(f"the style no longer has {pattern}")
    return edited


def full(name: str) -> str:
    return read(MODULE / "src/test/resources/sld" / f"{name}.sld")


def labels_only(name: str) -> str:
    """GeoServer's own lines and marks differ a little from tile to image, so they are left out."""
    return edit(full(name), r"<(Point|Line|Polygon)Symbolizer>.*?</\1Symbolizer>", "")


def with_option(sld: str, key: str, value: str, element: str = "FeatureTypeStyle") -> str:
    option = f'<VendorOption name="{key}">{value}</VendorOption>'
    return edit(sld, f"</{element}>", f"{option}</{element}>")


def with_offset(sld: str) -> str:
    """`env=offset:N` is added to every Priority. A tiny N is enough to miss the cell cache."""
    added = rf"<Priority><ogc:Add>\1{PRIORITY_OFFSET}</ogc:Add></Priority>"
    literal = re.sub(r"(?<=<Priority>)(\d+)", r"<ogc:Literal>\1</ogc:Literal>", sld)
    return edit(literal, "<Priority>(.*?)</Priority>", added)


def with_filter(sld: str) -> str:
    """`env=least:N` keeps the towns of more than N people."""
    return edit(sld, "<Rule>", f"<Rule>{POPULATION_FILTER}")


def for_layer(sld: str, layer: str) -> str:
    return edit(sld, "<NamedLayer><Name>.*?</Name>", f"<NamedLayer><Name>{layer}</Name>")


def place_process(layer: str) -> str:
    """The shipped example of labelpack:Place, with a weight of 1."""
    return for_layer(edit(read(MODULE / "plugin/places.sld"), r"sqrt\(population\)", "1"), layer)


def dots(layer: str) -> str:
    return for_layer(edit(full("places"), "<TextSymbolizer>.*?</TextSymbolizer>", ""), layer)
