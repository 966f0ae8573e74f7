"""Ways of life, as settings for the walker in walk.c. Lengths are cells, and times are fixes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .chance import Dice

# The share of the worlds with each way of life.
LIVES = {
    "diffuser": 0.14,
    "ranger": 0.21,
    "grazer": 0.20,
    "commuter": 0.11,
    "colonist": 0.05,
    "denner": 0.07,
    "nomad": 0.10,
    "swimmer": 0.08,
    "territorial": 0.04,
}


@dataclass
class Habits:
    moves: float = 1  # straight moves between two fixes
    stride: float = 1  # the standard deviation of a move along one axis
    persistence: float = 0  # the correlation between one move and the next
    burstiness: float = 0  # the standard deviation of the log of the pace
    mood: float = 0  # the correlation of that log from fix to fix
    rest_share: float = 0
    rest_length: float = 1
    trip_share: float = 0  # the chance of setting out, at each fix
    trip_speed: float = 1  # in strides
    trip_aim: float = 1  # its speed over its wavering
    trip_length: float = 1  # it gives up after about this long
    explore: float = 0  # the share of trips to a new place, and not to a known site
    explore_range: float = 1
    homing: float = 0  # the share of trips that are followed by a return home
    site_pull: float = 0  # the share of the way to the last goal, or to a leader, made in a move
    circuit: float = 0  # the share of trips to the next site of a round
    stay: float = 0  # how long it stays at the very spot that a trip led to, as in a den or roost
    home_pull: float = 0  # the share of the way home made in a move
    home_core: float = 0  # the radius within which home does not pull
    stretch: float = 1  # the length of the range over its width
    axis: float = 0
    territory: float = 0  # the loss of liking for each cell of trespass
    choosiness: float = 0  # the weight of habitat
    lingering: float = 0  # how much it slows down in good habitat
    sliding: float = 0  # the share of meetings in which it follows a barrier
    mirroring: float = 1  # the share in which it bounces off; in the rest it stops
    yielding: float = 0  # the share in which it gives up its trip
    boxed: float = 0  # 1 keeps it in the world


def habits(dice: Dice, life: str) -> tuple[Habits, float]:
    """The habits of a species, and the radius of its range."""
    fast = dice.odds(0.4 if life == "grazer" else 0.17)
    step = dice.spread(0.2, 1) if fast else dice.spread(1, 16 if life == "denner" else 8)
    radius = max(dice.spread(3, 40), step * dice.uniform(0.8, 2))
    if life == "diffuser":
        return _diffuser(dice, dice.spread(1, 8), radius), radius
    own = Habits(moves=int(dice.integers(1, 4) + step // 3))
    own.persistence = (
        dice.uniform(0.6, 0.95) if step < 1.5 and dice.odds(0.6) else dice.uniform(0, 0.7)
    )
    if life == "swimmer":
        own.persistence = dice.uniform(0.6, 0.97)
    own.stride = step / own.moves ** (0.5 + own.persistence / 2)
    own.burstiness, own.mood = dice.uniform(0.2, 1.15), dice.uniform(0, 0.85)
    own.rest_share, own.rest_length = (
        dice.maybe(0.8, dice.uniform(0, 0.6)),
        dice.spread(1, 40 if step < 1.5 else 8),
    )
    own.choosiness, own.lingering = dice.uniform(0.2, 1.2), dice.maybe(0.6, dice.uniform(0, 0.6))
    own.sliding, own.mirroring, _ = dice.dirichlet([0.7, 0.7, 0.7])
    own.yielding = dice.maybe(0.7, dice.uniform(0.2, 1))
    _settle(dice, own, radius)
    if life in ("commuter", "colonist", "denner", "nomad") or dice.odds(
        0.75 if life == "grazer" else 0.4
    ):
        _travel(dice, own, life, radius)
    if life in ("grazer", "swimmer") and dice.odds(0.7):
        own.home_pull, own.boxed, radius = 0, 1, 40
    if life == "territorial":
        own.territory = dice.spread(0.1, 0.6)
    return own, radius


def _diffuser(dice: Dice, step: float, radius: float) -> Habits:
    """The process of Van Werde and Sanders (2024), or nearly so."""
    moves = int(2 + step // 2.5)
    own = Habits(moves, step / np.sqrt(moves), burstiness=dice.maybe(0.5, dice.uniform(0, 0.7)))
    own.boxed = 1
    if dice.odds(0.35):
        _settle(dice, own, radius)
    return own


def _settle(dice: Dice, own: Habits, radius: float) -> None:
    """Give it a home range, which thins out from its middle or only towards its rim."""
    own.home_core = dice.maybe(0.3, dice.uniform(0, 1)) * radius
    diffusion = own.stride**2 * (1 + own.persistence) / (1 - own.persistence)
    own.home_pull = min(diffusion / max(radius - own.home_core / 2, 2) ** 2, 0.6)
    own.stretch, own.axis = 1 + dice.maybe(0.5, dice.spread(0.2, 4)), dice.uniform(0, 7)


def _travel(dice: Dice, own: Habits, life: str, radius: float) -> None:
    own.trip_speed, own.trip_aim = dice.spread(1, 4), dice.spread(0.8, 5)
    own.trip_share, own.explore = dice.spread(0.02, 0.4), dice.uniform(0, 0.7)
    own.explore_range = radius * dice.spread(0.3, 1.2)
    own.site_pull = dice.maybe(0.6, dice.spread(0.005, 0.3))
    own.homing = dice.maybe(0.3, dice.uniform(0, 0.7))
    own.stay = dice.maybe(0.15, dice.spread(0.5, 10))
    if life == "commuter":
        own.explore, own.trip_aim = dice.uniform(0, 0.15), dice.spread(1.5, 12)
        if dice.odds(0.35):
            own.circuit, own.homing, own.trip_share = dice.uniform(0.9, 1.1), 0, dice.spread(0.1, 1)
    elif life == "denner":
        own.homing, own.stay = dice.uniform(0.3, 1), dice.spread(0.5, 8)
        own.trip_share, own.site_pull = dice.spread(0.1, 0.8), 0
    elif life == "colonist":
        own.homing, own.explore, own.home_pull = dice.uniform(0.4, 1), dice.uniform(0.3, 1), 0
        own.explore_range = dice.spread(6, 80)
        own.choosiness *= dice.random()
    elif life == "nomad":
        own.trip_share, own.home_pull = dice.spread(0.002, 0.04), 0
        own.site_pull = dice.spread(0.002, 0.15)
    reach = max(radius, own.explore_range, 40 * (life == "nomad"))
    own.trip_length = 2 + 2.5 * reach / (own.stride * own.moves * own.trip_speed)
    own.stride /= 1 + 0.2 * own.trip_speed * min(own.trip_share * own.trip_length, 1)
