/** Events that are read, solved and written at a time. Their buffers are on the stack. */
constexpr std::size_t kChunk = 256;
/** Events that a later attempt takes at a time. */
constexpr std::size_t kGathered = 64;

inline std::size_t inWholeVectors(std::size_t count) { return (count + kMostLanes - 1) / kMostLanes * kMostLanes; }

/** Fills the last vector with copies of the last event. */
inline void pad(double* values, std::size_t count) {
  std::fill(values + count, values + inWholeVectors(count), values[count - 1]);
}

inline std::ptrdiff_t offsetOf(const Layout& layout, std::size_t event) {
  return static_cast<std::ptrdiff_t>(event) * layout.strideInBytes;
}

/** With `memcpy`, because the values need not be aligned. */
template <class T>
void readAs(const char* from, std::ptrdiff_t stride, std::size_t count, double* to) {
  std::size_t i = 0;
  // Compilers use vectors for a loop of fixed length even at -O2.
  for (; stride == sizeof(T) && i + kMostLanes <= count; i += kMostLanes) {
    T values[kMostLanes];
    std::memcpy(values, from + i * sizeof(T), sizeof values);
    std::copy(values, values + kMostLanes, to + i);
  }
  for (; i < count; i++) {
    T value;
    std::memcpy(&value, from + static_cast<std::ptrdiff_t>(i) * stride, sizeof value);
    to[i] = static_cast<double>(value);
  }
}

/** Reads and writes what the public classes keep to themselves. */
struct Access {
  static const std::array<Column, 10>& columnsOf(const Columns& columns) { return columns.all_; }

  template <class ColumnOrOutput>
  static const Layout& layoutOf(const ColumnOrOutput& column) {
    return column.layout_;
  }

  /** Whole vectors of doubles: the caller's own where they can be, and otherwise a copy in `buffer`. */
  static const double* read(const Column& column, std::size_t first, std::size_t count, double* buffer) {
    const Layout& layout = column.layout_;
    if (layout.valueBytes == 0) {
      // The first chunk is the longest.
      if (first == 0) std::fill_n(buffer, inWholeVectors(count), column.number_);
      return buffer;
    }
    if (layout.strideInBytes == 0 && first > 0) return buffer;
    const char* from = static_cast<const char*>(layout.first) + offsetOf(layout, first);
    if (layout.valueBytes == sizeof(float)) {
      readAs<float>(from, layout.strideInBytes, count, buffer);
    } else if (layout.strideInBytes == sizeof(double) && count % kMostLanes == 0 &&
               reinterpret_cast<std::uintptr_t>(from) % alignof(double) == 0) {
      return static_cast<const double*>(layout.first) + first;
    } else {
      readAs<double>(from, layout.strideInBytes, count, buffer);
    }
    pad(buffer, count);
    return buffer;
  }

  template <class T>
  static void write(const double* results, const Output<T>& out, std::size_t first, std::size_t count) {
    const std::ptrdiff_t stride = out.layout_.strideInBytes;
    char* to = static_cast<char*>(out.first_) + offsetOf(out.layout_, first);
    if (std::is_same<T, double>::value && stride == sizeof(double)) {
      std::memcpy(to, results, count * sizeof(double));
      return;
    }
    for (std::size_t i = 0; i < count; i++) {
      const auto value = static_cast<T>(results[i]);
      std::memcpy(to + static_cast<std::ptrdiff_t>(i) * stride, &value, sizeof value);
    }
  }
};

/** Whether two plain arrays share memory in any way but one on top of the other. Strided ones may interleave. */
inline bool overlapsShifted(const Layout& a, const Layout& b, std::size_t count) {
  const auto isPlain = [](const Layout& one) { return static_cast<std::size_t>(one.strideInBytes) == one.valueBytes; };
  const auto aStart = reinterpret_cast<std::uintptr_t>(a.first);
  const auto bStart = reinterpret_cast<std::uintptr_t>(b.first);
  if (!isPlain(a) || !isPlain(b) || (aStart == bStart && a.valueBytes == b.valueBytes)) return false;
  return aStart < bStart + count * b.valueBytes && bStart < aStart + count * a.valueBytes;
}

inline Status check(const Layout& layout, std::size_t count) {
  if (layout.knowsLength && layout.length != count) return Status::wrongLength;
  return layout.valueBytes > 0 && count > 0 && layout.first == nullptr ? Status::nullPointer : Status::ok;
}

template <std::size_t Inputs, class T, std::size_t Outputs>
Status check(std::size_t count, const std::array<Column, Inputs>& inputs, const std::array<Output<T>, Outputs>& outputs,
             InstructionSet set) {
  Status status = isAvailable(set) ? Status::ok : Status::unavailable;
  for (const Column& input : inputs) status = status == Status::ok ? check(Access::layoutOf(input), count) : status;
  for (const Output<T>& output : outputs) {
    const Layout& layout = Access::layoutOf(output);
    status = status == Status::ok ? check(layout, count) : status;
    for (const Column& input : inputs) {
      if (status == Status::ok && overlapsShifted(Access::layoutOf(input), layout, count)) status = Status::overlap;
    }
  }
  return status;
}

/** Runs all attempts of a task with one output on a chunk. `slowly` takes each event that is left after the last. */
template <class Task>
void solveChunk(InstructionSet set, const double* const* inputs, double* results, std::size_t count,
                double (*slowly)(const double*)) {
  static_assert(Task::kOutputs == 1, "Only one output is scattered.");
  const Routine routine = routineFor<Task>(set);
  if (!routine(0, inputs, &results, inWholeVectors(count))) return;

  std::size_t open[kChunk];
  std::size_t left = 0;
  for (std::size_t i = 0; i < count; i++) {
    if (std::isnan(results[i])) open[left++] = i;
  }
  for (int attempt = 1; attempt < Task::kAttempts; attempt++) {
    std::size_t stillLeft = 0;
    for (std::size_t first = 0; first < left; first += kGathered) {
      const std::size_t size = std::min(left - first, std::size_t{kGathered});
      double gathered[Task::kInputs + 1][kGathered];
      const double* from[Task::kInputs];
      double* const to = gathered[Task::kInputs];
      for (std::size_t k = 0; k < Task::kInputs; k++) {
        for (std::size_t i = 0; i < size; i++) gathered[k][i] = inputs[k][open[first + i]];
        pad(gathered[k], size);
        from[k] = gathered[k];
      }
      routine(attempt, from, &to, inWholeVectors(size));
      for (std::size_t i = 0; i < size; i++) {
        results[open[first + i]] = to[i];
        if (std::isnan(to[i])) open[stillLeft++] = open[first + i];
      }
    }
    left = stillLeft;
  }
  for (std::size_t i = 0; i < left; i++) {
    double event[Task::kInputs];
    for (std::size_t k = 0; k < Task::kInputs; k++) event[k] = inputs[k][open[i]];
    results[open[i]] = slowly(event);
  }
}

/** Writes MT2 and the four components of the momenta. */
inline void splitChunk(InstructionSet set, const double* const* inputs, double* const* results, std::size_t count) {
  solveChunk<Mt2SolveTask>(set, inputs, results[0], count, safeMt2);
  pad(results[0], count);
  const double* solved[MomentaSplitTask::kInputs];
  std::copy_n(inputs, Mt2SolveTask::kInputs, solved);
  solved[Mt2SolveTask::kInputs] = results[0];
  double kinds[kChunk];
  double* const split[MomentaSplitTask::kOutputs] = {kinds, results[1], results[2], results[3], results[4]};
  routineFor<MomentaSplitTask>(set)(0, solved, split, inWholeVectors(count));
}

/** Has `solve(inputs, results, count)` take each chunk. No output is written before the chunk's last input is read. */
template <std::size_t Inputs, class T, std::size_t Outputs, class Solve>
Status inChunks(std::size_t count, const std::array<Column, Inputs>& inputs,
                const std::array<Output<T>, Outputs>& outputs, InstructionSet set, Solve solve) {
  const Status status = check(count, inputs, outputs, set);
  if (status != Status::ok) return status;
  const StandardArithmetic standard;
  alignas(64) double buffers[Inputs + Outputs][kChunk];
  for (std::size_t first = 0; first < count; first += kChunk) {
    const std::size_t size = std::min(count - first, std::size_t{kChunk});
    const double* from[Inputs];
    double* to[Outputs];
    for (std::size_t k = 0; k < Inputs; k++) from[k] = Access::read(inputs[k], first, size, buffers[k]);
    for (std::size_t k = 0; k < Outputs; k++) to[k] = buffers[Inputs + k];
    solve(from, to, size);
    for (std::size_t k = 0; k < Outputs; k++) Access::write(to[k], outputs[k], first, size);
  }
  return Status::ok;
}
