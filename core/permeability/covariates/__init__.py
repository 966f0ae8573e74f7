"""What makes barriers easier or harder to cross.

`sources` finds each covariate's values, `terms` turns them into columns of a regression, `effects`
fits it, and `findings` puts the result into a table and words.
"""
