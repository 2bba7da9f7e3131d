"""The typified connections: deriving them, choosing among them and tabulating them."""
