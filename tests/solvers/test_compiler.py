"""Compiled kernels on disk: when they are reused, and what a bad disk does to them."""

import os
import runpy
import sys
from types import ModuleType

import numpy as np
import pytest
from numba.core.compiler import CompileResult

from solvers.speed import cache, registry, tuning
from solvers.speed.compiler import compile_kernel
from solvers.speed.fingerprint import fingerprint

HELPERS = """
from typing import NamedTuple
from solvers.speed.kernels import inlined
FACTOR, STEP, BONUS, UNUSED = 2, 10, 100, 0
class Pair(NamedTuple):
    first: int
    second: int
@inlined
def scaled(value):
    return FACTOR * value
"""
KERNEL = """
import helpers
from helpers import STEP, scaled
def kernel(pair):
    return scaled(pair.first) + STEP + helpers.BONUS
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def install(tmp_path_factory, monkeypatch):
    """A new copy of the two modules, at a path of its own. Returns its kernel and an argument."""
    inlined_before = len(registry.INLINED)

    def install(old="", new=""):
        helpers, path = ModuleType("helpers"), tmp_path_factory.mktemp("copy") / "kernel.py"
        monkeypatch.setitem(sys.modules, "helpers", helpers)
        exec(HELPERS.replace(old, new), vars(helpers))
        path.write_text(KERNEL)
        return runpy.run_path(str(path), run_name=__name__)["kernel"], helpers.Pair(3, 4)

    yield install
    del registry.INLINED[inlined_before:]


def total(values):
    return values[0] + values[-1]


def start():
    """As a new process would: whether the kernel came from the disk. It must work either way."""
    compiled = compile_kernel(total)
    assert compiled(np.arange(3, 7)) == 9
    return bool(compiled.stats.cache_hits)


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"",
        lambda data: data[: len(data) // 2],
        lambda data: data[:1000] + bytes(len(data) - 2000) + data[-1000:],
    ],
    ids=["empty", "cut off", "a hole"],
)
def test_a_damaged_file_is_compiled_and_written_again(folder, damage):
    assert [start(), start()] == [False, True]
    (file,) = folder.glob("*/*")
    file.write_bytes(damage(file.read_bytes()))
    assert [start(), start()] == [False, True]


def test_a_folder_that_becomes_unusable_stops_nothing(folder):
    compiled = compile_kernel(total)
    folder.write_text("a file in its place stops even root")
    assert compiled(np.arange(3, 7)) == 9
    assert not start()


def test_a_full_disk_stops_nothing_and_leaves_nothing(folder, monkeypatch):
    def fill_up(path, flags):
        os.close(os.open(path, flags))
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(cache, "_open", fill_up)
    assert [start(), start()] == [False, False]
    assert list(folder.glob("*/*")) == []


def test_a_file_is_loaded_only_if_nobody_else_can_have_written_it(folder, monkeypatch):
    usual = os.umask(0)
    cache.save("kernel", b"code")
    os.umask(usual)
    file = folder / "kernels/kernel"
    assert cache.load("kernel") == b"code"
    for mode in (0o664, 0o646):
        file.chmod(mode)
        assert cache.load("kernel") is None
    file.chmod(0o644)
    if file.stat().st_uid == 0:
        monkeypatch.setattr(os, "geteuid", lambda: 4242)
        assert cache.load("kernel") == b"code"  # root may install the files for everyone
        os.chown(file, 4243, -1)
    monkeypatch.setattr(os, "geteuid", lambda: file.stat().st_uid)
    assert cache.load("kernel") == b"code"
    monkeypatch.setattr(os, "geteuid", lambda: file.stat().st_uid + 1)
    assert cache.load("kernel") is None


def test_a_renamed_file_a_link_and_a_pipe_are_not_loaded(folder):
    cache.save("kernel", b"code")
    file = folder / "kernels/kernel"
    file.symlink_to(file.rename(file.with_name("renamed")))
    os.mkfifo(file.with_name("pipe"))
    assert [cache.load(name) for name in ("renamed", "kernel", "pipe")] == [None] * 3


@pytest.mark.parametrize(
    ("holder", "name"),
    [(CompileResult, "_rebuild"), (CompileResult, "_reduce"), (tuning, "CPUTargetOptions")],
)
def test_a_numba_that_lacks_a_private_name_still_compiles(holder, name, monkeypatch):
    if name == "_rebuild":
        start()
    monkeypatch.delattr(holder, name)
    with pytest.warns(UserWarning, match=f"Numba .* is not as expected .*{name}"):
        assert not start()


def test_a_numba_that_lacks_the_modules_that_we_tune_still_compiles(monkeypatch):
    monkeypatch.delitem(sys.modules, tuning.__name__)
    monkeypatch.delattr("numba.core.typed_passes.NopythonRewrites")
    with pytest.warns(UserWarning, match="go without their tuning"):
        assert [start(), start()] == [False, True]


def test_this_numba_knows_every_switch():
    assert tuning.options().keys() == {"_nrt", "no_cfunc_wrapper", "pipeline_class"}


@pytest.mark.parametrize(
    ("old", "new"),
    [("2, 10", "3, 10"), ("10, 100", "11, 100"), ("100, 0", "101, 0"), ("R * v", "R + v")],
    ids=["a helper's constant", "an imported constant", "a module's constant", "a helper"],
)
def test_the_fingerprint_covers(install, old, new):
    assert fingerprint(install()[0]) != fingerprint(install(old, new)[0])


def test_the_fingerprint_leaves_out_paths_and_what_the_kernel_does_not_use(install):
    assert fingerprint(install()[0]) == fingerprint(install("100, 0", "100, 1")[0])


def test_copies_share_machine_code_and_a_changed_one_never_runs_stale(install):
    def run(*change):
        kernel, pair = install(*change)
        compiled = compile_kernel(kernel)
        return compiled(pair), bool(compiled.stats.cache_hits)

    assert [run(), run()] == [(116, False), (116, True)]
    assert run("10, 100", "11, 100") == (117, False)
    assert run("first: int\n    second", "second: int\n    first") == (118, False)
