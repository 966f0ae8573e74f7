"""Trains the network on the tiles in a folder: fit.py FOLDER SEED UPDATES WEIGHTS.

It starts from start.npz, the weights of version 0.2.0, which learned from simulations too.
It saves its state in the folder as it goes, and carries on from there when run again.
"""

from __future__ import annotations

import sys
from pathlib import Path

import numpy as np
import torch
from torch import nn
from torch.nn import functional

from trackbarriers.core.detect.neural_net import DEPTHS, NEAR, ON
from trackbarriers.core.detect.rasters import CHANNELS

from .tiles import LEVELS, PARTS, SHARDS, TILE, shard_path

START = Path(__file__).with_name("start.npz")
CROP, BATCH = 64, 16
# An update changes each layer by about this share of the size that it started with.
_RATE = 0.012
_SAVE_EVERY = 1000


class Network(nn.ModuleDict):
    """The twin of `core.detect.neural_net.forward`, with the layers and weights of a file."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        with np.load(path) as stored:
            for name in (key[: -len(".bias")] for key in stored.files if key.endswith(".bias")):
                kernel = torch.from_numpy(stored[f"{name}.kernel"]).float()
                size, _, inputs, outputs = kernel.shape
                layer = self[name] = nn.Conv2d(inputs, outputs, size, padding=size // 2)
                layer.weight = nn.Parameter(kernel.permute(3, 2, 0, 1).contiguous())
                layer.bias = nn.Parameter(torch.from_numpy(stored[f"{name}.bias"]).float())

    def forward(self, values: torch.Tensor) -> torch.Tensor:
        skipped = []
        for level, depth in enumerate(DEPTHS):
            if level:
                skipped.append(values)
                values = functional.max_pool2d(values, 2)
            for number in range(depth):
                values = self[f"down{level}{number}"](values).relu_()
        for level in reversed(range(len(skipped))):
            values = functional.interpolate(self[f"narrow{level}"](values), scale_factor=2)
            values = self[f"up{level}"](values + skipped[level]).relu_()
        return self["out"](values)

    def export(self, path: Path) -> None:
        """Save plain arrays."""
        arrays = {}
        for name, layer in self.items():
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


def fit(folder: Path, seed: int, updates: int, weights: Path) -> None:
    torch.manual_seed(seed)
    torch.set_flush_denormal(True)
    shards = [np.load(shard_path(folder, number), mmap_mode="r") for number in range(SHARDS)]
    network = Network(START).to(memory_format=torch.channels_last)
    layers = [
        {"params": list(layer.parameters()), "size": float(layer.weight.detach().std())}
        for layer in network.values()
    ]
    optimiser = torch.optim.Adam(layers, fused=True)
    # Short floats are about three times as fast on a processor that has them, and slow elsewhere.
    short = torch.autocast("cpu", torch.bfloat16, enabled=torch.cpu._is_avx512_bf16_supported())
    saved, done, losses = folder / "state.pt", 0, []
    if saved.exists():
        state = torch.load(saved)
        network.load_state_dict(state["network"])
        optimiser.load_state_dict(state["optimiser"])
        done = state["done"]
    for update in range(done + 1, updates + 1):
        rate = min(update / 300, 1, 1.4 * (1.005 - update / updates))
        for group in optimiser.param_groups:
            group["lr"] = _RATE * rate * group["size"]
        pictures, answers = _batch(shards, np.random.default_rng([seed, update]))
        with short:
            odds = network(pictures)
        loss = functional.binary_cross_entropy_with_logits(odds.float(), answers)
        optimiser.zero_grad()
        loss.backward()
        nn.utils.clip_grad_norm_(network.parameters(), 0.5)
        optimiser.step()
        losses.append(loss.item())
        if update % _SAVE_EVERY == 0 or update == updates:
            print(f"update {update}: loss {np.mean(losses[-_SAVE_EVERY:]):.4f}", flush=True)
            state = {"network": network.state_dict(), "optimiser": optimiser.state_dict()}
            torch.save({**state, "done": update}, folder / "part.pt")
            (folder / "part.pt").rename(saved)
    # Halfway back to the start, it keeps most of what it learned and draws fewer false lines.
    with torch.no_grad():
        for learned, first in zip(network.parameters(), Network(START).parameters()):
            learned.lerp_(first, 0.5)
    network.export(weights)


if __name__ == "__main__":
    fit(Path(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3]), Path(sys.argv[4]))
