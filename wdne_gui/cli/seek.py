"""`wdne seek`."""

from argparse import ArgumentParser, Namespace

from wdne_gui.cli.output import print_json
from wdne_gui.cli.study_options import add_study_flags, chosen_ranges, chosen_subject
from wdne_gui.model.problems import blaming, refusal
from wdne_gui.studies.seek import seek
from wdne_gui.text.translation import tr


def add_arguments(parser: ArgumentParser) -> None:
    add_study_flags(parser, tr("LO:HI, or whole numbers as 1..6; the name t is the time"))
    parser.add_argument("--measure", required=True, metavar="M", help=tr("one number, such as mttf or states.S_B"))
    parser.add_argument("--target", required=True, metavar="Y", help=tr("the value to reach"))


def run(options: Namespace) -> int:
    subject = chosen_subject(options, options.measure)
    varied, *others = chosen_ranges(options, subject)
    if others:
        raise refusal(tr("A goal seek varies one parameter."))
    with blaming(None, "--target"):
        target = subject.scope.exact(options.target)
    found = seek(subject, varied, target)
    if not found.reached:
        raise refusal(found.sentence())
    if options.json:
        print_json({"best": {varied.name: found.best}, "value": found.figure.value})
    else:
        print(found.sentence())
    return 0
