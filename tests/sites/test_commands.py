import json
import subprocess
import sys

import pytest

from tests.sites.pictures import logo, logo_file, page
from tests.support import run_mailguard


def inspect(url, *options):
    result = run_mailguard("inspect", url, "--offline", "--json", *options)
    return result.returncode, json.loads(result.stdout)


def saved(path, data):
    path.write_bytes(data)
    return path


def har(path, host, images=4):
    def entry(name, kind, size, headers=()):
        response = {"status": 200, "headers": list(headers), "content": {"size": size}}
        return {"request": {"url": f"https://{host}/{name}"}, "response": response, "_resourceType": kind}

    entries = [entry("", "document", 900, [{"name": "X-Frame-Options", "value": "DENY"}])]
    entries += [entry(f"{number}.png", "image", 3000 + number) for number in range(images)]
    return saved(path, json.dumps({"log": {"entries": entries}}).encode())


def test_json_and_exit_codes():
    code, report = inspect("http://192.0.2.1:8080/login")
    assert (code, report["level"], report["looks_like"]) == (1, "phishing", None)
    assert {"name": "port", "value": 8080, "points": 100, "weight": 2, "message": "8080, not a standard one"} in report[
        "signals"
    ]
    code, report = inspect("https://www.amazon.co.jp/")
    assert (code, report["risk"], report["official"]) == (0, 0, "amazon")


def test_the_table_in_japanese_with_look_ups(internet, tmp_path):
    internet.register("shop.example", days_old=5000, years=15)
    internet.host("shop.example")
    result = run_mailguard(
        "inspect", "https://shop.example/[bold]\x1b[2J", "--lang", "ja", "--config", internet.config(tmp_path).path
    )
    text = result.stdout.decode()
    assert all(part in text for part in ("13年", "hxxps[:]//shop[.]example/[bold]", "安全だとは言えません"))
    assert "\x1b" not in text


def test_learning_screenshots_and_forgetting_them(tmp_path):
    pages = [saved(tmp_path / f"ページ {n}.png", page(logo(), 200 + 30 * n)) for n in range(3)]
    result = run_mailguard(
        "learn", "smbc-card", "--screenshot", *pages[:2], "--logo", saved(tmp_path / "logo.png", logo_file(logo()))
    )
    assert b"screenshots 2, logos 1" in result.stdout
    assert inspect("bait.example", "--screenshot", pages[2])[1]["looks_like"] == "smbc-card"
    assert run_mailguard("learn", "smbc-card", "--forget").returncode == 0
    assert inspect("bait.example", "--screenshot", pages[2])[1]["looks_like"] is None


def test_a_learned_kit_is_found_on_another_host(tmp_path):
    assert run_mailguard("learn", "jcb", "--phishing-har", har(tmp_path / "kit.har", "bait.example")).returncode == 0
    code, report = inspect("copy.example", "--har", har(tmp_path / "copy.har", "copy.example"))
    values = {signal["name"]: signal["value"] for signal in report["signals"]}
    assert (code, report["level"], report["looks_like"], values["x-frame-options"]) == (1, "phishing", "jcb", True)
    assert inspect("shop.example", "--har", har(tmp_path / "shop.har", "shop.example", 20))[1]["level"] == "low"


def test_a_recording_without_its_page_is_not_taken_for_a_redirect(tmp_path):
    recording = json.loads(har(tmp_path / "late.har", "cdn.example").read_bytes())
    del recording["log"]["entries"][0]
    report = inspect("shop.example", "--har", saved(tmp_path / "late.har", json.dumps(recording).encode()))[1]
    assert (report["final_url"], report["level"]) == ("https://shop.example/", "low")


def test_a_recording_that_teaches_nothing_is_an_error(tmp_path):
    result = run_mailguard("learn", "jcb", "--phishing-har", har(tmp_path / "bare.har", "bait.example", 0))
    assert result.returncode == 2
    assert b"too few images" in result.stderr


def test_one_bad_file_and_nothing_is_learned(tmp_path, home):
    result = run_mailguard(
        "learn", "jcb", "--screenshot", saved(tmp_path / "a.png", page()), saved(tmp_path / "b.png", b"text")
    )
    assert (result.returncode, list(home.rglob("*.png"))) == (2, [])
    assert b"b.png: not a PNG" in result.stderr


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["inspect", "--offline", "ftp://bait.example/"], "Not a web address"),
        (["inspect", "--offline", "--visit", "bait.example"], "cannot be used together"),
        (["inspect", "--offline", "bait.example", "--screenshot", "missing.png"], "missing.png: No such file"),
        (["learn", "no-such-company", "--logo", "a.png"], "No company has the id"),
        (["learn", "jcb"], "Nothing to learn"),
    ],
)
def test_mistakes_are_explained(arguments, cause):
    result = run_mailguard(*arguments)
    assert (result.returncode, result.stdout) == (2, b"")
    assert cause in result.stderr.decode()


def test_without_the_extra(tmp_path):
    def run(*arguments):
        hide = "import sys; sys.modules.update(dict.fromkeys(['cv2', 'numpy', 'PIL', 'playwright', 'dns']))"
        script = f"{hide}; from mailguard.cli.main import main; main()"
        return subprocess.run([sys.executable, "-c", script, *map(str, arguments)], capture_output=True, text=True)

    recording = har(tmp_path / "kit.har", "bait.example")
    assert run("learn", "jcb", "--phishing-har", recording).returncode == 0
    assert "Looks like JCB" in run("inspect", "--offline", "bait.example", "--har", recording).stdout
    assert run("learn", "jcb", "--forget").returncode == 0
    assert ".[inspect]" in run("inspect", "--offline", "bait.example", "--screenshot", "a.png").stderr
