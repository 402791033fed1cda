"""Calls a ufunc, and steps in for the array libraries that would refuse it. None of them is imported here."""

import sys
from typing import Any

import numpy


def apply(ufunc: numpy.ufunc, *inputs: Any, out: Any = None) -> Any:
    dask = sys.modules.get("dask.array")
    if ufunc.nout > 1 and dask is not None and any(isinstance(values, dask.Array) for values in inputs):
        # Of ufuncs with several results, dask dispatches only numpy's own.
        signature = "->".join(",".join(["()"] * count) for count in (ufunc.nin, ufunc.nout))
        return dask.apply_gufunc(ufunc, signature, *inputs, allow_rechunk=True)

    pandas = sys.modules.get("pandas")
    if pandas is not None and pandas.__version__.startswith("1."):
        # pandas 1 takes several Series only if every input is one.
        series = [values for values in inputs if isinstance(values, pandas.Series)]
        if len(series) > 1:
            like = {"index": series[0].index, "name": series[0].name}
            inputs = tuple(v if isinstance(v, pandas.Series) else pandas.Series(v, **like) for v in inputs)

    return ufunc(*inputs) if out is None else ufunc(*inputs, out=out)
