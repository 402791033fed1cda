import numpy
import pytest
from numpy.testing import assert_array_equal

from stransverse import mt2, mt2_exceeds, mt2_solve


def all_results(inputs):
    return [mt2(*inputs, 50), mt2_exceeds(150, *inputs, 50), *mt2_solve(*inputs, 50)]


def test_pandas_series_give_series_with_their_index(columns):
    pandas = pytest.importorskip("pandas")
    index = numpy.arange(columns.shape[1])[::-1]
    results = all_results([pandas.Series(column, index=index) for column in columns[:8]])
    for result, expected in zip(results, all_results(columns[:8])):
        pandas.testing.assert_series_equal(result, pandas.Series(expected, index=index), check_exact=True)


def test_dask_arrays_give_lazy_arrays(columns):
    dask = pytest.importorskip("dask.array")
    inputs = [dask.from_array(column, chunks=3000 + k) for k, column in enumerate(columns[:7])] + [columns[7]]
    for result, expected in zip(all_results(inputs), all_results(columns[:8])):
        assert isinstance(result, dask.Array) and result.dtype == expected.dtype
        assert_array_equal(result.compute(), expected)
