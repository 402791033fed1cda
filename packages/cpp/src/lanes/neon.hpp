#if defined(STRANSVERSE_NEON)
struct NeonMask {
  using Mask = NeonMask;

  NeonMask() = default;
  explicit NeonMask(uint64x2_t bits) : v(bits) {}
  explicit NeonMask(bool truth) : v(vdupq_n_u64(truth ? ~std::uint64_t{0} : 0)) {}

  friend bool any(Mask a) { return vmaxvq_u32(vreinterpretq_u32_u64(a.v)) != 0; }
  friend Mask operator!(Mask a) { return Mask(~a.v); }
  friend Mask operator&&(Mask a, Mask b) { return Mask(a.v & b.v); }
  friend Mask operator||(Mask a, Mask b) { return Mask(a.v | b.v); }
  friend Mask select(Mask when, Mask a, Mask b) { return Mask(vbslq_u64(when.v, a.v, b.v)); }

  uint64x2_t v;
};

struct Neon {
  static constexpr std::size_t kLanes = 2;
  using Mask = NeonMask;

  Neon() = default;
  Neon(double x) : v(vdupq_n_f64(x)) {}
  Neon(float64x2_t lanes) : v(lanes) {}
  static Neon load(const double* from) { return vld1q_f64(from); }
  void store(double* to) const { vst1q_f64(to, v); }
  static Neon rounded(float64x2_t x) {
    __asm__("" : "+w"(x));
    return x;
  }

  friend Neon operator-(Neon a) { return -a.v; }
  friend Neon operator+(Neon a, Neon b) { return a.v + b.v; }
  friend Neon operator-(Neon a, Neon b) { return a.v - b.v; }
  friend Neon operator*(Neon a, Neon b) { return rounded(a.v * b.v); }
  friend Neon operator/(Neon a, Neon b) { return rounded(a.v / b.v); }
  friend Mask operator<(Neon a, Neon b) { return Mask(vcltq_f64(a.v, b.v)); }
  friend Mask operator<=(Neon a, Neon b) { return Mask(vcleq_f64(a.v, b.v)); }
  friend Mask operator>(Neon a, Neon b) { return b < a; }
  friend Mask operator>=(Neon a, Neon b) { return b <= a; }
  friend Mask operator==(Neon a, Neon b) { return Mask(vceqq_f64(a.v, b.v)); }
  friend Mask operator!=(Neon a, Neon b) { return !(a == b); }
  friend Neon abs(Neon a) { return vabsq_f64(a.v); }
  // The processor's own maximum and minimum treat NaN otherwise.
  friend Neon max(Neon a, Neon b) { return vbslq_f64((a < b).v, b.v, a.v); }
  friend Neon min(Neon a, Neon b) { return vbslq_f64((b < a).v, b.v, a.v); }
  friend Neon powerOfTwoBelow(Neon a) {
    return vreinterpretq_f64_u64(vreinterpretq_u64_f64(a.v) & vreinterpretq_u64_f64(vdupq_n_f64(kInfinity)));
  }
  friend Neon sqrt(Neon a) { return vsqrtq_f64(a.v); }

  float64x2_t v;
};

inline Neon select(NeonMask when, Neon a, Neon b) { return vbslq_f64(when.v, a.v, b.v); }
#endif
