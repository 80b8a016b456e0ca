"""Logging. A link can hold a whole instance, so a request is logged by its route, never its URL."""

import logging
import re
import time

from flask import Flask, Response, g, request

log = logging.getLogger("upsolve.access")


def to_standard_error() -> None:
    logger = logging.getLogger("upsolve")
    if not logger.handlers:
        handler = logging.StreamHandler()
        handler.setFormatter(logging.Formatter("[%(asctime)s] %(message)s", "%Y-%m-%d %H:%M:%S"))
        logger.addHandler(handler)
        logger.setLevel(logging.INFO)


def install(app: Flask) -> None:
    @app.before_request
    def start_clock() -> None:
        g.began = time.perf_counter()

    @app.after_request
    def log_access(response: Response) -> Response:
        elapsed = 1000 * (time.perf_counter() - g.began)
        log.info("%s %s %d %.0f ms", request.remote_addr, route(), response.status_code, elapsed)
        return response


def route() -> str:
    """Such as "GET /train/<key>/input.txt"."""
    if request.url_rule is None:
        return f"{request.method} (no such page)"
    pattern = re.sub(r"<\w+:", "<", request.url_rule.rule)
    task = (request.view_args or {}).get("task")
    return f"{request.method} {pattern.replace('<task>', task.name) if task else pattern}"
