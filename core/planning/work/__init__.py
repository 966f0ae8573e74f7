"""Plan field work: the stretches of a ranking that give back most crossings for a budget.

Start at `planning`. `ranking` reads the layer and gives each stretch its expected gain, with
`raw_estimates` for an older one, and `costs` its price. `openings` knows which stretches depend
on or repeat each other, `choosing` spends the budget, and `visits` says when animals came.
"""
