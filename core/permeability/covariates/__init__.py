"""What makes barriers easier or harder to cross.

`sources` finds each covariate, `labelling` gives its value to each trial, `terms` turns those into
columns of a regression, `effects` fits it, and `findings` puts the result into a table and words.
"""
