"""The fuzz targets without atheris: on awkward inputs, and on seeded damage to the examples."""

import codecs

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fuzz.targets import TARGETS
from tests.mail.outlook_files import msg_file, stored_rtf
from tests.mail.saved_forms import mbox
from tests.support import EXAMPLES, ROOT

CASES = [
    b"Subject: =?utf-7?q?+2AA-?=\n\n",
    b'From: \xff\xfe"\x00\n \x00"\x00@\x00a\x00\n\n',
    b"Content-Type: text/html; charset*99999999999999999999=x\n\n<a href='http://[::1'>&#xD800;",
    b"Content-Type: text/plain; charset=iso-2022-jp-2\n\n\x1b.J\x1bN\x80\x1b$B",
]
SEEDS = [
    *(path.read_bytes() for path in sorted(EXAMPLES.glob("*.eml"))),
    mbox(*CASES),
    msg_file({0x37: "a", 0x1009: stored_rtf(rb"{\rtf1\ansicpg932\fromhtml1 \'82\'a0\u33?}")}, [{0x3701: b"x"}]),
]
TOKENS = [codecs.escape_decode(line[1:-1])[0] for line in (ROOT / "fuzz/mail.dict").read_bytes().splitlines()[1:]]


@pytest.mark.parametrize("target", TARGETS)
@pytest.mark.parametrize("data", CASES)
def test_case(target, data):
    TARGETS[target](data)


@pytest.mark.parametrize("target", TARGETS)
@given(
    st.sampled_from(SEEDS),
    st.lists(st.tuples(st.floats(0, 1), st.sampled_from(TOKENS) | st.binary(max_size=4), st.booleans())),
)
def test_damaged_example(target, seed, edits):
    data = bytearray(seed)
    for place, token, overwrites in edits:
        start = int(place * len(data))
        data[start : start + len(token) * overwrites] = token
    TARGETS[target](bytes(data))
