"""Turns the JSON of machlane-benchmarks into tables, figures and a page."""
