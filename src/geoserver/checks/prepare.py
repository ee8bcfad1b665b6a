"""Adds the workspace `checks` to a copy of GeoServer's release data directory."""

import csv
import gzip
import random
import shutil
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from osgeo import ogr, osr

import styles
from server import TILE, WORLD_METRES, Tile

REPOSITORY = styles.MODULE.parent.parent
WORKSPACE = "checks"
NAMESPACE = "urn:labelpack:checks"
ASTANA_LAYERS = ("areas", "waterways", "streets", "pois")

POINTS = 150_000
POINTS_CORNER = Tile(9, 264, 164)
POINTS_TILES = 16

# More lines than labelpack.maxFeatures allows lie just east of the first of these metatiles.
LINES = 210_000
BESIDE_THICKET = Tile(12, 2200, 1400)
FAR_FROM_THICKET = Tile(12, 2100, 1400)

# An id, a geometry as WKT, a name and a population.
Row = tuple[int, str, str, int]

SQL_VIEW = """<metadata><entry key="JDBC_VIRTUAL_TABLE"><virtualTable><name>view</name>
<sql>select fid, geom, name, population from towns where population &gt; %least%</sql>
<escapeSql>false</escapeSql><keyColumn>fid</keyColumn>
<geometry><name>geom</name><type>Point</type><srid>4326</srid></geometry>
<parameter><name>least</name><defaultValue>-1</defaultValue>
<regexpValidator>^-?[0-9]+$</regexpValidator></parameter></virtualTable></entry></metadata>"""

# The values of a new installation.
GWC_SETTINGS = """<GeoServerGWCConfig><version>1.1.0</version>
<directWMSIntegrationEnabled>false</directWMSIntegrationEnabled>
<WMSCEnabled>true</WMSCEnabled><TMSEnabled>true</TMSEnabled>
<cacheLayersByDefault>true</cacheLayersByDefault><cacheNonDefaultStyles>true</cacheNonDefaultStyles>
<metaTilingX>4</metaTilingX><metaTilingY>4</metaTilingY><gutter>0</gutter>
<defaultCachingGridSetIds><string>EPSG:4326</string><string>EPSG:900913</string>
</defaultCachingGridSetIds></GeoServerGWCConfig>"""


def prepare(data_dir: Path) -> None:
    if not (data_dir / "workspaces/ne").is_dir():
        raise ValueError(f"{data_dir} is not a copy of GeoServer's release data directory")
    if (data_dir / "workspaces" / WORKSPACE).exists():
        raise ValueError(f"{data_dir} has been prepared before; take a new copy")
    write_data(data_dir / "data" / WORKSPACE)
    write_catalog(Catalog(data_dir))
    with (data_dir / "security/layers.properties").open("a") as rules:
        rules.write(f"\n{WORKSPACE}.secret.r=ADMIN\n")
    if not (data_dir / "gwc-gs.xml").exists():
        write(data_dir / "gwc-gs.xml", GWC_SETTINGS)


def write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, "utf-8")


def towns(country: str) -> list[Row]:
    with gzip.open(REPOSITORY / "src/bench/data/cities.csv.gz", "rt", encoding="utf-8") as rows:
        return [
            (int(number), f"POINT ({lon} {lat})", name, int(population))
            for number, name, code, population, lon, lat in csv.reader(rows)
            if code == country
        ]


def points(models: Sequence[Row]) -> Iterator[Row]:
    """Evenly scattered, with the names and populations of real towns."""
    dice = random.Random(1)
    west, south, east, north = POINTS_CORNER.map("", POINTS_TILES).box
    for number in range(1, POINTS + 1):
        point = f"POINT ({dice.uniform(west, east)} {dice.uniform(south, north)})"
        yield number, point, dice.choice(models)[2], dice.choice(models)[3]


def thicket() -> Iterator[Row]:
    dice = random.Random(2)
    pixel = WORLD_METRES / TILE / (1 << BESIDE_THICKET.zoom)
    for number, tile in enumerate((BESIDE_THICKET, FAR_FROM_THICKET), 1):
        west, south, east, north = tile.map("", 1).box
        yield number, f"LINESTRING ({west} {south}, {east} {north})", "Lane", 0
    _, south, east, north = BESIDE_THICKET.map("").box
    for number in range(3, LINES + 3):
        x, y = east + dice.uniform(60, 100) * pixel, dice.uniform(south, north)
        yield number, f"LINESTRING ({x} {y}, {x + 20 * pixel} {y})", f"{number}", 0


def write_data(folder: Path) -> None:
    ogr.UseExceptions()
    folder.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(REPOSITORY / "sample-data/astana.gpkg", folder / "astana.gpkg")
    german = towns("DE")
    large = [row for row in german if row[3] > styles.LARGE_TOWN]
    tables: list[tuple[str, int, int, Iterable[Row]]] = [
        ("towns", 4326, ogr.wkbPoint, german),
        ("large_towns", 4326, ogr.wkbPoint, large),
        ("swiss_towns", 4326, ogr.wkbPoint, towns("CH")),
        ("points", 3857, ogr.wkbPoint, points(german)),
        ("thicket", 3857, ogr.wkbLineString, thicket()),
    ]
    package = ogr.GetDriverByName("GPKG").CreateDataSource(str(folder / "made.gpkg"))
    for name, epsg, kind, rows in tables:
        crs = osr.SpatialReference()
        crs.ImportFromEPSG(epsg)
        table = package.CreateLayer(name, crs, kind)
        table.CreateField(ogr.FieldDefn("name", ogr.OFTString))
        table.CreateField(ogr.FieldDefn("population", ogr.OFTInteger))
        table.StartTransaction()
        for number, wkt, text, population in rows:
            feature = ogr.Feature(table.GetLayerDefn())
            feature.SetFID(number)
            feature.SetGeometryDirectly(ogr.CreateGeometryFromWkt(wkt))
            feature.SetField("name", text)
            feature.SetField("population", population)
            table.CreateFeature(feature)
        table.CommitTransaction()
    package.FlushCache()


def identity(kind: str, name: str = "") -> str:
    return f"<id>{WORKSPACE}-{kind}-{name}</id>"


def bounds(element: str, epsg: int) -> str:
    x, y = (180.0, 85.0) if epsg == 4326 else (WORLD_METRES / 2, WORLD_METRES / 2)
    return (
        f"<{element}><minx>{-x}</minx><maxx>{x}</maxx><miny>{-y}</miny><maxy>{y}</maxy>"
        f"<crs>EPSG:{epsg}</crs></{element}>"
    )


class Catalog:
    """Writes the files in which GeoServer keeps its configuration."""

    def __init__(self, data_dir: Path) -> None:
        self.data_dir = data_dir
        self.folder = data_dir / "workspaces" / WORKSPACE
        self.workspace = f"<workspace>{identity('workspace')}</workspace>"
        write(
            self.folder / "workspace.xml",
            f"<workspace>{identity('workspace')}<name>{WORKSPACE}</name></workspace>",
        )
        write(
            self.folder / "namespace.xml",
            f"<namespace>{identity('namespace')}<prefix>{WORKSPACE}</prefix>"
            f"<uri>{NAMESPACE}</uri></namespace>",
        )

    def store(self, name: str) -> None:
        write(
            self.folder / name / "datastore.xml",
            f"<dataStore>{identity('store', name)}<name>{name}</name><type>GeoPackage</type>"
            f"<enabled>true</enabled>{self.workspace}<connectionParameters>"
            f'<entry key="database">file:data/{WORKSPACE}/{name}.gpkg</entry>'
            '<entry key="dbtype">geopkg</entry><entry key="read_only">true</entry>'
            f'<entry key="namespace">{NAMESPACE}</entry></connectionParameters></dataStore>',
        )

    def style(self, name: str, sld: str) -> None:
        write(self.folder / "styles" / f"{name}.sld", sld)
        write(
            self.folder / "styles" / f"{name}.xml",
            f"<style>{identity('style', name)}<name>{name}</name>{self.workspace}"
            "<format>sld</format><languageVersion><version>1.0.0</version></languageVersion>"
            f"<filename>{name}.sld</filename></style>",
        )

    def layer(self, name: str, store: str, table: str, epsg: int, style: str) -> None:
        write(
            self.folder / store / name / "featuretype.xml",
            f"<featureType>{identity('type', name)}<name>{name}</name>"
            f"<nativeName>{table}</nativeName><namespace>{identity('namespace')}</namespace>"
            f"<title>{name}</title><srs>EPSG:{epsg}</srs>{bounds('nativeBoundingBox', epsg)}"
            f"{bounds('latLonBoundingBox', 4326)}"
            "<projectionPolicy>FORCE_DECLARED</projectionPolicy><enabled>true</enabled>"
            f"{SQL_VIEW if table == 'view' else ''}"
            f'<store class="dataStore">{identity("store", store)}</store></featureType>',
        )
        write(
            self.folder / store / name / "layer.xml",
            f"<layer><name>{name}</name>{identity('layer', name)}<type>VECTOR</type>"
            f"<defaultStyle>{identity('style', style)}</defaultStyle>"
            f'<resource class="featureType">{identity("type", name)}</resource></layer>',
        )

    def group(self, name: str, style_by_layer: Mapping[str, str]) -> None:
        layers = "".join(
            f'<published type="layer">{identity("layer", layer)}</published>'
            for layer in style_by_layer
        )
        chosen = "".join(f"<style>{identity('style', s)}</style>" for s in style_by_layer.values())
        write(
            self.folder / "layergroups" / f"{name}.xml",
            f"<layerGroup>{identity('group', name)}<name>{name}</name><mode>SINGLE</mode>"
            f"{self.workspace}<publishables>{layers}</publishables><styles>{chosen}</styles>"
            f"{bounds('bounds', 4326)}</layerGroup>",
        )

    def cache(self, kind: str, name: str) -> None:
        """Metatiles of 4 by 4, with no gutter and no parameter filter."""
        write(
            self.data_dir / "gwc-layers" / f"{WORKSPACE}-{kind}-{name}.xml",
            f"<GeoServerTileLayer>{identity(kind, name)}<enabled>true</enabled>"
            f"<name>{WORKSPACE}:{name}</name><mimeFormats><string>image/png</string></mimeFormats>"
            "<gridSubsets><gridSubset><gridSetName>EPSG:900913</gridSetName></gridSubset>"
            "</gridSubsets><metaWidthHeight><int>4</int><int>4</int></metaWidthHeight>"
            "<parameterFilters/><gutter>0</gutter></GeoServerTileLayer>",
        )


def write_catalog(catalog: Catalog) -> None:
    """A name that ends in _labels draws only labels, and one in _on has the switch in its style."""
    for name in ("places", *ASTANA_LAYERS):
        labels = styles.labels_only(name)
        catalog.style(name, styles.with_offset(styles.full(name)))
        catalog.style(f"{name}_labels", labels)
        catalog.style(f"{name}_on", styles.with_option(labels, "labelpack", "true"))
    catalog.style("places_env", styles.with_filter(styles.labels_only("places")))

    catalog.store("made")
    for name, table, epsg, style in (
        ("towns", "towns", 4326, "places"),
        ("towns_labels", "towns", 4326, "places_labels"),
        ("towns_on", "towns", 4326, "places_on"),
        ("large_towns", "large_towns", 4326, "places_labels"),
        ("swiss_towns", "swiss_towns", 4326, "places_labels"),
        ("view", "view", 4326, "places_labels"),
        ("secret", "towns", 4326, "places_labels"),
        ("points", "points", 3857, "places"),
        ("thicket", "thicket", 3857, "streets_on"),
    ):
        catalog.layer(name, "made", table, epsg, style)
    for name, layer in (("with_secret", "secret"), ("without_secret", "towns")):
        catalog.group(name, {"large_towns": "places_labels", layer: "places_labels"})

    catalog.store("astana")
    for name in ASTANA_LAYERS:
        catalog.layer(name, "astana", name, 3857, name)
    for suffix in ("", "_labels", "_on"):
        catalog.group(f"astana{suffix}", {name: name + suffix for name in ASTANA_LAYERS})

    for name in ("towns_labels", "towns_on", "thicket"):
        catalog.cache("layer", name)
    for name in ("astana_labels", "astana_on"):
        catalog.cache("group", name)
