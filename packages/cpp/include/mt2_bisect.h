// The interface of Cheng and Han's calculator, on top of stransverse.hpp. It needs no source file to be linked.
#ifndef STRANSVERSE_MT2_BISECT_H
#define STRANSVERSE_MT2_BISECT_H

#include <cmath>

#include "stransverse.hpp"

namespace mt2_bisect {

/** MT2 with one invisible mass. Negative masses count as their absolute value. */
class mt2 {
 public:
  /** Each is {mass, px, py}. The mass of `pmiss` is not read. */
  void set_momenta(const double* pa, const double* pb, const double* pmiss) noexcept {
    a_ = {std::fabs(pa[0]), pa[1], pa[2]};
    b_ = {std::fabs(pb[0]), pb[1], pb[2]};
    miss_ = {0, pmiss[1], pmiss[2]};
    hasMomenta_ = true;
  }

  void set_mn(double mn) noexcept { mInvis_ = std::fabs(mn); }

  /** 0 until there are momenta, and NaN for a NaN or infinite input. */
  double get_mt2() const noexcept {
    return hasMomenta_ ? stransverse::mt2(a_.mass, a_.px, a_.py, b_.mass, b_.px, b_.py, miss_.px, miss_.py, mInvis_)
                       : 0;
  }

  // Some callers use these. `get_mt2` does all the work, and nothing is printed or counted.
  void mt2_bisect() const noexcept {}
  void mt2_massless() const noexcept {}
  void print() const noexcept {}
  int nevt = 0;

 private:
  struct Momentum {
    double mass, px, py;
  };
  Momentum a_{}, b_{}, miss_{};
  double mInvis_ = 0;
  bool hasMomenta_ = false;
};

}  // namespace mt2_bisect

#endif
