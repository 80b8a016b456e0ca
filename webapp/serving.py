"""Getting the site ready, and running it under gunicorn or waitress."""

import gc
import importlib.util
import logging
import sys
import time
from typing import Any

from flask import Flask

from solvers.inputs.plain_text import MAX_BYTES
from webapp import charts
from webapp.app import create_app
from webapp.guards import logs, memory
from webapp.settings import Settings
from webapp.views import assets, installing

# NumPy lets go of Python's lock at each call, and by default waits 5 ms to get it back.
_SWITCH_SECONDS = 0.001

log = logging.getLogger("upsolve")


def ready_app() -> Flask:
    """The app, with everything slow done before the first request and before any fork."""
    gc.freeze()  # or loading Numba would have the collector walk all that is imported, many times
    logs.to_standard_error()
    memory.give_back_freed_arrays()
    sys.setswitchinterval(_SWITCH_SECONDS)
    app = create_app()
    log.info("Compiling the solvers. The first start takes about 15 seconds; later ones are quick.")
    began = time.perf_counter()
    memory.load_solvers()
    charts.warm_up()
    assets.lean_script(zipped=True)
    installing.own_wheel()
    store = app.extensions["upsolve"].store
    if not store.is_up():
        log.warning("Large inputs get no link until the store works; see UPSOLVE_DATABASE_URL.")
    store.disconnect()
    gc.freeze()  # or each full collection walks Numba's objects, and un-shares them between workers
    log.info("Ready after %.1f s.", time.perf_counter() - began)
    return app


def gunicorn_options() -> dict[str, Any]:
    settings = Settings.from_environment()
    return {
        "bind": "127.0.0.1:8000",  # stated, since gunicorn would go public if PORT is set
        "preload_app": True,  # compile once, then fork
        "workers": settings.workers,
        "worker_class": "gthread",  # a browser's idle connection would stall a sync worker
        "threads": settings.threads,
        "keepalive": 30,  # with 2 s, a busy worker closes a connection as a request comes
        "graceful_timeout": 30,
        "control_socket_disable": True,  # it would need a writable home folder
        "forwarded_allow_ips": "",  # UPSOLVE_PROXY_HOPS alone decides which headers to trust
    }


def serve(host: str, port: int) -> None:
    """Run until stopped. gunicorn is not installed on Windows, where it cannot run."""
    address = f"[{host}]:{port}" if ":" in host else f"{host}:{port}"
    app = ready_app()
    if importlib.util.find_spec("gunicorn"):
        _run_gunicorn(app, address)
    else:
        _run_waitress(app, address)


def _run_gunicorn(app: Flask, address: str) -> None:
    from gunicorn.app.base import BaseApplication

    class Server(BaseApplication):  # type: ignore[misc]
        def load_config(self) -> None:
            for name, value in (gunicorn_options() | {"bind": address}).items():
                self.cfg.set(name, value)

        def load(self) -> Flask:
            return app

    Server().run()


def _run_waitress(app: Flask, address: str) -> None:
    import waitress

    log.info("Listening at: http://%s (waitress)", address)
    waitress.serve(
        app,
        listen=address,
        threads=Settings.from_environment().threads,
        max_request_body_size=2 * MAX_BYTES,  # so that the site's own refusal is the usual one
        clear_untrusted_proxy_headers=False,  # UPSOLVE_PROXY_HOPS decides, as under gunicorn
        _quiet=True,
    )
