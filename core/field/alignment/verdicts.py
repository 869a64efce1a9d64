"""Why a fit is refused, in the user's words."""

from __future__ import annotations

import numpy as np

from ...model.alignment import Motion
from ...model.errors import InputError
from ...model.translation import tr
from .fitting import ACCEPTED, AMBIGUOUS, RISK, TOO_FEW, Fit, fit_stems
from .pattern import Pattern

GON_IN_DEGREES = 0.9
# A fit that leaves the plot's edge this uncertain gets a warning: it is a third of the smallest regeneration circle.
LOOSE_M = 0.3


def misreading(
    field: Pattern, azimuths_deg: np.ndarray | None, scan: Pattern, fit: Fit, claimed: Motion | None = None
) -> str | None:
    """What is wrong with the table, if it fits clearly better when read otherwise. `field` is about the centre.

    Even an accepted fit needs this: in the wrong unit, the trees of one sector still fit fairly well.
    """
    mirrored = tr("They fit only when mirrored: check that azimuths run clockwise, and that x and y are not swapped.")
    readings = [(-np.conj(field.at), mirrored)]
    if azimuths_deg is not None:
        for factor, text in (
            (GON_IN_DEGREES, tr("They fit only if the azimuths are in gon, not degrees: set the azimuth unit.")),
            (1 / GON_IN_DEGREES, tr("They fit only if the azimuths are in degrees, not gon: set the azimuth unit.")),
        ):
            places = 1j * np.abs(field.at) * np.exp(-1j * np.radians(azimuths_deg * factor))
            readings += [(places, text), (-np.conj(places), f"{text} {mirrored}")]
    fits = [(fit_stems(Pattern(places, field.dbh_cm), scan, claimed), text) for places, text in readings]
    best, text = max(fits, key=lambda entry: (entry[0].verdict == ACCEPTED, entry[0].evidence))
    return text if best.verdict == ACCEPTED and best.evidence > fit.evidence - np.log(RISK) else None


def refusal(fit: Fit, reference: Pattern, scan: Pattern) -> str:
    counts = {"mapped": len(reference), "scanned": len(scan)}
    if fit.verdict == TOO_FEW:
        text = tr(
            "There are too few trees to tell a true fit from chance: {mapped} in the stem map, {scanned} in the scan."
        )
        return text.format(**counts)
    if fit.verdict == AMBIGUOUS and fit.rival is not None:
        text = tr(
            "The fit is ambiguous, as in a planted grid: another is about as good, {turn}° and {shift} m from the best."
        )
        turn_deg = abs((fit.rival.turn_deg - fit.motion.turn_deg + 180) % 360 - 180)
        middle = [reference.at.mean().real, reference.at.mean().imag]
        shift_m = np.hypot(*(fit.rival.apply(fit.motion.inverse().apply(middle)) - middle))
        return text.format(turn=round(turn_deg), shift=f"{shift_m:.1f}")
    text = tr(
        "The stems do not match: the best fit pairs {paired} of {mapped}, which may be chance. "
        "They are probably of another plot."
    )
    return text.format(paired=len(fit.pairs), **counts)


def not_aligned(scan: str, table: str, reason: str, advise: bool = True) -> InputError:
    message = tr("{scan} cannot be aligned to the stems of {table}. {reason}")
    cure = tr("Check the plot's id, add trees and their DBH to the table, or map the scan without aligning it.")
    return InputError(message.format(scan=scan, table=table, reason=f"{reason} {cure}" if advise else reason))


def loose_warnings(fit: Fit, radius_m: float) -> list[str]:
    edge_m = float(np.hypot(fit.shift_error_m, np.radians(fit.turn_error_deg) * radius_m))
    note = tr("The alignment rests on {count} stems, and the plot's edge may lie about {error} m off.")
    return [note.format(count=len(fit.pairs), error=f"{edge_m:.1f}")] if edge_m > LOOSE_M else []
