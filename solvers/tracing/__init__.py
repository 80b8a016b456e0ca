"""Watching a textbook program from outside, and telling what it does step by step."""
