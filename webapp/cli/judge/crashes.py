"""What an exit code means: a signal on Linux and macOS, or a crash code on Windows."""

import signal

from solvers.verdicts.wrapping import wrapped

_BAD_ACCESS = "It used memory that is not its own. Check indexes and array sizes."
_DIVISION = "It divided by zero, or took a remainder by zero."
_ABORT = "An assert failed, an exception was not caught, or memory ran out."
_MISSING_LIBRARY = "A DLL file is missing or wrong. Build the program with -static."
_SIGNALS = {
    "SIGSEGV": _BAD_ACCESS,
    "SIGBUS": _BAD_ACCESS,
    "SIGFPE": _DIVISION,
    "SIGABRT": _ABORT,
}
_WINDOWS = {
    0xC0000005: ("access violation", _BAD_ACCESS),
    0xC0000017: ("no memory", "Windows could not give it enough memory."),
    0xC000001D: ("illegal instruction", ""),
    0xC0000094: ("division by zero", _DIVISION),
    0xC0000095: ("integer overflow", "It divided the smallest integer by -1."),
    0xC00000FD: ("stack overflow", "Its recursion is too deep, or a local array is too large."),
    0xC0000135: ("DLL not found", _MISSING_LIBRARY),
    0xC0000139: ("entry point not found", _MISSING_LIBRARY),
    0xC0000374: ("damaged heap", _BAD_ACCESS),
    0xC0000409: ("abort", _ABORT),
}
_WINDOWS_CRASHES = range(0xC0000000, 0xF0000000)


def how_it_ended(exit_code: int, *, filled_stack: float | None = None) -> str:
    """`filled_stack` is the stack's size in MiB, if the program used that much memory."""
    if exit_code in _WINDOWS_CRASHES:
        name, meaning = _WINDOWS.get(exit_code, ("a crash", ""))
        ending = f"the Windows code 0x{exit_code:08X} ({name})"
    elif exit_code < 0:
        ending = f"signal {-exit_code} ({signal.strsignal(-exit_code)})"
        numbers = {getattr(signal, name, None): words for name, words in _SIGNALS.items()}
        meaning = numbers.get(-exit_code, "")
        if filled_stack and exit_code == -signal.SIGSEGV:
            meaning = f"It may have filled its stack of {filled_stack:.0f} MB."
    else:
        ending, meaning = f"exit code {wrapped(exit_code)}", ""  # Windows gives -1 as 2^32 - 1
    return f"Your program ended with {ending}.\n{meaning}".rstrip()
