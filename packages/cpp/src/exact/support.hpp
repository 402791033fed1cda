// What the safe path takes from JavaScript and from packages/bisection/src/arithmetic.

/** `boolean | undefined` */
class Verdict {
 public:
  Verdict() = default;
  Verdict(bool truth) : known_(true), truth_(truth) {}
  bool operator==(bool truth) const { return known_ && truth_ == truth; }

 private:
  bool known_ = false;
  bool truth_ = false;
};

template <class T, class... More>
std::array<T, 1 + sizeof...(More)> arrayOf(T first, More... more) {
  return {{std::move(first), std::move(more)...}};
}

inline double signOf(double x) { return x > 0 ? 1 : x < 0 ? -1 : x; }

/** The bit patterns of the non-negative doubles, read as integers, count them in order. */
inline std::uint64_t rankOf(double value) { return withSameBits<std::uint64_t>(std::fabs(value)); }
inline double atRank(std::uint64_t rank) { return withSameBits<double>(rank); }

/** The power of two that brings `largest` near 1, and is clear of overflow and underflow. */
inline double scaleFor(double largest) {
  return std::ldexp(1.0, -std::ilogb(std::min(std::max(largest, twoTo(-1000)), twoTo(1000))));
}
