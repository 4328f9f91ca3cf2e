"""A saved study from its question to its answer, as a report and `wdne study` give it."""

from typing import Any

from wdne_gui.findings.forms import Finding, Heading, Refusal, plain_sentence, reason_sentence
from wdne_gui.findings.report.content import Byline, Chapter
from wdne_gui.findings.studies.kind import Exercise, Setup, StudyKind
from wdne_gui.findings.studies.question import question_rows, question_table
from wdne_gui.findings.studies.registry import study_kind
from wdne_gui.model.problems import InputError
from wdne_gui.model.study import Settings
from wdne_gui.text.translation import tr

_DOTS_TO_WRITE_ON = ". " * 30


def unknown_kind_reason(key: str) -> str:
    return tr("This version does not know studies of the kind “{kind}”.", kind=key)


def study_chapter(setup: Setup) -> Chapter:
    """Run a study. If it is refused, the reason stands in place of its answer."""
    key = setup.project.studies[setup.name].kind
    kind = study_kind(key)
    if kind is None:
        return Chapter([Heading(setup.name, 1), reason_sentence(unknown_kind_reason(key))], is_answered=False)

    body = answered(kind, setup)
    if kind.exercise is None:
        return Chapter([Heading(_title(kind, setup.name), 1), *body.findings], body.is_answered)
    signatures = [plain_sentence(f"{title}: {text}") for title, text in byline_of(kind.exercise, setup.settings)]
    return Chapter([Heading(setup.name, 1), *signatures, *body.findings], body.is_answered)


def answered(kind: StudyKind[Any], setup: Setup) -> Chapter:
    """A study's question and its answer, with no heading."""
    try:
        answer = kind.findings(setup, kind.run(setup))
    except InputError as error:
        answer = [Refusal(str(error))]
    is_answered = bool(answer) and not isinstance(answer[0], Refusal)
    return Chapter([*question_of(kind, setup), *answer], is_answered)


def question_of(kind: StudyKind[Any], setup: Setup) -> list[Finding]:
    """What a study asks. It can be told without solving anything."""
    if kind.question:
        return kind.question(setup)
    return [question_table(question_rows(kind, setup))]


def byline_of(exercise: Exercise, settings: Settings) -> Byline:
    """The lines that sign an exercise. One with nothing to say has dots to write on."""
    unsigned = exercise.unsigned()
    lines = []
    for key, title in exercise.byline.items():
        text = settings.get(key, "").strip() or unsigned.get(key, _DOTS_TO_WRITE_ON)
        lines.append((tr(title), text))
    return lines


def _title(kind: StudyKind[Any], name: str) -> str:
    """The study's name, after the title of its kind unless the name says that already."""
    title = tr(kind.title)
    if title.casefold() in name.casefold():
        return name
    return f"{title}: {name}"
