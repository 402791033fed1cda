constexpr double kNaN = std::numeric_limits<double>::quiet_NaN();
constexpr double kInfinity = std::numeric_limits<double>::infinity();

constexpr double squared(double x) { return x * x; }

constexpr double twoTo(int power) {
  return power < 0 ? 1 / twoTo(-power) : power == 0 ? 1 : (power % 2 + 1) * squared(twoTo(power / 2));
}

template <class To, class From>
To withSameBits(From from) {
  static_assert(sizeof(To) == sizeof(From), "The sizes must agree.");
  To to;
  std::memcpy(&to, &from, sizeof to);
  return to;
}

// Each kind of lane below has the operations of packages/simd/assembly/steps/lane.ts. A product or a quotient passes
// through `rounded`, which hides it from the optimiser: a multiply-add that is fused would give other bits, and no
// pragma forbids that to every compiler. The bits of infinity are those of a double's exponent.
