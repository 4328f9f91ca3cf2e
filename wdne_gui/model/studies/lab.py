"""The settings of the lab exercise."""

from wdne_gui.model.studies.shapes import Shape

SHAPE: Shape = {}
