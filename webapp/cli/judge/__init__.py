"""Building, running and judging a user's program, on the user's machine and never on the server."""
