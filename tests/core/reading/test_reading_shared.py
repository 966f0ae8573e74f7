"""The awkward exports and the real studies in ../shared, when that folder is there."""

import csv
import re

import numpy as np
import pytest

from trackbarriers.core.messages import InputError
from trackbarriers.core.reading import read_tracks

CRS = {"setesdal": 25833, "wyoming": 32612}


def outcome(path, options):
    """The counts and times, or None for a refusal, and what was said."""
    settings = {name.lower(): value for name, value in re.findall(r"(\w+)=(\S+)", options)}
    try:
        tracks = read_tracks(path, **settings)
    except InputError as error:
        return None, str(error).removeprefix(path.name)
    span = np.array([tracks.time.min(), tracks.time.max()]).round().astype("datetime64[s]")
    found = [str(len(tracks)), str(len(tracks.names)), *map(str, span)]
    return found, " ".join(tracks.audit.warnings)


def test_every_export_with_a_trap(shared):
    with (shared / "exports" / "expected.csv").open(encoding="utf-8") as file:
        cases = list(csv.DictReader(file))
    wrong = []
    for case in cases:
        found, said = outcome(shared / "exports" / case["file"], case["options"])
        expected = [case[key] for key in ("fixes", "animals", "first_utc", "last_utc")]
        says_it = bool(re.search(case["must_say"], said, re.IGNORECASE))
        if "either read, or refused" in case["trap"]:
            is_right = found == expected or (found is None and says_it and "damaged" not in said)
        else:
            is_right = says_it and (found == expected or not case["fixes"])
        if not is_right:
            wrong.append(f"{case['file']}: {found} for {expected}; {said}")
    assert cases and not wrong, "\n".join(wrong)


@pytest.mark.parametrize("pattern", ["real/*.csv", "field/*/tracks.csv", "synthetic/*.csv"])
def test_true_studies_lose_next_to_nothing_and_need_no_repair(shared, pattern):
    for path in sorted(shared.glob(pattern)):
        crs = 32633 if "synthetic" in pattern else CRS.get(path.stem.partition("_")[0], "")
        tracks = read_tracks(path, track_crs=crs)
        left_out = tracks.audit.left_out
        assert not {"impossible jumps", "stray dates"} & set(left_out), path
        assert left_out.get("impossible spikes", 0) <= len(tracks) / 2000, path
        assert not re.search("put right|put back|TIME_ZONE|_FIELD", str(tracks.audit.warnings))
