"""gunicorn reads this from the folder that it starts in. `upsolve serve` uses the same options."""

from solvers import InputError
from webapp.serving import gunicorn_options

try:
    globals().update(gunicorn_options())
except InputError as error:
    raise SystemExit(f"Error: {error}") from None
