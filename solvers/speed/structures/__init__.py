"""Small data structures for kernels: plain functions over arrays that the caller allocates."""
