"""The entry point for WSGI servers: gunicorn webapp.wsgi:app."""

from solvers import InputError
from webapp.serving import ready_app

try:
    app = ready_app()
except InputError as error:
    raise SystemExit(f"Error: {error}") from None
