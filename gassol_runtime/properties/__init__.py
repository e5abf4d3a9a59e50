"""Choose a model, guard its range and evaluate it. Nothing here writes a file, fits or plots."""
