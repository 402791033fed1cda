// The interface of the calculator in CMS's Heppy, on top of stransverse.hpp. It needs no source file to be linked.
#ifndef STRANSVERSE_DAVISMT2_H
#define STRANSVERSE_DAVISMT2_H

#include "mt2_bisect.h"

namespace heppy {

class Davismt2 : public ::mt2_bisect::mt2 {
 public:
  /** Nothing is printed at any level. */
  void set_verbose(int /*level*/) const noexcept {}
};

}  // namespace heppy

#endif
