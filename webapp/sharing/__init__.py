"""What makes a link work: its key, the store behind it, and what is kept at hand."""
