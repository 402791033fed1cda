namespace detail {

/** A task's inputs in order, as numbers or as columns. */
template <class Value, class Vector, class Momentum, class... Constants>
std::array<Value, 10 + sizeof...(Constants)> ofTwo(const Vector& a, const Vector& b, const Momentum& miss,
                                                   Constants... constants) {
  return {{a.mass, a.px, a.py, a.pz, b.mass, b.px, b.py, b.pz, miss.px, miss.py, constants...}};
}

template <class Value, class Vector, class Momentum, class... Constants>
std::array<Value, 14 + sizeof...(Constants)> ofThree(const Vector& a, const Vector& b, const Vector& c,
                                                     const Momentum& miss, Constants... constants) {
  return {
      {a.mass, a.px, a.py, a.pz, b.mass, b.px, b.py, b.pz, c.mass, c.px, c.py, c.pz, miss.px, miss.py, constants...}};
}

template <class Task>
double relativeOf(const std::array<double, Task::kInputs>& inputs) {
  static_assert(Task::kAttempts <= 2, "Only the first and the last attempt are made.");
  const StandardArithmetic standard(StandardArithmetic::isMissing());
  double result = kNaN;
  attemptOne<Task, 0>(inputs.data(), &result);
  if (Task::kAttempts > 1 && std::isnan(result)) attemptOne<Task, Task::kAttempts - 1>(inputs.data(), &result);
  return result;
}

/** The kernel leaves only events with bad input. */
template <class Task>
Status relativeBatch(std::size_t count, const std::array<Column, Task::kInputs>& columns, Output<double> out,
                     InstructionSet set) {
  return inChunks(count, columns, std::array<Output<double>, 1>{{out}}, set,
                  [set](const double* const* inputs, double* const* results, std::size_t size) {
                    solveChunk<Task>(set, inputs, results[0], size, [](const double*) { return kNaN; });
                  });
}

}  // namespace detail

inline double mt2w(const FourVector& lepton, const FourVector& b1, const FourVector& b2, const TransverseMomentum& miss,
                   double mW) noexcept {
  return detail::relativeOf<detail::Mt2wSolveTask>(detail::ofThree<double>(lepton, b1, b2, miss, mW));
}

inline double modifiedTopness(const FourVector& lepton, const FourVector& b, const TransverseMomentum& miss, double mW,
                              double mTop, double widthW, double widthTop) noexcept {
  const auto inputs = detail::ofTwo<double>(lepton, b, miss, mW, mTop, widthW, widthTop);
  return detail::relativeOf<detail::TopnessSolveTask>(inputs);
}

inline double mctCorrected(const FourVector& vis1, const FourVector& vis2, const FourVector& downstream,
                           const TransverseMomentum& miss, double sqrtS) noexcept {
  return detail::relativeOf<detail::MctCorrectedTask>(detail::ofThree<double>(vis1, vis2, downstream, miss, sqrtS));
}

inline double mctPerpendicular(const FourVector& vis1, const FourVector& vis2, const FourVector& downstream,
                               const TransverseMomentum& miss) noexcept {
  return detail::relativeOf<detail::MctPerpendicularTask>(detail::ofThree<double>(vis1, vis2, downstream, miss));
}

inline Status mt2wBatch(std::size_t count, const FourVectorColumns& lepton, const FourVectorColumns& b1,
                        const FourVectorColumns& b2, const MomentumColumns& miss, Column mW, Output<double> out,
                        InstructionSet set) noexcept {
  const auto columns = detail::ofThree<Column>(lepton, b1, b2, miss, mW);
  return detail::relativeBatch<detail::Mt2wSolveTask>(count, columns, out, set);
}

inline Status modifiedTopnessBatch(std::size_t count, const FourVectorColumns& lepton, const FourVectorColumns& b,
                                   const MomentumColumns& miss, Column mW, Column mTop, Column widthW, Column widthTop,
                                   Output<double> out, InstructionSet set) noexcept {
  const auto columns = detail::ofTwo<Column>(lepton, b, miss, mW, mTop, widthW, widthTop);
  return detail::relativeBatch<detail::TopnessSolveTask>(count, columns, out, set);
}

inline Status mctCorrectedBatch(std::size_t count, const FourVectorColumns& vis1, const FourVectorColumns& vis2,
                                const FourVectorColumns& downstream, const MomentumColumns& miss, Column sqrtS,
                                Output<double> out, InstructionSet set) noexcept {
  const auto columns = detail::ofThree<Column>(vis1, vis2, downstream, miss, sqrtS);
  return detail::relativeBatch<detail::MctCorrectedTask>(count, columns, out, set);
}

inline Status mctPerpendicularBatch(std::size_t count, const FourVectorColumns& vis1, const FourVectorColumns& vis2,
                                    const FourVectorColumns& downstream, const MomentumColumns& miss,
                                    Output<double> out, InstructionSet set) noexcept {
  const auto columns = detail::ofThree<Column>(vis1, vis2, downstream, miss);
  return detail::relativeBatch<detail::MctPerpendicularTask>(count, columns, out, set);
}
