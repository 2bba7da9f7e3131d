"""Single joints: their files, their checks and their design."""
