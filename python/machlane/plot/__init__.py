"""machlane-plot: figures of runs."""
