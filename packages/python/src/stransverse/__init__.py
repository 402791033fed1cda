"""MT2, the stransverse mass: accurate on every event, and fast."""

from importlib.metadata import version

from ._mt2 import Mt2Solution, mt2, mt2_arxiv, mt2_exceeds, mt2_solve
from ._relatives import mct_corrected, mct_perpendicular, modified_topness, mt2w
from ._ufuncs import INSTRUCTION_SET, mt2_exceeds_ufunc, mt2_solve_ufunc, mt2_ufunc

__version__ = version("stransverse")

__all__ = [
    "INSTRUCTION_SET",
    "Mt2Solution",
    "mct_corrected",
    "mct_perpendicular",
    "modified_topness",
    "mt2",
    "mt2_arxiv",
    "mt2_exceeds",
    "mt2_exceeds_ufunc",
    "mt2_solve",
    "mt2_solve_ufunc",
    "mt2_ufunc",
    "mt2w",
]
