"""Small Hunspell dictionaries."""

FRENCH = (
    "SET ISO8859-1\nTRY esaitnruolé\nNOSUGGEST N\nREP 1\nREP ^chai$ sais\n"
    "SFX S Y 1\nSFX S 0 s .\nPFX L Y 1\nPFX L 0 l' [aeéhO]\n",
    "le un est voici sais homme/SL école/SL bateau château pomme/S poire/S poile poule/S maison/S "
    "merde/N Paris etc. peut-être",
)
GERMAN = (
    "SET UTF-8\nCOMPOUNDBEGIN B\nCOMPOUNDEND E\nONLYINCOMPOUND O\n",
    "Arbeit Arbeits/BO Zeit zeit/EO Haus/B Tür tür/EO",
)
RUSSIAN = ("SET KOI8-R\nSFX A Y 1\nSFX A а ы а\n", "корова/A молоко собака/A")
TURKISH = ("SET UTF-8\nLANG tr_TR\n", "iyilik ılık")


def saved(folder, name, dictionary):
    rules, stems = dictionary
    encoding = rules.split()[1]
    (folder / f"{name}.aff").write_bytes(rules.encode(encoding))
    (folder / f"{name}.dic").write_bytes("\n".join([str(len(stems.split())), *stems.split(), ""]).encode(encoding))
    return folder / f"{name}.dic"
