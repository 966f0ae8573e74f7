"""Where the sun stands, to a few hundredths of a degree, from its mean orbit."""

from __future__ import annotations

import numpy as np

DAY = 86400.0
YEAR = 365.2425 * DAY
# Noon on 1 January 2000, in seconds since 1970.
_EPOCH = 946_728_000.0
# At sunset the middle of the sun is this many degrees high, for refraction and its own width.
_SUNSET = -0.833
# Darkness is sampled at these shares of a step.
MOMENTS = (np.arange(6) + 0.5) / 6
# Steps that last longer than this, in seconds, blur day and night together.
LONGEST_IN_A_DAY = 11 * 3600


def _position(time: np.ndarray, longitude: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The sun's declination and its angle past noon, in radians."""
    days = (time - _EPOCH) / DAY
    anomaly = np.radians(357.529 + 0.98560028 * days)
    mean = np.radians(280.459 + 0.98564736 * days)
    true = mean + np.radians(1.915 * np.sin(anomaly) + 0.020 * np.sin(2 * anomaly))
    tilt, sine = np.radians(23.439), np.sin(true)
    ascension = np.arctan2(np.cos(tilt) * sine, np.cos(true))
    past_noon = 2 * np.pi * days + np.radians(longitude) + mean - ascension
    return np.arcsin(np.sin(tilt) * sine), past_noon


def sun_height(time: np.ndarray, degrees: np.ndarray) -> np.ndarray:
    """In degrees above the horizon, at UTC seconds and at places given as (longitude, latitude)."""
    declination, past_noon = _position(time, degrees[:, 0])
    latitude = np.radians(degrees[:, 1])
    sine = np.sin(latitude) * np.sin(declination)
    sine += np.cos(latitude) * np.cos(declination) * np.cos(past_noon)
    return np.degrees(np.arcsin(np.clip(sine, -1, 1)))


def is_dark(time: np.ndarray, degrees: np.ndarray) -> np.ndarray:
    return sun_height(time, degrees) < _SUNSET


def darkness(time: np.ndarray, duration: np.ndarray, degrees: np.ndarray) -> np.ndarray:
    """The share of each spell of time in which the sun is down."""
    return np.mean([is_dark(time + at * duration, degrees) for at in MOMENTS], axis=0)


def share_of_day(time: np.ndarray, longitude: np.ndarray) -> np.ndarray:
    """The time on a sundial: 0 at midnight and 0.5 at noon."""
    return (_position(time, longitude)[1] / (2 * np.pi) + 0.5) % 1


def share_of_year(time: np.ndarray) -> np.ndarray:
    """0 at New Year."""
    return time / YEAR % 1


def waves(share: np.ndarray, count: int) -> np.ndarray:
    """Columns that make any smooth cycle with up to `count` peaks: the cosines, then the sines."""
    angle = 2 * np.pi * np.outer(share, np.arange(1, count + 1))
    return np.hstack([np.cos(angle), np.sin(angle)])
