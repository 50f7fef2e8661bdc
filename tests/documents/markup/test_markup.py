import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from phonetic_gui.documents.changes import changed
from phonetic_gui.documents.registry import find_format
from phonetic_gui.spelling.declared.passages import passages_of
from phonetic_gui.spelling.lookup.word_checker import WordChecker
from phonetic_gui.spelling.proofreader import Proofreader
from phonetic_gui.spelling.text.words import word_spans
from tests.reference import REFERENCE, cases, needs_reference


@pytest.fixture
def marked(speller):
    def check(form, source, language="en"):
        prose = find_format(form).markup(source)
        return [prose.text[a:b] for a, b, why in WordChecker(speller(language)).check_prose(prose) if not why]

    return check


# Every `wrold` is prose, and no `qzx` is.
MARKDOWN = [
    "---\nlayout: qzx\ntitle: A wrold\n---\n# A wrold {#qzx}\n\nA wrold\n===",
    "+++\nslug = 'qzx'\n+++\nA wrold",
    "_wrold_ __a wrold__ ***wrold*** ~~wrold~~ **w**rold a\\*wrold",
    '[wrold](qzx/qzx "a wrold") ![wrold](qzx.png) [![wrold](qzx)](qzx) <https://qzx.example> [wrold](<a qzx>)',
    '[wrold][qzx] and [see][nowherqzx]\n\n[qzx]: docs/qzx\n[other]: <qzx> "A wrold"',
    "1. Step\n\n    ```\n    mkdir qzx\n    ```\n\n    A wrold",
    "Run:\n\n    sudo qzx\n\n> ~~~ qzx\n> qzx\n> ~~~\n> wrold",
    "```\nThe fence is never closed, wrold",
    "A note[^qzx] on `qzx` and ``a ` qzx``s.\n\n[^qzx]: wrold\n\n    Another wrold",
    "$qzx + 1$ costs $5 wrold or $10.\n\n$$\nqzx\n$$\n\n\\(qzx\\) the $n$th",
    "| wrold | `qzx` |\n|:--|--:|\n|a|wrold|\n| $5 | wrold$ |",
    '<!-- qzx -->\n<div class="qzx">\nA wrold\n</div>\n\nSee <img src="qzx" alt="wrold"> <kbd>qzx</kbd> caf&eacute;',
    '> [!QZX]\n> A wrold :qzx_face: {{ qzx }} [[qzx|wrold]]\n\n!!! qzx "Note"\n\n    A wrold\n\n- [x] wrold',
    "-\tA wrold\n\t-\tand a\n\t\twrold",
    'wrold\n{{< figure\n  qzx="qzx"\n\n  alt="A wrold"\n>}}\nthe $n$-th --qzx-qzx\n```{math}\nqzx '
    "\\text{if wrold}\n```",
    "---\n\nA wrold slide.\n\n---\n\nA wrold",
    "---\n# A wrold\n\nA wrold slide.\n\n---\n",
    "---\ntitle: >-\n  A wrold\n  wrold\nabstract: |\n  `qzx` wrold\nseo:\n  description: [wrold]\ntags: [qzx]\n...\n",
    "---\ntitle: \"caf\\xe9 wrold \\\"wrold\\\"\" # qzx\nsubtitle: 'isn''t wrold'\nbroken: [\n---\n",
    '+++\ntitle = "wrold"\ndescription = """\nA wrold"""\n+++\n',
    '```{r qzx, fig.cap="A `qzx` wrold"}\nqzx\n```\n\nwrold\n\n```js title="`qzx`.js"\nqzx\n```\n\nwrold',
    '```{r}\n#| label: qzx\n#| fig-cap: "A wrold"\n#| fig-alt: |\n#|   wrold\n#|   wrold\nqzx\n```',
    "````{note} A wrold\n:class: qzx\n\nwrold\n```qzx\nqzx\n```\n````\n\n```{figure} qzx\n---\n"
    "alt: wrold\n---\nwrold\n```",
    "(qzx)=\n# wrold\n\n{ref}`wrold <qzx>` {py:func}`qzx`\n\n:::{code-block} qzx\n:caption: wrold\nqzx\n:::",
    "```{eval-rst}\n.. qzx:: qzx\n\n   wrold\n```\n\n:::tip A wrold\nwrold\n:::\n\n"
    "::: {#qzx title='A wrold'}\nwrold\n:::",
    '=== "A wrold"\n\n    wrold\n\n    ```\n    qzx\n    ```\n\n???+ qzx "wrold"\n    wrold ++qzx++\n\n'
    "/// qzx | wrold\n///",
    "wrold\n:   wrold\n\n    wrold\n\n        qzx\n\n: A wrold {#qzx}",
    "wrold\n{% codeblock %}\nqzx\n\nqzx\n{% endcodeblock %}\nwrold {{< highlight qzx >}}qzx{{< /highlight >}} wrold",
    '{% highlight qzx %}\n\nwrold {{< figure src="qzx" caption="A wrold" >}} {% comment %}qzx{% endcomment %}',
    "@fig-qzx [-@qzx:qzx, wrold] \\@ref(qzx) (ref:qzx) wrold\\index{qzx} wrold^1^ \\citep{qzx}",
    "$$\nqzx\n\n- qzx \\text{if wrold}\n$$ {#eq-qzx}\n\n$x_\\text{qzxqzx}$ [//]: wrold\n\n[//]: # 'qzx'",
]
HTML = [
    "---\ntitle: A wrold\nslug: my-qzx\nlayout: qzx\n---\n\n<p>A wrold",
    "<!DOCTYPE qzx><html lang=qzx><title>wrold</title><style>qzx {}</style><script>if (a<b) qzx()</script>",
    "<p class='qzx' title='a wrold' data-title=qzx>w<b>ro</b>ld<img alt=wrold src=qzx></p><!-- qzx -->",
    "<td>one</td><td>wrold</td>two<br/>three <a>home</a><a>about</a> <span>One</span><span>Two</span>",
    "caf&eacute; wait&mdash;now&nbsp;wrold &#119;rold don&rsquo;t R&D the 4<sup>th</sup> hy&shy;phen",
    "<pre>qzx\n<b>qzx</b></pre><code>qzx</code>s <math><mi>qzx</mi></math> {{ qzx }} <![qzx]> <?qzx ?>",
    "<code>is never closed, wrold. If a < b, wrold",
]
LATEX = [
    r"\Figure[A wrold is shown here.]{0.5} \myref{see the wrold of it} \mything[qzx=3, draw a qzx red line]",
    r"A na$\ddot{\text{i}}$ve wrold in the caf$\acute{e}$",
    r"\documentclass[qzx]{qzx}\usepackage[qzx,qzx]{qzx}\newcommand{\qzx}[1]{qzx #1}\def\qzx#1{qzx}\title{wrold}",
    r"\section*[wrold]{wrold}\label{qzx} See~\ref{qzx}, \citep[p.~3]{qzx,qzx} and \href{qzx}{wrold}.\footnote{wrold}",
    "A wrold % qzx\n50\\% wrold, wr%\n  old",
    r"$qzx$ \(qzx\) \[qzx\] $$qzx$$ \begin{align*}qzx\end{align*} \$5 wrold \$6 $\text{if $qzx$}$ the $n$th",
    r"\verb|qzx| \begin{verbatim}qzx $\end{verbatim} wrold \begin{lstlisting}[qzx]qzx\end{lstlisting}\texttt{qzx}",
    r"\begin{figure}[htbp]\includegraphics[qzx=1]{qzx}\caption{wrold}\end{figure}\vskip 3pt\setlength\qzx{1em}",
    r"\begin{tabular}[t]{lqzx}one&wrold\\[2ex]two\\\multicolumn{2}{qzx}{wrold}\end{tabular}",
    r"caf\'e caf\'{e} caf{\'e} na\"\i ve fa\c{c}ade hy\-phen",
    r"\emph{w}rold {\bf wrold} ``wrold'' \item[wrold] \own{wrold}",
    "An open $ wrold\n\nand wrold $ \\begin{equation} wrold \\ref{ wrold",
    r"$\text{wrold}$ $\text{qzxqzx}(x) x_{\text{qzxqzx}}$ \[ \mbox{if $qzx$ wrold} \] \Verb|qzx| \mintinline{qzx}|qzx|",
    r"\Acp{qzx} \Glspl{qzx} \figref{qzx} \hyperref[qzx]{wrold} \newacronym{qzx}{QZX}{wrold} \own{qzx:qzx}{wrold}",
    r"\newcommand{\be}{\begin{equation}}\newcommand{\ee}{\end{equation}} \be qzx \ee wrold \noindent [wrold]",
    r"\newcommand{\see}[2]{\ref{#1} #2}\see{qzx}{wrold} \lstnewenvironment{own}{}{}\begin{own}qzx\end{own} {\tt qzx}",
    r"\cite[see wrold][p.~3]{qzx} \begin{lstlisting}[caption={A wrold},label=qzx]qzx\end{lstlisting} \lettrine{T}{his}",
    "\\ownid{qzx}{qzx} \\cpp|qzx| a{wrold here} \\begin{step}[A big wrold]\n\\own{qzx-qzx}\n\\tikzstyle{qzx}=[qzx]",
    r"\begin{document}\iffalse qzx \ifx qzx \fi qzx \else wrold \fi \iffalse wrold \end{document} qzx",
]
RST = [
    "=====\nwrold\n=====\n\n"
    "A *wrold* **wrold** ``qzx`` `qzx` :qzx:`qzx` :ref:`wrold <qzx>` |qzx| wrold [#qzx]_ w\\ rold",
    "`wrold <https://qzx.example>`_ `a wrold`_ wrold_\n\n.. _a qzx: qzx\n.. |qzx| replace:: wrold\n"
    ".. [#qzx] wrold\n.. qzx\n   qzx",
    "wrold::\n\n    qzx\n\n    qzx\n\nwrold\n\n    wrold\n\n>>> qzx\nqzx\n\n| wrold\n|   wrold",
    "- wrold::\n\n      qzx\n\n  wrold\n\n1. wrold\n#. wrold\n\n:param qzx: wrold\n:type qzx: qzx\n\n--qzx=QZX  wrold",
    ".. note:: wrold\n   wrold\n\n   .. code:: qzx\n      :caption: wrold\n\n      qzx\n\n   wrold\n\n"
    ".. versionadded:: 1.0 wrold",
    ".. figure:: qzx\n   :alt: wrold\n   :class: qzx\n\n   wrold\n\n.. toctree::\n\n   wrold <qzx>\n   qzx",
    "+-------+---------+\n| wrold | ``qzx   |\n| a     | qzx``   |\n+=======+=========+\n"
    "| wrold ``qzx``   |\n+-----------------+",
    "=====  =====\nwrold  ``qzx\n       qzx``\n=====  =====\na      wrold\n=====  =====\n\nwrold",
]
ASCIIDOC = [
    'As follows:footnote:[wrold]\n\n[cols="1,1m"]\n|===\n|wrold |qzx\n|===',
    "= wrold\nAn Author\n:qzx: qzx\n:description: wrold\n\n[[qzx]]\n== wrold\n\n.wrold\n[qzx#qzx.qzx]\n"
    "NOTE: wrold // wrold\n// qzx",
    '_wrold_ *wrold* **w**rold [.qzx]#wrold# `qzx` +qzx+ {qzx} "`wrold`" it`\'s (((qzx))) ((wrold)) '
    "stem:[qzx] kbd:[qzx]",
    "<<qzx>> <<qzx,wrold>> xref:qzx[] link:qzx[wrold] https://qzx.example[wrold,role=qzx] a wrold.footnote:qzx[wrold]",
    "image::qzx.png[wrold,role=qzx]\n\ninclude::qzx[]\n\nifdef::qzx[wrold]\n\n qzx\n qzx\n\n* wrold\n  wrold\n+\n qzx",
    "----\nqzx\n\nqzx\n----\n<1> wrold\n\n====\nwrold\n\n....\nqzx\n....\n====\n\n////\nqzx\n////\n\n"
    "[source]\nqzx\n\n----\nwrold",
    '[%header,cols="1m,2"]\n|===\n|wrold |wrold\n|qzx |wrold\n2+|wrold '
    "m|qzx\na|\n----\nqzx\n----\n|===\n\nwrold::\n  wrold",
]
MDX = [
    "import qzx from 'qzx'\nexport const qzx = {\n  qzx: 1,\n\n  qzx: 2\n}\n\n"
    "wrold {qzx} {/* qzx */} <Qzx qzx={{a: '}'}} />",
    '<Qzx\n  qzx={[\n\n  qzx]}\n  title="A wrold">\n    wrold\n\n    ```\n    qzx\n    ```\n</Qzx>\n\n'
    "<code>qzx</code> { wrold",
]
PO = [
    'msgid ""\nmsgstr "Last-Translator: qzx\\n"\n\n# qzx\n#: qzx\nmsgctxt "qzx"\nmsgid "qzx"\nmsgstr ""\n'
    '"wr"\n"old\\nwrold"',
    'msgid "_qzx <b>%s</b>"\nmsgid_plural "qzx"\nmsgstr[0] "wr_old <b>%(qzx)s</b> {qzx}"\n'
    'msgstr[1] "wrold"\n#~ msgstr "qzx"',
]
SUBTITLES = [
    '1\n00:00:01,000 --> 00:00:03,000 X1:40\n{\\an8}<font color="qzx">wrold</font>\n- <i>w</i>rold\n'
    "\n2\n0:0:4,0 --> 0:0:5,0\nwrold",
    "WEBVTT qzx\nKind: qzx\n\nNOTE qzx\nqzx\n\nSTYLE\n::cue { qzx }\n\nqzx\n00:01.000 --> 00:02.000 align:qzx\n"
    "<v Qzx>wrold &amp; <c.qzx>wrold</c><00:01.500>\nNOTE the wrold",
    "[Script Info]\nTitle: qzx\n\n[V4+ Styles]\nStyle: Qzx,Qzx\n\n[Events]\nFormat: Start, End, Name, Text\n"
    "Comment: 0:00,0:01,Qzx,qzx\nDialogue: 0:00,0:01,Qzx,{\\fnQzx}wrold, one\\Nwrold{qzx}\\htwo\n\n[Fonts]\nqzx",
]
SOURCES = {"markdown": MARKDOWN, "html": HTML, "latex": LATEX, "subtitles": SUBTITLES}
SOURCES |= {"rst": RST, "asciidoc": ASCIIDOC, "mdx": MDX, "po": PO}
SAMPLES = [(form, source) for form, sources in SOURCES.items() for source in sources]
_HIDDEN_WROLDS = ("**w**rold", "w<b>ro</b>ld", "&#119;rold", "wr%\n  old", r"\emph{w}rold", "<i>w</i>rold")
_HIDDEN_WROLDS += ("w\\ rold", 'wr"\n"old', "wr_old")


@pytest.mark.parametrize("line_end", ["\n", "\r\n"], ids=["LF", "CRLF"])
@pytest.mark.parametrize(("form", "source"), SAMPLES, ids=range(len(SAMPLES)))
def test_all_the_prose_is_checked_and_nothing_else(marked, form, source, line_end):
    count = sum(map(source.count, ("wrold", *_HIDDEN_WROLDS)))
    assert marked(form, source.replace("\n", line_end)) == ["wrold"] * count


@needs_reference
def test_the_reported_kinds(marked, speller):
    for kind, language, text, words, _ in cases("markup"):
        assert marked(kind, text.replace("\\\\", "\\"), language) == words, text


@needs_reference
@pytest.mark.slow
def test_the_harder_reported_kinds(speller):
    for line in (REFERENCE / "cases" / "markup-harder.tsv").read_text("utf-8").splitlines()[1:]:
        kind, language, text, words, first = line.split("\t")
        source = re.sub(r"\\([\\n])", lambda escape: escape[1].replace("n", "\n"), text)
        proofreader = Proofreader(speller(language))
        findings = proofreader.findings(proofreader.review(find_format(kind).markup(source)))
        assert [(each.word, each.suggestions[0]) for each in findings] == [(words, first)] * bool(words), text


@pytest.mark.parametrize(
    ("form", "source", "default", "passages"),
    [
        ("md", "---\nlang: es\n---\na [b *c*]{lang=fr} d *e*{:lang='de'}", "es", {"b c": "fr", "e": "de"}),
        ("md", "a\n\n::: {lang=fr}\nb\n\n::: note\nc\n:::\n:::\n\nd", "", {"b c": "fr"}),
        ("mdx", '<Tab lang="go">a</Tab> <i lang="fr">b</i>', "", {"b": "fr"}),
        ("tex", r"\usepackage[french,british]{babel} a {\selectlanguage{french} b} c", "en-GB", {"b": "fr"}),
        (
            "tex",
            r"\setmainlanguage{spanish} \textfrench{a \emph{b}} c \begin{latin}d\end{latin}",
            "es",
            {"a b": "fr", "d": "la"},
        ),
        ("tex", r"a a a a a \selectlanguage{french} b \selectlanguage{ngerman} c", "", {"b": "fr", "c": "de"}),
        ("rst", "a\n\n.. class:: language-fr\n\nb\n\nc :language-de:`d`", "", {"b": "fr", "d": "de"}),
        ("adoc", ":lang: es\n\na\n\n[lang=fr]\nb\n\nc", "es", {"b": "fr"}),
        ("po", 'msgid ""\nmsgstr "Language: es_MX\\n"', "es-MX", {}),
        ("vtt", "WEBVTT\n\n0:01.0 --> 0:02.0\na <lang fr>b</lang> c", "", {"b": "fr"}),
    ],
)
def test_each_format_declares_its_languages(form, source, default, passages):
    prose = find_format(form).markup(source)
    assert prose.declared.language == default
    assert {" ".join(prose.text[a:b].split()): tag for a, b, tag in passages_of(prose, [])} == passages


def test_the_lone_argument_of_an_unknown_command_gets_no_sure_fix(speller):
    proofreader = Proofreader(speller())
    review = proofreader.review(
        find_format("tex").markup(r"It is \own{definately} the best. We will recieve the letter today.")
    )
    assert (len(review.errors), [fix for *_, fix in proofreader.sure_fixes(review)]) == (2, ["receive"])


def test_a_word_that_markup_sets_off_is_no_repeat(speller):
    proofreader = Proofreader(speller())
    prose = find_format("rst").markup("Define the tag *tag* and read the *the whole* page.")
    assert [prose.text[start:end] for start, end, _ in proofreader.review(prose).errors] == ["the the"]


def corrected(form, source, old, new):
    prose = find_format(form).markup(source)
    start = prose.text.index(old)
    return changed(source, [(*prose.in_source(start, start + len(old)), prose.rewritten(start, start + len(old), new))])


@pytest.mark.parametrize(
    ("form", "source", "old", "new", "result"),
    [
        ("md", "**S**tructred", "Structred", "Structured", "**S**tructured"),
        ("md", "> beau\n> tiful day", "beau tiful", "beautiful", "> beautiful day"),
        ("md", "the [the guide](a)", "the the", "the", "[the guide](a)"),
        ("md", "*of the* the end", "the the", "the", "*of the* end"),
        ("html", "<p>cancion</p>", "cancion", "canción", "<p>canci&oacute;n</p>"),
        ("html", "<meta charset=utf-8>cancion", "cancion", "canción", "<meta charset=utf-8>canción"),
        ("html", "ñ pe&#241;aa", "peñaa", "peña", "ñ pe&#241;a"),
        ("html", "<img alt='I dont'>", "dont", "don't", "<img alt='I don&#39;t'>"),
        ("html", "---\ntitle: 'I dont'\n---\n<p>", "dont", "don't", "---\ntitle: 'I don''t'\n---\n<p>"),
        ("html", "<img alt=alot>", "alot", "a lot", "<img alt=a&#32;lot>"),
        ("html", "<b>RD</b>", "RD", "R&D", "<b>R&amp;D</b>"),
        ("tex", r"ni\~no cancion", "cancion", "canción", r"ni\~no canci\'on"),
        ("tex", "niño cancion", "cancion", "canción", "niño canción"),
        ("tex", r"canz\'{\i}a", "canzía", "cancía", r"canc\'{\i}a"),
        ("tex", r"ex\'amen", "exámen", "examen", "examen"),
        ("tex", r"\textbf{RD}", "RD", "R&D", r"\textbf{R\&D}"),
        ("ass", r"{\k9}be{\k9}leive\Nyou", "beleive", "believe", r"{\k9}be{\k9}lieve\Nyou"),
    ],
)
def test_a_correction_is_written_as_the_source_writes(form, source, old, new, result):
    assert corrected(form, source, old, new) == result


TOKENS = [
    *r"""ab Cd é * _ ` ``` [ ] ( ) ![ < > </ <a <b> </b> <code> </code> alt=" " ' & &amp; &# ; $""".split(),
    *r"\ \\ \' \ref \begin{ } { % --> 1 # - | : --- <!-- [^ ~~ [Events] Dialogue:,,,,,,,,, WEBVTT".split(),
    *r"::: ```{note} {{< >}} {% %} $$ \text{ .. :: ==== +--+ `_ :ref: ---- |=== << >> msgstr title: === !!!".split(),
    *(" ", "    ", "\t", "\n", "\n\n", "\r\n", "\r"),
]


@pytest.mark.parametrize("form", SOURCES)
@given(st.lists(st.sampled_from(TOKENS), max_size=25).map("".join))
def test_every_word_is_where_it_is_said_to_be(form, source):
    prose, reached = find_format(form).markup(source), 0
    for start, end in word_spans(prose.text):
        first, last = prose.in_source(start, end)
        assert reached <= first < last <= len(source)
        assert prose.rewritten(start, end, prose.text[start:end]) == source[first:last]
        reached = last
