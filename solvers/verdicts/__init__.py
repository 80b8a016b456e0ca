"""Somebody's plan or output -> right, or why not."""
