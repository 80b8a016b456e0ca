"""How many wrong programs would pass: right ones with one token changed, against the test suite."""

from pathlib import Path

from tests.harness.site import ROOT

CACHE = ROOT / ".mutants_cache"
REASONS = Path(__file__).with_name("equivalent.toml")
