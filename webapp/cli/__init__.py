"""The `upsolve` command. A subcommand imports what only it needs, so `solve` starts quickly."""

from webapp.cli import generating, hosting, judging, solving
from webapp.cli.group import main

__all__ = ["generating", "hosting", "judging", "main", "solving"]
