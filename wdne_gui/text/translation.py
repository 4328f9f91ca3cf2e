"""The one door through which every sentence reaches the user."""

LANGUAGES = {"en": "English", "pl": "Polski"}

_language = "en"


def language() -> str:
    return _language


def use_language(code: str) -> None:
    global _language
    _language = code


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill its {fields}. The values are the user's own and are never translated."""
    return text.format(**values) if values else text


def tr_count(one: str, many: str, count: int, /, **values: object) -> str:
    """Like `tr`, in the form that the language uses for `count`, which fills {count}."""
    return (one if count == 1 else many).format(count=count, **values)


def translatable(text: str) -> str:
    """Mark text that is stored now and given to `tr` when it is shown."""
    return text
