import numpy

mt2_ufunc: numpy.ufunc
mt2_exceeds_ufunc: numpy.ufunc
mt2_solve_ufunc: numpy.ufunc
mt2w_ufunc: numpy.ufunc
modified_topness_ufunc: numpy.ufunc
mct_corrected_ufunc: numpy.ufunc
mct_perpendicular_ufunc: numpy.ufunc

MT2_ADDRESS: int
INSTRUCTION_SET: str
