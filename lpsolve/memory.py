"""Running out of memory: how to see it coming, and how to recognise it afterwards."""

import errno

# Under `ulimit -v`, what fails may be the loading of a library or the start of a thread.
SIGNS = ("failed to map segment", "cannot map zero-fill pages", "can't start new thread", "std::bad_alloc")
# Even with no limit set, Linux refuses any one request that exceeds the machine's memory.
PIECE_BYTES = 64 << 20


def has_room(size: int) -> bool:
    """Whether the process may take this many bytes more. The pages are never touched, so asking is cheap.

    Ask before loading OpenBLAS. If it is refused memory it raises nothing: it exits, or tries again for ever.
    """
    count = max(1, size // PIECE_BYTES)
    try:
        [bytes(size // count) for _ in range(count)]
    except MemoryError:
        return False
    return True


def is_out_of_memory(failure: BaseException) -> bool:
    if isinstance(failure, ImportError | RuntimeError):
        return any(sign in str(failure) for sign in SIGNS)
    return isinstance(failure, MemoryError) or getattr(failure, "errno", None) == errno.ENOMEM
