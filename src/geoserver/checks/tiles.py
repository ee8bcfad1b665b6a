"""Checks of tiles, from WMS and from GeoWebCache."""

import time
from dataclasses import replace

import prepare
import styles
from server import Map, Pixels, Server, Tile, expect
from suite import (
    ASTANA,
    FRANKFURT,
    STREETS,
    TOWNS,
    Check,
    Setup,
    cold,
    differing,
    expect_same,
    expect_seamless,
    mosaic,
)

LARGE_TOWNS = TOWNS.of("checks:large_towns")


def tiles(setup: Setup) -> str:
    return expect_seamless(setup.server, TOWNS)


def tiles_of_group(setup: Setup) -> str:
    names = [f"checks:{name}" for name in prepare.ASTANA_LAYERS]
    listed = STREETS.of(",".join(names), ",".join(f"{name}_labels" for name in names))
    group, layers = setup.server.draw(STREETS.on()), setup.server.draw(listed.on())
    expect_same(group, layers, "a group and the list of its layers")
    return expect_seamless(setup.server, STREETS)


def tiled_parameter(setup: Setup) -> str:
    """At 250 px, nothing but TILED=true says that a request is a tile."""
    odd = TOWNS.part(0, 0, 1000, 1000)
    view = setup.server.wms(odd.on()).report.get("view")
    expect(view == "image", f"without TILED=true, the view of 1,000 px is {view}")
    expect_seamless(setup.server, odd.using(tiled="true"))
    return expect_seamless(setup.server, TOWNS.using(tiled="true"))


def tiles_at_180_dpi(setup: Setup) -> str:
    fine = TOWNS.with_options(dpi="180")
    usual = setup.server.draw(TOWNS.on())
    expect(differing(setup.server.draw(fine.on()), usual), "the dpi changes nothing")
    return expect_seamless(setup.server, fine)


def tiles_in_epsg_2056(setup: Setup) -> str:
    box = (2_560_000, 1_100_000, 2_764_800, 1_304_800)
    return expect_seamless(setup.server, Map("checks:swiss_towns", box, crs="EPSG:2056"))


def axis_orders(setup: Setup) -> str:
    east_first = replace(TOWNS, box=(7, 48, 11, 52), crs="EPSG:4326")
    north_first = east_first.using(version="1.3.0")
    for view in ("tile", "image"):
        old, new = (
            setup.server.draw(request.on().with_options(labelpackView=view))
            for request in (east_first, north_first)
        )
        expect_same(old, new, f"the {view}s of WMS 1.1.1 and 1.3.0")
    expect_seamless(setup.server, east_first)
    return expect_seamless(setup.server, north_first)


def expect_only_large_towns(server: Server, unfiltered: Map, **parameters: str) -> str:
    """Towns that a filter removes must take no room, inside the tile or around it."""
    filtered = unfiltered.using(**parameters)
    wanted = server.draw(LARGE_TOWNS.on())
    expect(differing(server.draw(unfiltered.on()), wanted), "the filter has nothing to remove")
    expect_same(server.draw(filtered.on()), wanted, "the filtered layer and a table of its rows")
    return expect_seamless(server, filtered)


def cql_filter(setup: Setup) -> str:
    condition = f"population > {styles.LARGE_TOWN}"
    return expect_only_large_towns(setup.server, TOWNS, cql_filter=condition)


def env(setup: Setup) -> str:
    request = TOWNS.using(styles="checks:places_env")
    return expect_only_large_towns(setup.server, request, env=f"least:{styles.LARGE_TOWN}")


def viewparams(setup: Setup) -> str:
    request = TOWNS.of("checks:view")
    return expect_only_large_towns(setup.server, request, viewparams=f"least:{styles.LARGE_TOWN}")


def sld_body(setup: Setup) -> str:
    """The layer's own style has dots, so the pictures are equal only if the body is used."""
    sld = styles.for_layer(styles.labels_only("places"), "checks:towns")
    request = TOWNS.of("").using(sld_body=sld)
    sent, stored = setup.server.draw(request.on()), setup.server.draw(TOWNS.on())
    expect_same(sent, stored, "the maps of a style in SLD_BODY and in the catalog")
    return expect_seamless(setup.server, request)


def secured_layer(setup: Setup) -> str:
    server = setup.server
    refusal = server.wms(TOWNS.of("checks:secret").on())
    expect("LayerNotDefined" in refusal.text, refusal.describe())
    for view in ("tile", "image"):
        request = TOWNS.on().with_options(labelpackView=view)
        alone = server.draw(request.of("checks:large_towns"))
        shown = server.draw(request.of("checks:without_secret"))
        expect(differing(shown, alone), "the layer would not show even if it were open")
        response = server.wms(request.of("checks:with_secret"))
        expect(response.report.get("view") == view, f"the header is {response.report}")
        hidden = response.pixels()
        expect_same(hidden, alone, f"the {view}s of a group with a hidden layer and without it")
    return "a hidden layer of a group neither shows nor takes room"


def clip(setup: Setup) -> str:
    """The clip covers some tiles, cuts others, and ends just short of the last column."""
    west, south, east, north = TOWNS.box
    corners = ((-0.1, -0.1), (0.745, -0.1), (0.745, 0.55), (0.3, 1.1), (-0.1, 1.1), (-0.1, -0.1))
    ring = ",".join(f"{west + x * (east - west)} {south + y * (north - south)}" for x, y in corners)
    request = TOWNS.using(clip=f"POLYGON(({ring}))")
    unclipped = setup.server.draw(TOWNS.on())
    expect(differing(setup.server.draw(request.on()), unclipped), "the clip changes nothing")
    return expect_seamless(setup.server, request)


def time_limit(setup: Setup) -> str:
    """The option `timeout` lowers WMS's limit, here to one that only stock labels can meet."""
    request = prepare.POINTS_CORNER.moved(7, 7).map("checks:points", 1)

    def seconds(one: Map) -> float:
        start = time.monotonic()
        setup.server.draw(one)
        return time.monotonic() - start

    needed = min(seconds(cold(request).on()) for _ in range(3))
    limit = needed / 3
    limited = cold(request).with_options(timeout=str(round(limit * 1000)))
    expect(
        any(setup.server.wms(limited.off()).is_png for _ in range(3)),
        f"stock labels miss a limit of {limit:.2f} s too, so this proves nothing",
    )
    start = time.monotonic()
    response = setup.server.wms(limited.on())
    taken = time.monotonic() - start
    expect("more time than allowed" in response.text, response.describe())
    story = f"a tile of {needed:.2f} s with a limit of {limit:.2f} s ended after {taken:.2f} s"
    expect(taken < (limit + needed) / 2, story)
    retried = setup.server.draw(replace(limited, options={}).on())
    expect_same(retried, setup.server.draw(cold(request).on()), "a retried tile and a new one")
    return story


def from_cache(server: Server, layer: str, corner: Tile) -> Pixels:
    return mosaic(lambda x, y: server.wmts(layer, corner.moved(x, y)).pixels())


def on_cache_grid(server: Server, layer: str, corner: Tile) -> Map:
    """The map of the same tiles. GeoWebCache rounds the size of the world to a centimetre."""
    first, last = (
        [float(x) for x in server.wmts(layer, tile).header("geowebcache-tile-bounds").split(",")]
        for tile in (corner, corner.moved(3, 3))
    )
    return Map(layer, (first[0], last[1], last[2], first[3]))


def wmts(setup: Setup) -> str:
    """The switch is in the style, as GeoWebCache passes on no format options."""
    seen = []
    for name, corner in (("checks:towns", FRANKFURT), ("checks:astana", ASTANA)):
        plain = on_cache_grid(setup.server, f"{name}_labels", corner)
        stock = from_cache(setup.server, plain.layers, corner)
        seams = differing(stock, setup.server.draw(plain.off()))
        expect(seams, "stock labels show no seams between metatiles, so this proves nothing")
        ours = from_cache(setup.server, f"{name}_on", corner)
        expect_same(ours, setup.server.draw(plain.on()), f"four metatiles and one tile of {name}")
        seen.append(str(seams))
    return f"no seams between metatiles (stock: {' and '.join(seen)} px differ)"


def switch_in_gwc(setup: Setup) -> str:
    corner = Tile(9, 268, 172)
    metatile = on_cache_grid(setup.server, "checks:towns_labels", corner)
    stock, ours = setup.server.draw(metatile.off()), setup.server.draw(metatile.on())
    expect(differing(stock, ours), "Labelpack changes nothing here")
    for layer, wanted in (("checks:towns_labels", stock), ("checks:towns_on", ours)):
        cached = from_cache(setup.server, layer, corner)
        expect_same(cached, wanted, f"the cached tiles of {layer} and its map")
    return "the style alone decides, with no parameter filter"


def fallback_not_cached(setup: Setup) -> str:
    server, layer = setup.server, "checks:thicket"
    server.wmts(layer, prepare.FAR_FROM_THICKET).pixels()
    again = server.wmts(layer, prepare.FAR_FROM_THICKET)
    expect(again.header("geowebcache-cache-result") == "HIT", "even a sound tile is not stored")
    direct = server.wms(prepare.BESIDE_THICKET.map(layer))
    expect(direct.pixels().any(), "the tile that should fall back is empty")
    expect(direct.report.get("fallback") == "true", f"the header is {direct.report}")
    caching = direct.header("Cache-Control")
    expect("no-store" in caching, f"Cache-Control is {caching!r}")
    for _ in range(2):
        response = server.wmts(layer, prepare.BESIDE_THICKET)
        expect(response.status >= 400, response.describe())
    return f"WMS says no-store, and WMTS answers {response.status} each time"


CHECKS: list[Check] = [
    tiles,
    tiles_of_group,
    tiled_parameter,
    tiles_at_180_dpi,
    tiles_in_epsg_2056,
    axis_orders,
    cql_filter,
    env,
    viewparams,
    sld_body,
    secured_layer,
    clip,
    time_limit,
    wmts,
    switch_in_gwc,
    fallback_not_cached,
]
