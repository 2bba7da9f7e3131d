"""Resistance formulas and their sweeps, in N and mm. Internal: the API is `eckwerk.generator`."""

__all__: list[str] = []
