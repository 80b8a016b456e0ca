"""A sample as a judge's page gives it: in markup, under a heading, with its output below.

An instance's header says how many numbers it has, so no language is needed to see where it ends.
Whatever lies around it is skipped and noted, unless it may be a row of data.
"""
