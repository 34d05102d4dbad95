from hypothesis import given
from hypothesis import strategies as st
from rich.text import Text

from mailguard.tui import look
from mailguard.tui.widgets.mail_text import highlighted
from mailguard.tui.wrapping import wrap

prose = st.text("ab. 日本ｶﾞ。「」ー", max_size=80)


def lines(text, width):
    return [line.plain for line in wrap(Text(text), width)]


def test_japanese_breaks_anywhere_but_before_punctuation_and_inside_words():
    assert lines("リンク先の bait.example は別です。", 14) == ["リンク先の", "bait.example", "は別です。"]
    assert lines("あいうえ。「お」", 8) == ["あいう", "え。", "「お」"]


@given(prose, st.integers(2, 30))
def test_wrapping_loses_nothing_and_fits(text, width):
    wrapped = wrap(Text(text), width)
    assert "".join(line.plain for line in wrapped).replace(" ", "") == text.replace(" ", "")
    assert all(line.cell_len <= width for line in wrapped)


@given(prose, st.integers(0, 30))
def test_a_cell_has_exactly_its_width(text, width):
    assert look.fit(Text(text), width).cell_len == width


def test_a_highlight_stays_on_its_word_when_padding_is_dropped():
    whole = "skip\na   \u200b\tb JAL c"
    text = highlighted(whole, [(whole.index("JAL"), whole.index(" c"), "bold")], start=5)
    assert [text.plain[span.start : span.end] for span in text.spans] == ["JAL"]


def test_a_long_sender_keeps_its_domain():
    sender = Text("三井住友カード お客様サポートセンター <statement.vpass.ne.jp.notice@bait.example>")
    line = look.sender_line(sender, 40)
    assert line.cell_len == 40
    assert line.plain.startswith("三井住友")
    assert line.plain.endswith("@bait.example>")
