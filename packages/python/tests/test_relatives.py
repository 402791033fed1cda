from collections import namedtuple
from types import SimpleNamespace

import numpy
import pytest
from numpy.testing import assert_array_equal

from stransverse import mct_corrected, mct_perpendicular, modified_topness, mt2w

LEPTON, B1, B2, MISS = (0, -22, 98, 115), (10, 161, 155, 127), (12, -165, -201, 179), (-24, -44)


def test_a_particle_may_be_an_object_with_attributes():
    lepton = SimpleNamespace(mass=0, px=-22, py=98, pz=115)
    assert mt2w(lepton, B1, B2, SimpleNamespace(px=-24, py=-44)) == mt2w(LEPTON, B1, B2, MISS)


@pytest.mark.parametrize("b1", [B1[:3], numpy.ones((4, 4)), namedtuple("Vector", "e px py pz")(*B1), 5])
def test_any_other_particle_is_refused_by_name(b1):
    with pytest.raises(TypeError, match=r"b1 must be a tuple \(mass, px, py, pz\)"):
        mt2w(LEPTON, b1, B2, MISS)


def test_constants_broadcast_into_out():
    masses, out = numpy.array([100.0, 120.0]), numpy.empty(2)
    assert modified_topness(LEPTON, B1, MISS, m_top=masses, out=out) is out
    assert_array_equal(out, [modified_topness(LEPTON, B1, MISS, 80.4, mass) for mass in masses])
    assert out[0] > out[1]


def test_no_downstream_system_is_an_empty_one():
    assert mct_corrected(B1, B2, MISS, 13000) == mct_corrected(B1, B2, MISS, 13000, downstream=(0, 0, 0, 0))
    assert mct_perpendicular(B1, B2, MISS) != mct_perpendicular(B1, B2, MISS, downstream=LEPTON)
