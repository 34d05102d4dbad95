"""Make docs/images/review.png and review-ja.png by running `mailguard review examples/` in a real terminal.

    python scripts/screenshot_reviewer.py

Needs tmux, rsvg-convert, DejaVu Sans Mono and Noto Sans CJK (Debian: tmux librsvg2-bin fonts-dejavu-core
fonts-noto-cjk). Textual's own SVG export leaves the width of Japanese text to the viewer's font, so this draws each
character in its cell.
"""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from html import escape
from pathlib import Path

from rich.cells import cell_len
from rich.console import Console
from rich.style import Style
from rich.text import Text

ROOT = Path(__file__).resolve().parent.parent
COLUMNS, LINES = 140, 27
CELL_WIDTH, CELL_HEIGHT, MARGIN = 9, 20, 10
FOREGROUND, BACKGROUND = "#e2e8f0", "#11161d"
# For each language: the file, and the example to select.
SHOTS = {"en": ("review.png", "phishing-english"), "ja": ("review-ja.png", "phishing-card")}
# Fonts leave gaps between these, so they are drawn as rectangles: x, y, width and height within the cell.
SHAPES = {"─": (0, 10, 9, 1), "━": (0, 8, 9, 4), "│": (4, 0, 1, 20), "▌": (0, 0, 4, 20), "█": (0, 0, 9, 20)}


def capture(language: str, example: str) -> str:
    """The screen with its colour codes, once every mail is scanned and the example is selected."""
    names = sorted(path.stem for path in (ROOT / "examples").glob("*.eml"))
    with tempfile.TemporaryDirectory() as home:
        environment = {"HOME": home, "PATH": os.environ["PATH"], "LANG": "C.UTF-8", "COLORTERM": "truecolor"}

        def tmux(*arguments: str) -> str:
            command = ["tmux", "-u", "-f", os.devnull, "-S", f"{home}/socket", *arguments]
            return subprocess.run(command, env=environment, cwd=ROOT, check=True, capture_output=True).stdout.decode()

        def wait_for(condition: Callable[[str], bool]) -> None:
            deadline = time.monotonic() + 120
            while not condition(screen := tmux("capture-pane", "-p")):
                if time.monotonic() > deadline:
                    sys.exit(f"The reviewer did not get there:\n{screen}")
                time.sleep(0.2)

        review = [sys.executable, "-m", "mailguard", "review", "--lang", language, "examples/"]
        tmux("new-session", "-d", "-x", str(COLUMNS), "-y", str(LINES), *review)
        try:
            # The top line names the folder once the scan is over.
            wait_for(lambda screen: "examples/" in screen.partition("\n")[0] and "▌" in screen)
            tmux("send-keys", "Home", *["Down"] * names.index(example))
            wait_for(lambda screen: screen.splitlines()[1 + 2 * names.index(example)].startswith("▌"))
            time.sleep(1)
            return tmux("capture-pane", "-p", "-e", "-N")
        finally:
            tmux("kill-server")


def draw(screen: str) -> str:
    console = Console()
    lines = Text.from_ansi(screen.rstrip("\n")).split()
    width = max(line.cell_len for line in lines) * CELL_WIDTH + 2 * MARGIN
    height = len(lines) * CELL_HEIGHT + 2 * MARGIN
    backgrounds, glyphs = [], []
    for row, line in enumerate(lines):
        x, y = MARGIN, MARGIN + row * CELL_HEIGHT
        for segment in line.render(console):
            style = segment.style or Style()
            ink = style.color.get_truecolor().hex if style.color and not style.color.is_default else FOREGROUND
            paper = style.bgcolor.get_truecolor().hex if style.bgcolor and not style.bgcolor.is_default else BACKGROUND
            if style.reverse:
                ink, paper = paper, ink
            span = segment.cell_length * CELL_WIDTH
            backgrounds.append(_rectangle(x, y, span, CELL_HEIGHT, paper))
            if style.underline:
                glyphs.append(_rectangle(x, y + CELL_HEIGHT - 2, span, 1, ink))
            glyphs += _glyphs(segment.text, x, y, ink, bool(style.bold))
            x += span
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" text-anchor="middle">'
        f'<rect width="{width}" height="{height}" rx="8" fill="{BACKGROUND}"/>{"".join(backgrounds + glyphs)}</svg>'
    )


def _glyphs(text: str, x: int, y: int, ink: str, bold: bool) -> Iterator[str]:
    for character in text:
        span = cell_len(character) * CELL_WIDTH
        if shape := SHAPES.get(character):
            yield _rectangle(x + shape[0], y + shape[1], shape[2], shape[3], ink)
        elif not character.isspace():
            font, size = ("Noto Sans CJK JP", 16.5) if span > CELL_WIDTH else ("DejaVu Sans Mono", 14.8)
            yield (
                f'<text x="{x + span / 2}" y="{y + 15.5}" font-family="{font}" font-size="{size}" fill="{ink}" '
                f'font-weight="{"bold" if bold else "normal"}">{escape(character)}</text>'
            )
        x += span


def _rectangle(x: int, y: int, width: int, height: int, colour: str) -> str:
    return f'<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="{colour}" shape-rendering="crispEdges"/>'


def save(screen: str, path: Path, zoom: float = 1.5) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    subprocess.run(["rsvg-convert", "--zoom", str(zoom), "--output", path], input=draw(screen).encode(), check=True)


if __name__ == "__main__":
    for language, (name, example) in SHOTS.items():
        save(capture(language, example), ROOT / "docs" / "images" / name)
        print(f"docs/images/{name}")
