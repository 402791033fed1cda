"""MT2W, modified topness and the boost-corrected MCT.

A particle is a tuple (mass, px, py, pz), or an object with those attributes. `miss` is (px, py), or has those.
All numbers broadcast. As for `mt2`, negative masses count as 0, and a NaN or infinite input gives NaN.
"""

from typing import Any, Optional

import numpy
from numpy.typing import ArrayLike, NDArray

from ._arrays import apply
from ._ufuncs import mct_corrected_ufunc, mct_perpendicular_ufunc, modified_topness_ufunc, mt2w_ufunc

W_MASS = 80.4
NOTHING = (0.0, 0.0, 0.0, 0.0)


def mt2w(
    lepton: Any, b1: Any, b2: Any, miss: Any, m_w: ArrayLike = W_MASS, *, out: Optional[NDArray[numpy.float64]] = None
) -> Any:
    """MT2W (arXiv:1203.4813), with `b1` on the lepton's side. It is infinite where there is no solution.

    A particle is (mass, px, py, pz) and `miss` is (px, py), or they have those attributes.
    """
    return apply(mt2w_ufunc, *_components(miss, lepton=lepton, b1=b1, b2=b2), m_w, out=out)


def modified_topness(
    lepton: Any,
    b: Any,
    miss: Any,
    m_w: ArrayLike = W_MASS,
    m_top: ArrayLike = 172.0,
    width_w: ArrayLike = 5.0,
    width_top: ArrayLike = 15.0,
    *,
    out: Optional[NDArray[numpy.float64]] = None,
) -> Any:
    """ln S (arXiv:1612.03877), which is minus infinity where S is 0. The particles are as for `mt2w`."""
    measured = _components(miss, lepton=lepton, b=b)
    return apply(modified_topness_ufunc, *measured, m_w, m_top, width_w, width_top, out=out)


def mct_corrected(
    vis1: Any,
    vis2: Any,
    miss: Any,
    sqrt_s: ArrayLike,
    *,
    downstream: Any = NOTHING,
    out: Optional[NDArray[numpy.float64]] = None,
) -> Any:
    """The boost-corrected MCT (arXiv:0910.0174). The particles are as for `mt2w`."""
    return apply(mct_corrected_ufunc, *_components(miss, vis1=vis1, vis2=vis2, downstream=downstream), sqrt_s, out=out)


def mct_perpendicular(
    vis1: Any, vis2: Any, miss: Any, *, downstream: Any = NOTHING, out: Optional[NDArray[numpy.float64]] = None
) -> Any:
    """The least MCT over all boosts along the upstream momentum. The particles are as for `mt2w`."""
    return apply(mct_perpendicular_ufunc, *_components(miss, vis1=vis1, vis2=vis2, downstream=downstream), out=out)


def _components(miss: Any, **particles: Any) -> list[Any]:
    vectors = [_parts(name, particle, ("mass", "px", "py", "pz")) for name, particle in particles.items()]
    return [part for vector in [*vectors, _parts("miss", miss, ("px", "py"))] for part in vector]


def _parts(name: str, vector: Any, fields: tuple[str, ...]) -> list[Any]:
    if all(hasattr(vector, field) for field in fields):
        return [getattr(vector, field) for field in fields]
    # Not an array, whose first axis might be the events, nor a named tuple, whose first field might be the energy.
    if isinstance(vector, (tuple, list)) and len(vector) == len(fields) and not hasattr(vector, "_fields"):
        return list(vector)
    raise TypeError(f"{name} must be a tuple ({', '.join(fields)}), or have those attributes.")
