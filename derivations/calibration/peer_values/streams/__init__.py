"""EOS-CG-2021 in teqp: the independent judge of gassol's mixtures, which shares no code or parameter file with them."""
