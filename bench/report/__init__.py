"""Turns the JSON of machlane-benchmarks into tables and a roofline plot."""
