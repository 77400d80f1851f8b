import hashlib
import re
import subprocess
from pathlib import Path

import pytest

from tests.support import program
from tracker.export.latex.escaping import _PORTABLE

AWKWARD = '50% of $x_1^2$ & {a} #1 ~ \\input{/none} [b] <c> | "q" !` Erdős Łoś Çà ę αβΩ ≤ 图 😀\n\nNext'


def typeset(name="cases.tex"):
    """The text of the PDF. Any error or missing glyph fails."""
    command = [program("pdflatex"), "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", name]
    result = subprocess.run(command, capture_output=True, text=True, errors="replace")
    assert result.returncode == 0, result.stdout[-1500:]
    assert "Missing character" not in Path(name).with_suffix(".log").read_text(errors="replace")
    pdf = str(Path(name).with_suffix(".pdf"))
    return subprocess.run([program("pdftotext"), "-layout", pdf, "-"], capture_output=True, text=True).stdout


def paper(preamble, body=r"\input{cases}", kind="article"):
    Path("paper.tex").write_text(rf"\documentclass{{{kind}}}{preamble}\begin{{document}}{body}\end{{document}}")
    return "paper.tex"


def test_the_standalone_document(w7_paths):
    w7_paths("export latex --standalone -o cases.tex")
    source, text = Path("cases.tex").read_text(), typeset()
    assert source.count(r"\begin{tikzpicture}") == 7 and "$v_2$ to $v_5$" in source
    assert all(
        phrase in " ".join(text.split()) for phrase in ("not complete", "165 ways", "Case w7/1.0", "Go@Xv{", "HCOf?z|")
    )
    assert w7_paths("export latex --standalone").out == source


@pytest.mark.parametrize(("kind", "preamble"), [("article", ""), ("amsart", r"\usepackage{tikz,hyperref}")])
def test_the_fragment_can_be_input_and_referred_to(w7_paths, kind, preamble):
    w7_paths("label w7/1 (b)(α)é")
    w7_paths("export latex -o cases.tex")
    name = paper(preamble, r"\input{cases} See \ref{case:w7/1} and \ref{case:w7/1.2}.", kind)
    typeset(name)
    assert re.search(r"See \(b\)\(α\).* and w7/1\.2\.", typeset(name))


def test_users_text_stays_text(cli):
    Path("g.csv").write_text("x_1,50%\n50%,\\relax\n\\relax,{Zürich}\n{Zürich},x_1\n")
    cli("start a_b,é --pattern Ds_ --graph g.csv")
    cli("generate paths a_b,é --a x_1 --b", "\\relax")
    cli("split a_b,é/0", AWKWARD, "".join(_PORTABLE))
    cli("resolve a_b,é/0.1 --note", AWKWARD)
    cli("label a_b,é/1", AWKWARD)
    cli("export latex --standalone --witnesses -o cases.tex")
    text = " ".join(typeset().split())
    assert all(phrase in text for phrase in ("50% of $x", "\\input{/none}", "αβ", "[U+56FE]"))


def test_users_text_joins_the_sentences_around_it(w7):
    w7("split w7/3", "Menger's theorem applies", "the bridge is trivial.")
    w7("resolve w7/3.1 --same-as w7/1 --note", "By symmetry")
    w7("resolve w7/3.2 --note", "(See Lemma 4.)")
    source = " ".join(w7("export latex").out.split())
    assert "Suppose: Menger's theorem applies. Resolved" in source
    assert r"By symmetry. \emph{That case" in source
    assert "Suppose that the bridge is trivial. Resolved" in source and "4.)." not in source


def test_raw_notes_are_the_users_own_latex(w7):
    w7("resolve w7/1 --note", r"By \textsc{Farr}, $\deg v_2 \ge 4$; \verb|x|. % unsure")
    w7("resolve w7/2 --note", "Two\n\nparagraphs. % unsure")
    w7("export latex --standalone --raw-notes -o cases.tex")
    assert "deg v2 ≥ 4" in (text := typeset()) and "unsure" not in text


def test_a_deep_tree_with_thousands_of_cases(cli):
    cli("run worked-example")
    path = "w7/2"
    for level in range(13):
        cli("split", path, f"statement {level}")
        path += ".1"
    cli("export latex --standalone --witnesses -o cases.tex")
    assert Path("cases.tex").read_text().count("\n\\trackercase{") == cli.column("select cases from progress")[0] > 3000
    assert f"Case {path}" in typeset()
    assert "Overfull" not in Path("cases.log").read_text(errors="replace")


@pytest.mark.parametrize(
    ("options", "listed"),
    [
        ("w7/1", ["w7/1", "w7/1.1", "w7/1.2", "w7/1.0"]),
        ("--depth 1", ["w7", "w7/1", "w7/2", "w7/3"]),
        ("--status open --depth 1", ["w7/2", "w7/3"]),
        ("w7/1 --status open,split --depth 0", ["w7/1"]),
    ],
)
def test_filters(w7_paths, options, listed):
    assert re.findall(r"\\trackercase\{\d+\}\{case:(.*?)\}", w7_paths(f"export latex {options}").out) == listed


def test_a_theorem_is_a_short_paper(cli):
    cli("run w4-theorem")
    cli("export latex --standalone -o cases.tex")
    pages = typeset().split("\f")[:-1]
    assert len(pages) <= 2 and "Theorem." in pages[0] and r"\begin{theorem}" in Path("cases.tex").read_text()
    assert re.findall(r"Lemma \((.*?)\)", "".join(pages)) == ["Start", "Degree", "Link", "Cover"]
    assert hashlib.sha256(cli("export certificate w4-theorem").out.encode()).hexdigest() in pages[-1]


@pytest.mark.parametrize("name", ["w5-theorem", "w8-theorem", "prism-theorem", "hall"])
def test_each_case_of_a_paper_rests_on_earlier_ones(cli, name):
    cli("run -j 1", name)
    cli("export latex --standalone -o cases.tex")
    source = Path("cases.tex").read_text()
    paragraphs = re.findall(r"\\textbf\{Case (\d+)\}(.*?)\\par\n", source, re.DOTALL)
    assert [len(paragraphs)] == cli.column("select count(*) from steps")
    for number, text in paragraphs:
        named = re.findall(r"Case~([0-9,~() or]+)", text)
        assert all(int(each) < int(number) for each in re.findall(r"\d+", re.sub(r"\(.*?\)", "", " ".join(named))))
    assert source.count(r"{$\cdots$}") == 3 * (name == "w5-theorem")
    assert "proves the theorem" in " ".join(typeset().split()) and "Overfull" not in Path("cases.log").read_text(
        errors="replace"
    )


def test_a_claim_lists_first_what_is_not_checked_and_clashes_with_no_environment(cli):
    cli("prove p --pattern W5 --connectivity 3 --max-vertices 6", code=1)
    cli("resolve", cli.open_paths()[0], "--note", AWKWARD)
    cli("generate -k 5")
    cli("export latex -o cases.tex")
    own = r"\usepackage{tikz}\newtheorem{theorem}{Satz}\newtheorem{lemma}{Hilfssatz}\newtheorem{claim}{Behauptung}"
    text = " ".join(typeset(paper(own, r"\input{cases}\input{cases}\begin{lemma}Mine.\end{lemma}", "amsart")).split())
    assert "Theorem." not in text and "Hilfssatz 1. Mine." in text
    assert (
        text.index("Claim.")
        < text.index("This is not proved")
        < text.index("The notes that resolve")
        < text.index("The rules")
    )
    assert "not 3-connected are set aside. It removes 8 placements" in text
