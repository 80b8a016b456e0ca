"""The application factory."""

import pkgutil
from importlib import import_module
from typing import Any

from flask import Flask, Response, url_for
from werkzeug.middleware.proxy_fix import ProxyFix

import solvers
from solvers.compat.names import OLD_BLUEPRINTS
from solvers.inputs.plain_text import MAX_BYTES
from webapp import views
from webapp.guards import bodies, errors, logs, replies
from webapp.guards.throttle import Throttle
from webapp.presenting.arguments import KeyConverter, TaskConverter
from webapp.presenting.translation import UntranslatedCode
from webapp.services import Services
from webapp.settings import MEGABYTE, Settings
from webapp.sharing.cache import Cache
from webapp.sharing.packs import Packs
from webapp.sharing.store import Store
from webapp.views import assets

SECURITY_HEADERS = {
    # Plotly styles its SVG inline, and exports images through data: and blob: URLs.
    "Content-Security-Policy": (
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; "
        "object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
    ),
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
}


class _Site(Flask):
    def log_exception(self, exc_info: Any) -> None:
        logs.log.error("Exception in %s", logs.route(), exc_info=exc_info)

    def send_static_file(self, filename: str) -> Response:
        return assets.send_static(filename)


def create_app(settings: Settings | None = None) -> Flask:
    """Raises InputError for a setting that cannot be used."""
    settings = settings or Settings.from_environment()
    app = _Site(__name__, root_path=str(assets.ROOT))
    app.config.update(MAX_CONTENT_LENGTH=MAX_BYTES, MAX_FORM_MEMORY_SIZE=MAX_BYTES)
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.jinja_env.trim_blocks = app.jinja_env.lstrip_blocks = True
    app.jinja_env.add_extension(UntranslatedCode)
    app.jinja_env.globals["tasks"] = solvers.TASKS
    app.url_map.converters.update(task=TaskConverter, key=KeyConverter)

    throttle = Throttle(settings)
    cache = Cache(settings.cache_mb * MEGABYTE)
    app.extensions["upsolve"] = Services(Store(settings), cache, throttle)
    app.extensions["upsolve.packs"] = Packs()

    logs.install(app)
    errors.install(app)
    replies.install(app)
    app.before_request(bodies.receive)
    app.after_request(bodies.drain_body)
    app.after_request(_add_security_headers)
    app.teardown_request(bodies.release)
    app.teardown_request(throttle.leave)
    for module in pkgutil.iter_modules(views.__path__, f"{views.__name__}."):
        app.register_blueprint(import_module(module.name).blueprint)
    app.url_build_error_handlers.append(_url_by_old_name)

    if hops := settings.proxy_hops:
        app.wsgi_app = ProxyFix(app.wsgi_app, x_for=hops, x_proto=1, x_host=1, x_prefix=1)  # type: ignore[method-assign]
    return app


def _url_by_old_name(error: Exception, endpoint: str, values: dict[str, Any]) -> str:
    blueprint, _, function = endpoint.partition(".")
    if blueprint not in OLD_BLUEPRINTS:
        raise error
    return url_for(f"{OLD_BLUEPRINTS[blueprint]}.{function}", **values)


def _add_security_headers(response: Response) -> Response:
    response.headers.update(SECURITY_HEADERS)
    return response
