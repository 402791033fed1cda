// The module stransverse._ufuncs.
#include "ufunc.hpp"

namespace {

/** The ten inputs of MT2, from operand `first` on. */
stransverse::Columns eventsFrom(const Operands& operands, std::size_t first) {
  const auto at = [&](std::size_t k) { return operands.input(first + k); };
  return {at(0), at(1), at(2), at(3), at(4), at(5), at(6), at(7), at(8), at(9)};
}

/** Operand 10 is the precision, which is ignored. */
stransverse::Status mt2(const Operands& operands) {
  return stransverse::mt2Batch(operands.count, eventsFrom(operands, 0), operands.output(11));
}

stransverse::Status mt2Exceeds(const Operands& operands) {
  return stransverse::mt2ExceedsBatch(operands.count, operands.input(0), eventsFrom(operands, 1),
                                      operands.output<std::uint8_t>(11));
}

stransverse::Status mt2Solve(const Operands& operands) {
  const auto at = [&](std::size_t k) { return operands.output(10 + k); };
  return stransverse::mt2SolveBatch(operands.count, eventsFrom(operands, 0), {at(0), at(1), at(2), at(3), at(4)});
}

/** The particle whose mass, px, py and pz are the operands from `first` on. */
stransverse::FourVectorColumns particleFrom(const Operands& o, std::size_t first) {
  return {o.input(first), o.input(first + 1), o.input(first + 2), o.input(first + 3)};
}

stransverse::Status mt2w(const Operands& o) {
  return stransverse::mt2wBatch(o.count, particleFrom(o, 0), particleFrom(o, 4), particleFrom(o, 8),
                                {o.input(12), o.input(13)}, o.input(14), o.output(15));
}

stransverse::Status modifiedTopness(const Operands& o) {
  return stransverse::modifiedTopnessBatch(o.count, particleFrom(o, 0), particleFrom(o, 4), {o.input(8), o.input(9)},
                                           o.input(10), o.input(11), o.input(12), o.input(13), o.output(14));
}

stransverse::Status mctCorrected(const Operands& o) {
  return stransverse::mctCorrectedBatch(o.count, particleFrom(o, 0), particleFrom(o, 4), particleFrom(o, 8),
                                        {o.input(12), o.input(13)}, o.input(14), o.output(15));
}

stransverse::Status mctPerpendicular(const Operands& o) {
  return stransverse::mctPerpendicularBatch(o.count, particleFrom(o, 0), particleFrom(o, 4), particleFrom(o, 8),
                                            {o.input(12), o.input(13)}, o.output(14));
}

bool addRelatives(PyObject* module) {
  return Ufunc<mt2w, 15>::addTo(module, "mt2w_ufunc", "The loop of `mt2w`.") &&
         Ufunc<modifiedTopness, 14>::addTo(module, "modified_topness_ufunc", "The loop of `modified_topness`.") &&
         Ufunc<mctCorrected, 15>::addTo(module, "mct_corrected_ufunc", "The loop of `mct_corrected`.") &&
         Ufunc<mctPerpendicular, 14>::addTo(module, "mct_perpendicular_ufunc", "The loop of `mct_perpendicular`.");
}

bool addUfuncs(PyObject* module) {
  return Ufunc<mt2, 11>::addTo(module, "mt2_ufunc", "MT2, from all eleven positional arguments of `mt2`.") &&
         Ufunc<mt2Exceeds, 11, 1, std::uint8_t>::addTo(
             module, "mt2_exceeds_ufunc",
             "The threshold test, from all eleven positional arguments of `mt2_exceeds`.") &&
         Ufunc<mt2Solve, 10, 5>::addTo(module, "mt2_solve_ufunc",
                                       "MT2 and the invisible momenta, from all ten arguments of `mt2_solve`.");
}

/** For numba, which calls it by its address. */
double mt2OfOneEvent(double mVis1, double px1, double py1, double mVis2, double px2, double py2, double pxMiss,
                     double pyMiss, double mInvis1, double mInvis2) {
  // numpy would warn about the flags that the solver raises, if this runs in a ufunc that numba has made.
  const stransverse::detail::StandardArithmetic restoresFlags;
  return stransverse::mt2(mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis2);
}

bool addConstants(PyObject* module) {
  PyObject* address = PyLong_FromVoidPtr(reinterpret_cast<void*>(mt2OfOneEvent));
  const bool added = address != nullptr && PyObject_SetAttrString(module, "MT2_ADDRESS", address) == 0;
  Py_XDECREF(address);
  const char* instructionSet = stransverse::nameOf(stransverse::bestInstructionSet());
  return added && PyModule_AddStringConstant(module, "INSTRUCTION_SET", instructionSet) == 0;
}

PyModuleDef definition = {
    PyModuleDef_HEAD_INIT, "stransverse._ufuncs", nullptr, -1, nullptr, nullptr, nullptr, nullptr, nullptr};

}  // namespace

PyMODINIT_FUNC PyInit__ufuncs() {
  import_array();
  import_umath();
  PyObject* module = PyModule_Create(&definition);
  if (module != nullptr && addUfuncs(module) && addRelatives(module) && addConstants(module)) return module;
  Py_XDECREF(module);
  return nullptr;
}
