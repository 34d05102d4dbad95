"""Take the pictures of docs/thunderbird.md: python -m tests.addon.screenshots FOLDER"""

import sys
import tempfile
from pathlib import Path

from tests.addon.thunderbird import MARKED_LINK, Thunderbird
from tests.support import example, wait_until


def main(folder):
    with tempfile.TemporaryDirectory() as home:
        thunderbird = Thunderbird(Path(home), Path(home) / "cache")
        try:
            thunderbird.start()
            for name in ("friend", "genuine-shop", "ambiguous", "phishing-card"):
                thunderbird.show(example(name))
            wait_until(lambda: thunderbird.call("selectedTags"))
            thunderbird.call("activate", [MARKED_LINK], "left")
            wait_until(lambda: thunderbird.dialog()["armed"])
            thunderbird.screenshot(folder / "thunderbird-dialog.png", "dialog")
            thunderbird.screenshot(folder / "thunderbird.png")
        finally:
            thunderbird.stop()


if __name__ == "__main__":
    main(Path(sys.argv[1]))
