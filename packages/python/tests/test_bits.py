"""Against TypeScript. STRANSVERSE_EXPECTED names the file that write-expected.ts has written."""

import os

import numpy
import pytest
from numpy.testing import assert_array_equal

from stransverse import mct_corrected, mct_perpendicular, modified_topness, mt2, mt2_exceeds, mt2_solve, mt2w


@pytest.fixture(scope="module")
def expected():
    if "STRANSVERSE_EXPECTED" not in os.environ:
        pytest.skip("STRANSVERSE_EXPECTED is not set")
    table = numpy.fromfile(os.environ["STRANSVERSE_EXPECTED"]).reshape(37, -1)
    return {
        "inputs": table[:10],
        "thresholds": table[10],
        "mt2": table[11],
        "passed": table[12],
        "solved": table[13:18],
        "one_lepton": table[18:33],
        "relatives": table[33:],
    }


def bits(values):
    return numpy.where(numpy.isnan(values), numpy.nan, values).view(numpy.uint64)


def test_mt2_has_the_bits_of_mt2batch_and_raises_no_flag(expected):
    with numpy.errstate(all="raise"):
        assert_array_equal(bits(mt2(*expected["inputs"])), bits(expected["mt2"]))


def test_the_threshold_test_agrees(expected):
    assert_array_equal(mt2_exceeds(expected["thresholds"], *expected["inputs"]), expected["passed"] == 1)


def test_the_invisible_momenta_have_the_same_bits(expected):
    assert_array_equal(bits(mt2_solve(*expected["inputs"])), bits(expected["solved"]))


def test_the_relatives_have_the_same_bits_and_raise_no_flag(expected):
    *particles, miss, (m_w,) = map(tuple, numpy.split(expected["one_lepton"], [4, 8, 12, 14]))
    lepton, b1, b2 = particles
    with numpy.errstate(all="raise"):
        results = [
            mt2w(lepton, b1, b2, miss, m_w),
            modified_topness(lepton, b2, miss, m_w),
            mct_corrected(b1, b2, miss, 13000, downstream=lepton),
            mct_perpendicular(b1, b2, miss, downstream=lepton),
        ]
    assert_array_equal(bits(results), bits(expected["relatives"]))


def test_numba_gives_the_same_bits(expected):
    numba = pytest.importorskip("numba")
    compiled = numba.njit(lambda c: mt2(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9]))
    assert_array_equal(bits(compiled(expected["inputs"])), bits(expected["mt2"]))
