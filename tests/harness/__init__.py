"""What the tests and the benchmarks share: real servers on loopback, and a real browser."""

LONGEST = {"train": "chain", "invitation": "connected", "lanterns": "zigzag"}
"""For each task, the shape whose story has the most steps."""
