"""Instances to test a program with: generating, shrinking and packing them."""
