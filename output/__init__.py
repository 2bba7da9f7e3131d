"""Writers for Excel, PDF, CSV and the terminal. Internal: the API is `eckwerk.generator`."""

__all__: list[str] = []
