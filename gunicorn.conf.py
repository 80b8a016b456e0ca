"""gunicorn reads this from the folder that it starts in. `upsolve serve` uses the same options."""

from webapp.serving import gunicorn_options

globals().update(gunicorn_options())
