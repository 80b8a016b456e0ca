"""How much memory and processor time a server's processes take. For Linux.

A page of memory that the processes share counts once. Mapped files, such as libraries, count as in
the process that has the most of them: in full, where the kernel's PSS would divide them among all
the programs that use them. The kernel's cache of other files does not count.
The peak is that of samples, so a rise and fall between two of them goes unseen.
"""

import re
import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import Self

import psutil

_PAUSE_SECONDS = 0.05


def megabytes(processes: list[psutil.Process]) -> float:
    """In millions of bytes."""
    own, files = 0, 0
    for process in processes:
        with suppress(OSError, KeyError):  # it has ended
            text = Path(f"/proc/{process.pid}/smaps_rollup").read_text()
            size = {name: 1024 * int(kb) for name, kb in re.findall(r"(\w+): +(\d+) kB", text)}
            own += size["Pss_Anon"] + size["Pss_Shmem"]
            files = max(files, size["Rss"] - size["Anonymous"])
    return (own + files) / 1e6


class Gauge:
    """Watches every process that this one starts, from before their start."""

    def __init__(self) -> None:
        self._peak, self._began = 0.0, time.perf_counter()
        self._cpu: dict[int, float] = {}  # by process
        self._cpu_read = 0.0
        self._ended = threading.Event()
        self._thread = threading.Thread(target=self._watch)

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *error: object) -> None:
        self._ended.set()
        self._thread.join()

    def read(self) -> tuple[str, str, str]:
        """The peak in MB, the seconds and the CPU seconds, all since the last reading."""
        now, cpu = time.perf_counter(), sum(self._cpu.copy().values())
        reading = f"{self._peak:,.0f}", f"{now - self._began:.1f}", f"{cpu - self._cpu_read:.1f}"
        self._peak, self._began, self._cpu_read = 0, now, cpu
        return reading

    def _watch(self) -> None:
        while not self._ended.wait(_PAUSE_SECONDS):
            processes = psutil.Process().children(recursive=True)
            now = megabytes(processes)
            self._peak = max(self._peak, now)
            for process in processes:
                with suppress(psutil.NoSuchProcess):
                    self._cpu[process.pid] = sum(process.cpu_times()[:2])
