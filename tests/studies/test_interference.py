"""Spectra, their files, and what they do to a system. The levels here are made up."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.linalg import expm

from tests.formats.tables import spectra_of
from tests.support import DATA
from wdne_gui import load
from wdne_gui.bundled import RESOURCES
from wdne_gui.model.edits.spectra import add_frequency, merge
from wdne_gui.model.problems import InputError
from wdne_gui.model.scope import Scope
from wdne_gui.model.studies.interference import BANDS
from wdne_gui.studies.interference.countermeasures import in_each_scenario
from wdne_gui.studies.interference.reactions import Reaction, judgements, outcome
from wdne_gui.studies.interference.spectra import Spectrum, nearest_loads, percent_change, spectra_in

FILE = DATA / "power-supply-spectra.csv"
PROJECT = load(RESOURCES / "examples" / "interference.wdne")
SETTINGS, SCOPE = PROJECT.studies["Measured spectra"].settings, Scope(PROJECT)
SPECTRA = spectra_in(SETTINGS, SCOPE)
LOW, HIGH = BANDS
HEADER = "supply;field;unit;50;150\n"


def test_the_example_holds_the_measurements_with_their_credit_and_no_levels():
    assert spectra_in(spectra_of(FILE.read_bytes()).settings, SCOPE) == SPECTRA
    assert SPECTRA[0] == Spectrum(
        "P339", "E", "10 V, 3 A", {50: 1.603, 100: 0.0053, 150: 0.174, 350: 0.13, 1250: 0.173}
    )
    assert "J. Paś and A. Rosiński" in SETTINGS["source"]
    assert "levels" not in SETTINGS


@pytest.mark.parametrize(
    ("supply", "field", "frequency", "published", "of_the_first"),
    [("P339", "E", 50, "10.89", 12.227), ("BS525", "E", 150, "48.8", 95.402), ("BS525", "B", 350, "90.9", 999.765)],
)
def test_the_published_percentages(supply, field, frequency, published, of_the_first):
    pair = [one.amplitudes[frequency] for one in SPECTRA if (one.supply, one.field) == (supply, field)]
    assert f"{percent_change(*pair, 'second'):.{len(published) - 3}f}" == published
    assert percent_change(*pair, "first") == pytest.approx(of_the_first, abs=5e-4)


def test_what_was_not_reported_is_not_zero():
    assert percent_change(None, 1, "second") is None
    assert percent_change(0, 1, "second") == 100
    assert math.isnan(percent_change(0, 1, "first"))
    assert [Spectrum("", "E", "", {50: 0}).total(band) for band in BANDS] == [0, None]


def test_each_harmonic_counts_in_one_band_at_most():
    spectrum = Spectrum("", "E", "", {0: 3, 400: 4, 401: 5, 6500: 12, 6501: 99})
    assert (spectrum.total(LOW), spectrum.total(HIGH)) == (5, 13)


def judged(e, b=0.5, **more):
    levels = {"immunity": 1, "suppression": 2, "limit": 10}
    settings = {
        "frequencies": [50],
        "spectra": [{"field": field, "values": [value], "acting": True} for field, value in (("E", e), ("B", b))],
        "levels": {"E_low": {**levels, **more}, "B_low": levels},
    }
    return judgements(settings, spectra_in(settings, SCOPE), SCOPE)


@pytest.mark.parametrize(
    ("e", "b", "reaction", "state"),
    [
        (0, 0.5, Reaction.NONE, "fit"),
        (1, 0.5, Reaction.SUPPRESSED, "fit"),
        (2, 2, Reaction.SUPPRESSED, "fit"),
        (10, 2, Reaction.PARTIAL, "E"),
        (0.9, 3, Reaction.NONE, "B"),
        (3, 3, Reaction.PARTIAL, "failed"),
        (10.1, 0.5, Reaction.DAMAGE, "failed"),
        ("", "", None, None),
    ],
)
def test_reactions_and_states(e, b, reaction, state):
    found = judged(e, b)
    assert (found[0].reaction, outcome(found)) == (reaction, state)


def test_an_attenuation_adds_to_each_margin():
    assert judged(100)[0].margins == pytest.approx([-40, -33.9794, -20])
    assert judged(100, attenuation=20)[0].margins == pytest.approx([-20, -13.9794, 0])
    assert judged(3, attenuation=20, immunity=0.1, suppression=0.3)[0].reaction is Reaction.SUPPRESSED


@pytest.mark.parametrize(
    ("given", "said"),
    [({"limit": 1.5}, "must not fall"), ({"immunity": 0}, "above 0"), ({"attenuation": -3}, "negative")],
)
def test_bad_levels_stop_only_their_band(given, said):
    found = judged(3, **given)
    assert found[0].problem.startswith("E, 0–400 Hz") and said in found[0].problem
    assert [one.reaction for one in found] == [None, None, Reaction.NONE, None]


def test_each_measured_load_is_found_again_through_an_error_of_half_a_decibel():
    for known in SPECTRA:
        noisy = {f: value * 10 ** (0.025 * (-1) ** n) for n, (f, value) in enumerate(known.amplitudes.items())}
        best = nearest_loads(Spectrum("", known.field, "", {**noisy, 75: 1}), SPECTRA)[0]
        assert best == (known, pytest.approx(0.5), len(noisy))
    assert nearest_loads(Spectrum("", "E", "", {250: 1}), SPECTRA) == []


def test_scenarios_against_the_matrix_exponential():
    project = replace(PROJECT, scenarios={"shield": {"lambda_ZB1": 6e-7}, "broken": {"mu_B0": -1}})
    found = in_each_scenario(project, "system")
    rates = np.array([[0, 6e-7, 1e-6, 0], [0.1, 0, 0, 1e-6], [0.2, 0, 0, 6e-6], [0.01, 0.1, 0.1, 0]])
    wanted = expm((rates - np.diag(rates.sum(axis=1))) * 8760)[0]
    assert found["shield"][1][0].values[:, 0] == pytest.approx(wanted, rel=1e-7, abs=0)
    assert "negative" in found["broken"]


def test_polish_headers_and_other_units():
    found = spectra_of("Zasilacz;Pole;Jednostka;Prąd [mA];1,25 kHz;Rok\nZ;b;µT;500;1,83425;2026")
    assert spectra_in(found.settings, SCOPE) == [Spectrum("Z", "B", "0.5 A", {1250: 1834.25})]
    assert found.remarks == ["Columns not used: Rok."]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (HEADER + "A;E;V/m;1,603;2", "Cell D2: “1,603” may be a decimal or 1603"),
        (HEADER + "A;E;V/m;0,5;1.603", "Cell E2: “1.603” may be a decimal or 1603"),
        (HEADER + "A;E;V/m;1;<0.1", "Cell E2: “<0.1” is not a number"),
        (HEADER + "A;E;V/m;-1;1", "Cell D2: It is -1, but it cannot be negative"),
        (HEADER + "A;H;A/m;1;1", "Cell B2: The field must be E or B"),
        (HEADER + "A;E;nT;1;1", "Cell C2: The unit “nT”"),
        (HEADER + "A;E;V/m;1;1\nA;E;V/m;2;2", "Rows 2 and 3"),
        ("supply,field,50,150\nA,E,1,6,", "Row 2 has more cells"),
        ("supply,field,50,50 Hz\nA,E,1,6", "Cell D1: The column “50 Hz” is given twice"),
        ("supply,field,50,15O\nA,E,1,6", "Cell D1: “15O” is not a frequency"),
        ("supply,field,50,n/a,150\nA,E,1,6,2", "Cell D1: “n/a” is not a frequency"),
        (HEADER, "no spectrum"),
        ("", "empty"),
        ("a,b\n1,2", "No header"),
        ("supply;field;1.250\nA;E;0.5", "Cell C1: “1.250” may be"),
    ],
)
def test_doubtful_tables_are_refused(text, said):
    with pytest.raises(InputError, match=said):
        spectra_of(text)


def test_amplitudes_stay_with_their_frequencies():
    settings = {**SETTINGS, "sample": {"values": [1, 2]}}
    added = add_frequency(settings, 60)
    assert (spectra_in(added, SCOPE), added["sample"]["values"][:3]) == (SPECTRA, [1, "", 2])
    incoming = spectra_of("supply,field,U,I,75,50\nP339,E,10,3,7,5\nNew,B,,,,1").settings
    first, *others, last = spectra_in(merge(settings, incoming), SCOPE)
    assert (first.amplitudes, others, last.amplitudes) == ({50: 5, 75: 7}, SPECTRA[1:], {50: 1})
