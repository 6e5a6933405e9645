"""Counts the bytes that a run reads and writes, which unlike its time are the same every time."""

from harness import Machlane


def counted_run(directory, *arguments):
    """The run's Output, and the bytes read and written."""
    # The kernel adds a child's counts to its parent's.
    counting = Machlane(directory, launcher=["sh", "-c", '"$@" && cat /proc/$$/io', "sh"])
    run = counting.run(*arguments)
    return run, *(int(run.process.stdout.split(key)[1].split()[0]) for key in ("rchar:", "wchar:"))
