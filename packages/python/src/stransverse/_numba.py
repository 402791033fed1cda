"""Lets numba compile calls of `mt2`. It finds `register` through the package's entry points."""

from functools import cache
from typing import Any, Callable

from llvmlite.binding import add_symbol
from numba import types, vectorize
from numba.extending import overload

from ._mt2 import mt2
from ._ufuncs import MT2_ADDRESS

# Called by name and not by address, so that what numba caches is valid in another process.
SYMBOL = "stransverse_mt2"
SIGNATURE = types.float64(*[types.float64] * 10)
one_event = types.ExternalFunction(SYMBOL, SIGNATURE)


def register() -> None:
    add_symbol(SYMBOL, MT2_ADDRESS)
    overload(mt2)(implementation)


@cache
def broadcasting() -> Any:
    """Compiled on first use, since every program that uses numba runs `register`."""

    def each(m1: Any, x1: Any, y1: Any, m2: Any, x2: Any, y2: Any, x: Any, y: Any, chi1: Any, chi2: Any) -> Any:
        return one_event(m1, x1, y1, m2, x2, y2, x, y, chi1, chi2)

    return vectorize([SIGNATURE])(each)


def implementation(
    m_vis_1: Any,
    px_vis_1: Any,
    py_vis_1: Any,
    m_vis_2: Any,
    px_vis_2: Any,
    py_vis_2: Any,
    px_miss: Any,
    py_miss: Any,
    m_invis_1: Any = 0.0,
    m_invis_2: Any = None,
    desired_precision_on_mt2: Any = 0.0,
) -> Callable[..., Any]:
    """Is given the types of a call's arguments, and returns the function to compile for them."""
    compute = broadcasting()

    def call(
        m_vis_1: Any,
        px_vis_1: Any,
        py_vis_1: Any,
        m_vis_2: Any,
        px_vis_2: Any,
        py_vis_2: Any,
        px_miss: Any,
        py_miss: Any,
        m_invis_1: Any = 0.0,
        m_invis_2: Any = None,
        desired_precision_on_mt2: Any = 0.0,
    ) -> Any:
        if m_invis_2 is None:
            return compute(
                m_vis_1, px_vis_1, py_vis_1, m_vis_2, px_vis_2, py_vis_2, px_miss, py_miss, m_invis_1, m_invis_1
            )
        return compute(m_vis_1, px_vis_1, py_vis_1, m_vis_2, px_vis_2, py_vis_2, px_miss, py_miss, m_invis_1, m_invis_2)

    return call
