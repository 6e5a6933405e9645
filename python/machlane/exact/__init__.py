"""Exact solutions of the Euler equations. Each gives rho, u and p at positions and a time."""
