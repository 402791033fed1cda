inline double mt2(double mVis1, double px1, double py1, double mVis2, double px2, double py2, double pxMiss,
                  double pyMiss, double mInvis1, double mInvis2) noexcept {
  const double inputs[] = {mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis2};
  const detail::StandardArithmetic standard(detail::StandardArithmetic::isMissing());
  return detail::mt2Of(inputs);
}

inline bool mt2Exceeds(double threshold, double mVis1, double px1, double py1, double mVis2, double px2, double py2,
                       double pxMiss, double pyMiss, double mInvis1, double mInvis2) noexcept {
  const double inputs[] = {mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis2, threshold};
  const detail::StandardArithmetic standard(detail::StandardArithmetic::isMissing());
  return detail::exceeds(inputs);
}

inline Solution mt2Solve(double mVis1, double px1, double py1, double mVis2, double px2, double py2, double pxMiss,
                         double pyMiss, double mInvis1, double mInvis2) noexcept {
  const double inputs[] = {mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis2};
  const detail::StandardArithmetic standard(detail::StandardArithmetic::isMissing());
  return detail::solutionOf(inputs);
}

inline Status mt2Batch(std::size_t count, const Columns& columns, Output<double> out, InstructionSet set) noexcept {
  return detail::inChunks(count, detail::Access::columnsOf(columns), std::array<Output<double>, 1>{{out}}, set,
                          [set](const double* const* inputs, double* const* results, std::size_t size) {
                            detail::solveChunk<detail::Mt2SolveTask>(set, inputs, results[0], size, detail::safeMt2);
                          });
}

inline Status mt2ExceedsBatch(std::size_t count, Column threshold, const Columns& columns, Output<std::uint8_t> out,
                              InstructionSet set) noexcept {
  const std::array<Column, 10>& c = detail::Access::columnsOf(columns);
  const std::array<Column, 11> all = {{c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], threshold}};
  return detail::inChunks(count, all, std::array<Output<std::uint8_t>, 1>{{out}}, set,
                          [set](const double* const* inputs, double* const* results, std::size_t size) {
                            detail::solveChunk<detail::Mt2ExceedsTask>(set, inputs, results[0], size,
                                                                       detail::exceedsByMt2);
                          });
}

inline Status mt2SolveBatch(std::size_t count, const Columns& columns, const SolutionColumns& out,
                            InstructionSet set) noexcept {
  const std::array<Output<double>, 5> all = {{out.mt2, out.pxInvis1, out.pyInvis1, out.pxInvis2, out.pyInvis2}};
  return detail::inChunks(count, detail::Access::columnsOf(columns), all, set,
                          [set](const double* const* inputs, double* const* results, std::size_t size) {
                            detail::splitChunk(set, inputs, results, size);
                          });
}

inline bool isAvailable(InstructionSet set) noexcept {
#if defined(STRANSVERSE_X86)
  // The runtime looks at the processor in a constructor, and the caller's own constructors may run before that.
  static const bool ready = (__builtin_cpu_init(), true);
  if (set == InstructionSet::avx2) return ready && __builtin_cpu_supports("avx2");
  if (set == InstructionSet::avx512) return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq");
#elif defined(STRANSVERSE_NEON)
  if (set == InstructionSet::neon) return true;
#endif
  return set == InstructionSet::portable;
}

inline InstructionSet bestInstructionSet() noexcept {
  for (const InstructionSet set : {InstructionSet::avx512, InstructionSet::avx2, InstructionSet::neon}) {
    if (isAvailable(set)) return set;
  }
  return InstructionSet::portable;
}

inline const char* nameOf(InstructionSet set) noexcept {
  if (set == InstructionSet::avx512) return "avx512";
  if (set == InstructionSet::avx2) return "avx2";
  return set == InstructionSet::neon ? "neon" : "portable";
}

inline const char* describe(Status status) noexcept {
  if (status == Status::wrongLength) return "A container does not hold exactly `count` values.";
  if (status == Status::nullPointer) return "A column or an output is a null pointer.";
  if (status == Status::overlap) return "An output overlaps a column, which would be overwritten before it is read.";
  if (status == Status::unavailable) return "This processor or this build lacks the instruction set that was given.";
  return "All is well.";
}
