"""Find crossing places: where animals get through a barrier more than its traffic explains.

Start at `finding`. `passages` lists who got through where, and how much was walked beside each
part of the line. `scanning` sets one against the other and tests the result on moved tracks,
`locating` gives a place its middle and width, and `structures` matches places to a list.
"""
