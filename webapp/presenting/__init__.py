"""A request -> the case that it names -> what a template shows of it."""
