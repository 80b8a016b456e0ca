"""How many wrong programs would pass: right ones with one token changed, against the test suite."""
