"""The whole method in plain NumPy and in textbook form, written apart from the templates.

A state is an array whose first index is the variable, and whose last runs along the grid lines.
"""
