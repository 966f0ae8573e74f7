"""What the lines would see if they meant nothing to the animals: the tracks, moved at random.

`sites` finds the nearest line for millions of moved fixes. `passages` counts the moved steps that
cross and that turn back, and `shortfall` turns the counts into a p-value. `avoidance` does the
same for the use of the ground beside the lines.
"""
