import numpy

mt2_ufunc: numpy.ufunc
mt2_exceeds_ufunc: numpy.ufunc
mt2_solve_ufunc: numpy.ufunc

MT2_ADDRESS: int
INSTRUCTION_SET: str
