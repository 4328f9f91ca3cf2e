"""The settings of an optimisation."""

from wdne_gui.model.studies.shapes import Shape

SHAPE: Shape = {}
