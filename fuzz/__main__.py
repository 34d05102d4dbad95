"""python -m fuzz TARGET [CORPUS_FOLDER [SEED_FOLDER...]] [libFuzzer options]"""

import sys
from pathlib import Path

import atheris

# The engine imports its parts when first used, so the hook stays in place while it runs.
with atheris.instrument_imports(include=["mailguard"], enable_loader_override=False):
    from fuzz.targets import TARGETS

    if len(sys.argv) < 2 or sys.argv[1] not in TARGETS:
        sys.exit(f"{__doc__}\nTargets: {', '.join(TARGETS)}")
    target = TARGETS[sys.argv[1]]
    target(b"From: a@friend.example\n\nhttps://a.example/")
    defaults = [f"-dict={Path(__file__).with_name('mail.dict')}", "-max_len=16384", "-timeout=10"]
    atheris.Setup([sys.argv[0], *defaults, *sys.argv[2:]], target)
    atheris.Fuzz()
