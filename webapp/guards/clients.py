"""Who a request comes from, as every limit counts it."""

import ipaddress
import re

from flask import request

_WITH_PORT = re.compile(r"\[(.*)\](?::\d+)?|([\d.]+):\d+")  # as some proxies forward it


def client_address() -> str:
    """An IPv4 address, or an IPv6 /64, which is what one home or one machine is given."""
    text = request.remote_addr or "unknown"
    if match := _WITH_PORT.fullmatch(text):
        text = match[1] or match[2] or text
    try:
        address = ipaddress.IPv6Address(text)
    except ValueError:
        return text
    return str(address.ipv4_mapped or ipaddress.IPv6Network((int(address), 64), strict=False))
