"""Changing an instance by hand: a row is moved, repriced, added or deleted, and stays legal."""
