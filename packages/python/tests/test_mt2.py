import pickle
import sys
import threading

import numpy
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from stransverse import mt2, mt2_arxiv, mt2_exceeds, mt2_solve, mt2_ufunc

MEASURED = dict(
    m_vis_1=100, px_vis_1=410, py_vis_1=20, m_vis_2=150, px_vis_2=-210, py_vis_2=-300, px_miss=-200, py_miss=280
)
EIGHT = tuple(MEASURED.values())


def transverse_mass(m, x, y, chi, px, py):
    energies = numpy.sqrt((m**2 + x**2 + y**2) * (chi**2 + px**2 + py**2))
    return numpy.sqrt(m**2 + chi**2 + 2 * (energies - x * px - y * py))


def test_numbers_give_the_published_value_as_a_float():
    value = mt2(*EIGHT, 100, 100)
    assert isinstance(value, float)
    assert value == pytest.approx(412.627668458219, rel=1e-12)


@pytest.mark.parametrize("function", [mt2, mt2_arxiv, mt2_solve])
def test_the_arguments_have_names_and_the_invisible_masses_defaults(function):
    assert function(**MEASURED, m_invis_1=100, m_invis_2=70) == function(*EIGHT, 100, 70)
    assert function(*EIGHT) == function(*EIGHT, 0, 0)
    assert function(*EIGHT, 100) == function(*EIGHT, 100, 100) != function(*EIGHT, 100, 0)


def test_the_settings_of_other_calculators_are_ignored():
    value = mt2(*EIGHT, 100, 70)
    assert mt2(*EIGHT, 100, 70, desired_precision_on_mt2=5) == value
    assert mt2_arxiv(*EIGHT, 100, 70, 5, use_deci_sections_initially=False) == value
    assert mt2_ufunc(*EIGHT, 100, 70, 5) == value


def test_the_invisible_momenta_add_up_and_reach_mt2(columns):
    solution = mt2_solve(*columns)
    first = transverse_mass(*columns[0:3], columns[8], solution.px_invis_1, solution.py_invis_1)
    second = transverse_mass(*columns[3:6], columns[9], solution.px_invis_2, solution.py_invis_2)
    assert_array_equal(solution.mt2, mt2(*columns))
    assert_allclose(numpy.maximum(first, second), solution.mt2, rtol=1e-9)
    assert_allclose(solution.px_invis_1 + solution.px_invis_2, columns[6], atol=1e-9)
    assert_allclose(solution.py_invis_1 + solution.py_invis_2, columns[7], atol=1e-9)


def test_the_threshold_test_is_the_comparison(columns):
    passed = mt2_exceeds(150, *columns[:9])
    assert passed.dtype == bool
    assert_array_equal(passed, mt2(*columns[:9]) > 150)


def test_a_grid_of_masses_broadcasts_against_the_events(columns):
    masses = numpy.arange(0, 110, 10)
    grid = mt2(*columns[:8, :, None], masses)
    assert_array_equal(grid.T, [mt2(*columns[:8], numpy.full(len(grid), mass)) for mass in masses])


@pytest.mark.parametrize(
    "rearrange",
    [
        numpy.asfortranarray,
        lambda values: values[:, ::-3],
        lambda values: values.astype(numpy.float32),
        lambda values: values.astype(">f8"),
        lambda values: values.astype(int),
        lambda values: numpy.frombuffer(b" " + values.tobytes(), offset=1).reshape(values.shape),
        lambda values: values[:, :0],
        lambda values: values[:, :5].tolist(),
    ],
)
def test_any_layout_gives_what_plain_doubles_give(columns, rearrange):
    inputs = rearrange(columns)
    values = mt2(*inputs)
    assert values.dtype == numpy.float64
    assert_array_equal(values, mt2(*numpy.array(inputs, dtype=float, order="C")))


def test_a_number_beside_float32_arrays_keeps_its_digits(columns):
    narrow = columns[:8].astype(numpy.float32)
    assert_array_equal(mt2(*narrow, 80.4), mt2(*narrow.astype(float), 80.4))


def test_out_is_filled_and_returned_and_where_is_heeded(columns):
    out = numpy.zeros(2 * columns.shape[1])[::2]
    assert mt2(*columns, out=out) is out
    assert_array_equal(out, mt2(*columns))
    masked = mt2_ufunc(*columns, 0, out=numpy.zeros_like(out), where=columns[1] > 0)
    assert_array_equal(masked, numpy.where(columns[1] > 0, out, 0))


@pytest.mark.parametrize("place", [slice(0, -2), slice(1, -1), slice(2, None)])
def test_out_may_overlap_an_input(columns, place):
    inputs = columns[:, 1:-1]
    expected = mt2(*inputs)
    assert_array_equal(mt2(*inputs, out=columns[1, place]), expected)


def test_what_is_not_finite_spoils_its_own_event_alone():
    assert_array_equal(numpy.isnan(mt2(*EIGHT, [numpy.nan, 5, numpy.inf])), [True, False, True])


def test_unusable_inputs_are_refused():
    with pytest.raises(ValueError, match="could not be broadcast"):
        mt2(*EIGHT, [1, 2], [1, 2, 3])
    for bad in ["100", 1j, None]:
        with pytest.raises(TypeError, match="not supported for the input types"):
            mt2(*EIGHT, bad)


def test_the_ufunc_can_be_sent_to_another_process():
    assert pickle.loads(pickle.dumps(mt2_ufunc)) is mt2_ufunc


def test_another_thread_runs_while_a_batch_does(columns):
    out = numpy.full((300, columns.shape[1]), numpy.nan)
    worker = threading.Thread(target=lambda: mt2(*columns, out=out))
    # With so long an interval this thread gets its turn only when the other lets go of the lock.
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    worker.start()
    unfinished = numpy.isnan(out[-1, -1])
    sys.setswitchinterval(interval)
    worker.join()
    assert unfinished and not numpy.isnan(out).any()
