"""Released definitions that Upsolve itself no longer uses."""
