"""PDF: the book of tables, calculation reports and diagrams."""
