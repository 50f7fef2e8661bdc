"""What LaTeX's commands and environments hold. One that is not listed is taken to hold prose."""

from phonetic_gui.documents.prose import BREAK, OBJECT


def _each(names: str, arguments: int, stand_in: str) -> dict[str, tuple[int, str]]:
    return dict.fromkeys(names.split(), (arguments, stand_in))


COMMANDS = {
    # These set a word's look, and may do so for a part of it.
    **_each("emph textit textbf textsc textsl textup textrm textsf textmd textnormal underline uline mbox", 0, ""),
    **_each("em it bf sc sl rm sf itshape bfseries scshape slshape upshape normalfont hl protect xspace relax", 0, ""),
    **_each("textcolor color colorbox href hyperlink hypertarget foreignlanguage index label nocite", 1, ""),
    **_each("textsuperscript textsubscript phantom hspace", 1, " "),
    **_each("enquote textquote", 0, '"'),
    **_each(
        "ref eqref pageref autoref cref Cref vref nameref subref gls Gls glspl Glspl acrshort acrlong acrfull ac acs "
        "acl acp url "
        "path nolinkurl email doi texttt code lstinline ensuremath ce num si unit ang symbol ding value arabic",
        1,
        OBJECT,
    ),
    **_each("SI qty crefrange Crefrange mintinline numrange frac", 2, OBJECT),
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
        "urlstyle setcitestyle newacronym newglossaryentry acro setbeamertemplate tikz",
        1,
        BREAK,
    ),
    **_each(
        "setlength addtolength setcounter addtocounter numberwithin counterwithin multicolumn multirow resizebox rule "
        "fontsize fcolorbox addcontentsline inputminted import subimport DeclareMathOperator newcommand renewcommand "
        "providecommand DeclareRobustCommand newcolumntype lstdefinestyle lstdefinelanguage PassOptionsToPackage "
        "setbeamercolor setbeamerfont colorlet",
        2,
        BREAK,
    ),
    **_each("definecolor newenvironment renewenvironment NewDocumentCommand RenewDocumentCommand", 3, BREAK),
    **_each("titlespacing", 4, BREAK),
    **_each("titleformat", 5, BREAK),
}
"""How many arguments in braces are not prose, and what the command is in its sentence."""

PROSE_IN_BRACKETS = frozenset(
    "item part chapter section subsection subsubsection paragraph subparagraph caption title subtitle subfloat".split()
)
"""The optional arguments of other commands are settings."""

FORMULAS = frozenset(
    "equation align alignat flalign gather multline eqnarray displaymath math dmath IEEEeqnarray".split()
)
CODE = frozenset(
    "verbatim Verbatim lstlisting minted alltt comment filecontents tikzpicture tikzcd pspicture picture circuitikz "
    "algorithmic luacode pycode".split()
)
ENVIRONMENT_ARGUMENTS = {
    **dict.fromkeys(
        "tabular longtable array tabu tblr supertabular minipage multicols subfigure subtable column thebibliography "
        "otherlanguage otherlanguage* spacing adjustbox".split(),
        1,
    ),
    **dict.fromkeys("tabular* tabularx tabulary xltabular wrapfigure wraptable adjustwidth list".split(), 2),
}
TITLED_ENVIRONMENTS = frozenset("theorem lemma corollary proposition definition example remark proof".split())

ACCENTS = dict(
    zip(
        "`'^\"~=.uvHckrdb",
        "\u0300\u0301\u0302\u0308\u0303\u0304\u0307\u0306\u030c\u030b\u0327\u0328\u030a\u0323\u0331",
        strict=True,
    )
)
LETTERS = dict(zip("ss ae AE oe OE aa AA o O l L i j".split(), "ßæÆœŒåÅøØłŁıȷ", strict=True))
PUNCTUATION = {"ldots": "…", "dots": "…", "textendash": "–", "textemdash": "—", "textquoteright": "’", "slash": "/"}
