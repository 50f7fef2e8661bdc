"""Copy Beider-Morse's tables for generic names and approximate matching out of Apache Commons Codec 1.15.

python -m dictionaries.scripts.build_beider_morse [JAR]    (default: that of Debian's libcommons-codec-java)
"""

import re
import sys
import zipfile
from collections.abc import Iterator

from phonetic_gui.algorithms.beider_morse.tables import PATH

_NOTICE = """\
# Beider-Morse Phonetic Matching, copyright 2008 Alexander Beider and Stephen P. Morse, as in Apache Commons Codec 1.15,
# copyright 2002-2020 The Apache Software Foundation. Apache License 2.0. Changed: comments dropped, includes resolved.
# A guess is a pattern, languages, and whether it accepts them. A rule is letters, left and right context, and sounds.
"""


def _rows(jar: zipfile.ZipFile, name: str) -> Iterator[list[str]]:
    text = jar.read(f"org/apache/commons/codec/language/bm/{name}.txt").decode()
    for line in re.sub(r"(?ms)^/\*.*?\*/\s*$", "", text).splitlines():
        cells = line.partition("//")[0].split()
        if cells[:1] == ["#include"]:
            yield from _rows(jar, cells[1])
        elif cells:
            yield [cell.removeprefix('"').removesuffix('"') for cell in cells]


def main(path: str = "/usr/share/java/commons-codec.jar") -> None:
    with zipfile.ZipFile(path) as jar:
        languages = [language for (language,) in _rows(jar, "gen_languages")]
        names = [
            "languages",
            "lang",
            "approx_common",
            *(f"{kind}_{each}" for kind in ("rules", "approx") for each in languages),
        ]
        tables = (
            "".join([f"@{name}\n", *("\t".join(row) + "\n" for row in _rows(jar, f"gen_{name}"))]) for name in names
        )
        PATH.write_text(_NOTICE + "".join(tables), "utf-8", newline="\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
