import json

from tests.fingerprint.recording import IMAGE_SIZES, recorder
from tests.support import require_program, run_mailguard


def test_a_kit_learned_from_chromiums_har_is_found_on_another_host(tmp_path):
    with recorder(tmp_path, require_program("chromium", "chromium")) as record:
        known, copy = record("known.example"), record("copy.example")
        other = record("other.example", sizes=[size + 500 for size in IMAGE_SIZES])

    def looks_like(har):
        result = run_mailguard("inspect", f"http://{har.stem}/", "--offline", "--json", "--har", har)
        return json.loads(result.stdout)["looks_like"]

    assert run_mailguard("learn", "paypal", "--phishing-har", known).returncode == 0
    assert (looks_like(copy), looks_like(other)) == ("paypal", None)
