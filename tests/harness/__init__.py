"""What the tests and the benchmarks share: real servers on loopback, and a real browser."""

RELEASE = "917ac3e"
"""The latest release, which the benchmarks measure against."""
