/** The number ±digits × 2^exponent. Every double is one, and so are their sums and products, with no rounding. */
class Dyadic {
 public:
  /** A finite double. */
  static Dyadic of(double value) {
    Dyadic result;
    if (value == 0) return result;
    auto digits = static_cast<std::uint64_t>(std::ldexp(std::frexp(std::fabs(value), &result.exponent_), DBL_MANT_DIG));
    result.exponent_ -= DBL_MANT_DIG;
    for (; digits % 2 == 0; digits /= 2) result.exponent_++;
    result.digits_ = {static_cast<Digit>(digits), static_cast<Digit>(digits >> kDigitBits)};
    result.negative_ = value < 0;
    result.trim();
    return result;
  }

  /** The gap from a finite double to the next one further from zero. */
  static Dyadic lastPlaceOf(double value) {
    return of(1).shifted(std::ilogb(std::max(std::fabs(value), DBL_MIN)) - (DBL_MANT_DIG - 1));
  }

  Dyadic plus(const Dyadic& other) const { return sum(other, other.negative_); }
  Dyadic minus(const Dyadic& other) const { return sum(other, !other.negative_); }

  Dyadic times(const Dyadic& other) const {
    Dyadic product;
    product.digits_.resize(digits_.size() + other.digits_.size());
    for (std::size_t i = 0; i < digits_.size(); i++) {
      std::uint64_t carry = 0;
      for (std::size_t j = 0; j < other.digits_.size(); j++) {
        carry += std::uint64_t{digits_[i]} * other.digits_[j] + product.digits_[i + j];
        product.digits_[i + j] = static_cast<Digit>(carry);
        carry >>= kDigitBits;
      }
      product.digits_[i + other.digits_.size()] = static_cast<Digit>(carry);
    }
    product.exponent_ = exponent_ + other.exponent_;
    product.negative_ = negative_ != other.negative_;
    product.trim();
    return product;
  }

  Dyadic shifted(double power) const {
    Dyadic result = *this;
    result.exponent_ += static_cast<int>(power);
    return result;
  }

  double sign() const { return digits_.empty() ? 0 : negative_ ? -1 : 1; }

 private:
  using Digit = std::uint32_t;
  static constexpr unsigned kDigitBits = 32;

  Dyadic sum(const Dyadic& other, bool otherIsNegative) const {
    if (other.digits_.empty()) return *this;
    Dyadic result;
    // Aligning with a zero would lengthen the digits for nothing.
    result.exponent_ = digits_.empty() ? other.exponent_ : std::min(exponent_, other.exponent_);
    const std::size_t gap = digits_.empty() ? 0 : static_cast<std::size_t>(exponent_ - result.exponent_);
    const auto otherGap = static_cast<std::size_t>(other.exponent_ - result.exponent_);
    result.digits_.resize(std::max(digits_.size() + gap / kDigitBits, other.digits_.size() + otherGap / kDigitBits) +
                          2);

    const bool subtracts = negative_ != otherIsNegative;
    // Subtracting is adding the complement and 1. No carry out of that means that the difference is negative.
    std::uint64_t carry = subtracts ? 1 : 0;
    for (std::size_t i = 0; i < result.digits_.size(); i++) {
      const Digit term = other.digitAt(i, otherGap);
      carry += std::uint64_t{digitAt(i, gap)} + (subtracts ? ~term : term);
      result.digits_[i] = static_cast<Digit>(carry);
      carry >>= kDigitBits;
    }
    const bool changesSign = subtracts && carry == 0;
    if (changesSign) result.complement();
    result.negative_ = negative_ != changesSign;
    result.trim();
    return result;
  }

  /** A digit of `digits_ × 2^shift`. */
  Digit digitAt(std::size_t place, std::size_t shift) const {
    // Below the lowest digit this wraps around, to beyond the highest.
    const std::size_t at = place - shift / kDigitBits;
    const std::uint64_t upper = at < digits_.size() ? digits_[at] : 0;
    const std::uint64_t lower = at - 1 < digits_.size() ? digits_[at - 1] : 0;
    return static_cast<Digit>((upper << kDigitBits | lower) >> (kDigitBits - shift % kDigitBits));
  }

  void complement() {
    std::uint64_t carry = 1;
    for (Digit& digit : digits_) {
      carry += static_cast<Digit>(~digit);
      digit = static_cast<Digit>(carry);
      carry >>= kDigitBits;
    }
  }

  void trim() {
    while (!digits_.empty() && digits_.back() == 0) digits_.pop_back();
  }

  /** The lowest first. Zero has none. */
  std::vector<Digit> digits_;
  int exponent_ = 0;
  bool negative_ = false;
};
