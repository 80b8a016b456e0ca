"""What stands around every request: limits on bodies and rates, error pages and the log."""
