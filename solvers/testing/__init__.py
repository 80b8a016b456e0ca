"""Instances to test a program with: generating, planning, shrinking and packing them."""
