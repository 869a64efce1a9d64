"""Tall stems of known taper, lean and sweep, with branches and shadows."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .shapes import BREAST_HEIGHT_M, Seed, limbs


@dataclass(frozen=True)
class TaperedStem:
    height_m: float
    dbh_cm: float
    power: float = 0.7  # the diameter goes with this power of the length that is left to the tip
    lean_deg: float = 0.0  # towards +x
    sweep_m: float = 0.0  # how far its middle bows towards +y
    swell: float = 0.25  # by which share its foot is thicker than the taper alone would make it

    def diameter_cm(self, z: np.ndarray) -> np.ndarray:
        def form(at: np.ndarray | float) -> np.ndarray:
            return np.clip(self.height_m - at, 0, None) ** self.power * (1 + self.swell * np.exp(-at / 0.5))

        return self.dbh_cm * form(z) / form(BREAST_HEIGHT_M)

    def axis(self, z: np.ndarray) -> np.ndarray:
        return np.column_stack(
            [z * np.tan(np.radians(self.lean_deg)), self.sweep_m * np.sin(np.pi * z / self.height_m), z]
        )

    @property
    def volume_m3(self) -> float:
        z = np.linspace(0, self.height_m, 2001)
        lengths_m = np.linalg.norm(np.diff(self.axis(z), axis=0), axis=1)
        return float((np.pi * (self.diameter_cm((z[1:] + z[:-1]) / 2) / 200) ** 2 * lengths_m).sum())

    def points(
        self, *, crown_share: float = 0.5, shadows: int = 3, noise_m: float = 0.004, seed: Seed = 0
    ) -> np.ndarray:
        """Whorls of needled branches fill the crown. One shadow hides a quarter of the whole stem, and each of the
        `shadows` up to all of its girth for a metre or two.
        """
        rng = np.random.default_rng(seed)
        z = np.linspace(0, self.height_m, int(self.height_m / 0.1))
        axis = self.axis(z)
        bark = limbs(axis[:-1], axis[1:], self.diameter_cm((z[1:] + z[:-1]) / 2) / 200, 0.015, rng)
        turn = np.arctan2(*(bark - self.axis(bark[:, 2]))[:, :2].T) / (2 * np.pi)
        hidden = (turn - rng.random()) % 1 < 0.25
        for middle_m in rng.uniform(2.5, self.height_m, shadows):
            beside = (turn - rng.random()) % 1 < rng.uniform(0.3, 1.2)
            hidden |= beside & (np.abs(bark[:, 2] - middle_m) < rng.uniform(0.4, 1))
        whorls_m = np.repeat(np.arange((1 - crown_share) * self.height_m, self.height_m, 0.6), 5)
        bearing, length_m = rng.uniform(0, 2 * np.pi, len(whorls_m)), 0.3 + 0.15 * (self.height_m - whorls_m)
        out = np.column_stack([np.cos(bearing), np.sin(bearing), rng.normal(-0.1, 0.25, len(bearing))])
        starts = self.axis(whorls_m) + out * [1, 1, 0] * self.diameter_cm(whorls_m)[:, None] / 200
        branches = limbs(starts, starts + out * length_m[:, None], 0.015, 0.015, rng)
        needles = branches + rng.normal(0, 0.08, branches.shape)
        needles = needles[
            np.hypot(*(needles - self.axis(needles[:, 2]))[:, :2].T) > self.diameter_cm(needles[:, 2]) / 200
        ]
        points = np.vstack([bark[~hidden], branches, needles])
        return points + rng.normal(0, noise_m, points.shape)
