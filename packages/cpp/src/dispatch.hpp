/** The widest vector. Routines take a multiple of this many events. */
constexpr std::size_t kMostLanes = 8;

/** Runs one attempt of a task on columns of doubles, and tells whether any event is unsolved. */
using Routine = bool (*)(int attempt, const double* const* inputs, double* const* outputs, std::size_t count);

#if defined(__GNUC__)
/**
 * Has the next block's inputs fetched while this one is solved. A pointer could not go beyond the column's end.
 * GCC drops a call of this that it has not inlined, as having no effect.
 */
__attribute__((always_inline)) inline void prefetch(const double* column, std::size_t event) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr)
  __builtin_prefetch(reinterpret_cast<const void*>(reinterpret_cast<std::uintptr_t>(column) + event * sizeof(double)));
}
#else
inline void prefetch(const double* /*column*/, std::size_t /*event*/) {}
#endif

template <class Task, class Real>
struct Blocks {
  using State = typename Task::template State<Real>;

  STRANSVERSE_STEP bool run(int attempt, const double* const* inputs, double* const* outputs, std::size_t count) {
    State states[kStates];
    bool unsolved = false;
    for (std::size_t first = 0; first < count; first += kStates * Real::kLanes) {
      const std::size_t used = std::min((count - first) / Real::kLanes, kStates);
      List<State> block;
      for (std::size_t i = 0; i < used; i++) {
        Task::template load<Real>(states[i], inputs, first + i * Real::kLanes);
        block.addIf(true, states[i]);
        for (std::size_t k = 0; k < Task::kInputs; k++) prefetch(inputs[k], first + (kStates + i) * Real::kLanes);
      }
      Task::template run<Real>(attempt, block);
      for (std::size_t i = 0; i < used; i++) {
        Task::template store<Real>(states[i], outputs, first + i * Real::kLanes);
        const Real result = Real::load(outputs[0] + first + i * Real::kLanes);
        unsolved |= any(result != result);  // NOLINT(misc-redundant-expression)
      }
    }
    return unsolved;
  }
};

template <class Task, class Real>
STRANSVERSE_ROUTINE bool runOn(int attempt, const double* const* inputs, double* const* outputs, std::size_t count) {
  return Blocks<Task, Real>::run(attempt, inputs, outputs, count);
}

#if defined(STRANSVERSE_X86)
template <class Task>
STRANSVERSE_ROUTINE STRANSVERSE_AVX2 bool runOnAvx2(int attempt, const double* const* inputs, double* const* outputs,
                                                    std::size_t count) {
  return Blocks<Task, Avx2>::run(attempt, inputs, outputs, count);
}

template <class Task>
STRANSVERSE_ROUTINE STRANSVERSE_AVX512 bool runOnAvx512(int attempt, const double* const* inputs,
                                                        double* const* outputs, std::size_t count) {
  return Blocks<Task, Avx512>::run(attempt, inputs, outputs, count);
}
#endif

/** The instruction set must be available. */
template <class Task>
Routine routineFor(InstructionSet set) {
  switch (set) {
#if defined(STRANSVERSE_X86)
    case InstructionSet::avx512:
      return runOnAvx512<Task>;
    case InstructionSet::avx2:
      return runOnAvx2<Task>;
#elif defined(STRANSVERSE_NEON)
    case InstructionSet::neon:
      return runOn<Task, Neon>;
#endif
    default:
      return runOn<Task, Portable>;
  }
}
