"""A client for a GeoServer on this machine."""

import http.client
import io
import ipaddress
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from urllib.parse import urlencode, urlsplit

import numpy
from numpy.typing import NDArray
from PIL import Image

Pixels = NDArray[numpy.int32]

TILE = 256
WORLD_METRES = 40_075_016.68557849
TIMEOUT_SECONDS = 120


class Failure(Exception):
    """The server did not do what was expected of it."""


def expect(holds: object, otherwise: str) -> None:
    if not holds:
        raise Failure(otherwise)


@dataclass(frozen=True)
class Response:
    path: str
    status: int
    headers: http.client.HTTPMessage
    body: bytes

    @property
    def text(self) -> str:
        return self.body.decode(errors="replace")

    @property
    def is_png(self) -> bool:
        return self.status == 200 and self.body.startswith(b"\x89PNG")

    @property
    def report(self) -> dict[str, str]:
        """The entries of the header Labelpack."""
        entries = (one.strip().partition("=") for one in self.header("Labelpack").split(","))
        return {key: value for key, _, value in entries if key}

    def header(self, name: str) -> str:
        return self.headers.get(name, "")

    def describe(self) -> str:
        body = "a PNG" if self.is_png else ascii(" ".join(self.text.split())[-300:])
        return f"{self.path[:400]} gave status {self.status} and {body}"

    def pixels(self) -> Pixels:
        """Rows of RGBA, in which all transparent pixels are equal."""
        expect(self.is_png, self.describe())
        image = Image.open(io.BytesIO(self.body)).convert("RGBA")
        pixels = numpy.array(image, dtype=numpy.int32)
        pixels[pixels[:, :, 3] == 0] = 0
        return pixels


@dataclass(frozen=True)
class Map:
    """A GetMap request. Its box is west, south, east and north."""

    layers: str
    box: tuple[float, float, float, float]
    width: int = 4 * TILE
    height: int = 4 * TILE
    crs: str = "EPSG:3857"
    parameters: Mapping[str, str] = field(default_factory=dict)
    options: Mapping[str, str] = field(default_factory=dict)

    def using(self, **parameters: str) -> "Map":
        return replace(self, parameters={**self.parameters, **parameters})

    def with_options(self, **options: str) -> "Map":
        return replace(self, options={**self.options, **options})

    def of(self, layers: str, styles: str = "") -> "Map":
        return replace(self, layers=layers).using(styles=styles)

    def on(self) -> "Map":
        return self.with_options(labelpack="true")

    def off(self) -> "Map":
        return self.with_options(labelpack="false")

    def part(self, left: int, top: int, width: int = TILE, height: int = TILE) -> "Map":
        """Some of the map's pixels, or of those beyond its frame."""
        west, south, east, north = self.box
        across, down = (east - west) / self.width, (north - south) / self.height
        box = (
            west + left * across,
            north - (top + height) * down,
            west + (left + width) * across,
            north - top * down,
        )
        return replace(self, box=box, width=width, height=height)

    def query(self) -> dict[str, str]:
        west, south, east, north = self.box
        is_new = self.parameters.get("version") == "1.3.0"
        box = (south, west, north, east) if is_new and self.crs == "EPSG:4326" else self.box
        query = {
            "service": "WMS",
            "version": "1.1.1",
            "request": "GetMap",
            "layers": self.layers,
            "crs" if is_new else "srs": self.crs,
            "bbox": ",".join(map(repr, box)),
            "width": str(self.width),
            "height": str(self.height),
            "format": "image/png",
            "transparent": "true",
            "format_options": ";".join(f"{key}:{value}" for key, value in self.options.items()),
            **self.parameters,
        }
        return {key: value for key, value in query.items() if value}


@dataclass(frozen=True)
class Tile:
    """A tile of Web Mercator, counted from the north-west."""

    zoom: int
    column: int
    row: int

    def moved(self, columns: int, rows: int) -> "Tile":
        return Tile(self.zoom, self.column + columns, self.row + rows)

    def map(self, layers: str, tiles: int = 4) -> Map:
        """The square that has this tile in its north-west corner."""
        side = WORLD_METRES / (1 << self.zoom)
        west, north = self.column * side - WORLD_METRES / 2, WORLD_METRES / 2 - self.row * side
        box = (west, north - tiles * side, west + tiles * side, north)
        return Map(layers, box, tiles * TILE, tiles * TILE)


class Server:
    """Talks only to a loopback address. It uses no proxy, and follows no redirect."""

    def __init__(self, address: str) -> None:
        parts = urlsplit(address)
        if parts.scheme != "http" or parts.username is not None or parts.query:
            raise ValueError(f"{address} is not like http://127.0.0.1:8080/geoserver")
        self.host = "127.0.0.1" if parts.hostname == "localhost" else parts.hostname or ""
        if not is_loopback(self.host):
            raise ValueError(f"{address} is not a loopback address")
        self.port = parts.port or 80
        self.root = parts.path.rstrip("/") or "/geoserver"

    def get(self, service: str, query: Mapping[str, str]) -> Response:
        path = f"{self.root}/{service}?{urlencode(query, safe=':,/')}"
        connection = http.client.HTTPConnection(self.host, self.port, timeout=TIMEOUT_SECONDS)
        try:
            connection.request("GET", path)
            answer = connection.getresponse()
            response = Response(path, answer.status, answer.headers, answer.read())
        except (OSError, http.client.HTTPException) as error:
            raise Failure(f"no answer from {self.host}, port {self.port}: {error}") from error
        finally:
            connection.close()
        expect(
            not 300 <= response.status < 400,
            f"the redirect to {response.header('Location')!r} is not followed",
        )
        return response

    def wms(self, request: Map) -> Response:
        return self.get("wms", request.query())

    def draw(self, request: Map) -> Pixels:
        return self.wms(request).pixels()

    def wmts(self, layer: str, tile: Tile) -> Response:
        query = {
            "service": "WMTS",
            "version": "1.0.0",
            "request": "GetTile",
            "layer": layer,
            "style": "",
            "format": "image/png",
            "tilematrixset": "EPSG:900913",
            "tilematrix": f"EPSG:900913:{tile.zoom}",
            "tilecol": str(tile.column),
            "tilerow": str(tile.row),
        }
        return self.get("gwc/service/wmts", query)


def is_loopback(host: str) -> bool:
    """A name is not looked up, since it may resolve differently the next time."""
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False
