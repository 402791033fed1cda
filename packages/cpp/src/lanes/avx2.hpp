#if defined(STRANSVERSE_X86)
#define STRANSVERSE_AVX2 __attribute__((target("avx2")))

// A class with its own copy constructor travels through memory in any call that is not inlined. Functions with and
// without AVX agree on that, and would not on registers.
// NOLINTBEGIN(modernize-use-equals-default)

struct Avx2Mask {
  using Mask = Avx2Mask;

  Avx2Mask() = default;
  STRANSVERSE_AVX2 explicit Avx2Mask(__m256d bits) : v(bits) {}
  STRANSVERSE_AVX2 explicit Avx2Mask(bool truth) : v(_mm256_castsi256_pd(_mm256_set1_epi64x(truth ? -1 : 0))) {}
  STRANSVERSE_AVX2 Avx2Mask(const Mask& other) : v(other.v) {}
  STRANSVERSE_AVX2 Mask& operator=(const Mask& other) {
    v = other.v;
    return *this;
  }

  STRANSVERSE_AVX2 friend bool any(const Mask& a) { return _mm256_movemask_pd(a.v) != 0; }
  STRANSVERSE_AVX2 friend Mask operator!(const Mask& a) { return Mask(_mm256_xor_pd(a.v, Mask(true).v)); }
  STRANSVERSE_AVX2 friend Mask operator&&(const Mask& a, const Mask& b) { return Mask(_mm256_and_pd(a.v, b.v)); }
  STRANSVERSE_AVX2 friend Mask operator||(const Mask& a, const Mask& b) { return Mask(_mm256_or_pd(a.v, b.v)); }
  STRANSVERSE_AVX2 friend Mask select(const Mask& when, const Mask& a, const Mask& b) {
    return Mask(_mm256_blendv_pd(b.v, a.v, when.v));
  }

  __m256d v;
};

struct Avx2 {
  static constexpr std::size_t kLanes = 4;
  using Mask = Avx2Mask;
  using In = const Avx2&;

  Avx2() = default;
  STRANSVERSE_AVX2 Avx2(double x) : v(_mm256_set1_pd(x)) {}
  STRANSVERSE_AVX2 Avx2(__m256d lanes) : v(lanes) {}
  STRANSVERSE_AVX2 Avx2(In other) : v(other.v) {}
  STRANSVERSE_AVX2 Avx2& operator=(In other) {
    v = other.v;
    return *this;
  }
  STRANSVERSE_AVX2 static Avx2 load(const double* from) { return _mm256_loadu_pd(from); }
  STRANSVERSE_AVX2 void store(double* to) const { _mm256_storeu_pd(to, v); }
  STRANSVERSE_AVX2 static Avx2 rounded(__m256d x) {
    __asm__("" : "+x"(x));
    return x;
  }

  STRANSVERSE_AVX2 friend Avx2 operator-(In a) { return -a.v; }
  STRANSVERSE_AVX2 friend Avx2 operator+(In a, In b) { return a.v + b.v; }
  STRANSVERSE_AVX2 friend Avx2 operator-(In a, In b) { return a.v - b.v; }
  STRANSVERSE_AVX2 friend Avx2 operator*(In a, In b) { return rounded(a.v * b.v); }
  STRANSVERSE_AVX2 friend Avx2 operator/(In a, In b) { return rounded(a.v / b.v); }
  STRANSVERSE_AVX2 friend Mask operator<(In a, In b) { return Mask(_mm256_cmp_pd(a.v, b.v, _CMP_LT_OQ)); }
  STRANSVERSE_AVX2 friend Mask operator<=(In a, In b) { return Mask(_mm256_cmp_pd(a.v, b.v, _CMP_LE_OQ)); }
  STRANSVERSE_AVX2 friend Mask operator>(In a, In b) { return b < a; }
  STRANSVERSE_AVX2 friend Mask operator>=(In a, In b) { return b <= a; }
  STRANSVERSE_AVX2 friend Mask operator==(In a, In b) { return Mask(_mm256_cmp_pd(a.v, b.v, _CMP_EQ_OQ)); }
  STRANSVERSE_AVX2 friend Mask operator!=(In a, In b) { return !(a == b); }
  STRANSVERSE_AVX2 friend Avx2 abs(In a) { return _mm256_andnot_pd(_mm256_set1_pd(-0.0), a.v); }
  STRANSVERSE_AVX2 friend Avx2 max(In a, In b) { return _mm256_max_pd(b.v, a.v); }
  STRANSVERSE_AVX2 friend Avx2 min(In a, In b) { return _mm256_min_pd(b.v, a.v); }
  STRANSVERSE_AVX2 friend Avx2 powerOfTwoBelow(In a) { return _mm256_and_pd(a.v, _mm256_set1_pd(kInfinity)); }
  STRANSVERSE_AVX2 friend Avx2 sqrt(In a) { return _mm256_sqrt_pd(a.v); }

  __m256d v;
};
// NOLINTEND(modernize-use-equals-default)

STRANSVERSE_AVX2 inline Avx2 select(const Avx2Mask& when, const Avx2& a, const Avx2& b) {
  return _mm256_blendv_pd(b.v, a.v, when.v);
}
#endif
