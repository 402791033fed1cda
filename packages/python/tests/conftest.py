import numpy
import pytest


@pytest.fixture
def columns():
    """The ten inputs of more events than one of numpy's buffers holds."""
    values = numpy.random.default_rng(1).uniform(-100, 100, (10, 10_000))
    values[[0, 3, 8, 9]] = abs(values[[0, 3, 8, 9]])
    return values
