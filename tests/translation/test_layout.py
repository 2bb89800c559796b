import pytest
from django.template import Context, Engine

from tests.translation.pseudo import ROOT

LOADERS = [("configurator.presentation.template_loader.CompactLoader", ["django.template.loaders.filesystem.Loader"])]


@pytest.mark.parametrize(
    ("name", "source", "rendered"),
    [
        ("a.html", '<dd class="{{ v|length }}"\n    id="x">\n  {{ v }}\n</dd>', '<dd class="4" id="x">a\n b</dd>'),
        ("a.html", "<td>\n  {% if no %}\n    x\n  {% endif %}\n</td>", "<td></td>"),
        ("a.html", "<b>one</b>\n  <b>two</b>,\n  three", "<b>one</b> <b>two</b>, three"),
        ("a.html", 'See\n<a href="/">\n  this\n</a>.', 'See <a href="/">this</a>.'),
        ("a.html", "<p>\n<textarea>\n a</textarea>", "<p>\n<textarea>\n a</textarea>"),
        ("a.html", "<pre>a\n  b</pre>", "<pre>a\n  b</pre>"),
        ("a.txt", "Dear <p>\n\n  you", "Dear <p>\n\n  you"),
    ],
)
def test_the_layout_is_taken_out_and_nothing_else(tmp_path, name, source, rendered):
    (tmp_path / name).write_text(source)
    assert Engine([tmp_path], loaders=LOADERS).get_template(name).render(Context({"v": "a\n b"})) == rendered


def test_no_template_has_a_line_over_120_columns():
    """djlint wraps neither text nor template tags."""
    paths = (ROOT / "templates").rglob("*.*")
    assert [path for path in paths if any(len(line) > 120 for line in path.read_text().splitlines())] == []
