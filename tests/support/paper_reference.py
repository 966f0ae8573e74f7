"""The paper's algorithms, line by line, with no shortcut and no code from the plugin."""

import itertools
import math

import numpy as np
from scipy.optimize import linear_sum_assignment, linprog
from scipy.sparse import eye, kron, vstack

from trackbarriers.core.steps import Steps


def steps_of(start, end):
    """Steps an hour long, each by an animal of its own."""
    start, end, count = np.asarray(start, float), np.asarray(end, float), len(start)
    index = np.arange(count)
    return Steps(start, end, np.zeros(count), np.full(count, 3600.0), index, index)


def distance(one, other, truncation=math.inf):
    """W_u between two samples, with the paper's rule for empty ones."""
    n, m = len(one), len(other)
    if not n or not m:
        return truncation if n or m else 0.0
    cost = np.minimum(np.linalg.norm(one[:, None] - other, axis=2), truncation)
    size = n * m // math.gcd(n, m)
    if size <= 120 or n == m:
        cost = np.repeat(np.repeat(cost, size // n, axis=0), size // m, axis=1)
        return cost[linear_sum_assignment(cost)].mean()
    margins = vstack([kron(eye(n), np.ones((1, m))), kron(np.ones((1, n)), eye(m))]).tocsr()
    masses = np.r_[np.full(n, m), np.full(m, n)]
    return linprog(cost.ravel(), A_eq=margins, b_eq=masses, method="highs").fun / (n * m)


def reaches(value, threshold):
    """`value >= threshold`, where a tie must survive the rounding of a sum."""
    return value >= threshold * (1 - 1e-10)


def grid(start, size, margin):
    low, high = (start.min(axis=0) - margin) / size, (start.max(axis=0) + margin) / size
    return itertools.product(*(range(math.floor(a), math.ceil(b) + 1) for a, b in zip(low, high)))


def largest_distances(steps, size, truncation):
    """For each cell (j, k) of Algorithm 1, its count and its largest distance to a neighbour."""
    x, y = steps.start.T
    kernels = {
        (j, k): steps.end[
            (j * size <= x) & (x <= (j + 1) * size) & (k * size <= y) & (y <= (k + 1) * size)
        ]
        for j, k in grid(steps.start, size, 4 * size)
    }
    shifts = list(itertools.product(range(-2, 3), repeat=2))
    return {
        (j, k): (
            len(own),
            max(distance(own, kernels.get((j + a, k + b), ()), truncation) for a, b in shifts),
        )
        for (j, k), own in kernels.items()
    }


def directions(size, half_length):
    for n in range(math.floor(2 * math.pi * half_length / size) + 1):
        yield math.cos(n * size / half_length), math.sin(n * size / half_length)


def algorithm2(steps, gap_to_estimate, error, size, half_length, threshold, truncation):
    found = set()
    for j, k in grid(steps.start, size, 3 * size + half_length / 10):
        p = np.array([j * size, k * size])
        x, y = (steps.start - p).T
        for cos, sin in directions(size, half_length):
            ends = (p + sign * half_length * np.array([cos, sin]) for sign in (1, -1))
            if all(gap_to_estimate(end) <= error + 2 * size for end in ends):
                along, across = x * cos + y * sin, y * cos - x * sin
                kernel = {
                    h: steps.end[
                        (abs(across - h * size) <= size / 2) & (abs(along) <= half_length / 10)
                    ]
                    for h in range(-2, 3)
                }
                if any(
                    reaches(distance(kernel[0], kernel[h], truncation), threshold)
                    for h in (-2, -1, 1, 2)
                ):
                    found.add(tuple(p))
                    break
    return found


def algorithm3(steps, size, half_length, threshold, min_visits, scale):
    found = set()
    for j, k in grid(steps.start, size, 2 * scale + half_length):
        p = np.array([j * size, k * size])
        (x, y), (end_x, end_y) = (steps.start - p).T, (steps.end - p).T
        for cos, sin in directions(size, half_length):
            depth, side = x * cos + y * sin, y * cos - x * sin
            inside = (scale <= depth) & (depth <= 2 * scale) & (abs(side) <= half_length)
            visits, leaps = inside.sum(), (inside & (end_x * cos + end_y * sin < -scale)).sum()
            if visits >= min_visits and leaps / visits < threshold:
                found.add(tuple(p))
    return found
