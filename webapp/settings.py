"""Every setting, in one table. Each is read from the environment variable UPSOLVE_<NAME>."""

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, fields

from solvers import InputError

PREFIX = "UPSOLVE_"
MEGABYTE = 1024 * 1024
_MAY_BE_ZERO = {"store_quota_mb", "cache_mb", "proxy_hops"}


@dataclass(frozen=True)
class Settings:
    """docs/deployment.md describes each field, and a test holds it to that."""

    database_url: str = ""  # by default, SQLite in the user's data folder
    store_quota_mb: int = 2048
    rate_limit: str = "900/minute"
    rate_limit_storage: str = "memory://"
    proxy_hops: int = 0
    workers: int = 1
    threads: int = 96
    heavy_jobs: int = 2
    cache_mb: int = 80
    daily_share_percent: int = 10

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] = os.environ) -> "Settings":
        values: dict[str, object] = {}
        for field in fields(cls):
            variable = PREFIX + field.name.upper()
            text = environment.get(variable, "").strip()
            if text and field.type is int:
                least = 0 if field.name in _MAY_BE_ZERO else 1
                if not (re.fullmatch("[0-9]{1,9}", text) and int(text) >= least):
                    wanted = f"a whole number of up to 9 digits, at least {least}"
                    raise InputError(f"{variable} must be {wanted}")
                values[field.name] = int(text)
            elif text:
                values[field.name] = text
        return cls(**values)  # type: ignore[arg-type]
