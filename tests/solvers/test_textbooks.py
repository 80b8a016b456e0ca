import ast
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import solvers
from solvers.tracing.regions import region
from tests.instances import SMALLEST, generated, tiny
from tests.tasks import FACTS


def textbook(task):
    return import_module(f"solvers.{task.name}.textbook")


def test_it_agrees_with_the_solver(task):
    texts = [SMALLEST[task.name], *(example.text for example in task.examples)]
    texts += [generated(task.name, shape.name, "medium") for shape in task.shapes]
    for text in [*texts, *tiny(task.name, 600)]:
        assert textbook(task).main(text) + "\n" == solvers.solve(task.name, text).output, text


def test_it_is_a_program_that_agrees_at_full_size(task):
    text = generated(task.name, FACTS[task.name].textbook_shape, "max")
    alone = [sys.executable, "-I", "-S", textbook(task).__file__]
    printed = subprocess.check_output(alone, input=text, text=True)
    assert printed == solvers.solve(task.name, text).output


def test_it_needs_only_the_standard_library_and_fits_beside_its_data(task):
    source = Path(textbook(task).__file__).read_text()
    nodes = list(ast.walk(ast.parse(source)))
    modules = {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
    modules |= {name.name for node in nodes if isinstance(node, ast.Import) for name in node.names}
    assert modules <= sys.stdlib_module_names
    assert max(map(len, source.splitlines())) <= 79


def test_it_states_its_task_and_each_function_fits_a_screen(task):
    source = task.textbook.source
    assert len(region("Task", source.splitlines())) >= 3
    functions = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.FunctionDef)]
    assert max(node.end_lineno - node.lineno for node in functions) < 35
