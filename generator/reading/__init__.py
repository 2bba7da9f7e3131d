"""Users' files. Every tabular input passes through `grids`, `numbers` and `records`."""
