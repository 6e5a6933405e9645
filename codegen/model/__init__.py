"""What llvm-mca expects of the kernels, on CPUs that need not be at hand."""
