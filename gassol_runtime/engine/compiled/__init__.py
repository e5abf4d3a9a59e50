"""The C that runs the generated kernels. Installing gassol compiles it, with them, into the module `_kernels`."""
