"""solution.xdmf costs the same for each snapshot, and is whole whenever it is read."""

from xml.etree import ElementTree

from harness import Machlane, assert_same_run, wait_until
from preloading import preloaded
from samples import ENDLESS, ramps
from traffic import counted_run

EACH_STEP = "time.dt=1e-4", "output.every=1e-4"


def listed(run):
    series = ElementTree.parse(run.directory / "solution.xdmf")
    return [item.text.split(":")[0] for item in series.iter("DataItem") if "/rho" in item.text]


def test_ten_times_the_snapshots_write_ten_times_the_bytes(machlane):
    written = []
    for count in 20, 200:
        run, _, size = counted_run(machlane.directory, ramps(9), *EACH_STEP,
                                   f"time.max_steps={count - 1}")
        assert listed(run) == [f"snapshot_{index:04}.h5" for index in range(count)]
        assert not list(run.directory.glob(".*"))
        written.append(size)
    assert 9 < written[1] / written[0] < 10.5


def test_the_series_is_whole_when_the_user_edits_or_removes_it_during_the_run(machlane):
    with machlane.running(ramps(9), *EACH_STEP, ENDLESS) as run:
        series = run.directory / "solution.xdmf"
        for count, meddle in (4, lambda: series.write_text("mine")), (8, series.unlink):
            wait_until(lambda: len(run.snapshot_paths) >= count and series.exists(), run.process)
            meddle()
        count = len(run.snapshot_paths)
        wait_until(lambda: len(run.snapshot_paths) > count + 3, run.process)
        run.process.terminate()
        assert run.process.wait() == 3
    assert listed(run) == [path.name for path in run.snapshot_paths]


def test_a_file_system_without_hard_links_gets_the_same_files(machlane):
    launcher = preloaded(machlane.directory, "int link(void) { return -1; }")
    settings = *EACH_STEP, "time.max_steps=5"
    assert_same_run(Machlane(machlane.directory, launcher=launcher).run(ramps(9), *settings),
                    machlane.run(ramps(9), *settings))


KILLED_AT_CALL = """#include <signal.h>
#include <stdlib.h>
#include <sys/syscall.h>
#include <unistd.h>
static void count(void) {
    static int calls;
    if (++calls == atoi(getenv("CALL"))) raise(SIGKILL);
}
ssize_t write(int file, const void *bytes, size_t size) {
    count();
    return syscall(SYS_write, file, bytes, size);
}
int rename(const char *from, const char *to) {
    count();
    return syscall(SYS_renameat2, -100, from, -100, to, 0);
}
int fsync(int file) { count(); return 0; }
"""


def test_a_kill_between_any_two_steps_of_writing_leaves_a_whole_series(machlane):
    launcher = preloaded(machlane.directory, KILLED_AT_CALL)
    settings = *EACH_STEP, "time.max_steps=4"
    whole, lengths = machlane.run(ramps(9), *settings), set()
    spared = Machlane(machlane.directory, launcher=[*launcher, "CALL=0"])
    for call in range(20, 42):
        doomed = Machlane(machlane.directory, launcher=[*launcher, f"CALL={call}"])
        run = doomed.run(ramps(9), *settings, status=-9)
        finished = [path.name for path in run.snapshot_paths]
        assert listed(run) in (finished, finished[:-1])
        lengths.add(len(finished))
        spared.run(ramps(9), *settings, output=run.directory, options=["--overwrite"])
        assert_same_run(run, whole)
    assert len(lengths) >= 3
