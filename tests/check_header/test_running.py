"""What students' programs do, and what check.h then reports."""

import re
import subprocess
import time
from pathlib import Path

import psutil
import pytest

from solvers import TASKS
from tests import programs, tools
from tests.pages import soup, text_of
from tests.programs import STRICT
from webapp.check_header import writing
from webapp.presenting.programs import program_path

FAULTS = Path(__file__).with_name("faults.cpp").read_text()
LAYOUTS = Path(__file__).with_name("layouts.cpp").read_text()
# The headers of Linux, of Windows or of the C++ library would each take some of these.
NAMES = """link pipe fork read write open close kill wait time clock index y1 signal sleep pause
    next size rank hash count left min max byte near far small Polygon ERROR IN INFINITE DWORD
    task site print Test Word begin UPSOLVE_C UPSOLVE_WINDOWS""".split()  # noqa: SIM905

# As on a busy machine: a copy gets its first turn only after the program has been killed.
LATE_COPIES = """
#ifndef _WIN32
#include <pthread.h>
#include <unistd.h>
int program;
__attribute__((constructor(101))) void delay_copies() {
    program = getpid();
    pthread_atfork(nullptr, nullptr, [] { while (getppid() == program) usleep(1000); });
}
#endif
"""


def right_program(name, subtask=None):
    return program_path(TASKS[name], subtask or len(TASKS[name].subtasks)).read_text()


@pytest.fixture(scope="session")
def faulty(compile_with, short_header):
    return compile_with(short_header("invitation"), FAULTS + right_program("invitation"))


@pytest.mark.parametrize("fault", ["", "habits"])
def test_a_right_program_passes_and_learns_what_that_leaves_open(faulty, fault):
    report = faulty.run(FAULT=fault)
    assert (report.exit_code, report.verdicts, report.links) == (0, ["passed"] * 3, [])
    assert "Score: 100 of 100" in report.text
    assert "does not prove" in report.text


@pytest.mark.parametrize(
    ("fault", "verdict", "words"),
    [
        ("null", "crash", "Check indexes"),
        ("assert", "crash", "zero == 7"),
        ("throw", "crash", "out_of_range"),
        ("exit", "crash", "main must return 0"),
        ("bottomless", "crash", "recursion that never ends"),
        ("flood", "too much output", "loop that prints"),
        ("memory", "too much memory", "The judge allows 128 MB"),
        ("unread", "wrong answer", "did not read the input"),
        ("chatter", "wrong answer", "    ??? &=#? "),
    ],
)
def test_each_failure_is_a_verdict_with_its_input(faulty, client, fault, verdict, words):
    report = faulty.run(FAULT=fault)
    assert (report.exit_code, report.verdicts) == (1, [verdict] * 3)
    assert words in report.text
    shown = re.search(r"Input:\n(.*)Right output:", report.text, re.DOTALL)[1]
    page = client.get(report.links[0])
    assert soup(page).select_one("textarea[name=instance]").text.split() == shown.split()
    assert (verdict == "wrong answer") == ("output=" in report.links[0])
    assert copies_left(faulty) == []


def copies_of(program):
    processes = psutil.process_iter(["cwd"])
    return [each for each in processes if each.info["cwd"] == str(program.folder)]


def copies_left(program):
    """Wine says that a process has ended a moment before Linux has removed it."""
    deadline = time.monotonic() + 60
    while (copies := copies_of(program)) and time.monotonic() < deadline:
        time.sleep(0.01)
    return copies


def looping(compile_with, short_header, milliseconds, more=""):
    header = short_header("invitation").replace(
        '"Invitation",3000,', f'"Invitation",{milliseconds},'
    )
    return compile_with(header, more + "volatile int zero; int main() { while (!zero) {} }")


def test_an_endless_loop_is_a_verdict_with_its_input(compile_with, short_header):
    program = looping(compile_with, short_header, milliseconds=100)
    report = program.run()
    assert (report.exit_code, report.verdicts, copies_left(program)) == (1, ["too slow"] * 3, [])
    assert re.search(r"stopped after 0.1 s.*never ends.*Input:\n    \d", report.text, re.DOTALL)


@pytest.mark.parametrize("more", ["", LATE_COPIES], ids=["running", "just forked"])
def test_no_copy_outlives_a_killed_program(compile_with, short_header, more):
    program = looping(compile_with, short_header, 200_000, more)
    with program.start() as process:
        while len(copies_of(program)) < 5:
            assert process.poll() is None
            time.sleep(0.01)
        process.kill()
    assert copies_left(program) == []


def test_a_small_stack_is_grown_or_else_named(faulty, compiler):
    before = ["bash", "-c", 'ulimit -S -s 2048; "$@"', "-"]
    assert faulty.run(before, FAULT="deep").exit_code == 0
    built = faulty.path.read_bytes()
    if compiler == "mingw":  # as a linker leaves it that ignores the header's request
        place = int.from_bytes(built[60:64], "little") + 96
        faulty.path.write_bytes(
            built[:place] + (2 << 20).to_bytes(4, "little") + built[place + 4 :]
        )
    try:
        report = faulty.run(["bash", "-c", 'ulimit -s 2048; "$@"', "-"], FAULT="deep")
    finally:
        faulty.path.write_bytes(built)
    assert (report.exit_code, report.verdicts) == (1, ["small stack"] * 3)
    assert "than the 2 MB that it has here" in report.text


def test_it_leaves_every_name_to_the_solution(compile_with, short_header):
    source = f"""
        #define int long long
        namespace std {{}}
        using namespace std;
        int {", ".join(NAMES)};
        signed main() {{ {" = ".join(NAMES)} = 1; }}
    """
    flags = ["-std=c++11", *STRICT, "-Wno-keyword-macro"]
    report = compile_with(short_header("invitation"), source, *flags).run()
    assert (report.exit_code, report.verdicts) == (1, ["wrong answer"] * 3)


def test_the_sites_address_stays_text(compile_with, short_header):
    site = 'http://a/");int x=y;//\\%s%n??/\n#error */'
    report = compile_with(short_header("invitation", site), "int main() {}", "-std=c++11").run()
    assert f"\n{site}/invitation/1i" in report.text


def test_a_partial_solution_learns_what_it_has(compile_with, short_header):
    source = right_program("train", subtask=2)
    report = compile_with(short_header("train"), source).run()
    assert report.verdicts == ["wrong answer", "passed", "wrong answer", "wrong answer"]
    assert (report.exit_code, "Score: 5 of 100" in report.text) == (1, True)


def assert_mistake_is_named(compile_with, header, client, name, planted):
    source = programs.SOURCES[name].read_text().replace('#include "train.h"', "")
    if planted == "SMALL_INFINITY":  # only a fast program gets as far as the test that shows it
        source = right_program(name).replace("1e18", "1e9")
    flags = ["-std=c++17", "-O1", "-fwrapv", f"-DMISTAKE={planted}"]
    lesson, case, *_ = compile_with(header, source, *flags).run().links
    assert lesson == f"/{name}/learn#{planted.lower().replace('_', '-')}"
    assert "You print" in text_of(client.get(case, follow_redirects=True), "#comparison")


def test_a_usual_mistake_is_named_and_its_link_compares(compile_with, short_header, client):
    header = short_header("invitation")
    assert_mistake_is_named(compile_with, header, client, "invitation", "INT_PRODUCT")


@pytest.mark.ci_only
@pytest.mark.parametrize("compiler", ["gcc"], indirect=True)
@pytest.mark.parametrize(
    ("name", "planted"),
    [(name, each) for name, mistakes in programs.MISTAKES.items() for each in mistakes],
)
def test_every_usual_mistake_is_named(compile_with, whole_header, client, name, planted):
    assert_mistake_is_named(compile_with, whole_header(name), client, name, planted)


def test_a_program_that_always_prints_minus_one_gets_no_usual_mistake(compile_with, short_header):
    source = '#include <cstdio>\nint main() { std::puts("-1"); }'
    report = compile_with(short_header("invitation"), source).run()
    assert (report.exit_code, "/learn#" in report.text) == (1, False)


def test_a_large_failure_links_to_the_input_that_the_program_got(faulty, client):
    link = faulty.run(FAULT="checksum").links[0]
    assert re.fullmatch(r"/invitation/large/1i[\w-]+\?output=\d+", link)
    page = client.get(link, follow_redirects=True)
    checksum = 0
    for letter in client.get(f"{page.request.path}/input.txt").data:
        checksum = (31 * checksum + letter) % 2**32
    assert f"You print {checksum}, but" in text_of(page, "#comparison")


@pytest.mark.ci_only
def test_the_whole_header_is_small_and_passes_a_right_program(compile_with, whole_header, task):
    report = compile_with(whole_header(task.name), right_program(task.name), "-O2").run()
    assert (report.exit_code, len(whole_header(task.name)) < 400_000) == (0, True), report.text


@pytest.mark.ci_only
@pytest.mark.parametrize("standard", ["c++11", "gnu++14", "c++17", "gnu++20", "c++2b"])
def test_it_builds_without_warnings(compile_with, short_header, compiler, standard):
    library = "<iostream>" if compiler == "clang" else "<bits/stdc++.h>"
    source = f"""
        #include {library}
        {LAYOUTS}
        using namespace std;
        #define V vector<int>
        long long solve(int, int, int, V, V, V, V, V, V, V, V) {{ return -1; }}
    """
    flags = [f"-std={standard}", "-O2", *STRICT, "-Wshadow", "-Wconversion"]
    assert compile_with(short_header("train"), source, *flags).run().exit_code == 1


@pytest.mark.ci_only
@pytest.mark.parametrize(
    "target", ["arm64-apple-macos11", "x86_64-apple-macos10.13", "i686-w64-mingw32"]
)
def test_it_compiles_for_systems_that_cannot_run_here(short_header, tmp_path, target):
    command = [tools.program("clang++"), "-target", target, "-std=c++11", *STRICT, "-nostdinc++"]
    command += ["-c", "-o", "check.o", "-x", "c++", "-include", "check.h", "-"]
    (tmp_path / "check.h").write_text(short_header("invitation"))
    subprocess.run(command, input=b"int main() {}", cwd=tmp_path, check=True)


def test_every_likeness_has_a_twin_that_agrees(compile_with, short_header):
    """The header's own function is called before its tests would begin."""
    rules = {each.alike for task in TASKS.values() for each in task.mistakes}
    bases = [-1, 5, 10**8, -(10**8), 2**32 + 5, 2**53, 2**60, 2**60 + 2048, 2**60 + 2304]
    numbers = [base + more for base in bases for more in (-1, 0, 1)]
    twins = ", ".join(writing.LIKENESS[rule.__name__] for rule in rules)
    cases = [(rule, one, other) for rule in rules for one in numbers for other in numbers]
    source = f"""
        const long long numbers[] = {{{", ".join(map(str, numbers))}}};
        int main() {{
            using namespace upsolve_check;
            const Likeness rules[] = {{{twins}}};
            for (Likeness rule : rules)
                for (long long one : numbers)
                    for (long long other : numbers) print("%d", are_alike(rule, one, other));
        }}
    """
    header = short_header("invitation").replace("{ begin(); }", "{}")
    assert compile_with(header, source).run().text == "".join(
        str(int(rule(one, other))) for rule, one, other in cases
    )
