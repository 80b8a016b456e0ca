"""A tiny process that starts programs and says what they used. It is run as a script.

The system counts a process's peak memory from before `exec`, so a child of Upsolve itself would
seem to use all that NumPy and Numba do. Every import here adds to the least that can be measured.
"""

import marshal
import os
import resource
import signal
import sys


def serve() -> None:
    """Answer each request with the program's process id, and then with how it ended."""
    while True:
        try:
            command, environment, folder, streams, stack, seconds = marshal.load(sys.stdin.buffer)
        except EOFError:
            return
        given = os.open(streams[0], os.O_RDONLY)
        failure, report_failure = os.pipe()
        pid = os.fork()
        if not pid:
            try:
                _confine(given, streams[1:], stack, seconds)
                os.chdir(folder)
                os.execve(command[0], command, environment)
            except OSError as error:
                os.write(report_failure, b"%d" % (error.errno or 0))
            finally:
                os._exit(127)
        os.close(report_failure)
        _reply(pid, int(os.read(failure, 16) or 0))
        _, status, usage = os.wait4(pid, 0)
        peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
        has_read = os.lseek(given, 0, os.SEEK_CUR) > 0
        os.close(given)
        os.close(failure)
        _reply(os.waitstatus_to_exitcode(status), usage.ru_utime + usage.ru_stime, peak, has_read)


def _confine(given: int, outputs: list[str], stack: int, seconds: int) -> None:
    os.setsid()
    os.dup2(given, 0)
    for number, path in enumerate(outputs, 1):
        os.dup2(os.open(path, os.O_WRONLY | os.O_APPEND), number)
    for ignored_by_python in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(ignored_by_python, signal.SIG_DFL)
    _limit(resource.RLIMIT_CORE, 0)
    _limit(resource.RLIMIT_STACK, stack)
    _limit(resource.RLIMIT_CPU, seconds)  # ends an endless loop even if Upsolve was killed


def _limit(kind: int, wanted: int) -> None:
    most = resource.getrlimit(kind)[1]
    if most != resource.RLIM_INFINITY:
        wanted = min(wanted, most)
    try:
        resource.setrlimit(kind, (wanted, most))
    except ValueError:  # macOS can refuse a stack that its own hard limit allows
        return


def _reply(*values: float) -> None:
    os.write(1, marshal.dumps(values))


if __name__ == "__main__":
    serve()
