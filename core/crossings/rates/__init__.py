"""From approaches to a rate for each row.

`evidence` sums the approaches and `solving` finds the rates, for the rows that `tally` makes.
`levelling` chooses the stride, and `fields` keeps what the verdict allows to be said.
"""
