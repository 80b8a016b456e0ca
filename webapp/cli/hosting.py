"""The commands of whoever runs the site."""

from __future__ import annotations

import re
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

import click

from solvers import TASKS, InputError
from solvers.words import excerpt
from webapp.cli.group import main

if TYPE_CHECKING:
    from webapp.sharing.store import Store


@main.command()
@click.option("--host", default="127.0.0.1", help="Use 0.0.0.0 to let other computers connect.")
@click.option("--port", type=click.IntRange(0, 65535), default=8000)
def serve(host: str, port: int) -> None:
    """Run the site."""
    from webapp import serving

    serving.serve(host, port)


@main.group("store")
def store_commands() -> None:
    """See what the site has stored, and remove inputs.

    Give these commands the server's own UPSOLVE_ settings. They are safe while it runs.
    """


@store_commands.command()
def status() -> None:
    """Say where the store is and how full."""
    from webapp.settings import MEGABYTE

    with _opened_store() as store:
        click.echo(f"database:    {store.database}")
        state, used = store.usage()
        click.echo(f"state:       {state}")
        click.echo(f"instances:   {store.count()}")
        click.echo(
            f"used:        {used / MEGABYTE:.1f} of {store.quota // MEGABYTE} MB ({used} bytes)"
        )
        click.echo(f"daily share: {store.daily_share / MEGABYTE:.1f} MB for each address")


@store_commands.command("list")
def list_entries() -> None:
    """Print each input's link, bytes, time (UTC) and sender, the oldest first."""
    from webapp.sharing import links

    with _opened_store() as store:
        for task, digest, size, stored_at, sender in store.entries():
            when = time.strftime("%Y-%m-%dT%H:%M:%SZ", time.gmtime(stored_at)) if stored_at else "-"
            click.echo(f"/{task}/{links.stored_key(task, digest)}\t{size}\t{when}\t{sender or '-'}")


@store_commands.command()
@click.argument("given", metavar="LINK...", nargs=-1, required=True)
def remove(given: tuple[str, ...]) -> None:
    """Delete stored inputs. Their links then say that they are gone."""
    chosen = {link: _task_and_digest(link) for link in given}  # a bad one stops them all
    missed = False
    with _opened_store() as store:
        for link, (task, digest) in chosen.items():
            if (size := store.remove(task, digest)) is not None:
                click.echo(f"Removed {link}, which frees {size} bytes.")
            else:
                why = "was already removed" if store.has_removed(digest) else "is not stored here"
                click.echo(f"Error: {link} {why}", err=True)
                missed = True
    sys.exit(2 if missed else 0)


@contextmanager
def _opened_store() -> Iterator[Store]:
    from webapp.settings import Settings
    from webapp.sharing.store import Store, StoreError

    store = Store(Settings.from_environment())
    try:
        if store.database.file and not store.database.file.exists():
            click.echo(f"There was no store at {store.database}; starting an empty one.", err=True)
        yield store
    except StoreError as error:
        raise InputError(f"{error}; see UPSOLVE_DATABASE_URL") from None
    finally:
        store.disconnect()


def _task_and_digest(link: str) -> tuple[str, str]:
    """From a path or a whole URL, of the result page or of any page below it."""
    from webapp.sharing import links

    found = re.search(rf"(?:^|/)({'|'.join(TASKS)})/([0-9][\w-]{{9,}})", link)
    if found is None:
        raise InputError(f'"{excerpt(link)}" is not a link like those of `upsolve store list`')
    digest = links.read_key(found[1], found[2]).digest
    if digest is None:
        raise InputError("this link holds its whole input, so nothing of it is stored here")
    return found[1], digest
