"""Finds the fastest schedules for the CPU at hand."""
