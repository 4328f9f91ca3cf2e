"""The program's version. It stands alone, so that the builds can read it without importing the package."""

__version__ = "0.2.0"
