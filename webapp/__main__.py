"""`python -m webapp` is the `upsolve` command."""

from webapp.cli import main

main(prog_name="upsolve")
