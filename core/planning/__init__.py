"""From a result to a day in the field. Each subpackage is one tool.

`causes` says why animals turn at a found line, `places` where they get through a barrier,
`work` which stretches a budget should open, and `design` how many collars a study needs.
"""
