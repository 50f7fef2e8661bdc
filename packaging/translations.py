"""Bring the Spanish translation up to date with the source, and compile it.

python packaging/translations.py    (then translate what is new with pyside6-linguist, and run it again)

The layers under the window cannot import Qt, so lupdate is given their sentences through a stub.
"""

import ast
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TRANSLATION = ROOT / "resources" / "translations" / "phonetic_es.ts"
_TAKE_A_SENTENCE = {"tr", "Message", "PhoneticError", "ChangedOnDisk", "EncodingTooNarrow", "HalfWritten"}


def sentences() -> list[str]:
    """Every sentence that the window can show."""
    package = ROOT / "phonetic_gui"
    found = {
        node.args[0].value: None
        for path in sorted(package.glob("*/**/*.py"))
        if package / "cli" not in path.parents
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in _TAKE_A_SENTENCE
        if node.args and isinstance(node.args[0], ast.Constant) and isinstance(node.args[0].value, str)
    }
    return list(found)


def main() -> None:
    tools = Path(sys.executable).parent
    with tempfile.TemporaryDirectory() as folder:
        stub = Path(folder, "sentences.py")
        quoted = (sentence.replace('"', '\\"') for sentence in sentences())
        stub.write_text("".join(f'QT_TRANSLATE_NOOP("PhoneticToolkit", "{each}")\n' for each in quoted), "utf-8")
        options = "-locations", "none", "-no-obsolete", "-target-language", "es"
        subprocess.run([tools / "pyside6-lupdate", stub, *options, "-ts", TRANSLATION], check=True)
    subprocess.run([tools / "pyside6-lrelease", TRANSLATION], check=True)


if __name__ == "__main__":
    main()
