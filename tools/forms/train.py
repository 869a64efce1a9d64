"""Train the form network on simulated understory, and write its weights into the plugin.

    python -m regenscan.tools.forms.train WORK

Needs PyTorch, and numpy 1.25 or later to be quick. WORK keeps the simulated scenes and a checkpoint, from which an
interrupted run goes on. No real scan and nothing of the benchmark is used.
"""

from __future__ import annotations

import argparse
import os
import time
from pathlib import Path
from typing import Any

import numpy as np
import torch
from torch.nn.functional import binary_cross_entropy_with_logits, cross_entropy

from ...core.stages.forms import kinds
from ...core.stages.forms.inputs import voxel_inputs
from ...core.stages.forms.lattice import Lattice
from ...core.stages.forms.network import WEIGHTS, levels_of
from .examples import example
from .mirrors import mirror, mirrored
from .model import Weights, evaluate, first_weights, stored

LEADER_M = 0.08  # a voxel whose middle is this near a tree's axis lies on its leader
MATRIX_RATE, OTHER_RATE, DECAY = 0.006, 0.003, 0.02


def scene(work: Path, seed: int) -> dict[str, np.ndarray]:
    path = work / f"{seed}.npz"
    if not path.exists():
        np.savez(path, **example(seed))
    with np.load(path) as arrays:
        return dict(arrays)


def losses(weights: Weights, truth: dict[str, np.ndarray], rng: np.random.Generator) -> torch.Tensor:
    """Of the kind, of being a young tree, and of the way to the axis, the height, the leader and being stray."""
    way = int(rng.integers(8))
    lattice, order = mirrored(Lattice(truth["cells"].astype(np.int32), truth["filling"]), way)
    outputs = evaluate(weights, voxel_inputs(lattice), levels_of(lattice.cells + [*rng.integers(16, size=2), 0]))
    weight, top_m = (torch.from_numpy(truth[name][order]).float() for name in ("weight", "top_m"))
    kind = torch.from_numpy(truth["kind"][order]).long()
    to_axis = torch.from_numpy(truth["to_axis"][order].astype(np.float32) @ mirror(way))
    young, old = weight * (kind == kinds.YOUNG), weight * (kind == kinds.OLD)

    scores, error = outputs[:, : kinds.KINDS].T.contiguous(), outputs[:, kinds.AXIS_ERROR].clamp(-3.2, 2)
    miss_m = ((outputs[:, kinds.TO_AXIS] - to_axis).square().sum(1) + 1e-4).sqrt()
    tree_score = scores[0] - scores[1:].logsumexp(0)
    on_leader = (to_axis.square().sum(1) < LEADER_M**2).float()
    stray = torch.from_numpy(truth["stray"][order]).float()
    terms = [
        weight @ cross_entropy(scores[None], kind[None], reduction="none")[0],
        0.7 * weight @ binary_cross_entropy_with_logits(tree_score, (kind == kinds.YOUNG).float(), reduction="none"),
        (0.35 * young + 0.08 * old) @ (miss_m * (-error).exp() + error + 3.2),
        0.9 * young @ (outputs[:, kinds.TOP] - top_m.clamp(max=7).log()).abs(),
        0.6 * young @ binary_cross_entropy_with_logits(outputs[:, kinds.LEADER], on_leader, reduction="none"),
        (0.7 * young + 0.1 * weight)
        @ binary_cross_entropy_with_logits(outputs[:, kinds.STRAY], stray, reduction="none"),
    ]
    return torch.stack(terms) / (0.5 * weight.sum() + 2500)


def orthogonal(matrix: np.ndarray) -> np.ndarray:
    """The step of the Muon optimiser (Jordan et al. 2024): the gradient with all its singular values near 1."""
    tall = matrix.shape[0] > matrix.shape[1]
    wide = (matrix.T if tall else matrix) / (np.linalg.norm(matrix) + 1e-9)
    square, whole = wide @ wide.T, np.eye(len(wide), dtype=np.float32)
    one = whole
    for _ in range(4):
        factor = 3.4445 * one + (2.0315 * square - 4.775 * one) @ square
        square, whole = factor @ square @ factor, factor @ whole
    return (whole @ wide).T if tall else whole @ wide


def train(work: Path, scenes: int, steps: int, until: int) -> Weights:
    torch.manual_seed(0)
    checkpoint = work / "checkpoint.pt"
    state: dict[str, Any] = torch.load(checkpoint) if checkpoint.exists() else {"step": 0, "weights": first_weights()}
    weights = state["weights"]
    matrices = [name for name, values in weights.items() if values.ndim == 2 and name != "leave1.weight"]
    momentum = state.get("momentum") or {name: torch.zeros_like(weights[name]) for name in matrices}
    adam = torch.optim.Adam([weights[name] for name in weights if name not in matrices], betas=(0.9, 0.98))
    if "adam" in state:
        adam.load_state_dict(state["adam"])
    mean = state.get("mean") or {name: values.detach().clone() for name, values in weights.items()}
    recent = []
    for step in range(state["step"], until):
        rng = np.random.default_rng([1, step])
        # New scenes come in evenly over the run, and each step draws on the later half of those so far.
        known = step * scenes // steps
        fresh = step == 0 or known > (step - 1) * scenes // steps
        terms = losses(weights, scene(work, known if fresh else int((known + 1) * rng.uniform(0.56, 1))), rng)
        terms.sum().backward()
        torch.nn.utils.clip_grad_norm_(weights.values(), 2.0, error_if_nonfinite=True)
        pace = min((step + 1) / 50, 1, (steps - step) / (0.55 * steps) + 0.01)
        adam.param_groups[0]["lr"] = OTHER_RATE * pace
        adam.step()
        with torch.no_grad():
            for name in matrices:
                values = weights[name]
                momentum[name].lerp_(values.grad, 0.07)
                size = max(1, values.shape[1] / values.shape[0]) ** 0.5
                values.mul_(1 - MATRIX_RATE * pace * DECAY)
                change = orthogonal(momentum[name].lerp(values.grad, 0.07).numpy())
                values.sub_(torch.from_numpy(change), alpha=MATRIX_RATE * pace * size)
        for name, values in weights.items():
            values.grad = None
            if step % 5 == 0:
                mean[name].lerp_(values.detach(), 0.03)
        recent.append(terms.detach().numpy())
        if (step + 1) % 250 == 0 or step + 1 == until:
            print(step + 1, np.mean(recent, 0).round(3), f"{time.process_time():.0f} s", flush=True)
            recent.clear()
            state = {
                "step": step + 1,
                "weights": weights,
                "momentum": momentum,
                "adam": adam.state_dict(),
                "mean": mean,
            }
            torch.save(state, checkpoint)
            np.savez_compressed(work / "weights.npz", **stored(mean))
    return mean


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("work", type=Path)
    parser.add_argument("--scenes", type=int, default=3300)
    parser.add_argument("--steps", type=int, default=19_800)
    parser.add_argument("--until", type=int, help="stop after this step")
    parser.add_argument("--out", type=Path, default=WEIGHTS)
    arguments = parser.parse_args()
    arguments.work.mkdir(parents=True, exist_ok=True)
    torch.set_num_threads(1)
    os.environ.update(ONEDNN_PRIMITIVE_CACHE_CAPACITY="20000", LRU_CACHE_CAPACITY="20000")
    weights = train(arguments.work, arguments.scenes, arguments.steps, arguments.until or arguments.steps)
    np.savez_compressed(arguments.out, **stored(weights))


if __name__ == "__main__":
    main()
