"""Plan a study: what so many collars, for so long and at some fix rate, would show of a barrier.

Start at `forecasting`. `grid` holds the designs, and `scene` the animals and the lines; `stand_in`
makes a pilot where there is none. `trials` runs the real tools on one simulated study, `sampling`
says which designs to run, and `findings` puts the result in words.
"""
