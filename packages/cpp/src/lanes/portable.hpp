/** One lane, in plain C++. */
class Portable {
 public:
  static constexpr std::size_t kLanes = 1;

  class Mask {
   public:
    Mask() = default;
    explicit Mask(bool truth) : truth_(truth) {}
    friend bool any(Mask a) { return a.truth_; }
    friend Mask operator!(Mask a) { return Mask(!a.truth_); }
    friend Mask operator&&(Mask a, Mask b) { return Mask(a.truth_ && b.truth_); }
    friend Mask operator||(Mask a, Mask b) { return Mask(a.truth_ || b.truth_); }
    friend Mask select(Mask when, Mask a, Mask b) { return when.truth_ ? a : b; }

   private:
    bool truth_;
  };

  Portable() = default;
  Portable(double x) : x_(x) {}
  static Portable load(const double* from) { return *from; }
  void store(double* to) const { *to = x_; }

  friend Portable operator-(Portable a) { return -a.x_; }
  friend Portable operator+(Portable a, Portable b) { return a.x_ + b.x_; }
  friend Portable operator-(Portable a, Portable b) { return a.x_ - b.x_; }
  friend Portable operator*(Portable a, Portable b) { return rounded(a.x_ * b.x_); }
  friend Portable operator/(Portable a, Portable b) { return rounded(a.x_ / b.x_); }
  friend Mask operator<(Portable a, Portable b) { return Mask(a.x_ < b.x_); }
  friend Mask operator<=(Portable a, Portable b) { return Mask(a.x_ <= b.x_); }
  friend Mask operator>(Portable a, Portable b) { return b < a; }
  friend Mask operator>=(Portable a, Portable b) { return b <= a; }
  friend Mask operator==(Portable a, Portable b) { return Mask(a.x_ == b.x_); }
  friend Mask operator!=(Portable a, Portable b) { return !(a == b); }
  friend Portable abs(Portable a) { return std::fabs(a.x_); }
  friend Portable max(Portable a, Portable b) { return a.x_ < b.x_ ? b.x_ : a.x_; }
  friend Portable min(Portable a, Portable b) { return b.x_ < a.x_ ? b.x_ : a.x_; }
  friend Portable powerOfTwoBelow(Portable a) {
    return withSameBits<double>(withSameBits<std::uint64_t>(a.x_) & withSameBits<std::uint64_t>(kInfinity));
  }
  /** The library's would set errno for a negative number. */
  friend Portable sqrt(Portable a) {
#if defined(STRANSVERSE_X86)
    const __m128d both = _mm_set1_pd(a.x_);
    return _mm_cvtsd_f64(_mm_sqrt_sd(both, both));
#else
    return a.x_ >= 0 ? std::sqrt(a.x_) : kNaN;
#endif
  }

 private:
  static double rounded(double x) {
#if defined(STRANSVERSE_X86)
    __asm__("" : "+x"(x));
    return x;
#elif defined(STRANSVERSE_NEON)
    __asm__("" : "+w"(x));
    return x;
#elif defined(__CLING__) && defined(__x86_64__) && !defined(__FMA__) && !defined(__FMA4__)
    return x;
#else
    const volatile double stored = x;
    return stored;
#endif
  }

  double x_;
};

inline Portable select(Portable::Mask when, Portable a, Portable b) { return any(when) ? a : b; }
