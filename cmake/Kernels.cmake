# Renders the templates and compiles the kernels into the static library machlane_kernels.
