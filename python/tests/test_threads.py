"""Long calls let other threads run, and Ctrl-C stops a distance matrix."""

import linecache
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
import shapely

import relhull

WATER = shapely.Point(0, 0).buffer(9, quad_segs=200) - shapely.box(2, -3, 3, 3)
POINTS = np.random.default_rng(0).uniform(-1, 1, (2000, 2))
REGION = relhull.Region(WATER)
CALLS = {
    "hull": lambda: relhull.hull(POINTS, within=WATER),
    "path": lambda: relhull.path((0, 0), (5, 0), within=WATER),
    "Region": lambda: relhull.Region(WATER),
    "Region.hull": lambda: REGION.hull(POINTS),
    "Region.distances": lambda: REGION.distances(POINTS[:50], POINTS[:50] + [5, 0]),
}


@pytest.mark.parametrize("call", CALLS.values(), ids=CALLS)
def test_the_gil_is_released(call):
    """With no forced switches, a watcher sees a line only if that line lets it run."""
    caller, seen, over = threading.get_ident(), threading.Event(), threading.Event()

    def watch():
        while not over.wait(0.001):
            frame = sys._current_frames()[caller]
            if "_native." in linecache.getline(
                frame.f_code.co_filename, frame.f_lineno
            ):
                seen.set()

    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    watcher = threading.Thread(target=watch)
    watcher.start()
    try:
        for _ in range(1000):
            call()
            if seen.is_set():
                break
    finally:
        over.set()
        watcher.join()
        sys.setswitchinterval(interval)
    assert seen.is_set()


def test_threads_share_a_region():
    groups = np.split(POINTS * [1, 4] + np.resize([0, 0, 5, 0], POINTS.shape), 20)
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(REGION.hull, groups)) == list(map(REGION.hull, groups))


ENDLESS_MATRIX = """
import linecache, signal, sys, threading, time
import numpy as np, relhull, shapely

x, y = np.mgrid[:100, :100].reshape(2, -1) + np.random.default_rng(0).random((2, 10**4)) / 2
sea = relhull.Region(avoiding=shapely.box(x, y, x + 0.3, y + 0.3))
points = np.column_stack([x, y])[::3]

def press_ctrl_c():
    while True:
        time.sleep(0.5)
        frame = sys._current_frames()[threading.main_thread().ident]
        if "_native." in linecache.getline(frame.f_code.co_filename, frame.f_lineno):
            return signal.raise_signal(signal.SIGINT)

signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Thread(target=press_ctrl_c, daemon=True).start()
try:
    sea.distances(points, points)
except KeyboardInterrupt:
    print("stopped, and then", sea.distances((-1, -1), (-4, -5)))
"""


def test_ctrl_c_stops_a_matrix():
    """Left alone, the matrix would take many times the time limit."""
    command = [sys.executable, "-c", ENDLESS_MATRIX]
    output = subprocess.check_output(command, text=True, timeout=60)
    assert output == "stopped, and then [[5.]]\n"
