"""Measures what Labelpack costs a server, against stock labels in the same run."""

import os
import random
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import prepare
from server import TILE, Map, Server, Tile, expect
from suite import cold

CLIENTS = 8
AREA_TILES = 12
SUBJECTS = {
    "German towns": Tile(9, 264, 168).map("checks:towns", AREA_TILES),
    "Astana": Tile(15, 22880, 10944).map("checks:astana", AREA_TILES),
    "150,000 points": prepare.POINTS_CORNER.map("checks:points", AREA_TILES),
}
COLUMNS = ("1,000 px image", "seeding", "cold tile", "cached tile", "panning")

Switch = Callable[[Map], Map]
SIDES: tuple[Switch, Switch] = (Map.off, Map.on)


@dataclass(frozen=True)
class Effort:
    """The seconds are for each figure, and a batch that has begun is finished."""

    seconds: float
    metatile_columns: int
    metatile_rows: int
    cached_tiles: int


# The warm-up, and the measurement.
FULL = (Effort(6, 1, 1, 9), Effort(8, 3, 3, 9))
QUICK = (Effort(0.3, 1, 1, 1), Effort(1, 2, 1, 3))


class Load:
    def __init__(self, server: Server, pid: int) -> None:
        self.server = server
        self.stat = Path(f"/proc/{pid}/stat")
        self.dice = random.Random(1)
        self.fallbacks: list[str] = []
        if not self.stat.exists():
            raise ValueError(f"there is no process {pid}")

    def cpu_seconds(self) -> float:
        # The name of the process may hold spaces. The times of user and kernel are 14 and 15.
        fields = self.stat.read_text().rpartition(")")[2].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

    def send(self, request: Map) -> None:
        response = self.server.wms(request)
        expect(response.is_png, response.describe())
        is_on = request.options["labelpack"] == "true"
        expect(bool(response.report) == is_on, f"{response.path} has the header {response.report}")
        if "fallback" in response.report:
            self.fallbacks.append(response.path)

    def cpu(self, batch: Callable[[], Sequence[Map]], seconds: float) -> tuple[float, float]:
        """CPU seconds of a request, stock and ours. Both get each batch, and take turns to lead."""
        spent, rounds, count = [0.0, 0.0], 0, 0
        end = time.monotonic() + seconds
        while rounds == 0 or time.monotonic() < end:
            requests = batch()
            for side in (rounds % 2, 1 - rounds % 2):
                before = self.cpu_seconds()
                for request in requests:
                    self.send(SIDES[side](request))
                spent[side] += self.cpu_seconds() - before
            rounds, count = rounds + 1, count + len(requests)
        return spent[0] / count, spent[1] / count

    def somewhere(self, area: Map, side: int) -> Map:
        places = (area.width - side) // TILE + 1
        left, top = (self.dice.randrange(places) * TILE for _ in range(2))
        return area.part(left, top, side, side)

    def metatiles(self, area: Map, effort: Effort) -> list[Map]:
        """As GeoWebCache asks for them: the first is cold, and the others share its cells."""
        fresh, side = cold(area).using(tiled="true"), 4 * TILE
        columns, rows = range(effort.metatile_columns), range(effort.metatile_rows)
        return [fresh.part(x * side, y * side, side, side) for y in rows for x in columns]

    def cpu_figures(self, area: Map, effort: Effort) -> list[tuple[float, float]]:
        seconds = effort.seconds
        known = [
            area.part(TILE * (4 + i % 3), TILE * (4 + i // 3)) for i in range(effort.cached_tiles)
        ]
        figures = [
            self.cpu(lambda: [self.somewhere(area, 1000)], seconds),
            self.cpu(lambda: self.metatiles(area, effort), seconds),
            self.cpu(lambda: [cold(self.somewhere(area, TILE))], seconds),
        ]
        for request in known:
            self.send(request.on())
        return [*figures, self.cpu(lambda: known, seconds)]

    def pan(self, area: Map, client: int, end: float) -> int:
        """Walks from tile to neighbouring tile, and counts the requests."""
        dice, count = random.Random(client), 0
        x, y = dice.randrange(AREA_TILES), dice.randrange(AREA_TILES)
        while time.monotonic() < end:
            self.send(area.part(x * TILE, y * TILE))
            across, down = dice.choice(((1, 0), (-1, 0), (0, 1), (0, -1)))
            x, y = (min(max(at, 0), AREA_TILES - 1) for at in (x + across, y + down))
            count += 1
        return count

    def panning(self, area: Map, seconds: float) -> tuple[float, float]:
        """Requests a second, stock and ours. The cell cache starts cold, and fills."""
        fresh, counts, spent = cold(area), [0, 0], [0.0, 0.0]
        for turn, side in enumerate((0, 1, 1, 0)):
            start = time.monotonic()
            end = start + seconds / 3
            with ThreadPoolExecutor(CLIENTS) as pool:
                walks = [
                    pool.submit(self.pan, SIDES[side](fresh), turn // 2 * CLIENTS + client, end)
                    for client in range(CLIENTS)
                ]
                counts[side] += sum(walk.result() for walk in walks)
            spent[side] += time.monotonic() - start
        return counts[0] / spent[0], counts[1] / spent[1]

    def burst(self, area: Map, switch: Switch) -> float:
        """The seconds for eight tiles at once, no two of which share a cell."""
        requests = [switch(cold(self.somewhere(area, TILE))) for _ in range(CLIENTS)]
        start = time.monotonic()
        with ThreadPoolExecutor(CLIENTS) as pool:
            list(pool.map(self.send, requests))
        return time.monotonic() - start

    def run(self, warm_up: Effort, effort: Effort) -> None:
        before = self.cpu_seconds()
        for area in SUBJECTS.values():
            self.cpu_figures(area, warm_up)
        expect(self.cpu_seconds() - before > 1, "that process is idle, so it is not the server")
        self.fallbacks.clear()
        print("CPU time as a multiple of stock's (ours / stock's, in ms a request). For panning,")
        print(f"the rate of {CLIENTS} clients as a share of stock's (in requests a second).\n")
        print(f"| layer | {' | '.join(COLUMNS)} |\n|---|{'--:|' * len(COLUMNS)}")
        for name, area in SUBJECTS.items():
            cells = [
                f"{ours / stock:.1f} ({ours * 1000:.0f} / {stock * 1000:.0f})" if stock else "?"
                for stock, ours in self.cpu_figures(area, effort)
            ]
            stock, ours = self.panning(area, effort.seconds)
            cells.append(f"{ours / stock:.0%} ({ours:.1f} / {stock:.1f})")
            print(f"| {name} | {' | '.join(cells)} |", flush=True)
        print(f"\nFallbacks among those requests: {len(self.fallbacks)}")
        self.fallbacks.clear()
        stock, ours = (self.burst(SUBJECTS["150,000 points"], switch) for switch in SIDES)
        print(
            f"{CLIENTS} cold tiles of the 150,000 points at once: {ours:.1f} s "
            f"(stock: {stock:.1f} s), with {len(self.fallbacks)} fallbacks"
        )
