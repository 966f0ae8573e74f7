"""What animals do when they meet a barrier, and which stretch to open first.

The classes are those of Barrier Behaviour Analysis: Xu, Dejid, Herrmann, Sawyer and Middleton
(2021), Journal of Applied Ecology 58:690-698. Start at `classify.classify_encounters`. It settles
the `settings`, finds `events` by one of two sets of `rules`, and gives each stretch its `counts`
and its `ranking`.
"""
