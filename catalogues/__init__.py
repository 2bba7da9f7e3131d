"""Sections, bolts, steels and the records built from them. Internal: the API is `eckwerk.generator`."""

__all__: list[str] = []
