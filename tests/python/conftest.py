"""OpenMP reads this when it is loaded, which some of Matplotlib's libraries do at import."""

import os

os.environ["OMP_WAIT_POLICY"] = "passive"
