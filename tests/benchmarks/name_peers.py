"""Splink or recordlinkage on one list or two, without labels but told what the columns hold.

python name_peers.py TOOL LIST [LIST]    (prints JSON: for each way of deciding, the pairs or each id's group)
"""

import json
import sys

import pandas as pd

GIVEN, SURNAME = ("given_name", "first_name"), ("surname", "last_name")
WHEN, IDENTIFIERS = ("dob", "date_of_birth", "birth_year"), ("id", "soc_sec_id")
EXACT = ("birth_year", "gender", "state", "street_number", "middle_name")
WHERE = ("postcode", "suburb", "birth_place", "place", "city")


def columns_of(frame):
    """The four that pairs are found by, and all that are compared."""
    keys = [next(name for name in names if name in frame) for names in (GIVEN, SURNAME, WHEN, WHERE)]
    return keys, [name for name in frame if name not in IDENTIFIERS]


def blocks(given, surname, when, where):
    return [[given, surname], [surname, when], [given, when], [surname, where], [given, where], [when, where]]


def one_to_one(pairs):
    taken = set()
    return [pair for pair in pairs if taken.isdisjoint(pair) and not taken.update(pair)]


def with_splink(frames):
    import splink.comparison_library as library
    from splink import DuckDBAPI, Linker, SettingsCreator, block_on

    def comparison(name):
        if name in GIVEN + SURNAME:
            return library.NameComparison(name)
        if name in EXACT:
            return library.ExactMatch(name).configure(term_frequency_adjustments=True)
        return library.DamerauLevenshteinAtThresholds(name, [1, 2]).configure(term_frequency_adjustments=True)

    (given, surname, when, where), compared = columns_of(frames[0])
    settings = SettingsCreator(
        link_type="link_only" if frames[1:] else "dedupe_only",
        unique_id_column_name="id",
        comparisons=list(map(comparison, compared)),
        blocking_rules_to_generate_predictions=[block_on(*each) for each in blocks(given, surname, when, where)],
    )
    database = DuckDBAPI()
    linker = Linker([database.register(frame) for frame in frames], settings)
    linker.training.estimate_probability_two_random_records_match([block_on(given, surname, when)], recall=0.5)
    linker.training.estimate_u_using_random_sampling(max_pairs=1e6)
    for columns in ((given, surname), (when, where)):
        linker.training.estimate_parameters_using_expectation_maximisation(block_on(*columns))
    scored = linker.inference.predict(threshold_match_probability=0.5)
    best_first = scored.as_pandas_dataframe().sort_values("match_weight", ascending=False)
    pairs = list(zip(best_first.id_l, best_first.id_r, strict=True))
    if frames[1:]:
        return pairs, one_to_one(pairs)
    groups = linker.clustering.cluster_pairwise_predictions_at_threshold(scored, 0.95).as_pandas_dataframe()
    return pairs, dict(zip(groups.id, groups.cluster_id, strict=True))


def with_recordlinkage(frames):
    import recordlinkage

    keys, compared = columns_of(frames[0])
    frames, index, comparer = [each.set_index("id") for each in frames], recordlinkage.Index(), recordlinkage.Compare()
    for columns in blocks(*keys):
        index.block(columns)
    for name in compared:
        if name in EXACT + WHEN:
            comparer.exact(name, name)
        else:
            comparer.string(name, name, method="jarowinkler", threshold=0.88)
    return [list(recordlinkage.ECMClassifier().fit_predict(comparer.compute(index.index(*frames), *frames)))]


if __name__ == "__main__":
    tool = {"splink": with_splink, "recordlinkage": with_recordlinkage}[sys.argv[1]]
    print(json.dumps(tool([pd.read_csv(path, dtype=str) for path in sys.argv[2:]])))
