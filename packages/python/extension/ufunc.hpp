// Makes a numpy ufunc of a batch function of the header.
#pragma once

#define NPY_NO_DEPRECATED_API NPY_1_7_API_VERSION
#include <Python.h>
#include <numpy/arrayobject.h>
#include <numpy/ufuncobject.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <stransverse.hpp>
#include <type_traits>

/** What numpy hands to one call of a loop: the inputs and then the outputs, each with its stride in bytes. */
struct Operands {
  std::size_t count;
  char* const* data;
  const npy_intp* strides;

  stransverse::Column input(std::size_t k) const { return {reinterpret_cast<const double*>(data[k]), strides[k]}; }

  template <class T = double>
  stransverse::Output<T> output(std::size_t k) const {
    return {reinterpret_cast<T*>(data[k]), strides[k]};
  }
};

using Batch = stransverse::Status (*)(const Operands&);

/**
 * `Result` is double, or std::uint8_t for booleans. Inputs are doubles only: numpy widens others a buffer at a time.
 * With a loop for floats as well, it would round a Python number beside float32 arrays to a float.
 */
template <Batch batch, std::size_t Inputs, std::size_t Outputs = 1, class Result = double>
class Ufunc {
 public:
  /** Returns false with a Python exception set. */
  static bool addTo(PyObject* module, const char* name, const char* doc) {
    // numpy keeps pointers to these.
    static std::array<PyUFuncGenericFunction, 1> loops{{loop}};
    static std::array<void*, 1> extras{{nullptr}};
    static std::array<char, Inputs + Outputs> types;
    std::fill_n(types.begin(), Inputs, NPY_DOUBLE);
    std::fill_n(types.begin() + Inputs, Outputs, std::is_same<Result, double>::value ? NPY_DOUBLE : NPY_BOOL);
    PyObject* ufunc = PyUFunc_FromFuncAndData(loops.data(), extras.data(), types.data(), 1, Inputs, Outputs,
                                              PyUFunc_None, name, doc, 0);
    const bool added = ufunc != nullptr && PyObject_SetAttrString(module, name, ufunc) == 0;
    Py_XDECREF(ufunc);
    return added;
  }

 private:
  static void loop(char** data, const npy_intp* count, const npy_intp* strides, void* /*extra*/) {
    const Operands operands{static_cast<std::size_t>(*count), data, strides};
    if (batch(operands) == stransverse::Status::ok) return;
    // numpy lets an output trail an input in the same array, which a batch refuses. Nothing else can go wrong.
    for (npy_intp event = 0; event < *count; event++) runOneEvent(operands, event);
  }

  static void runOneEvent(const Operands& all, npy_intp event) {
    std::array<Result, Outputs> results{};
    std::array<char*, Inputs + Outputs> data{};
    for (std::size_t k = 0; k < Inputs; k++) data[k] = all.data[k] + event * all.strides[k];
    for (std::size_t k = 0; k < Outputs; k++) data[Inputs + k] = reinterpret_cast<char*>(&results[k]);
    batch({1, data.data(), all.strides});
    for (std::size_t k = 0; k < Outputs; k++) {
      std::memcpy(all.data[Inputs + k] + event * all.strides[Inputs + k], &results[k], sizeof(Result));
    }
  }
};
