"""The network of `core/stages/forms/network.py` in PyTorch, which can train it."""

from __future__ import annotations

from typing import Any

import numpy as np
import torch
from torch.nn.functional import pad, relu

from ...core.stages.forms.inputs import INPUTS
from ...core.stages.forms.kinds import OUTPUTS
from ...core.stages.forms.network import BLOCKS_DOWN, BLOCKS_UP, EXCHANGED, WIDTHS, Level

ROWS = 1024
HEAD = 48
Weights = dict[str, torch.Tensor]


def first_weights() -> Weights:
    weights = {}

    def matrix(name: str, rows: int, columns: int, gain: float = 1.0) -> None:
        weights[name] = torch.randn(rows, columns) * gain / rows**0.5

    def dense(name: str, rows: int, columns: int, gain: float = 1.0) -> None:
        matrix(f"{name}.weight", rows, columns, gain)
        weights[f"{name}.bias"] = torch.zeros(columns)

    dense("enter0", INPUTS, HEAD)
    dense("enter1", HEAD, WIDTHS[0])
    for depth, (width, exchanged) in enumerate(zip(WIDTHS, EXCHANGED)):
        mixed = 32 if depth else 16
        for way, count in (("down", BLOCKS_DOWN[depth]), ("up", BLOCKS_UP[depth])):
            for name in (f"{way}{depth}{number}" for number in range(count)):
                dense(f"{name}.offer", width, exchanged, 1.4)
                matrix(f"{name}.mix", 27 * exchanged, mixed, 2.0)
                dense(f"{name}.take", mixed, width, 0.4)
        if depth + 1 < len(WIDTHS):
            matrix(f"pool{depth}", 8 * width, WIDTHS[depth + 1], 1.3)
            dense(f"spread{depth}", WIDTHS[depth + 1], 8 * width, 0.5)
    dense("leave0", WIDTHS[0], HEAD, 1.4)
    dense("leave1", HEAD, OUTPUTS, 0.1)
    return {name: values.requires_grad_() for name, values in weights.items()}


def _rows(values: torch.Tensor, table: torch.Tensor) -> torch.Tensor:
    return values.index_select(0, table.reshape(-1)).view(len(table), -1)


class _Mix(torch.autograd.Function):
    """A convolution. Being neighbours is mutual, so its gradient is gathered too, and nothing is scattered."""

    @staticmethod
    def forward(context: Any, values: torch.Tensor, matrix: torch.Tensor, around: torch.Tensor) -> torch.Tensor:
        context.save_for_backward(values, matrix, around)
        padded = pad(values, (0, 0, 0, 1))
        return torch.cat([_rows(padded, rows) @ matrix for rows in around.split(ROWS)])

    @staticmethod
    def backward(context: Any, gradient: torch.Tensor) -> tuple[torch.Tensor, torch.Tensor, None]:
        values, matrix, around = context.saved_tensors
        width, padded = values.shape[1], pad(gradient, (0, 0, 0, 1))
        mirrored = matrix.view(27, width, -1).flip(0).transpose(1, 2).reshape(-1, width)
        to_values, to_matrix = [], torch.zeros(width, len(mirrored))
        for rows, own in zip(around.split(ROWS), values.split(ROWS)):
            gathered = _rows(padded, rows)
            to_values.append(gathered @ mirrored)
            to_matrix += own.T.contiguous() @ gathered
        return torch.cat(to_values), to_matrix.view(width, 27, -1).flip(1).transpose(0, 1).reshape(matrix.shape), None


class _Move(torch.autograd.Function):
    """Rows to other places, where `back` undoes `there`."""

    @staticmethod
    def forward(context: Any, values: torch.Tensor, there: torch.Tensor, back: torch.Tensor) -> torch.Tensor:
        context.back = back
        return pad(values, (0, 0, 0, 1)).index_select(0, there)

    @staticmethod
    def backward(context: Any, gradient: torch.Tensor) -> tuple[torch.Tensor, None, None]:
        return pad(gradient, (0, 0, 0, 1)).index_select(0, context.back), None, None


class _Normalise(torch.autograd.Function):
    @staticmethod
    def forward(context: Any, values: torch.Tensor) -> torch.Tensor:
        scale = ((values * values).mean(1, keepdim=True) + 1e-4).rsqrt()
        result = values * scale
        context.save_for_backward(result, scale)
        return result

    @staticmethod
    def backward(context: Any, gradient: torch.Tensor) -> torch.Tensor:
        result, scale = context.saved_tensors
        return torch.addcmul(gradient, result, (gradient * result).mean(1, keepdim=True), value=-1).mul_(scale)


def _padded(table: np.ndarray, rows: int, empty: int, now_empty: int) -> torch.Tensor:
    padded = np.full((rows, *table.shape[1:]), now_empty, np.int32)
    padded[: len(table)] = np.where(table == empty, now_empty, table)
    return torch.from_numpy(padded)


def evaluate(weights: Weights, inputs: np.ndarray, levels: list[Level]) -> torch.Tensor:
    # PyTorch compiles a product for each new shape, so the voxels are padded to round numbers.
    counts = [len(level.around) for level in levels]
    rows = [-(-count // step) * step for count, step in zip(counts, (ROWS, 512, 256, 128, 64))]
    own = {name: values.bfloat16() for name, values in weights.items()}

    def dense(name: str, values: torch.Tensor) -> torch.Tensor:
        return torch.addmm(own[f"{name}.bias"], values, own[f"{name}.weight"])

    def block(name: str, values: torch.Tensor, around: torch.Tensor) -> torch.Tensor:
        offered = relu(dense(f"{name}.offer", _Normalise.apply(values)))
        return values + dense(f"{name}.take", relu(_Mix.apply(offered, own[f"{name}.mix"], around)))

    def descend(depth: int, values: torch.Tensor) -> torch.Tensor:
        level = levels[depth]
        around = _padded(level.around, rows[depth], counts[depth], rows[depth])
        for number in range(BLOCKS_DOWN[depth]):
            values = block(f"down{depth}{number}", values, around)
        if depth + 1 < len(levels):
            slots = _padded(level.slots, rows[depth], -1, 8 * rows[depth + 1])
            children = _padded(level.children.ravel(), 8 * rows[depth + 1], counts[depth], rows[depth])
            pooled = _Move.apply(values, children, slots).view(-1, 8 * WIDTHS[depth]) @ own[f"pool{depth}"]
            wider = dense(f"spread{depth}", _Normalise.apply(descend(depth + 1, pooled)))
            values = values + _Move.apply(wider.view(-1, WIDTHS[depth]), slots, children)
        for number in range(BLOCKS_UP[depth]):
            values = block(f"up{depth}{number}", values, around)
        return values

    values = pad(torch.from_numpy(inputs).bfloat16(), (0, 0, 0, rows[0] - counts[0]))
    values = descend(0, dense("enter1", relu(dense("enter0", values))))
    return dense("leave1", relu(dense("leave0", _Normalise.apply(values))))[: counts[0]].float()


def stored(weights: Weights) -> dict[str, np.ndarray]:
    """As the plugin reads them."""
    arrays = {}
    for name, tensor in weights.items():
        arrays[name] = values = tensor.detach().numpy()
        if values.size > 4096:
            arrays[f"{name}.scale"] = scale = np.abs(values).max(0) / 127
            arrays[name] = np.rint(values / scale).astype(np.int8)
    return arrays
