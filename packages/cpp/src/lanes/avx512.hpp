#if defined(STRANSVERSE_X86)
#define STRANSVERSE_AVX512 __attribute__((target("avx512f,avx512dq")))

struct Avx512Mask {
  using Mask = Avx512Mask;

  Avx512Mask() = default;
  explicit Avx512Mask(__mmask8 bits) : v(bits) {}
  explicit Avx512Mask(bool truth) : v(truth ? 0xff : 0) {}

  friend bool any(Mask a) { return a.v != 0; }
  STRANSVERSE_AVX512 friend Mask operator!(Mask a) { return Mask(_knot_mask8(a.v)); }
  STRANSVERSE_AVX512 friend Mask operator&&(Mask a, Mask b) { return Mask(_kand_mask8(a.v, b.v)); }
  STRANSVERSE_AVX512 friend Mask operator||(Mask a, Mask b) { return Mask(_kor_mask8(a.v, b.v)); }
  STRANSVERSE_AVX512 friend Mask select(Mask when, Mask a, Mask b) { return (when && a) || (!when && b); }

  __mmask8 v;
};

// NOLINTBEGIN(modernize-use-equals-default)
struct Avx512 {
  static constexpr std::size_t kLanes = 8;
  /** GCC 12 warns of its own forms without a mask. */
  static constexpr __mmask8 kAll = 0xff;
  using Mask = Avx512Mask;
  using In = const Avx512&;

  Avx512() = default;
  STRANSVERSE_AVX512 Avx512(double x) : v(_mm512_set1_pd(x)) {}
  STRANSVERSE_AVX512 Avx512(__m512d lanes) : v(lanes) {}
  STRANSVERSE_AVX512 Avx512(In other) : v(other.v) {}
  STRANSVERSE_AVX512 Avx512& operator=(In other) {
    v = other.v;
    return *this;
  }
  STRANSVERSE_AVX512 static Avx512 load(const double* from) { return _mm512_loadu_pd(from); }
  STRANSVERSE_AVX512 void store(double* to) const { _mm512_storeu_pd(to, v); }
  STRANSVERSE_AVX512 static Avx512 rounded(__m512d x) {
    __asm__("" : "+v"(x));
    return x;
  }

  STRANSVERSE_AVX512 friend Avx512 operator-(In a) { return -a.v; }
  STRANSVERSE_AVX512 friend Avx512 operator+(In a, In b) { return a.v + b.v; }
  STRANSVERSE_AVX512 friend Avx512 operator-(In a, In b) { return a.v - b.v; }
  STRANSVERSE_AVX512 friend Avx512 operator*(In a, In b) { return rounded(a.v * b.v); }
  STRANSVERSE_AVX512 friend Avx512 operator/(In a, In b) { return rounded(a.v / b.v); }
  STRANSVERSE_AVX512 friend Mask operator<(In a, In b) { return Mask(_mm512_cmp_pd_mask(a.v, b.v, _CMP_LT_OQ)); }
  STRANSVERSE_AVX512 friend Mask operator<=(In a, In b) { return Mask(_mm512_cmp_pd_mask(a.v, b.v, _CMP_LE_OQ)); }
  STRANSVERSE_AVX512 friend Mask operator>(In a, In b) { return b < a; }
  STRANSVERSE_AVX512 friend Mask operator>=(In a, In b) { return b <= a; }
  STRANSVERSE_AVX512 friend Mask operator==(In a, In b) { return Mask(_mm512_cmp_pd_mask(a.v, b.v, _CMP_EQ_OQ)); }
  STRANSVERSE_AVX512 friend Mask operator!=(In a, In b) { return !(a == b); }
  STRANSVERSE_AVX512 friend Avx512 abs(In a) { return _mm512_maskz_andnot_pd(kAll, _mm512_set1_pd(-0.0), a.v); }
  STRANSVERSE_AVX512 friend Avx512 max(In a, In b) { return _mm512_maskz_max_pd(kAll, b.v, a.v); }
  STRANSVERSE_AVX512 friend Avx512 min(In a, In b) { return _mm512_maskz_min_pd(kAll, b.v, a.v); }
  STRANSVERSE_AVX512 friend Avx512 powerOfTwoBelow(In a) { return _mm512_and_pd(a.v, _mm512_set1_pd(kInfinity)); }
  STRANSVERSE_AVX512 friend Avx512 sqrt(In a) { return _mm512_maskz_sqrt_pd(kAll, a.v); }

  __m512d v;
};
// NOLINTEND(modernize-use-equals-default)

STRANSVERSE_AVX512 inline Avx512 select(const Avx512Mask& when, const Avx512& a, const Avx512& b) {
  return _mm512_mask_blend_pd(when.v, b.v, a.v);
}
#endif
