// The interface of Lester's calculator, on top of stransverse.hpp. Negative masses count as their absolute value.
#ifndef STRANSVERSE_LESTER_MT2_BISECT_H
#define STRANSVERSE_LESTER_MT2_BISECT_H

#include <cmath>
#include <utility>
// Callers have come to rely on getting these from here.
#include <cassert>
#include <iomanip>
#include <iostream>

#include "stransverse.hpp"

class asymm_mt2_lester_bisect {
 public:
  static const int MT2_ERROR = -1;

  /** MT2_ERROR for a NaN or infinite input. Results have full accuracy, whatever the last two arguments. */
  static double get_mT2(double mVis1, double pxVis1, double pyVis1, double mVis2, double pxVis2, double pyVis2,
                        double pxMiss, double pyMiss, double mInvis1, double mInvis2,
                        double /*desiredPrecisionOnMT2*/ = 0, bool /*useDeciSectionsInitially*/ = true) noexcept {
    const double mass = stransverse::mt2(std::fabs(mVis1), pxVis1, pyVis1, std::fabs(mVis2), pxVis2, pyVis2, pxMiss,
                                         pyMiss, std::fabs(mInvis1), std::fabs(mInvis2));
    return std::isnan(mass) ? MT2_ERROR : mass;
  }

  static double get_mT2_Sq(double mVis1, double pxVis1, double pyVis1, double mVis2, double pxVis2, double pyVis2,
                           double pxMiss, double pyMiss, double mInvis1, double mInvis2,
                           double /*desiredPrecisionOnMT2*/ = 0, bool /*useDeciSectionsInitially*/ = true) noexcept {
    const double mass = get_mT2(mVis1, pxVis1, pyVis1, mVis2, pxVis2, pyVis2, pxMiss, pyMiss, mInvis1, mInvis2);
    return mass < 0 ? MT2_ERROR : mass * mass;
  }

  /** There is no message. */
  static void disableCopyrightMessage(bool /*printIfFirst*/ = false) noexcept {}

  /**
   * The first invisible's (px, py), or (0, 0) if no splitting reaches MT2. That is computed afresh, since the momenta
   * need more digits of it than the caller may have kept.
   */
  static std::pair<double, double> ben_findsols(double /*MT2*/, double px, double py, double visM, double Ma,
                                                double pxb, double pyb, double metx, double mety, double visMb,
                                                double Mb) noexcept {
    const stransverse::Solution solution = stransverse::mt2Solve(std::fabs(visM), px, py, std::fabs(visMb), pxb, pyb,
                                                                 metx, mety, std::fabs(Ma), std::fabs(Mb));
    if (std::isnan(solution.pxInvis1)) return {0.0, 0.0};
    return {solution.pxInvis1, solution.pyInvis1};
  }
};

inline std::pair<double, double> ben_findsols(double MT2, double px, double py, double visM, double Ma, double pxb,
                                              double pyb, double metx, double mety, double visMb, double Mb) noexcept {
  return asymm_mt2_lester_bisect::ben_findsols(MT2, px, py, visM, Ma, pxb, pyb, metx, mety, visMb, Mb);
}

#endif
