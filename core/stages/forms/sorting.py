"""The form stage: from stems and their segments to trees and other things."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from ...model.cloud import Cloud
from ...model.forms import ARTEFACT
from ...model.progress import SILENT, Progress
from ...model.settings import Settings
from ...model.stem import USER, Stem
from ...model.voxel_grid import members
from .canopy import with_canopy
from .kinds import OLD, YOUNG
from .old_trees import old_tree_chances, with_bark, with_second_opinion
from .patches import amid_others, find_patches, hanging, patch_of
from .reading import Reading, read_understory
from .register import Register, matched
from .saplings import LEAST_CHANCE, find_saplings, with_top

# What has a foot and a leader stays a tree, unless its chance of that is under the first, and one other form has the
# second. So what the scan cannot decide stays a tree.
TREE_FROM, OTHER_FROM = 0.5, 0.3
TALLEST_POST_M = 3.0  # a taller rod is a tree, however straight and bare
# A tree keeps the voxels that have at least this share of its own chance.
OWN_SHARE = 0.65
# The network has seen no scan with its points further apart than this. In a coarser one, all stays undecided.
COARSEST_M, UNDECIDED = 0.11, 0.5
FEWEST_VOXELS = 5
OTHERS_STRAY_FROM = 0.3  # open, twiggy things have a wider halo than crowns


def read_ahead(cloud: Cloud, settings: Settings, progress: Progress) -> Reading | None:
    """The half of the stage that needs no stems, and can run beside their search."""
    return read_understory(cloud, progress) if settings.sort_forms and cloud.spacing_m <= COARSEST_M else None


def sort_forms(
    cloud: Cloud,
    stems: Sequence[Stem],
    tree_id: np.ndarray,
    settings: Settings,
    progress: Progress = SILENT,
    users: Collection[int] = (),
    stem_id: np.ndarray | None = None,
    reading: Reading | None = None,
) -> tuple[list[Stem], np.ndarray]:
    """All things, and each point's thing. Every stem comes back where it stood, though perhaps with no points.

    Trees that the stem search missed, and all that is no tree, are added with new ids. The stems whose ids are
    in `users` keep their form. `stem_id` has the points that lie on each stem, and `reading` is that of `read_ahead`.
    """
    if cloud.spacing_m > COARSEST_M:
        return [_undecided(stem, settings) if stem.tree_id not in users else stem for stem in stems], tree_id
    reading = read_understory(cloud, progress.part(0, 0.7)) if reading is None else reading
    return sorted_by(reading, cloud, stems, users, stem_id, tree_id, settings, progress.part(0.7, 1))


def _undecided(stem: Stem, settings: Settings) -> Stem:
    if (stem.dbh_cm or 0) >= settings.dbh_threshold_cm:
        return stem
    return replace(stem, form_confidence=UNDECIDED, tree_chance=UNDECIDED)


def sorted_by(
    reading: Reading,
    cloud: Cloud,
    stems: Sequence[Stem],
    users: Collection[int],
    stem_id: np.ndarray | None,
    tree_id: np.ndarray,
    settings: Settings,
    progress: Progress,
) -> tuple[list[Stem], np.ndarray]:
    # By position, so that renumbering the stems changes no crown.
    stems = sorted(stems, key=lambda stem: (stem.x, stem.y, stem.tree_id))
    register = Register(cloud, stems, users, len(reading))
    before = reading.of_labels(tree_id)

    trunks = old_tree_chances(cloud, reading, stems, before, tree_id, settings)
    on_stem = np.zeros_like(before) if stem_id is None else reading.of_labels(stem_id)
    bark, before = with_bark(reading, before, on_stem * np.isin(on_stem, list(trunks)))
    reading = with_second_opinion(reading, np.isin(before, list(trunks)), before > 0, bark, cloud.spacing_m)
    young, old = reading.chances[:, YOUNG], reading.chances[:, OLD]
    boughs = (old > young) & (old + young > 0.5)
    register.labels[:] = np.where(boughs & np.isin(before, list(trunks)), before, 0)
    for stem in stems:
        if stem.tree_id in trunks:
            register.tree(stem, trunks[stem.tree_id])
    progress(0.2)
    _add_saplings(register, reading, np.flatnonzero((young > LEAST_CHANCE) & ~boughs), trunks, before, settings)
    progress(0.6)

    # Where the network sees no tree and the user does, the user's plant keeps its segment.
    unseen = [number for number in users if np.count_nonzero(register.labels == number) < FEWEST_VOXELS]
    kept = (register.labels == 0) & np.isin(before, unseen)
    register.labels[kept] = before[kept]
    rest = (register.labels == 0) & (reading.xyh[:, 2] > settings.floor_m - 0.05)
    rest[rest] = amid_others(reading, np.flatnonzero(rest))
    # No shrub or fern floats in a tree's crown.
    afloat = hanging(reading, np.flatnonzero(rest))
    afloat = afloat[np.isin(before[afloat], [*trunks, *register.with_voxels()])]
    register.labels[afloat], rest[afloat] = before[afloat], False
    rest &= reading.stray < OTHERS_STRAY_FROM
    for patch in find_patches(reading, np.flatnonzero(rest)):
        register.other(register.new(reading.xyh[patch.voxels, :2].mean(0)), patch)
    register.close(before)
    progress(0.8)
    tree_id = with_canopy(cloud, reading, register.labels, boughs, before, tree_id, list(trunks))
    return register.things(), tree_id * (cloud.height >= settings.floor_m)


def _add_saplings(
    register: Register,
    reading: Reading,
    voxels: np.ndarray,
    trunks: Collection[int],
    before: np.ndarray,
    settings: Settings,
) -> None:
    fixed = [stem for stem in register.stems if stem.tree_id in trunks or stem.tree_id in register.users]
    loose = [stem for stem in register.stems if stem.tree_id not in trunks and stem.tree_id not in register.users]
    segments = members(before, max((stem.tree_id for stem in register.stems), default=0) + 1)
    saplings = find_saplings(
        reading,
        voxels,
        np.reshape([(s.x, s.y, (s.dbh_cm or 0) / 200 * (s.tree_id in trunks)) for s in fixed], (-1, 3)),
        np.reshape([(s.x, s.y) for s in loose if len(segments[s.tree_id])], (-1, 2)),
        settings.breast_height_m,
    )
    # A stem map that is all the user's own says which trees there are.
    adding = settings.seed_clumps and {stem.source for stem in register.stems} != {USER}
    tree_chances = reading.chances[:, YOUNG] + reading.chances[:, OLD]
    for sapling, match in zip(saplings, matched(saplings, loose)):
        own = sapling.voxels[tree_chances[sapling.voxels] > OWN_SHARE * sapling.chance]
        if sapling.fixed >= 0:
            register.labels[own] = fixed[sapling.fixed].tree_id
        elif len(own) and (match or adding):
            stem = match or register.new(sapling.xy)
            rival = patch_of(reading, own)
            no_post = rival.form == ARTEFACT and reading.xyh[own, 2].max() > TALLEST_POST_M
            if sapling.chance >= TREE_FROM or rival.confidence < OTHER_FROM or no_post:
                above = segments[stem.tree_id] if match else own[:0]
                register.tree(stem, sapling.chance, with_top(reading, own, above, settings.breast_height_m))
            else:
                register.other(stem, replace(rival, tree_chance=sapling.chance))
