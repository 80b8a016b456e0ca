"""Released chart names, as wrappers around today's pictures."""
