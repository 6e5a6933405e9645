"""What to generate, and the renderer that turns templates/ into C."""
