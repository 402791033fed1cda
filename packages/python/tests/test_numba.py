import subprocess
import sys

import numpy
import pytest
from numpy.testing import assert_array_equal

from stransverse import mt2

numba = pytest.importorskip("numba")

EIGHT = (100, 410, 20.0, 150, -210, -300, -200, 280)


def test_defaults_and_keywords_mean_what_they_do_outside():
    def calls(chi):
        return mt2(*EIGHT), mt2(*EIGHT, chi), mt2(*EIGHT, chi, 7, 0.01), named(chi)

    @numba.njit
    def named(chi):
        return mt2(100, 410, 20, 150, -210, -300, px_miss=-200, py_miss=280, m_invis_2=chi)

    assert numba.njit(calls)(80) == calls(80)
    assert named(80) == mt2(*EIGHT, 0, 80)


def test_a_parallel_loop_over_float32_rows(columns):
    @numba.njit(parallel=True)
    def each(rows, out):
        for i in numba.prange(len(rows)):
            r = rows[i]
            out[i] = mt2(r[0], r[1], r[2], r[3], r[4], r[5], r[6], r[7], 80.4)

    rows, out = columns.T.astype(numpy.float32), numpy.empty(columns.shape[1])
    each(rows, out)
    assert_array_equal(out, mt2(*rows.T[:8], 80.4))


def test_a_ufunc_of_the_caller_raises_no_flag():
    of_mass = numba.vectorize(["float64(float64)"])(lambda chi: mt2(0, 10, 0, 0, -20, 0, 3, 4, chi))
    with numpy.errstate(all="raise"):
        assert_array_equal(of_mass([0.0, 7.0]), [0, 7])


def test_a_cached_function_runs_in_the_next_process(tmp_path):
    script = tmp_path / "cached.py"
    script.write_text(
        "from stransverse import mt2\n"
        "import numba\n"
        "@numba.njit(cache=True)\n"
        f"def of_mass(chi): return mt2(*{EIGHT}, chi)\n"
        "print(of_mass(100.0), len(of_mass.stats.cache_hits))\n"
    )
    printed = [subprocess.check_output([sys.executable, script], text=True).split() for _ in range(2)]
    assert printed == [[str(mt2(*EIGHT, 100)), hits] for hits in "01"]
