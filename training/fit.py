"""Trains the network on the tiles in a folder: fit.py FOLDER SEED UPDATES WEIGHTS.

It saves its state in the folder as it goes, and carries on from there when run again.
"""

from __future__ import annotations

import copy
import sys
import time
from pathlib import Path

import numpy as np
import torch
from torch import nn
from torch.nn import functional

from trackbarriers.core.detect.network import DEPTHS, NEAR, ON
from trackbarriers.core.detect.rasters import CHANNELS

from .tiles import LEVELS, PARTS, SHARDS, TILE, shard_path

WIDTHS = (16, 32, 48, 64)
CROP, BATCH = 64, 16
_RATE, _SAVE_EVERY = 5e-3, 1000
# The tiles are made on another core meanwhile, and join in at this fixed pace.
_UPDATES_PER_SHARD = 250


def _block(inputs: int, outputs: int) -> nn.Module:
    convolution = nn.Conv2d(inputs, outputs, 3, padding=1, bias=False)
    return nn.Sequential(convolution, nn.BatchNorm2d(outputs), nn.ReLU(inplace=True))


class Network(nn.ModuleDict):
    """The twin of `core.detect.network.forward`, with the same names for its layers."""

    def __init__(self) -> None:
        super().__init__()
        inputs = CHANNELS
        for level, (width, depth) in enumerate(zip(WIDTHS, DEPTHS)):
            if level:
                self[f"narrow{level - 1}"] = nn.Conv2d(width, inputs, 1)
                self[f"up{level - 1}"] = _block(inputs, inputs)
            for number in range(depth):
                self[f"down{level}{number}"], inputs = _block(inputs, width), width
        self["out"] = nn.Conv2d(WIDTHS[0], 2, 1)
        nn.init.constant_(self["out"].bias, -3.5)

    def forward(self, values: torch.Tensor) -> torch.Tensor:
        skipped = []
        for level, depth in enumerate(DEPTHS):
            if level:
                skipped.append(values)
                values = functional.max_pool2d(values, 2)
            for number in range(depth):
                values = self[f"down{level}{number}"](values)
        for level in reversed(range(len(skipped))):
            values = functional.interpolate(self[f"narrow{level}"](values), scale_factor=2)
            values = self[f"up{level}"](values + skipped[level])
        return self["out"](values)

    def export(self, path: Path) -> None:
        """Save plain arrays, with each normalisation folded into its convolution."""
        arrays = {}
        for name, layer in copy.deepcopy(self).eval().items():
            if isinstance(layer, nn.Sequential):
                layer = nn.utils.fuse_conv_bn_eval(layer[0], layer[1])
            arrays[f"{name}.kernel"] = layer.weight.detach().permute(2, 3, 1, 0).numpy()
            arrays[f"{name}.bias"] = layer.bias.detach().numpy()
        np.savez_compressed(path, **{name: a.astype(np.float16) for name, a in arrays.items()})


def mirrored(tiles: np.ndarray, symmetry: int) -> np.ndarray:
    """One of the square's eight symmetries, applied to the meaning of the channels too."""
    channels, sign = np.arange(CHANNELS + 1), np.ones(CHANNELS + 1, np.int8)
    for axis in (0, 1):
        if symmetry >> axis & 1:
            tiles = np.flip(tiles, axis + 1)
            channels[[6, 7, 10, 11]] = channels[[7, 6, 11, 10]]
            sign[12 + axis] = -1
    if symmetry & 4:
        tiles = tiles.swapaxes(1, 2)
        channels[[4, 5, 8, 9, 12, 13]] = channels[[5, 4, 9, 8, 13, 12]]
    return np.ascontiguousarray((tiles * sign).take(channels, axis=-1))


def _batch(shards: list[np.ndarray], rng: np.random.Generator) -> tuple[torch.Tensor, torch.Tensor]:
    crops = []
    for shard in rng.integers(len(shards), size=BATCH):
        x, y = rng.integers(TILE - CROP + 1, size=2)
        crops.append(shards[shard][rng.integers(len(shards[shard])), x : x + CROP, y : y + CROP])
    tiles = torch.from_numpy(mirrored(np.array(crops), int(rng.integers(8))))
    distance = tiles[..., -1:] / PARTS
    # The edge of each band is half a cell wide, so that the answer tells where in a cell it runs.
    answers = ((torch.tensor([ON, NEAR]) - distance) * 2 + 0.5).clamp(0, 1)
    return (tiles[..., :-1] / LEVELS).permute(0, 3, 1, 2), answers.permute(0, 3, 1, 2)


def _when_written(path: Path) -> np.ndarray:
    while not path.exists():
        time.sleep(1)
    return np.load(path, mmap_mode="r")


def fit(folder: Path, seed: int, updates: int, weights: Path) -> None:
    torch.manual_seed(seed)
    torch.set_flush_denormal(True)
    shards: list[np.ndarray] = []
    network = Network().to(memory_format=torch.channels_last)
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.03, fused=True)
    saved, done, losses = folder / "state.pt", 0, []
    if saved.exists():
        state = torch.load(saved)
        network.load_state_dict(state["network"])
        optimiser.load_state_dict(state["optimiser"])
        done = state["done"]
    for update in range(done + 1, updates + 1):
        while len(shards) < min(2 + update // _UPDATES_PER_SHARD, SHARDS):
            shards.append(_when_written(shard_path(folder, len(shards))))
        rate = min(update / 300, 1, 2 * (1.005 - update / updates))
        optimiser.param_groups[0]["lr"] = _RATE * rate
        pictures, answers = _batch(shards, np.random.default_rng([seed, update]))
        loss = functional.binary_cross_entropy_with_logits(network(pictures), answers)
        optimiser.zero_grad()
        loss.backward()
        optimiser.step()
        losses.append(loss.item())
        if update % _SAVE_EVERY == 0 or update == updates:
            print(f"update {update}: loss {np.mean(losses[-_SAVE_EVERY:]):.4f}", flush=True)
            state = {"network": network.state_dict(), "optimiser": optimiser.state_dict()}
            torch.save({**state, "done": update}, folder / "part.pt")
            (folder / "part.pt").rename(saved)
            network.export(weights)


if __name__ == "__main__":
    fit(Path(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3]), Path(sys.argv[4]))
