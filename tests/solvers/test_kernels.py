"""When a kernel is compiled."""

import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import pytest

from solvers import solve
from solvers.speed import kernels
from tests.instances import SHAPES, generated


@pytest.fixture
def kernel(monkeypatch):
    monkeypatch.setattr(kernels, "KERNELS", [])
    monkeypatch.setattr("solvers.speed.compiler.compile_kernel", lambda source: "compiled")
    return kernels.Kernel("plain")


def test_one_large_call_compiles_for_good(kernel):
    sizes = (1, kernels.WORTH_COMPILING + 1, 1)
    assert [kernel.sized(steps) for steps in sizes] == ["plain", "compiled", "compiled"]


def test_many_small_calls_compile_too(kernel):
    forms = [kernel.sized(kernels.WORTH_COMPILING) for _ in range(11)]
    assert forms == ["plain"] * 10 + ["compiled"]


@pytest.mark.parametrize(("name", "shape"), SHAPES)
def test_at_full_size_no_kernel_is_left_to_the_interpreter(name, shape, monkeypatch):
    text, asked, sized = generated(name, shape, "max"), [], kernels.Kernel.sized
    monkeypatch.setattr(
        kernels.Kernel, "sized", lambda kernel, steps: asked.append(steps) or sized(kernel, steps)
    )
    solve(name, text).story()
    header, *others = asked
    assert header < 1000 < kernels.WORTH_COMPILING < min(others)


def test_columns_need_not_be_contiguous(task):
    solution = solve(task.name, generated(task.name, size="medium"))
    fields = (x if isinstance(x, int) else x.repeat(2)[::2] for x in solution.instance)
    with kernels.forced(compiled=True):
        strided = task.solve(type(solution.instance)(*fields))
        assert strided.report(explain=True) == solution.report(explain=True)


def test_threads_that_need_a_kernel_at_once_compile_it_once(kernel, monkeypatch):
    compilers, both = [], threading.Barrier(2)

    def compile_kernel(source):
        compilers.append(threading.get_ident())
        with suppress(threading.BrokenBarrierError):
            both.wait(0.1)  # gives the other thread time to come here too
        return "compiled"

    monkeypatch.setattr("solvers.speed.compiler.compile_kernel", compile_kernel)
    with ThreadPoolExecutor(2) as pool:
        forms = list(pool.map(kernel.sized, [kernels.WORTH_COMPILING + 1] * 2))
    assert (forms, len(compilers)) == (["compiled"] * 2, 1)
