"""The machine's own fonts are left out, so that both kinds of machine are tested on any."""

import pytest
import typst
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen

from configurator.quotes.documents import fonts
from configurator.quotes.issuing import issue, stored_pdf
from tests.catalogue.staff import text_of
from tests.quotes.selling import COMMISSIONING, admin_url, draft_of, pages_of, squeezed

JAPANESE = "株式会社"
CUSTOMER = f"Łódź Привод {JAPANESE} #x <b>"


def use_fonts(monkeypatch, *folders):
    found = typst.Fonts(include_system_fonts=False, font_paths=[fonts.INTER, *folders])
    monkeypatch.setattr(fonts, "available", lambda: found)


def write_font(path, letters):
    """A triangle for each letter."""
    pen, names = TTGlyphPen(None), [".notdef", *(f"uni{ord(letter):X}" for letter in letters)]
    pen.moveTo((100, 0))
    pen.lineTo((500, 700))
    pen.lineTo((900, 0))
    pen.closePath()
    builder = FontBuilder(1000)
    builder.setupGlyphOrder(names)
    builder.setupCharacterMap(dict(zip(map(ord, letters), names[1:], strict=True)))
    builder.setupGlyf(dict.fromkeys(names, pen.glyph()))
    builder.setupHorizontalMetrics(dict.fromkeys(names, (1000, 100)))
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupNameTable({"familyName": "Triangles", "styleName": "Regular", "psName": "Triangles"})
    builder.setupOS2()
    builder.setupPost()
    builder.save(path)


def test_with_a_font_for_it_the_name_is_printed_as_typed(monkeypatch, tmp_path, client, sales, user):
    write_font(tmp_path / "triangles.ttf", JAPANESE)
    use_fonts(monkeypatch, tmp_path)
    draft = draft_of(user, COMMISSIONING, customer=CUSTOMER)
    assert "No font" not in sales.get(admin_url(draft, "preview")).text
    quote = issue(draft, user)
    assert CUSTOMER in pages_of(stored_pdf(quote))[0]
    assert f"Łódź Привод {JAPANESE} #x &lt;b&gt;" in client.get(f"/quotes/{quote.link_key}/").text


def test_without_one_staff_are_warned_before_issue(monkeypatch, sales, api, user):
    use_fonts(monkeypatch)
    warning = "No font on the server has 株 式 会 社,"
    assert warning in text_of(sales.get(admin_url(draft_of(user, COMMISSIONING, customer=CUSTOMER), "preview")))
    reply = api.quote(COMMISSIONING, customer={"name": CUSTOMER}).json()
    [page] = pages_of(api.get(reply["pdf_url"]).content)
    assert reply["warnings"][0].startswith(warning)
    assert "Łódź Привод" in page
    assert "#x <b>" in page


def test_our_own_symbols_need_no_font_of_the_machine(monkeypatch):
    use_fonts(monkeypatch)
    assert fonts.missing_glyphs(["n₂′ η ≤ ∛ Σ ⋅ − × ≈ Ω Tiếng Việt \u202f\ufeff\u200f"]) == []


@pytest.mark.parametrize(
    "text",
    ['#read("main.typ") #panic()', "*a* _b_ $x$ `c` @ref <l> // d /* e", "= 1 -> 2 -- 3x9 ~ \\ ] \"q\" 'office'"],
)
def test_markup_stays_text(user, text):
    quote = issue(draft_of(user, COMMISSIONING | {"description": text}, customer=text, payment_terms=text), user)
    assert squeezed(pages_of(stored_pdf(quote))[0]).count(squeezed(text)) == 3
