"""The source papers' own examples."""

import pytest

from phonetic_gui.algorithms.registry import encoders_for

ENGLISH = encoders_for("en")


def test_hoods_whittle_step_by_step():
    steps = [step.result for step in ENGLISH["caverphone1"].explain("Whittle")]
    # Hood shows the padding and the cut as two steps.
    assert steps == ["whittle", "wh3ttl3", "wh3Tl3", "Wh3Tl3", "W23Tl3", "W23TL3", "W3TL3", "WTL", "WTL111"]


GROUPS = [
    ("caverphone1", "TFT111", "David"),
    ("soundex", "W252", "Washington"),
    ("soundex", "G362", "Gutierrez"),
    ("soundex", "J250", "Jackson"),
    ("soundex", "G535", "Genthner Gentner Gianettini Gunton"),
    ("soundex", "H326", "Hadcroft Hadgraft Hatchard Hatcher Hatzar Hedger Hitscher Hodcroft Hutchcraft"),
    ("refined-soundex", "B1905", "Braz Broz"),
    ("refined-soundex", "C30908", "Caren Caron Carren Charon Corain Coram Corran Corrin Corwin Curran Curwen"),
    ("refined-soundex", "H093", "Hairs Hark Hars Hayers Heers Hiers"),
    ("refined-soundex", "L7081096", "Lambard Lambert Lampaert Lamport Limbert Lombard"),
    ("refined-soundex", "N807608", "Nolton Noulton"),
    ("nysiis", "DAGAL", "Diggell Dougal Doughill Dougill Dowgill Dugall"),
    ("nysiis", "GLAND", "Glinde"),
    ("daitch-mokotoff", "147740", "Iozefovich Jacobovitch Jacobowicz Josefovic Josipovitz Yezafovich"),
    ("daitch-mokotoff", "147750", "Iozefovich Josefovic Josifovic Josipovic Yezafovich"),
    ("daitch-mokotoff", "783940", "Fielders Walters Wolters"),
    ("daitch-mokotoff", "965660", "Runchman Runcieman Runciman"),
    ("daitch-mokotoff", "596590", "Gehringer Grainger Grancher Granger Greenacre Grunguer"),
    ("metaphone", "FXPL", "Fishpool Fishpoole"),
    ("metaphone", "JLTL", "Gellately Gelletly"),
    ("metaphone", "SP", "Saipy Sapey Sapp Sopp Zoppie Zupa"),
    ("double-metaphone", "APLF", "Abelevitz Abelov Abilowitz Appleford"),
    ("double-metaphone", "LPS", "Labbez Labes Libbis Llopis Lopes Lopez"),
    ("double-metaphone", "M0", "Maith Mathew Mathieu Matthew Moth Mouth"),
    ("double-metaphone", "SLFT", "Salvador Salvati Salvatore Slaughter"),
    ("caverphone2", "ANRKSN1111", "Henrichsen Henricsson Henriksson Hinrichsen"),
    ("caverphone2", "MKLFTA1111", "Maclaverty Mccleverty Mcclifferty Mclafferty"),
    ("caverphone2", "WTLM111111", "Whitlam"),
]


@pytest.mark.parametrize(("name", "code", "names"), GROUPS)
def test_name_groups_of_hood_and_the_survey(name, code, names):
    assert [each for each in names.split() if code not in ENGLISH[name].encode(each)] == []


@pytest.mark.parametrize(
    ("name", "word", "printed", "ours", "why"),
    [
        ("nysiis", "Plumridge", "PLANRAG", "PLANRA", "the survey skips the cut to six, and has no rule for its DG"),
        ("nysiis", "Chinnick", "SANAC", "CANAC", "none of the survey's rules turns CH into S"),
        ("metaphone", "Melbourne", "MLBR", "MLBRN", "the survey cuts codes to four without saying so"),
        ("daitch-mokotoff", "Baldrick", "783940", "783950|783945", "the second reading of CK is 45, not 4"),
        ("caverphone2", "Slocomb", "SLKMP11111", "SLKM111111", "Hood drops the B of a final MB"),
    ],
)
def test_where_the_survey_is_wrong(name, word, printed, ours, why):
    assert ENGLISH[name].encode_all([word]) == [ours] != [printed], why


PARMAR_TABLE_1 = """
WK week weak; PS piece peace; BD bed bad; WD would wood; SN sun son sign sine sin seen; SP ship sheep;
LTR later letter; LW low law; S she see sea; CS case cash; OF of off; LV live leave; B by bye; RCH reach rich;
SRT sort short; SNTR center centre; FL full fool fill feel; THN then than; TW two; T to too; FR four for;
MT mat met; MR merry marry
"""


def test_parmar_and_kumbharanas_table_1():
    expected = {word: code for code, *words in map(str.split, PARMAR_TABLE_1.split(";")) for word in words}
    assert dict(zip(expected, ENGLISH["parmar"].encode_all(list(expected)), strict=True)) == expected


def test_parmar_and_kumbharanas_other_columns_have_errors():
    """They print S250 for Sin, which has no second consonant, and X for Sea, which has no SH."""
    assert (ENGLISH["soundex"].encode("Sin"), ENGLISH["metaphone"].encode("Sea")) == (("S500",), ("S",))
