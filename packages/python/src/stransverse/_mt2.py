"""The ufuncs with named arguments and defaults. A result is of the inputs' own kind of array, and so typed `Any`."""

from typing import Any, NamedTuple, Optional

import numpy
from numpy.typing import ArrayLike, NDArray

from ._arrays import apply
from ._ufuncs import mt2_exceeds_ufunc, mt2_solve_ufunc, mt2_ufunc


def mt2(
    m_vis_1: ArrayLike,
    px_vis_1: ArrayLike,
    py_vis_1: ArrayLike,
    m_vis_2: ArrayLike,
    px_vis_2: ArrayLike,
    py_vis_2: ArrayLike,
    px_miss: ArrayLike,
    py_miss: ArrayLike,
    m_invis_1: ArrayLike = 0.0,
    m_invis_2: Optional[ArrayLike] = None,
    desired_precision_on_mt2: ArrayLike = 0.0,
    *,
    out: Optional[NDArray[numpy.float64]] = None,
) -> Any:
    """MT2, in the units of the inputs and within 1e-12 of its true value.

    The arguments broadcast, and the result is float64. Negative masses count as 0, and a NaN or infinite input gives
    NaN. It can be called inside `numba.njit`, without `out`.

    Args:
        m_vis_1, px_vis_1, py_vis_1: The mass and transverse momentum of the first visible particle.
        m_vis_2, px_vis_2, py_vis_2: Those of the second.
        px_miss, py_miss: The missing transverse momentum.
        m_invis_1: The mass assumed for the invisible partner of the first visible particle.
        m_invis_2: That of the second. It defaults to `m_invis_1`.
        desired_precision_on_mt2: Ignored. Results always have full accuracy.
        out: Receives the results in place of a new array.
    """
    measured = (m_vis_1, px_vis_1, py_vis_1, m_vis_2, px_vis_2, py_vis_2, px_miss, py_miss)
    return apply(mt2_ufunc, *measured, *_invisible_masses(m_invis_1, m_invis_2), desired_precision_on_mt2, out=out)


def mt2_arxiv(
    m_vis_1: ArrayLike,
    px_vis_1: ArrayLike,
    py_vis_1: ArrayLike,
    m_vis_2: ArrayLike,
    px_vis_2: ArrayLike,
    py_vis_2: ArrayLike,
    px_miss: ArrayLike,
    py_miss: ArrayLike,
    m_invis_1: ArrayLike = 0.0,
    m_invis_2: Optional[ArrayLike] = None,
    desired_precision_on_mt2: ArrayLike = 0.0,
    use_deci_sections_initially: ArrayLike = True,
    *,
    out: Optional[NDArray[numpy.float64]] = None,
) -> Any:
    """The same as `mt2`, for code that asks for the calculator of arXiv:1411.4312. Its two settings are ignored."""
    measured = (m_vis_1, px_vis_1, py_vis_1, m_vis_2, px_vis_2, py_vis_2, px_miss, py_miss)
    return mt2(*measured, m_invis_1, m_invis_2, desired_precision_on_mt2, out=out)


def mt2_exceeds(
    threshold: ArrayLike,
    m_vis_1: ArrayLike,
    px_vis_1: ArrayLike,
    py_vis_1: ArrayLike,
    m_vis_2: ArrayLike,
    px_vis_2: ArrayLike,
    py_vis_2: ArrayLike,
    px_miss: ArrayLike,
    py_miss: ArrayLike,
    m_invis_1: ArrayLike = 0.0,
    m_invis_2: Optional[ArrayLike] = None,
    *,
    out: Optional[NDArray[numpy.bool_]] = None,
) -> Any:
    """Whether MT2 is above the threshold, from one overlap test. It is false where either is NaN."""
    measured = (m_vis_1, px_vis_1, py_vis_1, m_vis_2, px_vis_2, py_vis_2, px_miss, py_miss)
    return apply(mt2_exceeds_ufunc, threshold, *measured, *_invisible_masses(m_invis_1, m_invis_2), out=out)


class Mt2Solution(NamedTuple):
    """MT2, and invisible momenta that reach it and add up to the missing momentum. They are NaN where none do."""

    mt2: Any
    px_invis_1: Any
    py_invis_1: Any
    px_invis_2: Any
    py_invis_2: Any


def mt2_solve(
    m_vis_1: ArrayLike,
    px_vis_1: ArrayLike,
    py_vis_1: ArrayLike,
    m_vis_2: ArrayLike,
    px_vis_2: ArrayLike,
    py_vis_2: ArrayLike,
    px_miss: ArrayLike,
    py_miss: ArrayLike,
    m_invis_1: ArrayLike = 0.0,
    m_invis_2: Optional[ArrayLike] = None,
) -> Mt2Solution:
    """MT2 with the invisible momenta that give it."""
    measured = (m_vis_1, px_vis_1, py_vis_1, m_vis_2, px_vis_2, py_vis_2, px_miss, py_miss)
    return Mt2Solution(*apply(mt2_solve_ufunc, *measured, *_invisible_masses(m_invis_1, m_invis_2)))


def _invisible_masses(first: ArrayLike, second: Optional[ArrayLike]) -> tuple[ArrayLike, ArrayLike]:
    return first, first if second is None else second
