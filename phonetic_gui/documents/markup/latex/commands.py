"""What LaTeX's commands and environments hold. One that is not listed is taken to hold prose."""

import re
from functools import lru_cache

from phonetic_gui.documents.prose import BREAK, OBJECT


def _each(names: str, arguments: int, stand_in: str) -> dict[str, tuple[int, str]]:
    return dict.fromkeys(names.split(), (arguments, stand_in))


COMMANDS = {
    # These set a word's look, and may do so for a part of it.
    **_each("emph textit textbf textsc textsl textup textrm textsf textmd textnormal underline uline mbox", 0, ""),
    **_each("em it bf sc sl rm sf itshape bfseries scshape slshape upshape normalfont hl protect xspace relax", 0, ""),
    **_each("textcolor color colorbox href hyperlink hypertarget index label nocite glslink glsdisp", 1, ""),
    **_each("hyperref", 0, ""),
    **_each("textsuperscript textsubscript phantom hspace", 1, " "),
    **_each("enquote textquote", 0, '"'),
    **_each(
        "ref eqref pageref autoref cref Cref vref nameref subref gls Gls glspl Glspl acrshort acrlong acrfull ac acs "
        "acl acp url "
        "path nolinkurl email doi texttt code lstinline ensuremath ce num si unit ang symbol ding value arabic",
        1,
        OBJECT,
    ),
    **_each("SI qty indexsee crefrange Crefrange mintinline numrange frac", 2, OBJECT),
    **_each("SIrange qtyrange", 3, OBJECT),
    **_each(
        "documentclass documentstyle usepackage RequirePackage LoadClass ProvidesPackage input include includeonly "
        "subfile includegraphics includepdf includesvg graphicspath bibliography bibliographystyle addbibresource "
        "bibitem pagestyle thispagestyle pagenumbering vspace hyphenation selectlanguage setdefaultlanguage "
        "setmainlanguage setotherlanguage hypersetup geometry newgeometry lstset lstinputlisting verbatiminput tikzset "
        "pgfplotsset usetikzlibrary usetheme usecolortheme usefonttheme useinnertheme useoutertheme captionsetup "
        "sisetup setlist "
        "theoremstyle newtheorem newcounter stepcounter refstepcounter newlength setmainfont setsansfont "
        "setmonofont fontfamily cline cmidrule rowcolor cellcolor parbox raisebox scalebox rotatebox linespread "
        "urlstyle setcitestyle newglossaryentry acro setbeamertemplate tikz setotherlanguages babeltags "
        "DeclareAcronym pgfkeys tcbset tcbuselibrary setminted usemintedstyle newminted lstloadlanguages newif "
        "newsavebox usebox newlist declaretheorem floatstyle restylefloat DeclareGraphicsExtensions",
        1,
        BREAK,
    ),
    **_each(
        "setlength addtolength setcounter addtocounter numberwithin counterwithin multicolumn multirow resizebox rule "
        "fontsize fcolorbox addcontentsline inputminted import subimport DeclareMathOperator newcommand renewcommand "
        "providecommand DeclareRobustCommand newcolumntype lstdefinestyle lstdefinelanguage PassOptionsToPackage "
        "setbeamercolor setbeamerfont colorlet newacronym newabbreviation let newfontfamily crefname Crefname",
        2,
        BREAK,
    ),
    **_each(
        "definecolor newenvironment renewenvironment NewDocumentCommand RenewDocumentCommand lstnewenvironment "
        "DefineVerbatimEnvironment DeclarePairedDelimiter newfloat",
        3,
        BREAK,
    ),
    **_each("titlespacing", 4, BREAK),
    **_each("titleformat", 5, BREAK),
}
"""How many arguments in braces are not prose, and what the command is in its sentence."""

PROSE_IN_BRACKETS = frozenset(
    "item part chapter section subsection subsubsection paragraph subparagraph caption title subtitle subfloat".split()
)
"""The optional arguments of other commands are settings."""
WITHOUT_OPTIONS = frozenset(
    "noindent indent par centering raggedright raggedleft newline newpage clearpage smallskip medskip bigskip quad "
    "qquad hfill vfill hline maketitle em it bf sc sl rm sf itshape bfseries small footnotesize large Large "
    "normalsize LaTeX TeX".split()
)
"""A bracket after one of these is text."""

FORMULAS = frozenset(
    "equation align alignat flalign gather multline eqnarray displaymath math dmath IEEEeqnarray aligned split cases "
    "xalignat empheq mathpar prooftree".split()
)
CODE = frozenset(
    "verbatim Verbatim lstlisting minted alltt comment filecontents tikzpicture tikzcd pspicture picture circuitikz "
    "algorithmic luacode pycode forest axis syntax grammar bytefield".split()
)
ENVIRONMENT_ARGUMENTS = {
    **dict.fromkeys(
        "tabular longtable array tabu tblr supertabular minipage multicols subfigure subtable column thebibliography "
        "spacing adjustbox".split(),
        1,
    ),
    **dict.fromkeys("tabular* tabularx tabulary xltabular wrapfigure wraptable adjustwidth list".split(), 2),
}
TITLED_ENVIRONMENTS = frozenset(
    "theorem lemma corollary proposition definition example remark proof exercise problem claim conjecture "
    "solution thm lem cor prop defn".split()
)

_FAMILIES_OF_KEYS = (
    (re.compile(r"\w*refrange"), 2),
    (re.compile(r"\w*(?:ref|Ref|refs)|[Aa][Cc][Rr](?i:short|long|full)(?i:pl)?|[Ii]?[Aa]c(?:[slfa]|fi|su|lu)?p?"), 1),
    (
        re.compile(
            r"(?i:p?gls\w*|\w*label|\w*index\w*|math\w+|\w+color|"
            r"\w*(?:url|file|path|code|verb|inline|tt|import|input)|file\w*|include\w+)"
        ),
        1,
    ),
)
_NAMED_AS_CODE = re.compile(
    r"(?i:verbatim|listing$|^lst|minted|code|snip|console|shell|python|tikz|^asy|^pgf|^sage|^gnuplot)"
)


@lru_cache(maxsize=10_000)
def known(name: str) -> tuple[int, str] | None:
    """Its entry in `COMMANDS`, or that of the family that its name shows, as `\\figref` does."""
    if name in COMMANDS:
        return COMMANDS[name]
    return next(((count, OBJECT) for family, count in _FAMILIES_OF_KEYS if family.fullmatch(name)), None)


def is_formula_environment(name: str) -> bool:
    return name in FORMULAS or name.endswith(("equation", "multline", "align", "matrix"))


def is_code_environment(name: str) -> bool:
    """`listing` itself is minted's float, which has a caption."""
    return name in CODE or (name != "listing" and bool(_NAMED_AS_CODE.search(name)))
