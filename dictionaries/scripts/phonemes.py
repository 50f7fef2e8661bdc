"""One Latin-1 character for each of CMUdict's phonemes, and the letters that usually spell it, likeliest first."""

_TABLE = """
AA Ä oa     AE A a      AH U uo     AH0 @ aeiouy    AO Ô oau    AW Å ouw    AY Í iy     EH E ea
ER 3 r      EY É ae     IH I iey    IY Ï eiy        OW O o      OY Ø oiy    UH Ù uo     UW Ú uo
B B b       CH C cht    D D d       DH Ð th         F F fp      G G g       HH H h      JH J jg
K K kcqx    L L l       M M m       N N n           NG Ñ ng     P P p       R R r       S S scx
SH Ç shtc   T T t       TH Þ th     V V vf          W W wu      Y Y yiu     Z Z zs      ZH X sg
""".split()

SYMBOLS = dict(zip(_TABLE[::3], _TABLE[1::3], strict=True))
USUAL_LETTERS = dict(zip(_TABLE[1::3], _TABLE[2::3], strict=True))
