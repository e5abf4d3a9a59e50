"""What every writer shares: columns, figures, and saving without harm to an old file."""
