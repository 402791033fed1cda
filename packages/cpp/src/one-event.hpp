/** Runs one attempt on one event. With the attempt fixed, the compiler keeps the state in registers. */
template <class Task, int Attempt>
STRANSVERSE_ROUTINE void attemptOne(const double* inputs, double* outputs) {
  const double* from[Task::kInputs];
  double* to[Task::kOutputs];
  for (std::size_t k = 0; k < Task::kInputs; k++) from[k] = inputs + k;
  for (std::size_t k = 0; k < Task::kOutputs; k++) to[k] = outputs + k;
  typename Task::template State<Portable> e{};
  Task::template load<Portable>(e, from, 0);
  Task::template run<Portable>(Attempt, e);
  Task::template store<Portable>(e, to, 0);
}

/** MT2 of an event that the kernel has handed back, or NaN if there is no memory for its digits. */
inline double safeMt2(const double* inputs) {
  if (!std::all_of(inputs, inputs + Mt2SolveTask::kInputs, [](double input) { return std::isfinite(input); })) {
    return kNaN;
  }
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
  try {
    return exact::exactMt2(exact::eventOf(inputs));
  } catch (const std::bad_alloc&) {
    return kNaN;
  }
#else
  return exact::exactMt2(exact::eventOf(inputs));
#endif
}

inline double mt2Of(const double* inputs) {
  static_assert(Mt2SolveTask::kAttempts == 2, "Each attempt has its line below.");
  double result = kNaN;
  attemptOne<Mt2SolveTask, 0>(inputs, &result);
  if (std::isnan(result)) attemptOne<Mt2SolveTask, 1>(inputs, &result);
  return std::isnan(result) ? safeMt2(inputs) : result;
}

/** For an event that one overlap test cannot decide. Its threshold follows the ten inputs. */
inline double exceedsByMt2(const double* inputs) { return mt2Of(inputs) > inputs[Mt2SolveTask::kInputs] ? 1 : 0; }

inline bool exceeds(const double* inputs) {
  double result = kNaN;
  attemptOne<Mt2ExceedsTask, 0>(inputs, &result);
  return (std::isnan(result) ? exceedsByMt2(inputs) : result) == 1;
}

inline Solution solutionOf(const double* inputs) {
  double solved[MomentaSplitTask::kInputs];
  std::copy_n(inputs, Mt2SolveTask::kInputs, solved);
  const double mass = mt2Of(inputs);
  solved[Mt2SolveTask::kInputs] = mass;
  double split[MomentaSplitTask::kOutputs];
  attemptOne<MomentaSplitTask, 0>(solved, split);
  // The first output is the kind of event.
  return {mass, split[1], split[2], split[3], split[4]};
}
