"""The `upsolve` command is not on PyPI, so the site offers its own wheel."""

from functools import cache

from flask import Blueprint, Response, url_for
from werkzeug.exceptions import NotFound

from webapp.services import services
from webapp.sharing.wheel import Wheel, pack_wheel
from webapp.views.assets import ROOT

blueprint = Blueprint("installing", __name__)


@cache
def own_wheel() -> Wheel:
    return pack_wheel(ROOT)


@blueprint.app_template_global()
def wheel_address() -> str:
    return url_for("installing.wheel", name=own_wheel().name, _external=True)


@blueprint.get("/install/<name>")
def wheel(name: str) -> Response:
    if name != own_wheel().name:
        raise NotFound("This site has another version now. Copy the install line from it again.")
    services().throttle.charge()
    return Response(own_wheel().data, mimetype="application/zip")
