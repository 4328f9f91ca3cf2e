"""The one door through which every sentence reaches the user."""

from collections.abc import Callable

_look_up: Callable[[str], str] = str


def install_catalogue(look_up: Callable[[str], str]) -> None:
    global _look_up
    _look_up = look_up


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill its {fields}. The values are the user's own and are never translated."""
    translated = _look_up(text)
    return translated.format(**values) if values else translated


def translatable(text: str) -> str:
    """Mark text that is stored now and given to `tr` when it is shown."""
    return text
