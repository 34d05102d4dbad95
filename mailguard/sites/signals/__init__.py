"""The signals: pure functions from facts to findings, grouped by what they look at.

A finding names a row of its rule in keywords/sites/scoring.yaml, which gives the points and the weight.
"""
