"""The add-on's own files: lint, wording and manifest."""

import json
import os
import re
import shutil
import subprocess

import mailguard
from mailguard.addon.host import PROTOCOL_VERSION
from mailguard.report import Verdict
from tests.support import ROOT, require_program

ADDON = ROOT / "thunderbird"
MANIFEST = json.loads((ADDON / "manifest.json").read_text("utf-8"))
# Taken before the tests get an empty home, so that npm finds its settings and its cache.
OWN_ENVIRONMENT = dict(os.environ)


def messages(language):
    entries = json.loads((ADDON / "_locales" / language / "messages.json").read_text("utf-8"))
    return {key: entry["message"] for key, entry in entries.items()}


def test_eslint_and_prettier_are_content(tmp_path):
    require_program("node", "nodejs")
    npm = require_program("npm", "npm")
    shutil.copytree(ADDON, tmp_path / "thunderbird")
    for name in ("package.json", ".npmrc", "eslint.config.js"):
        shutil.copy(ROOT / name, tmp_path)
    for arguments in ("install --no-audit --no-fund --ignore-scripts --prefer-offline", "run lint"):
        run = subprocess.run(
            [npm, *arguments.split()], cwd=tmp_path, env=OWN_ENVIRONMENT, capture_output=True, text=True, timeout=600
        )
        assert run.returncode == 0, run.stdout + run.stderr


def test_both_languages_have_every_message():
    english, japanese = messages("en"), messages("ja")
    assert {key: text.count("$1") for key, text in english.items()} == {
        key: text.count("$1") for key, text in japanese.items()
    }
    scripts = "".join(file.read_text("utf-8") for file in ADDON.rglob("*.js"))
    assert set(re.findall(r'(?:say|getMessage|row)\("(\w+)"', scripts)) <= english.keys()
    unused = [key for key in english if f'"{key}"' not in scripts and not key.startswith("label_")]
    assert unused == ["description"]


def test_verdicts_are_named_as_everywhere_else():
    for verdict in set(Verdict) - {Verdict.ERROR}:
        assert (messages("en")[f"label_{verdict}"], messages("ja")[f"label_{verdict}"]) == verdict.label


def test_the_manifest_and_the_host_agree():
    assert (MANIFEST["manifest_version"], MANIFEST["version"]) == (3, mailguard.__version__)
    assert not {"experiment_apis", "host_permissions"} & MANIFEST.keys()
    assert f"PROTOCOL_VERSION = {PROTOCOL_VERSION};" in (ADDON / "background/host.js").read_text("utf-8")
