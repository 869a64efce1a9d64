"""Following stems up and down from one piece of each, all in step."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...model.cloud import Cloud
from ...model.groups import Groups
from ...model.threads import in_threads
from .axis import Axis
from .bark import bark_tolerance, clearness, shell
from .cylinders import Cylinders
from .sleeves import Sleeves, bell, lengths

# A stem may bend to about 40° from upright, or by this much more than it leans where it was found.
STEEPEST_LEAN, FURTHER_LEAN = 0.8, 0.4
BATCH = 192


@dataclass(frozen=True, eq=False)
class Track:
    """The pieces of a stem in one direction from its start, in the order in which they were found."""

    pieces: Cylinders
    groups: Groups  # of the marks, by piece
    marks: np.ndarray
    unbroken: np.ndarray  # no gap lies before the piece

    def free(self, taken: np.ndarray | None) -> int:
        """How many pieces come before the first that belongs to another stem."""
        if taken is None or not (flags := taken[self.marks]).any():
            return len(self.pieces)
        return int(np.argmax(np.append(self.groups.sum(flags) > self.groups.counts / 2, True)))


@dataclass(frozen=True, eq=False)
class Course:
    """A stem as far as it can be seen, whoever else may claim parts of it."""

    below: Track
    above: Track

    def size(self, taken: np.ndarray) -> int:
        """How many marks it has before it runs into those that are `taken`."""
        return sum(int(track.groups.counts[: track.free(taken)].sum()) for track in (self.below, self.above))

    def axis(self, taken: np.ndarray | None = None) -> Axis | None:
        """The stem until it runs into marks that are `taken`; None if nothing is left of it."""
        down = self.below.free(taken)
        # A lone find after a gap is more likely foliage than stem; it counts once the next one bears it out.
        up = int(np.flatnonzero(self.above.unbroken[: self.above.free(taken)]).max(initial=-1)) + 1
        pieces = Cylinders.joined([self.below.pieces[:down][::-1], self.above.pieces[:up]])
        marks = np.concatenate(
            [
                track.marks[: track.groups.counts[:count].sum()]
                for track, count in ((self.below, down), (self.above, up))
            ]
        )
        marks = marks if taken is None else marks[~taken[marks]]
        return Axis(pieces.centres, pieces.radii_m, marks, pieces.leans[0]) if len(marks) else None


def follow(cloud: Cloud, starts: Cylinders) -> list[Course]:
    """The stem through each start, until it fades or ends."""
    # Stems of like girth are about as tall, so a batch of them ends together.
    order = np.argsort(-starts.radii_m, kind="stable")
    batches = np.array_split(order, len(order) // BATCH + 1)
    courses = [course for part in in_threads(lambda own: _walk(cloud, starts[own]), batches) for course in part]
    return [courses[k] for k in np.argsort(order)]


def _walk(cloud: Cloud, starts: Cylinders) -> list[Course]:
    count = len(starts)
    if not count:
        return []
    last, direction = Cylinders.joined([starts, starts]), np.repeat([-1, 1], count)
    step_m = (
        np.clip(0.15 + 3 * last.radii_m + 2 * cloud.spacing_m, 0.2, np.where(direction < 0, 0.3, 0.6)) / last.secants
    )
    # The thicker a stem, the longer it can hide and still be recognised. Below, it must go on to the ground.
    longest_gap_m = np.clip(25 * last.radii_m, np.where(direction < 0, 1.0, 0.5), 3.0) / last.secants
    steepest = np.maximum(STEEPEST_LEAN, np.abs(last.leans).max(1) + FURTHER_LEAN)[:, None]
    largest_m = 1.15 * last.radii_m + 0.015
    z = last.centres[:, 2] + direction * step_m / 2
    usual_mass, hidden_m = np.zeros((2, 2 * count))
    going, steps = np.arange(2 * count), []
    while len(going):
        expected = last[going].at(z[going])
        pieces, mass, groups, marks = _pieces(cloud, expected, step_m[going], largest_m[going])
        raised = z[going] > cloud.terrain.at(expected.centres) + 0.1
        seen = raised & (mass > 0.15 * usual_mass[going])
        z[going] += (direction * step_m)[going]
        hidden_m[going] += step_m[going]

        own, pieces = going[seen], pieces[seen]
        turn = (pieces.centres - expected.centres[seen])[:, :2] * (direction / (hidden_m + 2 * step_m))[own, None]
        pieces = Cylinders(pieces.centres, np.clip(pieces.leans + turn, -steepest[own], steepest[own]), pieces.radii_m)
        steps.append((own, pieces, groups.counts[seen], marks[groups.each(seen)], (hidden_m < 1.5 * step_m)[own]))
        last, hidden_m[own] = last.replaced(own, pieces), 0.0
        usual_mass[own] = np.where(usual_mass[own] > 0, 0.8 * usual_mass[own] + 0.2 * mass[seen], mass[seen])
        going = going[(hidden_m <= longest_gap_m)[going] & raised]

    walkers, counts, marks, unbroken = (np.concatenate([step[k] for step in steps]) for k in (0, 2, 3, 4))
    order = np.argsort(walkers, kind="stable")
    pieces, by_piece = Cylinders.joined([step[1] for step in steps]), Groups(counts[order])
    by_walker = Groups(np.bincount(walkers, minlength=2 * count))
    own_marks = Groups(by_walker.sum(by_piece.counts)).split(marks[by_piece.counted_from(Groups(counts).starts[order])])
    tracks = [
        Track(pieces[own], Groups(counts[own]), marks, unbroken[own])
        for own, marks in zip(by_walker.split(order), own_marks)
    ]
    return [Course(*both) for both in zip(tracks[:count], tracks[count:])]


def _pieces(
    cloud: Cloud, expected: Cylinders, step_m: np.ndarray, largest_m: np.ndarray
) -> tuple[Cylinders, np.ndarray, Groups, np.ndarray]:
    """The cylinders drawn onto the marks near them; how dense their bark is, 0 if there is none; and its marks."""
    tolerance_m, radii_m = bark_tolerance(cloud), expected.radii_m
    reach_m = radii_m + np.maximum(0.16, 3 * shell(radii_m, tolerance_m) + 0.05)
    sleeves = Sleeves.of(cloud.sketch.index, expected, reach_m, step_m / 2)
    groups, fill = sleeves.groups, cloud.sketch.fill[sleeves.points]
    shift, outward = np.zeros((2, len(expected))), sleeves.across
    for pull_m in (0.03 + tolerance_m, 0.015 + tolerance_m, 0.005 + tolerance_m):
        radial = lengths(outward) + np.float32(1e-6)
        miss = radial - groups.each(radii_m)
        weight = fill * bell(miss, groups, pull_m)
        total = groups.sum(weight) + 0.1
        weight *= miss
        shift += 1.3 * groups.sum(outward * (weight / radial)) / total
        radii_m = np.clip(radii_m + 0.2 * groups.sum(weight) / total, 0.01, largest_m)
        outward = sleeves.across - groups.each(shift)
    miss, bark_m = lengths(outward) - groups.each(radii_m), shell(radii_m, tolerance_m)
    on = np.flatnonzero(np.abs(miss) < groups.each(bark_m + 0.01))
    bark = groups.among(on)
    clear = (bark.counts >= 3) & (clearness(groups, miss, fill, radii_m, bark_m) >= 0.35)
    return expected.moved(shift, None, radii_m), clear * bark.sum(fill[on]) / (radii_m + 0.03), bark, sleeves.points[on]
