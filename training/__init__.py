"""Makes the network's weights from simulated tracks. Nothing here is shipped.

Reading order: `terrain` and `behaviour` draw a world, `walk.c` moves its animals, `collars` spoils
their tracks and `tiles` turns them into pictures. `fit` trains on those, and `calibrate` measures
on fresh worlds what the detector's scores are worth. `gallery` draws tiles beside real ones.
"""
