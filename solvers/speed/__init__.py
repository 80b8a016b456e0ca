"""What makes the solvers fast: kernels, their compiler, arrays and data structures."""
