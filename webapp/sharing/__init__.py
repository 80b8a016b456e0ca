"""What makes a link work: its key, the store behind it and the cache in front."""
