"""A large cloud, one tile at a time, so that a stage's memory follows the tile."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..model.blocks import spans
from ..model.cloud import Cloud
from ..model.progress import Progress

# A cloud with no more points than this is worked whole. A 25 m plot with its buffer has about five million.
WHOLE_POINTS = 12_000_000
TILE_M = 38.0


class Sight(NamedTuple):
    """What a stage must see of the cloud."""

    margin_m: float  # beyond the tile's edge
    top_m: float = math.inf
    ahead: bool = True  # the next tile is sketched meanwhile, if the stage has a core and memory to spare


@dataclass(frozen=True)
class Tile:
    west: float = -math.inf
    east: float = math.inf
    south: float = -math.inf
    north: float = math.inf

    def holds(self, x: np.ndarray | float, y: np.ndarray | float, margin_m: float = 0.0) -> np.ndarray:
        across = (x >= self.west - margin_m) & (x < self.east + margin_m)
        return across & (y >= self.south - margin_m) & (y < self.north + margin_m)


class Part(NamedTuple):
    tile: Tile
    cloud: Cloud  # with its margin
    places: np.ndarray  # of its points in the whole cloud


def is_whole(cloud: Cloud) -> bool:
    return len(cloud.xyz) <= WHOLE_POINTS


def parts_of(cloud: Cloud, sight: Sight, progress: Progress) -> Iterator[tuple[Part, Progress]]:
    """The tiles that hold points, each with its share of the progress."""
    tiles = _tiles(cloud)
    x = cloud.xyz[:, 0]
    blocks = [(span, x[span].min(), x[span].max()) for span in spans(len(x))]

    def cut(tile: Tile) -> Part | None:
        west, east = tile.west - sight.margin_m, tile.east + sight.margin_m
        near = (span for span, least, most in blocks if most >= west and least < east)
        places = np.concatenate([np.zeros(0, np.int32), *(_seen(cloud, span, tile, sight) for span in near)])
        part = replace(cloud, xyz=cloud.xyz.take(places, axis=0), height=cloud.height.take(places))
        if not tile.holds(*part.xyz.T[:2]).any():
            return None
        return Part(tile, part.sketched() if sight.ahead else part, places)

    with ThreadPoolExecutor(1) as pool:
        coming = None
        for number, tile in enumerate(tiles, 1):
            part = coming.result() if coming else cut(tile)
            coming = pool.submit(cut, tiles[number]) if sight.ahead and number < len(tiles) else None
            if part is not None:
                yield part, progress.part((number - 1) / len(tiles), number / len(tiles))
            del part


def _seen(cloud: Cloud, span: slice, tile: Tile, sight: Sight) -> np.ndarray:
    seen = tile.holds(cloud.xyz[span, 0], cloud.xyz[span, 1], sight.margin_m) & (cloud.height[span] < sight.top_m)
    return (np.flatnonzero(seen) + span.start).astype(np.int32)


def _tiles(cloud: Cloud) -> Sequence[Tile]:
    edges = []
    for axis in cloud.xyz.T[:2]:
        low, high = float(axis.min()), float(axis.max())
        count = math.ceil((high - low) / TILE_M)
        cuts = [-math.inf, *(round(low + (high - low) * k / count) for k in range(1, count)), math.inf]
        edges.append(list(zip(cuts, cuts[1:])))
    return [Tile(*across, *along) for across, along in itertools.product(*edges)]
