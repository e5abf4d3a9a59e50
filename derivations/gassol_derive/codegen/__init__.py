"""From a graph to source code in NumPy, C, Fortran and spreadsheet cells."""
