"""The report's link to the playground, and showing it in a browser."""

import http.client
import subprocess
import sys
import time
import webbrowser
from urllib.parse import quote, urlencode, urlsplit

import click

from solvers import InputError
from solvers.verdicts.outputs import compare
from webapp.cli.judge.failures import WRONG, Failure
from webapp.settings import Settings
from webapp.sharing.store import Store

MAX_LINK = 4000  # gunicorn refuses a request line of more than 4,094 bytes
_MAX_TOKEN = 60  # longer than any that a comparison quotes
_THIS_MACHINE = ("127.0.0.1", "localhost", "::1")


def link_to(failure: Failure, site: str) -> str:
    """A large input goes into the store that `upsolve serve` uses on this machine."""
    task = failure.solution.task
    store = Store(Settings.from_environment())
    try:
        key = store.share(task.name, task.format.numbers(failure.solution.instance))
    finally:
        store.disconnect()
    link = f"{site}/{task.name}/{key}"
    return (
        f"{link}?{_compared(failure, MAX_LINK - len(link) - 1)}" if failure.kind == WRONG else link
    )


def _compared(failure: Failure, room: int) -> str:
    """The whole output if it fits. If not, what fits from its first wrong line on."""
    solution, output = failure.solution, failure.run.output
    tokens = [token[:_MAX_TOKEN] for token in output.removeprefix("\ufeff").split()]
    wrong = compare(solution, output).start
    fields = {"start": wrong} if wrong and solution.task.start_noun else {}

    def query() -> str:
        return urlencode(fields | {"output": "\n".join(tokens)}, quote_via=quote)

    if len(query()) > room:
        fields["line"] = wrong or len(solution.answers) + 1
        del tokens[: fields["line"] - 1]
    while len(query()) > room and len(tokens) > 1:
        del tokens[len(tokens) // 2 :]
    return query()


def show(link: str, site: str) -> None:
    """Open the link. If that needs a server on this machine, run one until Ctrl-C."""
    if _is_serving(site):
        _browse(link)
        return
    address = urlsplit(site)
    if address.scheme != "http" or address.hostname not in _THIS_MACHINE or address.path:
        raise InputError(f"{site} does not answer, and Upsolve cannot start a server there")
    click.echo(f"\nStarting a server at {site}. Ctrl-C stops it.", err=True)
    serve = ["serve", "--host", address.hostname, "--port", str(address.port or 80)]
    command = [sys.executable, "-P", "-m", "webapp", *serve]
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=sys.__stderr__) as server:
        try:
            while not _is_serving(site):
                if server.poll() is not None:
                    raise InputError(
                        f"no server could start at {site}. Try --site with another port"
                    )
                time.sleep(0.2)
            _browse(link)
            server.wait()
        except KeyboardInterrupt:
            pass  # the usual way to stop it
        finally:
            server.terminate()


def _browse(link: str) -> None:
    if not webbrowser.open(link):
        click.echo("No browser was found. Open the link yourself.", err=True)


def _is_serving(site: str) -> bool:
    address = urlsplit(site)
    connect = (
        http.client.HTTPSConnection if address.scheme == "https" else http.client.HTTPConnection
    )
    connection = connect(address.hostname or "", address.port, timeout=30)
    try:
        connection.request("GET", f"{address.path}/healthz")
        return connection.getresponse().getheader("Content-Type") == "application/json"
    except (OSError, http.client.HTTPException):
        return False
    finally:
        connection.close()
