/** The version of this header, such as "1.2.3". */
constexpr const char* version() noexcept { return "@VERSION@"; }

/**
 * MT2, in the units of the inputs and within 1e-12 of its true value. Negative masses count as 0, and a NaN or
 * infinite input gives NaN. Here and below, `mInvis1` defaults to 0 and `mInvis2` to `mInvis1`.
 */
inline double mt2(double mVis1, double px1, double py1, double mVis2, double px2, double py2, double pxMiss,
                  double pyMiss, double mInvis1, double mInvis2) noexcept;
inline double mt2(double mVis1, double px1, double py1, double mVis2, double px2, double py2, double pxMiss,
                  double pyMiss, double mInvis1 = 0) noexcept {
  return mt2(mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis1);
}

/** Whether MT2 is above the threshold, from one overlap test. It is false where either is NaN. */
inline bool mt2Exceeds(double threshold, double mVis1, double px1, double py1, double mVis2, double px2, double py2,
                       double pxMiss, double pyMiss, double mInvis1, double mInvis2) noexcept;
inline bool mt2Exceeds(double threshold, double mVis1, double px1, double py1, double mVis2, double px2, double py2,
                       double pxMiss, double pyMiss, double mInvis1 = 0) noexcept {
  return mt2Exceeds(threshold, mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis1);
}

/**
 * MT2 with the invisible momenta that reach it and add up to the missing momentum. They are NaN where no splitting,
 * or none in doubles, reaches MT2.
 */
struct Solution {
  double mt2, pxInvis1, pyInvis1, pxInvis2, pyInvis2;
};

inline Solution mt2Solve(double mVis1, double px1, double py1, double mVis2, double px2, double py2, double pxMiss,
                         double pyMiss, double mInvis1, double mInvis2) noexcept;
inline Solution mt2Solve(double mVis1, double px1, double py1, double mVis2, double px2, double py2, double pxMiss,
                         double pyMiss, double mInvis1 = 0) noexcept {
  return mt2Solve(mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis1);
}

/** What a batch can run on. They differ in speed alone. */
enum class InstructionSet { portable, neon, avx2, avx512 };

/** Whether both this processor and this build have it. `portable` is always there. */
inline bool isAvailable(InstructionSet set) noexcept;
/** The one that batches use unless they are given another. */
inline InstructionSet bestInstructionSet() noexcept;
inline const char* nameOf(InstructionSet set) noexcept;

/** How a batch went. Unless it is `ok`, nothing was written. */
enum class Status { ok, wrongLength, nullPointer, overlap, unavailable };

/** A sentence that says what is wrong. */
inline const char* describe(Status status) noexcept;

#include "columns.hpp"

/** MT2 of `count` events, each with the same bits as `mt2` gives. */
STRANSVERSE_MUST_CHECK inline Status mt2Batch(std::size_t count, const Columns& columns, Output<double> out,
                                              InstructionSet set = bestInstructionSet()) noexcept;

/** `mt2Exceeds` for `count` events, as 1 or 0. */
STRANSVERSE_MUST_CHECK inline Status mt2ExceedsBatch(std::size_t count, Column threshold, const Columns& columns,
                                                     Output<std::uint8_t> out,
                                                     InstructionSet set = bestInstructionSet()) noexcept;

struct SolutionColumns {
  Output<double> mt2, pxInvis1, pyInvis1, pxInvis2, pyInvis2;
};

/** `mt2Solve` for `count` events. */
STRANSVERSE_MUST_CHECK inline Status mt2SolveBatch(std::size_t count, const Columns& columns,
                                                   const SolutionColumns& out,
                                                   InstructionSet set = bestInstructionSet()) noexcept;
