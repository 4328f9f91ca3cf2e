"""The settings of an interference study."""

from wdne_gui.model.studies.shapes import Shape

SHAPE: Shape = {}
