"""False alarms of Find barriers, on barrier-free studies of kinds that training never saw."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from trackbarriers.core.detect import find_barriers
from trackbarriers.core.steps import Steps, make_steps

from .field import real_steps
from .harness import SHARED
from .open_ground import KINDS
from .rearranged import shuffled

STUDIES_PER_KIND = 10
# Each real study is shuffled in blocks of each of these numbers of days.
BLOCKS = (1, 1, 2, 3, 5, 7)


def studies() -> Iterator[tuple[str, list[Steps]]]:
    rngs = [np.random.default_rng(seed) for seed in range(STUDIES_PER_KIND)]
    for kind in KINDS:
        yield kind.__name__, [make_steps(kind(rng)) for rng in rngs]
    for name, steps in real_steps().items() if SHARED.is_dir() else ():
        yield f"{name}, shuffled", [shuffled(steps, rng, days) for rng, days in zip(rngs, BLOCKS)]


def main() -> None:
    print("kind | studies | with any line | their p-values")
    total = alarms = 0
    for name, group in studies():
        found = [find_barriers(steps, probability=False, leads=False).lines for steps in group]
        p_values = [f"{lines.fields['p_value'].min():.2g}" for lines in found if len(lines)]
        total, alarms = total + len(group), alarms + len(p_values)
        print(f"{name} | {len(group)} | {len(p_values)} | {' '.join(p_values)}", flush=True)
    print(f"all | {total} | {alarms} |")


if __name__ == "__main__":
    main()
