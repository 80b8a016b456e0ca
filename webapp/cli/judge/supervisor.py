"""A tiny process that starts programs and says what they used. It is run as a script.

The system counts a process's peak memory from before `exec`, so a child of Upsolve itself would
seem to use all that NumPy and Numba do. Each import here adds to the memory that every run shows.
"""

import marshal
import os
import resource
import select
import signal
import sys


def serve() -> None:
    """Answer each request with the program's process id, and then with how it ended."""
    _limit(resource.RLIMIT_CORE, 0)
    while True:
        try:
            command, environment, folder, streams, stack, seconds = marshal.load(sys.stdin.buffer)
        except EOFError:
            return
        # The program inherits these. The second ends an endless loop even if this process is gone.
        _limit(resource.RLIMIT_STACK, stack)
        _limit(resource.RLIMIT_CPU, seconds + round(sum(os.times()[:2])))
        given = os.open(streams[0], os.O_RDONLY)
        try:
            os.chdir(folder)
            pid = _start(command, environment, given, streams[1:])
        except OSError as error:
            _reply(0, error.errno or 0)
        else:
            _reply(pid, 0)
            status, usage = _wait(pid)
            peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
            has_read = os.lseek(given, 0, os.SEEK_CUR) > 0
            used = usage.ru_utime + usage.ru_stime
            _reply(os.waitstatus_to_exitcode(status), used, peak, has_read)
        os.close(given)


def _start(command: list[str], environment: dict[str, str], given: int, outputs: list[str]) -> int:
    """Without a fork, which would cost more than most runs do."""
    opened = [
        (os.POSIX_SPAWN_OPEN, number, path, os.O_WRONLY | os.O_APPEND, 0)
        for number, path in enumerate(outputs, 1)
    ]
    return os.posix_spawn(
        command[0],
        command,
        environment,
        file_actions=[(os.POSIX_SPAWN_DUP2, given, 0), *opened],
        setpgroup=0,
        setsigdef=(signal.SIGPIPE, signal.SIGXFSZ),  # Python ignores them
    )


def _wait(pid: int) -> tuple[int, resource.struct_rusage]:
    """Each second, end the program if Upsolve has been killed."""

    def check(*_: object) -> None:
        if select.select([sys.stdin], [], [], 0)[0]:  # no request comes during a run, only the end
            os.killpg(pid, signal.SIGKILL)
            sys.exit()

    signal.signal(signal.SIGALRM, check)
    signal.setitimer(signal.ITIMER_REAL, 1, 1)
    _, status, usage = os.wait4(pid, 0)
    signal.setitimer(signal.ITIMER_REAL, 0)
    return status, usage


def _limit(kind: int, wanted: int) -> None:
    most = resource.getrlimit(kind)[1]
    if most != resource.RLIM_INFINITY:
        wanted = min(wanted, most)
    try:
        resource.setrlimit(kind, (wanted, most))
    except ValueError:  # macOS can refuse a stack that its own hard limit allows
        return


def _reply(*values: float) -> None:
    try:  # noqa: SIM105 (contextlib would add memory)
        os.write(1, marshal.dumps(values))
    except BrokenPipeError:  # Upsolve has been killed, which `_wait` or the next read will find
        pass


if __name__ == "__main__":
    serve()
