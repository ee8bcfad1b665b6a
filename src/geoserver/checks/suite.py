"""What the checks have in common, and how they are run."""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy

from server import TILE, Failure, Map, Pixels, Server, Tile, expect

# Four by four tiles from either corner lie in four metatiles.
FRANKFURT = Tile(8, 133, 85)
ASTANA = Tile(15, 22883, 10946)
TOWNS = FRANKFURT.map("checks:towns_labels")
STREETS = ASTANA.map("checks:astana_labels")
EUROPE = Map("ne:world", (-1_400_000, 4_200_000, 4_600_000, 8_760_000), 1000, 760)


class Skipped(Exception):
    """The check needs an argument that was not given."""


@dataclass(frozen=True)
class Setup:
    server: Server
    without: Server | None
    data_dir: Path | None


# A check returns what it saw, or raises.
Check = Callable[[Setup], str]


def name_of(check: Check) -> str:
    return check.__name__.replace("_", "-")


def run(checks: Sequence[Check], setup: Setup) -> bool:
    """Prints a line for each check, and tells whether none failed."""
    outcomes = []
    for check in checks:
        try:
            outcome, reason = "ok", check(setup)
        except Skipped as skipped:
            outcome, reason = "skipped", str(skipped)
        except Failure as failure:
            outcome, reason = "FAIL", str(failure)
        except (OSError, ValueError, LookupError) as error:
            outcome, reason = "FAIL", repr(error)
        outcomes.append(outcome)
        print(f"{outcome:8}{name_of(check):20}{reason}", flush=True)
    print(", ".join(f"{outcomes.count(one)} {one}" for one in ("ok", "FAIL", "skipped")))
    return "FAIL" not in outcomes


def differing(one: Pixels, other: Pixels) -> int:
    expect(one.shape == other.shape, f"the images measure {one.shape} and {other.shape}")
    return int((one != other).any(axis=2).sum())


def expect_same(one: Pixels, other: Pixels, what: str) -> None:
    expect(one.any(), f"{what} are compared, but the first is empty")
    count = differing(one, other)
    expect(count == 0, f"{what} differ in {count} pixels")


def mosaic(tile: Callable[[int, int], Pixels]) -> Pixels:
    """Joins four by four tiles, each of which is asked for by its column and row."""
    return numpy.vstack([numpy.hstack([tile(x, y) for x in range(4)]) for y in range(4)])


def in_tiles(server: Server, request: Map) -> Pixels:
    side = request.width // 4
    return mosaic(lambda x, y: server.draw(request.part(x * side, y * side, side, side)))


def expect_seamless(server: Server, request: Map) -> str:
    """Sixteen tiles must equal one of 16 times their area with Labelpack, and not without it."""
    stock = differing(in_tiles(server, request.off()), server.draw(request.off()))
    expect(stock > TILE, "stock labels show no seams here, so this proves nothing")
    tiles = in_tiles(server, request.on())
    whole = server.wms(request.on())
    expect_same(tiles, whole.pixels(), f"16 tiles and one of {request.layers}")
    expect(
        whole.report.get("view") == "tile" and "fallback" not in whole.report,
        f"the header is {whole.report}",
    )
    return f"{whole.report['labels']} labels and no seams (stock: {stock} px differ)"


def cold(request: Map) -> Map:
    """The same map, with priorities that the cell cache has not seen, even in an earlier run."""
    return request.using(env=f"offset:0.000{time.time_ns() // 1000 % 1_000_000_000:09}")
