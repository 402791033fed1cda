// Stransverse 0.1.0: MT2, the stransverse mass, in one header for C++11 and later. The licence is at the end.
//
// GENERATED: do not edit. `npm run generate` writes this file from packages/cpp/src and from the TypeScript that
// each section names. Every instruction set gives the same bits as the TypeScript and Python packages.
//
//   double mass = stransverse::mt2(mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis2);
//
// The public interface comes first. Nothing in it throws, prints or keeps state, so any thread may call it.
#ifndef STRANSVERSE_HPP
#define STRANSVERSE_HPP

// Analyses often define these.
#pragma push_macro("max")
#pragma push_macro("min")
#pragma push_macro("pi")
#undef max
#undef min
#undef pi

#include <algorithm>
#include <array>
#include <cfenv>
#include <cfloat>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>
#include <new>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

#if defined(__FAST_MATH__) || defined(_M_FP_FAST) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__) || \
    defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || defined(__NO_SIGNED_ZEROS__)
#error "stransverse.hpp relies on NaN and on the order of rounding. Compile this file with -fno-fast-math."
#endif
#if FLT_EVAL_METHOD == 2 || FLT_EVAL_METHOD < 0
#error "stransverse.hpp relies on doubles being rounded as doubles. Compile this file with -msse2 -mfpmath=sse."
#endif
static_assert(sizeof(1.0) == 8 && std::numeric_limits<double>::is_iec559, "stransverse.hpp needs IEEE 754 doubles.");

// Interpreters such as ROOT's get plain C++. So does Windows, where GCC does not align the stack for AVX.
#if defined(__GNUC__) && !defined(__CLING__) && !defined(__CLANG_REPL__) && !defined(__CUDACC__) && \
    !defined(__NVCOMPILER) && !defined(__INTEL_COMPILER) && !defined(_WIN32) && (defined(__clang__) || __GNUC__ >= 7)
#if defined(__x86_64__)
#define STRANSVERSE_X86
#include <immintrin.h>
#elif defined(__aarch64__)
#define STRANSVERSE_NEON
#include <arm_neon.h>
#endif
#endif

// The steps name no instruction set. They get one by being inlined into a function that does.
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define STRANSVERSE_STEP __attribute__((always_inline)) static inline
#define STRANSVERSE_ROUTINE __attribute__((flatten, noinline))
#else
#define STRANSVERSE_STEP static
#define STRANSVERSE_ROUTINE
#endif

#if defined(__clang__)
#define STRANSVERSE_MUST_CHECK __attribute__((warn_unused_result))
#elif __cplusplus >= 201703L || (defined(__GNUC__) && __GNUC__ >= 7)
#define STRANSVERSE_MUST_CHECK [[nodiscard]]
#else
#define STRANSVERSE_MUST_CHECK
#endif

#if defined(__GNUC__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wfloat-equal"
#endif
// Clang can be told to reorder arithmetic without a macro that shows it.
#if defined(__clang__)
#pragma clang diagnostic ignored "-Wignored-pragmas"
#pragma clang diagnostic ignored "-Wunknown-pragmas"
#pragma float_control(precise, on, push)
#endif

namespace stransverse {
// So that two libraries in one program may each bring their own version.
inline namespace version_0_1_0 {

/** The version of this header, such as "1.2.3". */
constexpr const char* version() noexcept { return "0.1.0"; }

/**
 * MT2, in the units of the inputs and within 1e-12 of its true value. Negative masses count as 0, and a NaN or
 * infinite input gives NaN. Here and below, `mInvis1` defaults to 0 and `mInvis2` to `mInvis1`.
 */
inline double mt2(double mVis1, double px1, double py1, double mVis2, double px2, double py2, double pxMiss,
                  double pyMiss, double mInvis1, double mInvis2) noexcept;
inline double mt2(double mVis1, double px1, double py1, double mVis2, double px2, double py2, double pxMiss,
                  double pyMiss, double mInvis1 = 0) noexcept {
  return mt2(mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis1);
}

/** Whether MT2 is above the threshold, from one overlap test. It is false where either is NaN. */
inline bool mt2Exceeds(double threshold, double mVis1, double px1, double py1, double mVis2, double px2, double py2,
                       double pxMiss, double pyMiss, double mInvis1, double mInvis2) noexcept;
inline bool mt2Exceeds(double threshold, double mVis1, double px1, double py1, double mVis2, double px2, double py2,
                       double pxMiss, double pyMiss, double mInvis1 = 0) noexcept {
  return mt2Exceeds(threshold, mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis1);
}

/**
 * MT2 with the invisible momenta that reach it and add up to the missing momentum. They are NaN where no splitting,
 * or none in doubles, reaches MT2.
 */
struct Solution {
  double mt2, pxInvis1, pyInvis1, pxInvis2, pyInvis2;
};

inline Solution mt2Solve(double mVis1, double px1, double py1, double mVis2, double px2, double py2, double pxMiss,
                         double pyMiss, double mInvis1, double mInvis2) noexcept;
inline Solution mt2Solve(double mVis1, double px1, double py1, double mVis2, double px2, double py2, double pxMiss,
                         double pyMiss, double mInvis1 = 0) noexcept {
  return mt2Solve(mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis1);
}

/** What a batch can run on. They differ in speed alone. */
enum class InstructionSet { portable, neon, avx2, avx512 };

/** Whether both this processor and this build have it. `portable` is always there. */
inline bool isAvailable(InstructionSet set) noexcept;
/** The one that batches use unless they are given another. */
inline InstructionSet bestInstructionSet() noexcept;
inline const char* nameOf(InstructionSet set) noexcept;

/** How a batch went. Unless it is `ok`, nothing was written. */
enum class Status { ok, wrongLength, nullPointer, overlap, unavailable };

/** A sentence that says what is wrong. */
inline const char* describe(Status status) noexcept;

namespace detail {

/** Where the values of a column lie. A bare pointer does not tell how many there are. */
struct Layout {
  const void* first;
  std::size_t valueBytes;
  std::ptrdiff_t strideInBytes;
  bool knowsLength;
  std::size_t length;
};

template <class T>
Layout layoutOf(const T* first, std::ptrdiff_t strideInBytes) noexcept {
  return {first, sizeof(T), strideInBytes, false, 0};
}

template <class T>
Layout layoutOfArray(const T* first, std::size_t length) noexcept {
  return {first, sizeof(T), sizeof(T), true, length};
}

template <class T>
using IfFloating = typename std::enable_if<std::is_same<T, double>::value || std::is_same<T, float>::value>::type;

template <class Container>
using ValueOf = typename std::decay<decltype(*std::declval<Container&>().data())>::type;

struct Access;

}  // namespace detail

/** One input of a batch: doubles, floats, or one number for all events. It refers to values and does not copy them. */
class Column {
 public:
  template <class Number, class = typename std::enable_if<std::is_arithmetic<Number>::value>::type>
  Column(Number forAllEvents) noexcept : layout_(), number_(static_cast<double>(forAllEvents)) {}

  /** With a stride, which may be negative, this can be one member of an array of structures. */
  template <class T, class = detail::IfFloating<T>>
  Column(const T* first, std::ptrdiff_t strideInBytes = sizeof(T)) noexcept
      : layout_(detail::layoutOf(first, strideInBytes)) {}

  /** Anything with `data()` and `size()`, such as `std::vector` or ROOT's `RVec`. Its length is checked. */
  template <class Container, class = detail::IfFloating<detail::ValueOf<const Container>>>
  Column(const Container& values) noexcept : layout_(detail::layoutOfArray(values.data(), values.size())) {}

 private:
  friend struct detail::Access;
  /** All zero for one number. */
  detail::Layout layout_;
  double number_ = 0;
};

/** The inputs of many events, in the order of the arguments of `mt2`. */
struct Columns {
  Columns(Column mVis1, Column px1, Column py1, Column mVis2, Column px2, Column py2, Column pxMiss, Column pyMiss,
          Column mInvis1, Column mInvis2) noexcept
      : all_{{mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis2}} {}
  Columns(Column mVis1, Column px1, Column py1, Column mVis2, Column px2, Column py2, Column pxMiss, Column pyMiss,
          Column mInvis1 = 0) noexcept
      : Columns(mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis1) {}

 private:
  friend struct detail::Access;
  std::array<Column, 10> all_;
};

/** Where a batch writes one result for each event. It may be one of the inputs, which is then overwritten. */
template <class T>
class Output {
 public:
  Output(T* first, std::ptrdiff_t strideInBytes = sizeof(T)) noexcept
      : layout_(detail::layoutOf(first, strideInBytes)), first_(first) {}

  template <class Container, class = typename std::enable_if<std::is_same<detail::ValueOf<Container>, T>::value>::type>
  Output(Container& values) noexcept
      : layout_(detail::layoutOfArray(values.data(), values.size())), first_(values.data()) {}

 private:
  friend struct detail::Access;
  detail::Layout layout_;
  void* first_;
};

/** MT2 of `count` events, each with the same bits as `mt2` gives. */
STRANSVERSE_MUST_CHECK inline Status mt2Batch(std::size_t count, const Columns& columns, Output<double> out,
                                              InstructionSet set = bestInstructionSet()) noexcept;

/** `mt2Exceeds` for `count` events, as 1 or 0. */
STRANSVERSE_MUST_CHECK inline Status mt2ExceedsBatch(std::size_t count, Column threshold, const Columns& columns,
                                                     Output<std::uint8_t> out,
                                                     InstructionSet set = bestInstructionSet()) noexcept;

struct SolutionColumns {
  Output<double> mt2, pxInvis1, pyInvis1, pxInvis2, pyInvis2;
};

/** `mt2Solve` for `count` events. */
STRANSVERSE_MUST_CHECK inline Status mt2SolveBatch(std::size_t count, const Columns& columns,
                                                   const SolutionColumns& out,
                                                   InstructionSet set = bestInstructionSet()) noexcept;

// The relatives of MT2. As for `mt2`, negative masses count as 0, and a NaN or infinite input gives NaN.

/** It holds the mass and not the energy. */
struct FourVector {
  double mass, px, py, pz;
};

struct TransverseMomentum {
  double px, py;
};

namespace detail {
/** In GeV. */
constexpr double kMassW = 80.4, kMassTop = 172, kWidthW = 5, kWidthTop = 15;
}  // namespace detail

/** MT2W (arXiv:1203.4813), with b1 on the lepton's side. Infinity where there is no solution. */
inline double mt2w(const FourVector& lepton, const FourVector& b1, const FourVector& b2, const TransverseMomentum& miss,
                   double mW = detail::kMassW) noexcept;

/** The modified topness ln S (arXiv:1612.03877). Minus infinity where S is 0, and NaN unless both widths are positive.
 */
inline double modifiedTopness(const FourVector& lepton, const FourVector& b, const TransverseMomentum& miss,
                              double mW = detail::kMassW, double mTop = detail::kMassTop,
                              double widthW = detail::kWidthW, double widthTop = detail::kWidthTop) noexcept;

/** The boost-corrected MCT (arXiv:0910.0174). Give `{}` for no downstream system. NaN unless `sqrtS` is positive. */
inline double mctCorrected(const FourVector& vis1, const FourVector& vis2, const FourVector& downstream,
                           const TransverseMomentum& miss, double sqrtS) noexcept;

/** The least MCT over all boosts along the upstream momentum, and MCT itself if there is no such momentum. */
inline double mctPerpendicular(const FourVector& vis1, const FourVector& vis2, const FourVector& downstream,
                               const TransverseMomentum& miss) noexcept;

struct FourVectorColumns {
  Column mass, px, py, pz;
};

struct MomentumColumns {
  Column px, py;
};

// The batch forms take the same arguments as columns, and give the same bits.

STRANSVERSE_MUST_CHECK inline Status mt2wBatch(std::size_t count, const FourVectorColumns& lepton,
                                               const FourVectorColumns& b1, const FourVectorColumns& b2,
                                               const MomentumColumns& miss, Column mW, Output<double> out,
                                               InstructionSet set = bestInstructionSet()) noexcept;

STRANSVERSE_MUST_CHECK inline Status modifiedTopnessBatch(std::size_t count, const FourVectorColumns& lepton,
                                                          const FourVectorColumns& b, const MomentumColumns& miss,
                                                          Column mW, Column mTop, Column widthW, Column widthTop,
                                                          Output<double> out,
                                                          InstructionSet set = bestInstructionSet()) noexcept;

STRANSVERSE_MUST_CHECK inline Status mctCorrectedBatch(std::size_t count, const FourVectorColumns& vis1,
                                                       const FourVectorColumns& vis2,
                                                       const FourVectorColumns& downstream, const MomentumColumns& miss,
                                                       Column sqrtS, Output<double> out,
                                                       InstructionSet set = bestInstructionSet()) noexcept;

STRANSVERSE_MUST_CHECK inline Status mctPerpendicularBatch(std::size_t count, const FourVectorColumns& vis1,
                                                           const FourVectorColumns& vis2,
                                                           const FourVectorColumns& downstream,
                                                           const MomentumColumns& miss, Output<double> out,
                                                           InstructionSet set = bestInstructionSet()) noexcept;

namespace detail {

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

/** The states in one block: enough to keep the processor busy, and few enough for its first-level cache. */
constexpr std::size_t kStates = 8;

/** Some of the states of one block. */
template <class State>
class List {
 public:
  class Iterator {
   public:
    explicit Iterator(State* const* at) : at_(at) {}
    State& operator*() const { return **at_; }
    void operator++() { ++at_; }
    bool operator!=(Iterator other) const { return at_ != other.at_; }

   private:
    State* const* at_;
  };

  struct Range {
    Iterator first, last;
    Iterator begin() const { return first; }
    Iterator end() const { return last; }
  };

  Iterator begin() const { return Iterator(states_); }
  Iterator end() const { return Iterator(states_ + size_); }
  bool empty() const { return size_ == 0; }

  /** Stores and then counts, so that there is no branch to mispredict. */
  void addIf(bool wanted, State& state) {
    states_[size_] = &state;
    size_ += wanted ? 1 : 0;
  }

  /** Empties the list. Its states may be added again while they are visited. */
  Range takeAll() {
    const Range all = {begin(), end()};
    size_ = 0;
    return all;
  }

 private:
  State* states_[kStates];
  std::size_t size_ = 0;
};

// NOLINTBEGIN
/** The steps and passes. `Real` holds one number in each lane, and `Mask` one truth value. */
template <class Real>
struct Kernel {
  using Mask = typename Real::Mask;

  // ---- packages/simd/assembly/steps/state.ts

  /**
   * One event on its way through the steps. The symbols are those of docs/method.md: side a is the one
   * with the larger m + χ, and lengths after `unit` are measured in that unit. A trailing 2 marks a square.
   */
  struct State {
    // The caller's numbers.
    Real mVis1;
    Real px1;
    Real py1;
    Real mVis2;
    Real px2;
    Real py2;
    Real pxMiss;
    Real pyMiss;
    Real mInvis1;
    Real mInvis2;
    Real threshold;

    // From normalise. M0 = ma + χa is the least that MT2 can be.
    Real unit;
    Real m0;
    Real ma;
    Real mb;
    Real chiA;
    Real chiB;
    Real ax;
    Real ay;
    Real bx;
    Real by;
    Real px;
    Real py;

    // From takeCrossProducts. The first is the X of the derivation.
    Real aCrossB;
    Real aCrossP;
    Real bCrossP;

    // From takeInvariants. ka0, kb0 and rb2 are Ka, Kb and Rb² at δ = 0.
    Real ma2;
    Real mb2;
    Real chiA2;
    Real chiB2;
    Real a2;
    Real b2;
    Real p2;
    Real ea2;
    Real eb2;
    Real ea;
    Real eb;
    Real aDotB;
    Real ka0;
    Real kb0;
    Real rb2;
    Real fA;
    Real fB;
    Real gA;
    Real gB;

    // From expandCubic: Tab = tab0 + tab1 δ + tab2 δ², and likewise Tba.
    Real tab0;
    Real tab1;
    Real tab2;
    Real tba0;
    Real tba1;
    Real tba2;

    // The trial δ = (M² − M0²) / 2.
    Real delta;

    // From cubicAtTrial: C = −α² t³ + Tab t²u + Tba t u² − β² u³, and ∂C/∂t = −p t² + 2 r t u + q u².
    Real alpha2;
    Real beta2;
    Real tab;
    Real tba;
    Real p;
    Real q;
    Real r;

    // From findHump. The sharpness is −½ ∂²C/∂t² there.
    Real t;
    Real u;
    Real sharpness;

    // The hump's height at δ + Δ is about g0 + g1 Δ + g2 Δ², which is zero at Δ = step.
    Real g0;
    Real g1;
    Real g2;
    Real step;

    // For the careful pass: b = κ a + b⊥, and b×P = kappaP a×P + restCrossP.
    Real kappa;
    Real bPerp2;
    Real kappaP;
    Real restCrossP;

    // For the careful pass: a bracket around δ; C, ∂C/∂t, ∂C/∂δ and N = −½ ∂²C/∂δ²; the errors of g0, g1 and g2.
    Real low;
    Real high;
    Real c;
    Real cT;
    Real cDelta;
    Real n;
    Real noise;
    Real g1Noise;
    Real g2Noise;

    Mask massless;
    /** Whether the visibles are massless and exactly parallel. */
    Mask parallel;
    /** Whether the event needs another round. */
    Mask open;
    /** The careful pass's lower bound on the δ of MT2. */
    Real candidate;
    /** The δ of MT2 once it is vouched for, and NaN until then. */
    Real root;
    /** What the caller gets. NaN marks an event that is not solved. */
    Real result;
  };

  // ---- packages/simd/assembly/steps/hump.ts

  /** The coefficients of the cubic at the trial δ, and those of its derivative in t. */
  STRANSVERSE_STEP void cubicAtTrial(State& e) {
    const auto delta = e.delta;
    const auto tab = e.tab0 + delta * (e.tab1 + delta * e.tab2);
    const auto tba = e.tba0 + delta * (e.tba1 + delta * e.tba2);
    const auto alpha2 = e.eb2 * delta * (2.0 * e.ka0 + delta);
    const auto beta2 = e.ea2 * (e.rb2 + delta * (2.0 * e.kb0 + delta));
    const auto p = tab + 3.0 * alpha2;
    const auto q = tba + 3.0 * beta2;
    const auto r = tab - tba;
    e.tab = tab;
    e.tba = tba;
    e.alpha2 = alpha2;
    e.beta2 = beta2;
    e.p = p;
    e.q = q;
    e.r = r;
    e.sharpness = sqrt(r * r + p * q);
  }

  /** Moves t to the cubic's local maximum. It lies outside (0, 1), or is NaN, only when the ellipses overlap. */
  STRANSVERSE_STEP void findHump(State& e) {
    const auto r = e.r;
    const auto sharpness = e.sharpness;
    // Of the root's two forms take the one that adds, and keep both t and u: either may be tiny.
    const auto tShare = select(r > 0.0, sharpness + r, e.q);
    const auto uShare = select(r > 0.0, e.p, sharpness - r);
    const auto norm = 1.0 / (tShare + uShare);
    e.t = tShare * norm;
    e.u = uShare * norm;
  }

  /** A slope x in t, away from the hump, means a height less by x² times this. */
  STRANSVERSE_STEP Real softnessOf(const State& e) {
    return 0.25 / e.sharpness;
  }

  // ---- packages/simd/assembly/steps/rounding.ts

  /**
   * The rounding error of a sum of products, as a share of the sum of their sizes: four units of
   * 2^-53. That is above the usual error; kNoiseLimit leaves room for the worst.
   */
  static constexpr double kRounding = twoTo(-51);

  /** Rounding may move MT2 by this share at most: half of the 1e-12 that is promised. */
  static constexpr double kNoiseLimit = 5e-13;

  /** What the last step's second-order term may add to MT2, as a share. What is left out is smaller still. */
  static constexpr double kCurvatureLimit = 1e-14;

  /** Numbers below this may have lost digits to underflow, or would when squared. No decision rests on them. */
  static constexpr double kUnderflow = twoTo(-450);

  // ---- packages/simd/assembly/steps/model.ts

  /** The last step's second-order term beside its first: the model must be all but a straight line. */
  static constexpr double kStraight = 1e-4;

  /** The last step's size beside Ka, in case the second-order term vanishes by chance. */
  static constexpr double kStepLimit = 1e-5;

  /** The height and its noise beside the terms that make it. Further out the hump may still change its shape altogether. */
  static constexpr double kClose = 1e-4;

  /** The cubic at (t, u) and the trial δ. */
  STRANSVERSE_STEP Real cubicHeight(const State& e) {
    const auto t = e.t;
    const auto u = e.u;
    return t * t * (e.tab * u - e.alpha2 * t) + u * u * (e.tba * t - e.beta2 * u);
  }

  /** The hump's height and its slopes in δ, from the coefficients. The hump moves with δ, which bends g upwards. */
  STRANSVERSE_STEP void modelHeight(State& e) {
    const auto t = e.t;
    const auto u = e.u;
    const auto twoDelta = 2.0 * e.delta;
    const auto tabSlope = e.tab1 + twoDelta * e.tab2;
    const auto tbaSlope = e.tba1 + twoDelta * e.tba2;
    const auto alphaSlope = e.eb2 * (2.0 * e.ka0 + twoDelta);
    const auto betaSlope = e.ea2 * (2.0 * e.kb0 + twoDelta);
    const auto cTDelta =
      u * u * (tbaSlope + 3.0 * betaSlope) + 2.0 * t * u * (tabSlope - tbaSlope) - t * t * (tabSlope + 3.0 * alphaSlope);

    const auto g0 = cubicHeight(e);
    const auto g1 = t * t * (tabSlope * u - alphaSlope * t) + u * u * (tbaSlope * t - betaSlope * u);
    const auto atFixedT = t * t * (e.tab2 * u - e.eb2 * t) + u * u * (e.tba2 * t - e.ea2 * u);
    e.g2 = atFixedT + (cTDelta * cTDelta) / (4.0 * e.sharpness);
    e.g1 = g1;
    e.g0 = g0;
  }

  /** The step to where the model falls through zero. Each step triples the number of right digits. */
  STRANSVERSE_STEP void stepToRoot(State& e) {
    const auto g0 = e.g0;
    const auto g1 = e.g1;
    e.step = (2.0 * g0) / (sqrt(max(0.0, g1 * g1 - 4.0 * g0 * e.g2)) - g1);
  }

  /** Halley's step, which needs no square root. Close to the root it is as good. */
  STRANSVERSE_STEP void stepNearRoot(State& e) {
    const auto g0 = e.g0;
    const auto g1 = e.g1;
    e.step = (g0 * g1) / (g0 * e.g2 - g1 * g1);
  }

  /** A change of x times this in the height moves MT2 by the share x. Positive only where the height is falling. */
  STRANSVERSE_STEP Real heightPerShare(const State& e) {
    return -e.g1 * (e.m0 * e.m0 + 2.0 * e.delta);
  }

  /** Whether the step is so short that the model is exact over it. `curving` is how much the slope may change on the way. */
  STRANSVERSE_STEP Mask hasConverged(const State& e, const Real& curving) {
    const auto length = abs(e.step);
    return (
      curving * length < kCurvatureLimit * heightPerShare(e) &&
      curving < -kStraight * e.g1 &&
      length <= kStepLimit * (e.ka0 + e.delta)
    );
  }

  /** Whether the hump is the one at which the ellipses touch, and not one that noise or a passing coefficient has made. */
  STRANSVERSE_STEP Mask isTouching(const State& e, const Real& noise) {
    const auto t = e.t;
    const auto u = e.u;
    return min(t, u) > 0.0 && abs(e.g0) + noise < kClose * (e.alpha2 * t * t * t + e.beta2 * u * u * u);
  }

  // ---- packages/simd/assembly/steps/careful/advance.ts

  /** How far to drop from the upper bound while there is no lower one but 0. */
  static constexpr double kDrop = 1.0 / 32.0;

  /** The model of the hump's height, from the values that keep their digits. */
  STRANSVERSE_STEP void modelHeightCarefully(State& e) {
    const auto t = e.t;
    const auto u = e.u;
    const auto delta = e.delta;
    const auto tabSlope = e.tab1 + 2.0 * delta * e.tab2;
    const auto tbaSlope = e.tba1 + 2.0 * delta * e.tba2;
    const auto pSlope = tabSlope + 6.0 * e.eb2 * (e.ka0 + delta);
    const auto qSlope = tbaSlope + 6.0 * e.ea2 * (e.kb0 + delta);
    const auto cTDelta = u * u * qSlope + 2.0 * t * u * (tabSlope - tbaSlope) - t * t * pSlope;

    // t is the hump only to within rounding, which matters when the hump is a spike. One Newton step mends it.
    const auto softness = softnessOf(e);
    const auto shift = 2.0 * e.cT * softness;
    const auto climb = 0.5 * e.cT * shift;
    e.g0 = e.c + climb;
    e.g1 = e.cDelta + cTDelta * shift;
    e.g2 = cTDelta * cTDelta * softness - e.n;
    e.noise = e.noise + climb * abs(shift / (t * u));

    // ∂²C/∂t∂δ is a plain sum, and when the visibles are parallel to twelve digits its rounding shows in the slopes.
    const auto blur =
      kRounding *
      (abs(tabSlope) * t + abs(tbaSlope) * u + 6.0 * (t * t * e.eb2 * (e.ka0 + delta) + u * u * e.ea2 * (e.kb0 + delta)));
    e.g1Noise = blur * abs(shift);
    e.g2Noise = blur * (2.0 * abs(cTDelta) + blur) * softness;
  }

  /** Closes an event that has converged, and gives it its root if rounding cannot have spoilt that. */
  STRANSVERSE_STEP void closeIfConverged(State& e) {
    const auto curving = (abs(e.g2) + e.g2Noise) * abs(e.step) + e.g1Noise;
    // Another round cannot bring the height closer to zero than its noise.
    const Mask converged = hasConverged(e, curving) && isTouching(e, -e.noise);
    const Mask found = e.open && converged && e.noise < kNoiseLimit * heightPerShare(e);
    e.candidate = select(found, max(0.0, e.delta + e.step), e.candidate);
    e.root = select(found && isTouching(e, e.noise), e.candidate, e.root);
    e.open = e.open && !converged && e.high - e.low > kCurvatureLimit * e.m0 * e.m0;
  }

  /** Narrows the bracket and takes the step, or halves the bracket where the model is of no use. */
  STRANSVERSE_STEP void stepWithinBracket(State& e) {
    const auto g0 = e.g0;
    const auto g1 = e.g1;
    const auto g2 = e.g2;
    const Mask apart = min(e.t, e.u) > 0.0 && g0 > 0.0;
    const auto low = select(apart, e.delta, e.low);
    const auto high = select(apart, e.high, e.delta);
    const auto next = e.delta + e.step;
    const Mask rootless = apart && g2 > 0.0 && (g1 > 0.0 || 2.0 * g0 * g2 > g1 * g1);
    const auto middle = select(low > 0.0, sqrt(low * high), kDrop * high);
    e.delta = select(!rootless && next > low && next < high, next, middle);
    e.low = low;
    e.high = high;
  }

  // ---- packages/simd/assembly/steps/careful/cross-products.ts

  /** 2^27 + 1 splits a double into halves whose products are exact (Veltkamp). */
  static constexpr double kSplitter = 134217729.0;

  STRANSVERSE_STEP Real upperHalf(const Real& x) {
    const auto spread = kSplitter * x;
    return spread - (spread - x);
  }

  /** What rounding takes from the product x y (Dekker). */
  STRANSVERSE_STEP Real productError(const Real& x, const Real& y) {
    const auto xUpper = upperHalf(x);
    const auto yUpper = upperHalf(y);
    const auto xLower = x - xUpper;
    const auto yLower = y - yUpper;
    return xUpper * yUpper - x * y + xUpper * yLower + xLower * yUpper + xLower * yLower;
  }

  /** a×b with all its digits and the right sign, however nearly collinear the two are. */
  STRANSVERSE_STEP Real exactCross(const Real& ax, const Real& ay, const Real& bx, const Real& by) {
    return ax * by - ay * bx + (productError(ax, by) - productError(ay, bx));
  }

  STRANSVERSE_STEP void takeExactCrossProducts(State& e) {
    e.aCrossB = exactCross(e.ax, e.ay, e.bx, e.by);
    e.aCrossP = exactCross(e.ax, e.ay, e.px, e.py);
    e.bCrossP = exactCross(e.bx, e.by, e.px, e.py);
  }

  // ---- packages/simd/assembly/steps/careful/degenerate.ts

  /** While no input is below this share of the others, a product of them is zero only if it truly is. */
  static constexpr double kSmallestShare = twoTo(-100);

  STRANSVERSE_STEP Mask isInRange(const Real& input, const State& e) {
    return input == 0.0 || abs(input) / e.unit > kSmallestShare;
  }

  STRANSVERSE_STEP Mask zerosAreExact(const State& e) {
    const Mask first = isInRange(e.mVis1, e) && isInRange(e.px1, e) && isInRange(e.py1, e);
    const Mask second = isInRange(e.mVis2, e) && isInRange(e.px2, e) && isInRange(e.py2, e);
    const Mask unseen = isInRange(e.pxMiss, e) && isInRange(e.pyMiss, e) && isInRange(e.mInvis1, e) && isInRange(e.mInvis2, e);
    return first && second && unseen && e.unit < kInfinity;
  }

  /** Closes the events that have MT2 = M0 by exact signs, and gives up on the others that have no hump to follow. */
  STRANSVERSE_STEP void closeIfDegenerate(State& e) {
    // D vanishes for a visible without energy, and for two massless collinear ones.
    const auto d = e.ma2 * e.eb2 + e.mb2 * e.ea2 + e.aCrossB * e.aCrossB;
    // Unless they are parallel, both sides can then come as close as they like to their least mT.
    const Mask unconstrained = d == 0.0 && e.aDotB <= 0.0;
    const Mask trivialZero = e.massless && d > 0.0 && max(e.tab1, e.tba1) <= 0.0;
    const Mask atThreshold = zerosAreExact(e) && (unconstrained || trivialZero);
    e.candidate = 0.0;
    e.root = select(atThreshold, 0.0, e.root);
    e.open = e.open && d > kUnderflow && !trivialZero;
  }

  // ---- packages/simd/assembly/steps/careful/evaluate.ts

  /**
   * The cubic and its slopes at (t, δ), in the form whose every term is small when the cubic is:
   *
   *     C = χ̄ D − |v|² − t Ka² mb² − u Kb² ma² + t u Π
   *     Π = 2 X v×P + t Fa + u Fb − 2 (Ka Ga + Kb Gb)
   *
   * with v = t Ka b − u Kb a = vAlong a + t Ka b⊥, and w = t b − u a = ∂v/∂δ.
   */
  STRANSVERSE_STEP void evaluateCubic(State& e) {
    const auto t = e.t;
    const auto u = e.u;
    const auto tu = t * u;
    const auto ka = e.ka0 + e.delta;
    const auto kb = e.kb0 + e.delta;
    const auto tKa = t * ka;
    const auto uKb = u * kb;

    const auto x2 = e.aCrossB * e.aCrossB;
    const auto dA = e.ma2 * e.eb2;
    const auto dB = e.mb2 * e.ea2;
    const auto d = t * dA + u * dB + tu * x2;
    const auto chiBar = t * e.chiA2 + u * e.chiB2;
    const auto gain = chiBar * d;
    const auto gainT = (e.chiA2 - e.chiB2) * d + chiBar * (dA - dB + (u - t) * x2);

    const auto vAlong = tKa * e.kappa - uKb;
    const auto wAlong = t * e.kappa - u;
    const auto vDotA = vAlong * e.a2;
    const auto across = e.mb2 + t * e.bPerp2;
    const auto loss = vDotA * vAlong + tKa * ka * across + uKb * kb * e.ma2;
    const auto lossT = 2.0 * vDotA * (ka * e.kappa + kb) + ka * ka * (across + t * e.bPerp2) - kb * kb * e.ma2;
    const auto lossDelta = 2.0 * (vDotA * wAlong + tKa * across + uKb * e.ma2);
    e.n = e.a2 * wAlong * wAlong + t * across + u * e.ma2;

    const auto twoX = 2.0 * e.aCrossB;
    const auto turnA = twoX * e.aCrossP;
    const auto turnRest = twoX * e.restCrossP;
    const auto viaA = (tKa * e.kappaP - uKb) * turnA;
    const auto viaRest = tKa * turnRest;
    const auto f = t * e.fA + u * e.fB;
    const auto pi = viaA + viaRest + f - 2.0 * (ka * e.gA + kb * e.gB);
    const auto piT = (ka * e.kappaP + kb) * turnA + ka * turnRest + (e.fA - e.fB);
    const auto piDelta = (t * e.kappaP - u) * turnA + t * turnRest - 2.0 * (e.gA + e.gB);
    const auto piSize = abs(viaA) + abs(viaRest) + f + 2.0 * (ka * abs(e.gA) + kb * abs(e.gB));

    e.c = gain - loss + tu * pi;
    e.cT = gainT - lossT + (u - t) * pi + tu * piT;
    e.cDelta = tu * piDelta - lossDelta;
    e.noise = kRounding * (gain + loss + tu * piSize) + kUnderflow;
  }

  // ---- packages/simd/assembly/steps/careful/parallel.ts
  // Two exactly parallel massless visibles have parabolas with one axis, so the cubic has no hump to follow.
  // With x = Ka / |a| and y = Kb / |b|, the parabolas are apart while
  //
  //     χa² / x + χb² / y + P⊥² / (x + y) > x + y + 2 P∥

  /** The product of two such bounds does not underflow. */
  static constexpr double kLeastDelta = twoTo(-500);

  static constexpr double kGreatestDelta = twoTo(8);

  STRANSVERSE_STEP void recogniseParallel(State& e) {
    e.parallel = e.ma + e.mb == 0.0 && e.aCrossB == 0.0 && e.aDotB > 0.0 && zerosAreExact(e);
    e.low = kLeastDelta;
    e.high = kGreatestDelta;
  }

  /** Halves the bracket in the logarithm of δ. */
  STRANSVERSE_STEP void bisectParallel(State& e) {
    const auto along = (e.ax * e.px + e.ay * e.py) / e.ea;
    const auto across = e.aCrossP / e.ea;
    const auto delta = sqrt(e.low * e.high);
    const auto x = (e.ka0 + delta) / e.ea;
    const auto y = (e.kb0 + delta) / e.eb;
    const Mask apart = e.chiA2 / x + e.chiB2 / y + (across * across) / (x + y) > x + y + 2.0 * along;
    e.low = select(apart, delta, e.low);
    e.high = select(apart, e.high, delta);
  }

  /** A root below the bracket is lost beside M0, or is exactly 0 because P lies along the visibles. */
  STRANSVERSE_STEP void acceptParallel(State& e) {
    const auto belowBracket = select(e.m0 > 0.0 || e.aCrossP == 0.0, 0.0, kNaN);
    const auto root = select(e.low > kLeastDelta, e.low, belowBracket);
    e.root = select(e.parallel, root, e.root);
  }

  // ---- packages/simd/assembly/steps/careful/prepare.ts

  /** The tangent of the angle below which the visibles count as nearly parallel. Above it v×P loses two bits at most. */
  static constexpr double kNearlyParallel = 0.25;

  /** Keeps the upper bound strictly above the answer. */
  static constexpr double kHeadroom = 1.5;

  /** Splits b along and across a. Then v = t Ka b − u Kb a cancels in one component only, where it does no harm. */
  STRANSVERSE_STEP void splitAlongA(State& e) {
    const Mask moving = e.a2 > kUnderflow;
    const auto overA2 = select(moving, 1.0 / e.a2, 0.0);
    e.kappa = e.aDotB * overA2;
    e.bPerp2 = select(moving, e.aCrossB * overA2 * e.aCrossB, e.b2);

    // At wide angles the split would itself cancel in v×P, when P lies along b.
    const Mask parallel = moving && abs(e.aCrossB) < kNearlyParallel * e.aDotB;
    e.kappaP = select(parallel, e.kappa, 0.0);
    e.restCrossP = select(parallel, -e.aCrossB * overA2 * (e.ax * e.px + e.ay * e.py), e.bCrossP);
  }

  /** Giving all of P to one side bounds both K, and δ is below either. */
  STRANSVERSE_STEP void bracket(State& e) {
    const auto twoP = 2.0 * (abs(e.px) + abs(e.py));
    const auto allToA = max(e.ea * (e.chiA + twoP), e.eb * e.chiB);
    const auto allToB = max(e.ea * e.chiA, e.eb * (e.chiB + twoP));
    const auto high = kHeadroom * min(allToA, allToB);
    e.low = 0.0;
    e.high = high;
    // The start comes from the coefficients, which may be all noise; and without masses C vanishes at δ = 0.
    const Mask usable = e.delta < high && (e.delta > 0.0 || !e.massless);
    e.delta = select(usable, e.delta, 0.125 * high);
  }

  // ---- packages/simd/assembly/steps/careful/probe.ts
  // Noise can blur a hump although MT2 is well defined: within rounding of threshold, or with masses below
  // 1e-11 of the momenta. The candidate is then only a lower bound, and an overlap just above it confirms it.

  /** How far above the candidate to look, as a share of MT2. */
  static constexpr double kMargin = 2e-13;

  STRANSVERSE_STEP void aimAboveCandidate(State& e) {
    e.delta = e.candidate + kMargin * (e.m0 * e.m0 + 2.0 * e.candidate);
  }

  /** Follows `compare`, whose result is 0 for a certain overlap. */
  STRANSVERSE_STEP void acceptIfOverlapping(State& e) {
    e.root = select(e.root >= 0.0, e.root, select(e.result == 0.0, e.candidate, kNaN));
  }

  // ---- packages/simd/assembly/steps/quick.ts

  /** A step may shrink δ to this share at most, which keeps it above threshold. */
  static constexpr double kShrink = 1.0 / 32.0;

  /** The first step is never the last, so it needs no test. */
  STRANSVERSE_STEP void takeFirstStep(State& e) {
    e.delta = max(kShrink * e.delta, e.delta + e.step);
  }

  /** A converged event keeps its δ, so that further rounds beside its neighbour repeat the same numbers. */
  STRANSVERSE_STEP void takeStep(State& e) {
    const Mask open = e.open && !hasConverged(e, abs(e.g2 * e.step));
    e.delta = select(open, max(kShrink * e.delta, e.delta + e.step), e.delta);
    e.open = open;
  }

  /** The rounding error of Tab and Tba. It bounds each product by its lengths, which overstates it twice or more. */
  STRANSVERSE_STEP Real coefficientNoise(const State& e) {
    const auto h = (e.ka0 + e.delta) * e.eb + (e.kb0 + e.delta) * e.ea;
    const auto fromMasses = e.ea2 * e.eb2 * (e.chiA2 + e.chiB2) + (e.ma2 * e.eb2 + e.mb2 * e.ea2) * e.p2;
    const auto fromTrial = 2.0 * h * (h + e.ea * e.eb * (abs(e.px) + abs(e.py)));
    return 0.5 * kRounding * (fromMasses + fromTrial);
  }

  /** Accepts a converged root that rounding cannot have spoilt. */
  STRANSVERSE_STEP void vouch(State& e) {
    const auto noise = coefficientNoise(e) * e.t * e.u + kUnderflow;
    const Mask found = !e.open && isTouching(e, noise) && noise < kNoiseLimit * heightPerShare(e);
    e.root = select(e.root == 0.0, 0.0, select(found, max(0.0, e.delta + e.step), kNaN));
  }

  // ---- packages/simd/assembly/steps/exceeds.ts

  /** How many times its estimated error a number must be for its sign to count. */
  static constexpr double kSafety = 16.0;

  STRANSVERSE_STEP void aimAtThreshold(State& e) {
    const auto threshold = e.threshold / e.unit;
    e.delta = select(threshold < 0.0, -kInfinity, 0.5 * (threshold - e.m0) * (threshold + e.m0));
  }

  /** 1 if the ellipses are apart at the trial δ, 0 if they overlap, and NaN where rounding could decide it. */
  STRANSVERSE_STEP void compare(State& e) {
    const auto t = e.t;
    const auto u = e.u;
    const auto height = cubicHeight(e);
    const auto noise = coefficientNoise(e);
    const Mask inside = min(t, u) > 0.0;
    // The second term is for a hump that noise has misplaced.
    const Mask clearHump = abs(height) > kSafety * noise * (t * u + noise * softnessOf(e)) + kUnderflow;
    // With no hump inside, the cubic's negative end terms prevail, provided that they stand above the noise.
    const auto margin = kSafety * noise + kUnderflow;
    const Mask clearEnds = min(e.alpha2, e.beta2) > margin;
    const Mask allNegative = max(e.tab, e.tba) < -margin;

    const Mask decided = e.delta > 0.0 && (allNegative || select(inside, clearHump, clearEnds));
    const Mask belowM0 = e.delta < 0.0 && e.unit < kInfinity;
    e.result = select(belowM0, 1.0, select(decided, select(inside && height > 0.0, 1.0, 0.0), kNaN));
  }

  // ---- packages/simd/assembly/steps/expand.ts

  /** The middle coefficients of the cubic, Tab and Tba, as quadratics in δ. */
  STRANSVERSE_STEP void expandCubic(State& e) {
    const auto x = e.aCrossB;
    const auto aDotB = e.aDotB;
    const auto ka = e.ka0;
    const auto kb = e.kb0;
    const auto ma2 = e.ma2;
    const auto mb2 = e.mb2;
    const auto gA = e.gA;
    const auto gB = e.gB;
    const auto viaA = e.chiA2 * mb2 * e.a2;
    const auto viaB = e.chiB2 * ma2 * e.b2;
    const auto turnA = x * e.bCrossP;
    const auto turnB = x * e.aCrossP;
    const auto weightA = mb2 + e.eb2;
    const auto weightB = ma2 + e.ea2;

    const auto common0 = viaA + viaB + 2.0 * (ka * (kb * aDotB - gA) - kb * gB);
    e.tab0 = common0 + e.chiA2 * (x * x) + e.fA + 2.0 * ka * turnA - e.rb2 * ma2;
    e.tba0 = common0 + e.chiB2 * (x * x) + e.fB - 2.0 * kb * turnB - e.rb2 * weightB;

    const auto common1 = (ka + kb) * aDotB - gA - gB;
    e.tab1 = 2.0 * (common1 + turnA - ka * weightA - kb * ma2);
    e.tba1 = 2.0 * (common1 - turnB - kb * weightB - ka * mb2);

    e.tab2 = 2.0 * aDotB - weightA - ma2;
    e.tba2 = 2.0 * aDotB - weightB - mb2;
  }

  /** The terms of Tab add up to no more than four times the size below. */
  static constexpr double kThresholdMargin = 8.0 * kRounding;

  /** MT2 = M0 exactly when Tab ≤ 0 at threshold. An event within rounding of the border stays open. */
  STRANSVERSE_STEP void closeIfUnbalanced(State& e) {
    const auto size = e.eb2 * (e.chiA2 * e.a2 + e.ma2 * (e.p2 + e.chiB2)) + e.ma2 * e.rb2;
    const Mask unbalanced = e.tab0 < -kThresholdMargin * size - kUnderflow;
    e.root = select(unbalanced, 0.0, kNaN);
    e.open = !unbalanced;
  }

  // ---- packages/simd/assembly/steps/finish.ts

  /** A root within rounding of threshold counts as on it, so that an event that is just unbalanced gives M0 exactly. */
  static constexpr double kSnap = twoTo(-48);

  /** MT2 in the caller's units, or NaN for an event that was not solved. */
  STRANSVERSE_STEP void finish(State& e) {
    const auto mass = select(e.root <= kSnap * e.m0 * e.m0, e.m0, sqrt(e.m0 * e.m0 + 2.0 * e.root));
    e.result = mass * e.unit;
  }

  // ---- packages/simd/assembly/steps/invariants.ts

  STRANSVERSE_STEP void takeCrossProducts(State& e) {
    const auto ax = e.ax;
    const auto ay = e.ay;
    const auto bx = e.bx;
    const auto by = e.by;
    const auto px = e.px;
    const auto py = e.py;
    e.aCrossB = ax * by - ay * bx;
    e.aCrossP = ax * py - ay * px;
    e.bCrossP = bx * py - by * px;
  }

  /** The parts of the cubic that depend on neither t nor δ. */
  STRANSVERSE_STEP void takeInvariants(State& e) {
    const auto ax = e.ax;
    const auto ay = e.ay;
    const auto bx = e.bx;
    const auto by = e.by;
    const auto px = e.px;
    const auto py = e.py;
    const auto ma = e.ma;
    const auto mb = e.mb;
    const auto chiA = e.chiA;
    const auto chiB = e.chiB;
    const auto ma2 = ma * ma;
    const auto mb2 = mb * mb;
    const auto p2 = px * px + py * py;
    const auto a2 = ax * ax + ay * ay;
    const auto b2 = bx * bx + by * by;
    const auto ea2 = a2 + ma2;
    const auto eb2 = b2 + mb2;
    e.ma2 = ma2;
    e.mb2 = mb2;
    e.p2 = p2;
    e.a2 = a2;
    e.b2 = b2;
    e.aDotB = ax * bx + ay * by;
    e.ea2 = ea2;
    e.eb2 = eb2;
    e.ea = sqrt(ea2);
    e.eb = sqrt(eb2);

    e.gA = mb2 * (ax * px + ay * py);
    e.gB = ma2 * (bx * px + by * py);
    e.fA = ma2 * (mb2 * p2 + e.bCrossP * e.bCrossP);
    e.fB = mb2 * (ma2 * p2 + e.aCrossP * e.aCrossP);

    // Half of M0² − (mb + χb)², factored so that it keeps its digits when the sides are alike.
    const auto gap = 0.5 * (ma - mb + (chiA - chiB)) * (e.m0 + mb + chiB);
    e.chiA2 = chiA * chiA;
    e.chiB2 = chiB * chiB;
    e.ka0 = ma * chiA;
    e.kb0 = mb * chiB + gap;
    e.rb2 = gap * (2.0 * mb * chiB + gap);
  }

  // ---- packages/simd/assembly/steps/start.ts

  /** How far to lean past the weight at which the cubic starts to rise with δ. The count of rounds is flat from 1 to 1.5. */
  static constexpr double kLean = 1.25;

  /** δ as a share of Ea Eb. The signs of Tab and Tba are best read at its square. */
  static constexpr double kTypicalDelta = 0.25;

  /** How small α² must be beside Tab's slope for the light start. The count of rounds is flat from 0.02 to 0.5. */
  static constexpr double kLight = 0.1;

  /** Leans from t : u to the side whose coefficient is positive, if only one is. */
  STRANSVERSE_STEP void leanFrom(State& e, const Real& t, const Real& u, const Real& tab, const Real& tba) {
    const auto larger = max(tab, tba);
    const auto lean = select(larger > 0.0, -kLean / larger, 0.0);
    e.t = t + lean * min(0.0, tba) * u;
    e.u = u + lean * min(0.0, tab) * t;
  }

  /** At the contact t : u is about Ea Kb : Eb Ka. Typical values of δ stand in for the one that is sought. */
  STRANSVERSE_STEP void guessWeights(State& e) {
    const auto forWeights = kTypicalDelta * (e.ea * e.eb);
    const auto forSigns = kTypicalDelta * forWeights;
    const auto t = e.ea * (e.kb0 + forWeights);
    const auto u = e.eb * (e.ka0 + forWeights);
    leanFrom(e, t, u, e.tab0 + forSigns * e.tab1, e.tba0 + forSigns * e.tba1);
  }

  /** At fixed weights the cubic is a quadratic in δ. Its larger root is a lower bound; NaN if it has none. */
  STRANSVERSE_STEP void solveAtWeights(State& e) {
    const auto t = e.t;
    const auto u = e.u;
    const auto tEb2 = t * e.eb2;
    const auto uEa2 = u * e.ea2;
    const auto c0 = t * t * (e.tab0 * u) + u * u * (e.tba0 * t - uEa2 * e.rb2);
    const auto c1 = t * t * (e.tab1 * u - 2.0 * tEb2 * e.ka0) + u * u * (e.tba1 * t - 2.0 * uEa2 * e.kb0);
    const auto c2 = t * t * (e.tab2 * u - tEb2) + u * u * (e.tba2 * t - uEa2);
    e.delta = -(c1 + sqrt(c1 * c1 - 4.0 * c0 * c2)) / (2.0 * c2);
  }

  /**
   * In an event that is a trivial zero but for small masses, the hump sits by one end, and the answer
   * is close to where the later of Tab and Tba turns negative.
   */
  STRANSVERSE_STEP void preferLightStart(State& e) {
    const Mask aIsLater = e.tab0 * e.tba1 < e.tba0 * e.tab1;
    const auto lightStart = -select(aIsLater, e.tab0, e.tba0) / select(aIsLater, e.tab1, e.tba1);
    const auto slope = max(e.tab1, e.tba1);
    const Mask nearlyTrivial = slope < 0.0 && (lightStart + e.ka0) * (e.ea2 + e.eb2) < -kLight * slope;
    e.delta = max(0.0, select(nearlyTrivial, lightStart, e.delta));
  }

  // ---- packages/simd/assembly/steps/massless.ts
  // Without masses the cubic has a factor δ, and what remains is linear in it:
  //
  //     C / δ = t u (A t + B u) − δ (t + u) |w|²,   A = 2 X b×P,   B = −2 X a×P
  //
  // A and B are kept in tab1 and tba1, which is what they are in the general case. These steps work in the
  // caller's units; an event so large or small that this overflows fails `vouchMassless`.

  /** Counting a step as at least this share of δ keeps one that has merely stalled, on a flat hump, from passing. */
  static constexpr double kLeastStep = 1e-10;

  STRANSVERSE_STEP void recogniseMassless(State& e) {
    const auto heaviest = max(max(e.mVis1, e.mVis2), max(e.mInvis1, e.mInvis2));
    e.massless = heaviest <= 0.0 && e.mVis1 + e.mVis2 + (e.mInvis1 + e.mInvis2) > -kInfinity;
  }

  STRANSVERSE_STEP void takeMasslessInvariants(State& e) {
    const auto ax = e.px1;
    const auto ay = e.py1;
    const auto bx = e.px2;
    const auto by = e.py2;
    const auto px = e.pxMiss;
    const auto py = e.pyMiss;
    const auto a2 = ax * ax + ay * ay;
    const auto b2 = bx * bx + by * by;
    const auto x = ax * by - ay * bx;
    e.ea = sqrt(a2);
    e.eb = sqrt(b2);
    e.a2 = a2;
    e.b2 = b2;
    e.aDotB = ax * bx + ay * by;
    e.aCrossB = x;
    e.tab1 = 2.0 * x * (bx * py - by * px);
    e.tba1 = 2.0 * x * (ay * px - ax * py);
    e.open = e.massless;
  }

  STRANSVERSE_STEP void guessMasslessWeights(State& e) {
    leanFrom(e, e.ea, e.eb, e.tab1, e.tba1);
  }

  /** The δ at which C vanishes for the present weights: a lower bound, and second order in their error. */
  STRANSVERSE_STEP void solveMassless(State& e) {
    const auto t = e.t;
    const auto u = e.u;
    const auto w2 = t * t * e.b2 - 2.0 * t * u * e.aDotB + u * u * e.a2;
    const auto delta = (t * u * (t * e.tab1 + u * e.tba1)) / ((t + u) * w2);
    e.step = delta - e.delta;
    e.delta = delta;
  }

  /** Moves the weights to the hump at the present δ. They need not add up to 1. */
  STRANSVERSE_STEP void findMasslessHump(State& e) {
    const auto delta = e.delta;
    const auto p = e.tab1 + 2.0 * delta * (e.aDotB + e.b2);
    const auto q = e.tba1 + 2.0 * delta * (e.aDotB + e.a2);
    const auto r = e.tab1 - e.tba1 + delta * (e.a2 - e.b2);
    const auto sharpness = sqrt(r * r + p * q);
    e.sharpness = sharpness;
    e.t = select(r > 0.0, sharpness + r, q);
    e.u = select(r > 0.0, p, sharpness - r);
  }

  /** Gives open massless events their result: 0, a converged root that rounding cannot have spoilt, or NaN. */
  STRANSVERSE_STEP void vouchMassless(State& e) {
    const auto t = e.t;
    const auto u = e.u;
    const auto delta = e.delta;
    const auto lengthP = abs(e.pxMiss) + abs(e.pyMiss);
    const auto lengths = e.ea * e.eb;
    const Mask trivialZero = max(e.tab1, e.tba1) < -4.0 * kRounding * lengths * lengthP * (e.ea + e.eb) - kUnderflow;

    // What another round could add is at most |a + b|² step² / sharpness.
    const auto step = abs(e.step) + kLeastStep * delta;
    const Mask converged = (e.a2 + e.b2 + 2.0 * e.aDotB) * step * step < kCurvatureLimit * delta * e.sharpness;

    // Three things can cancel: X, w×P and |w|². Each is weighed against the numerator t u (A t + B u).
    const auto x = abs(e.aCrossB);
    const auto lengthW = t * e.eb + u * e.ea;
    const auto numerator = t * u * (t * e.tab1 + u * e.tba1);
    const auto loss = lengths * numerator + x * lengthW * (2.0 * t * u * x * lengthP + delta * (t + u) * lengthW);
    const Mask clean = 0.5 * kRounding * loss + kUnderflow < kNoiseLimit * x * numerator;

    const Mask finite = e.a2 + e.b2 + lengthP + x * numerator < kInfinity;
    const Mask found = converged && clean && finite && t > 0.0 && u > 0.0;
    const auto open = e.open;
    e.result = select(open, select(trivialZero, 0.0, select(found, sqrt(2.0 * delta), kNaN)), e.result);
    e.open = open && !trivialZero && !converged;
  }

  // ---- packages/simd/assembly/steps/normalise.ts

  /**
   * Scales the event to a size near 1, by a power of two so that no digit changes, and names the side
   * with the larger m + χ "a". A NaN or infinite input spoils every later step, and so the result.
   */
  STRANSVERSE_STEP void normalise(State& e) {
    const auto masses = max(0.0, e.mVis1) + max(0.0, e.mInvis1) + (max(0.0, e.mVis2) + max(0.0, e.mInvis2));
    const auto momenta = abs(e.px1) + abs(e.py1) + (abs(e.px2) + abs(e.py2)) + (abs(e.pxMiss) + abs(e.pyMiss));
    // Taking negative masses as 0 has hidden any that are NaN or −∞.
    const auto zeroOrNaN = 0.0 * (e.mVis1 + e.mVis2 + (e.mInvis1 + e.mInvis2));
    scaleToUnit(e, powerOfTwoBelow(masses + momenta + zeroOrNaN));
  }

  /** Whether side a is the caller's second. */
  STRANSVERSE_STEP Mask isSwapped(const State& e) {
    return max(0.0, e.mVis1) - max(0.0, e.mVis2) + (max(0.0, e.mInvis1) - max(0.0, e.mInvis2)) < 0.0;
  }

  STRANSVERSE_STEP void scaleToUnit(State& e, const Real& unit) {
    const auto m1 = max(0.0, e.mVis1);
    const auto m2 = max(0.0, e.mVis2);
    const auto chi1 = max(0.0, e.mInvis1);
    const auto chi2 = max(0.0, e.mInvis2);
    const auto px1 = e.px1;
    const auto py1 = e.py1;
    const auto px2 = e.px2;
    const auto py2 = e.py2;
    const auto pxMiss = e.pxMiss;
    const auto pyMiss = e.pyMiss;
    const auto swap = isSwapped(e);
    const auto scale = 1.0 / unit;
    e.unit = unit;
    e.m0 = scale * max(m1 + chi1, m2 + chi2);
    e.ma = scale * select(swap, m2, m1);
    e.mb = scale * select(swap, m1, m2);
    e.chiA = scale * select(swap, chi2, chi1);
    e.chiB = scale * select(swap, chi1, chi2);
    e.ax = scale * select(swap, px2, px1);
    e.ay = scale * select(swap, py2, py1);
    e.bx = scale * select(swap, px1, px2);
    e.by = scale * select(swap, py1, py2);
    e.px = scale * pxMiss;
    e.py = scale * pyMiss;
  }

  // ---- packages/simd/assembly/passes.ts
  // The order of the steps of MT2, for one event. JavaScript runs this as it stands; build/passes.ts says how vectors do.

  /** Enough for all but 3% of massless events. Testing sooner would cost more than it saves. */
  static constexpr double kMasslessRounds = 3.0;

  static constexpr double kFurtherMasslessRounds = 3.0;

  /** Two or three are usual. An event that needs more than this needs the careful pass's bracket. */
  static constexpr double kQuickRounds = 5.0;

  /** Enough for halving the bracket to finish what the model cannot. */
  static constexpr double kCarefulRounds = 48.0;

  /** Halving the logarithm of δ this often, over its whole range, reaches its last digit. */
  static constexpr double kParallelRounds = 64.0;

  /** Solves all but a few events in a thousand. The massless pass comes last, and keeps the results of other lanes. */
  STRANSVERSE_STEP void firstPass(State& e) {
    recogniseMassless(e);
    if (any(!e.massless)) {
      quickPass(e);
    } else {
      masslessPass(e);
    }
  }
  template <class S>
  STRANSVERSE_STEP void firstPass(const List<S>& states) {
    for (S& e : states) recogniseMassless(e);
    List<S> chosen1;
    for (S& e : states) chosen1.addIf(any(!e.massless), e);
    List<S> chosen2;
    for (S& e : states) chosen2.addIf(any(!(!e.massless)), e);
    if (!chosen1.empty()) {
      quickPass(chosen1);
    }
    if (!chosen2.empty()) {
      masslessPass(chosen2);
    }
  }

  STRANSVERSE_STEP void quickPass(State& e) {
    prepare(e);
    closeIfUnbalanced(e);
    if (any(e.open)) {
      start(e);
      followHump(e);
      stepToRoot(e);
      takeFirstStep(e);
      followHump(e);
      stepNearRoot(e);
      takeStep(e);
      for (int round = 2; round < kQuickRounds && any(e.open); round++) {
        followHump(e);
        stepNearRoot(e);
        takeStep(e);
      }
      vouch(e);
    }
    finish(e);
  }
  template <class S>
  STRANSVERSE_STEP void quickPass(const List<S>& states) {
    prepare(states);
    for (S& e : states) closeIfUnbalanced(e);
    List<S> chosen1;
    for (S& e : states) chosen1.addIf(any(e.open), e);
    if (!chosen1.empty()) {
      start(chosen1);
      followHump(chosen1);
      for (S& e : chosen1) stepToRoot(e);
      for (S& e : chosen1) takeFirstStep(e);
      followHump(chosen1);
      for (S& e : chosen1) stepNearRoot(e);
      for (S& e : chosen1) takeStep(e);
      List<S> chosen2;
      for (S& e : chosen1) chosen2.addIf(any(e.open), e);
      for (int round = 2; round < kQuickRounds && !chosen2.empty(); round++) {
        followHump(chosen2);
        for (S& e : chosen2) stepNearRoot(e);
        for (S& e : chosen2) takeStep(e);
        for (S& e : chosen2.takeAll()) chosen2.addIf(any(e.open), e);
      }
      for (S& e : chosen1) vouch(e);
    }
    for (S& e : states) finish(e);
  }

  STRANSVERSE_STEP void masslessPass(State& e) {
    takeMasslessInvariants(e);
    guessMasslessWeights(e);
    solveMassless(e);
    for (int round = 0; round < kMasslessRounds; round++) {
      findMasslessHump(e);
      solveMassless(e);
    }
    vouchMassless(e);
    for (int round = 0; round < kFurtherMasslessRounds && any(e.open); round++) {
      findMasslessHump(e);
      solveMassless(e);
      vouchMassless(e);
    }
  }
  template <class S>
  STRANSVERSE_STEP void masslessPass(const List<S>& states) {
    for (S& e : states) takeMasslessInvariants(e);
    for (S& e : states) guessMasslessWeights(e);
    for (S& e : states) solveMassless(e);
    for (int round = 0; round < kMasslessRounds; round++) {
      for (S& e : states) findMasslessHump(e);
      for (S& e : states) solveMassless(e);
    }
    for (S& e : states) vouchMassless(e);
    List<S> chosen1;
    for (S& e : states) chosen1.addIf(any(e.open), e);
    for (int round = 0; round < kFurtherMasslessRounds && !chosen1.empty(); round++) {
      for (S& e : chosen1) findMasslessHump(e);
      for (S& e : chosen1) solveMassless(e);
      for (S& e : chosen1) vouchMassless(e);
      for (S& e : chosen1.takeAll()) chosen1.addIf(any(e.open), e);
    }
  }

  /** For the events that the first pass leaves: exact cross products, a form that cancels less, and a bracket. */
  STRANSVERSE_STEP void carefulPass(State& e) {
    recogniseMassless(e);
    normalise(e);
    takeExactCrossProducts(e);
    takeInvariants(e);
    expandCubic(e);
    closeIfUnbalanced(e);
    closeIfDegenerate(e);
    if (any(e.open)) {
      start(e);
      splitAlongA(e);
      bracket(e);
      for (int round = 0; round < kCarefulRounds && any(e.open); round++) {
        cubicAtTrial(e);
        findHump(e);
        evaluateCubic(e);
        modelHeightCarefully(e);
        stepToRoot(e);
        closeIfConverged(e);
        stepWithinBracket(e);
      }
    }
    aimAboveCandidate(e);
    testOverlap(e);
    acceptIfOverlapping(e);
    recogniseParallel(e);
    if (any(e.parallel)) {
      for (int round = 0; round < kParallelRounds; round++) {
        bisectParallel(e);
      }
      acceptParallel(e);
    }
    finish(e);
  }
  template <class S>
  STRANSVERSE_STEP void carefulPass(const List<S>& states) {
    for (S& e : states) recogniseMassless(e);
    for (S& e : states) normalise(e);
    for (S& e : states) takeExactCrossProducts(e);
    for (S& e : states) takeInvariants(e);
    for (S& e : states) expandCubic(e);
    for (S& e : states) closeIfUnbalanced(e);
    for (S& e : states) closeIfDegenerate(e);
    List<S> chosen1;
    for (S& e : states) chosen1.addIf(any(e.open), e);
    if (!chosen1.empty()) {
      start(chosen1);
      for (S& e : chosen1) splitAlongA(e);
      for (S& e : chosen1) bracket(e);
      List<S> chosen2;
      for (S& e : chosen1) chosen2.addIf(any(e.open), e);
      for (int round = 0; round < kCarefulRounds && !chosen2.empty(); round++) {
        for (S& e : chosen2) cubicAtTrial(e);
        for (S& e : chosen2) findHump(e);
        for (S& e : chosen2) evaluateCubic(e);
        for (S& e : chosen2) modelHeightCarefully(e);
        for (S& e : chosen2) stepToRoot(e);
        for (S& e : chosen2) closeIfConverged(e);
        for (S& e : chosen2) stepWithinBracket(e);
        for (S& e : chosen2.takeAll()) chosen2.addIf(any(e.open), e);
      }
    }
    for (S& e : states) aimAboveCandidate(e);
    testOverlap(states);
    for (S& e : states) acceptIfOverlapping(e);
    for (S& e : states) recogniseParallel(e);
    List<S> chosen3;
    for (S& e : states) chosen3.addIf(any(e.parallel), e);
    if (!chosen3.empty()) {
      for (int round = 0; round < kParallelRounds; round++) {
        for (S& e : chosen3) bisectParallel(e);
      }
      for (S& e : chosen3) acceptParallel(e);
    }
    for (S& e : states) finish(e);
  }

  /** Whether MT2 is above the threshold, without finding MT2. */
  STRANSVERSE_STEP void thresholdPass(State& e) {
    prepare(e);
    aimAtThreshold(e);
    testOverlap(e);
  }
  template <class S>
  STRANSVERSE_STEP void thresholdPass(const List<S>& states) {
    prepare(states);
    for (S& e : states) aimAtThreshold(e);
    testOverlap(states);
  }

  STRANSVERSE_STEP void prepare(State& e) {
    normalise(e);
    takeCrossProducts(e);
    takeInvariants(e);
    expandCubic(e);
  }
  template <class S>
  STRANSVERSE_STEP void prepare(const List<S>& states) {
    for (S& e : states) normalise(e);
    for (S& e : states) takeCrossProducts(e);
    for (S& e : states) takeInvariants(e);
    for (S& e : states) expandCubic(e);
  }

  STRANSVERSE_STEP void start(State& e) {
    guessWeights(e);
    solveAtWeights(e);
    preferLightStart(e);
  }
  template <class S>
  STRANSVERSE_STEP void start(const List<S>& states) {
    for (S& e : states) guessWeights(e);
    for (S& e : states) solveAtWeights(e);
    for (S& e : states) preferLightStart(e);
  }

  STRANSVERSE_STEP void followHump(State& e) {
    cubicAtTrial(e);
    findHump(e);
    modelHeight(e);
  }
  template <class S>
  STRANSVERSE_STEP void followHump(const List<S>& states) {
    for (S& e : states) cubicAtTrial(e);
    for (S& e : states) findHump(e);
    for (S& e : states) modelHeight(e);
  }

  STRANSVERSE_STEP void testOverlap(State& e) {
    cubicAtTrial(e);
    findHump(e);
    compare(e);
  }
  template <class S>
  STRANSVERSE_STEP void testOverlap(const List<S>& states) {
    for (S& e : states) cubicAtTrial(e);
    for (S& e : states) findHump(e);
    for (S& e : states) compare(e);
  }

  // ---- packages/simd/assembly/momenta/state.ts

  /** An event whose MT2 is known, on its way to the invisible momenta. */
  struct SplitState : State {
    /** In the caller's units. */
    Real mt2;

    // From scaleWithMt2: MT2 in units of `unit`, and which of the caller's sides, 1 or 2, is side a.
    Real mass;
    Real sideA;

    Mask atThreshold;
    Mask balanced;

    // Ra and Rb at MT2, and the unit vector n that is to become the common normal of the ellipses.
    Real ra;
    Real rb;
    Real nx;
    Real ny;

    // From inside the sum of the ellipses to P.
    Real outX;
    Real outY;

    // From bracketNormal: unit vectors on either side of the normal.
    Real beforeX;
    Real beforeY;
    Real afterX;
    Real afterY;

    // From reachAlongNormal: side a reaches ρa a + σa n, where its radius of curvature is σa stretchA².
    Real rhoA;
    Real rhoB;
    Real sigmaA;
    Real sigmaB;
    Real stretchA;
    Real stretchB;

    // From measureOvershoot: how far the reaches go beyond P along n, and aside from `out`; and Newton's turn of n.
    Real beyond;
    Real aside;
    Real turn;

    // The invisible momentum of one side. The other side gets the rest of P.
    Mask aLeads;
    Real leadX;
    Real leadY;
    /** The larger mT² of that splitting. */
    Real reached2;

    // What the caller gets. The momenta are NaN where no splitting reaches MT2.
    Real method;
    Real pxInvis1;
    Real pyInvis1;
    Real pxInvis2;
    Real pyInvis2;
  };

  // ---- packages/simd/assembly/steps/unit.ts

  /** Keeps an event of nothing but zeros from dividing by zero. */
  static constexpr double kLeastUnit = twoTo(-1000);

  /**
   * A power of two near an event's size, by which it can be divided without changing a digit. Infinity if the size or
   * `unseen` is not finite. That is the sum of the inputs whose NaN or −∞ the size hides, such as masses below 0.
   */
  STRANSVERSE_STEP Real unitOf(const Real& size, const Real& unseen) {
    return powerOfTwoBelow(max(size + 0.0 * unseen, kLeastUnit));
  }

  // ---- packages/simd/assembly/momenta/transverse-mass.ts

  /** mT² of a visible (m, vx, vy) and an invisible (χ, px, py), in a form that keeps its digits for light, parallel ones. */
  STRANSVERSE_STEP Real transverseMassSquared(const Real& m, const Real& vx, const Real& vy, const Real& chi, const Real& px, const Real& py) {
    const auto along = vx * px + vy * py + m * chi;
    const auto across = vx * py - vy * px;
    const auto driftX = m * px - chi * vx;
    const auto driftY = m * py - chi * vy;
    // This is (Ev Ep)² − along².
    const auto squares = across * across + (driftX * driftX + driftY * driftY);
    const auto energies = sqrt(squares + along * along);
    return (m + chi) * (m + chi) + 2.0 * select(along > 0.0, squares / (energies + along), energies - along);
  }

  /** The larger mT² when one side has the invisible momentum (x, y), and the other the rest of P. NaN if that is. */
  STRANSVERSE_STEP Real largerMassSquared(const SplitState& e, const Mask& aLeads, const Real& x, const Real& y) {
    const auto restX = e.px - x;
    const auto restY = e.py - y;
    const auto ofA = transverseMassSquared(e.ma, e.ax, e.ay, e.chiA, select(aLeads, x, restX), select(aLeads, y, restY));
    const auto ofB = transverseMassSquared(e.mb, e.bx, e.by, e.chiB, select(aLeads, restX, x), select(aLeads, restY, y));
    return max(ofA, ofB);
  }

  // ---- packages/simd/assembly/momenta/classify.ts

  // The values of `method`.
  static constexpr double kGeneral = 0.0;

  static constexpr double kMassless = 1.0;

  static constexpr double kUnbalanced = 2.0;

  static constexpr double kTrivialZero = 3.0;

  static constexpr double kInvalid = 4.0;

  /** The lighter side's mT² may exceed M0² by its own rounding. */
  static constexpr double kLastPlace = 1.0 + twoTo(-52);

  /** As `normalise`, but with a unit that serves every finite event, since no slower path follows. */
  STRANSVERSE_STEP void scaleWithMt2(SplitState& e) {
    const auto masses = max(max(e.mVis1, e.mVis2), max(e.mInvis1, e.mInvis2));
    const auto visible = max(max(abs(e.px1), abs(e.py1)), max(abs(e.px2), abs(e.py2)));
    const auto missing = max(abs(e.pxMiss), abs(e.pyMiss));
    scaleToUnit(e, unitOf(max(max(masses, visible), missing), 0.0));
    e.mass = e.mt2 * (1.0 / e.unit);
    e.sideA = select(isSwapped(e), 2.0, 1.0);
    e.atThreshold = e.mass <= e.m0;
    e.balanced = e.mass > e.m0;
    e.method = select(e.balanced, balancedMethod(e), kInvalid);
  }

  STRANSVERSE_STEP Real balancedMethod(const SplitState& e) {
    return select(e.m0 > 0.0, kGeneral, kMassless);
  }

  /** MT2 = M0 also for an event that is balanced by less than rounding, so this asks whether side b has room. */
  STRANSVERSE_STEP void classifyAtThreshold(SplitState& e) {
    // mT is least when the invisible particle moves with the visible one.
    const auto share = e.chiA / e.ma;
    const auto ofB = transverseMassSquared(e.mb, e.bx, e.by, e.chiB, e.px - share * e.ax, e.py - share * e.ay);
    // A massless side has its least mT at infinity, where only a massless one that is back to back can follow.
    const Mask canRecede = e.mb == 0.0 && exactCross(e.ax, e.ay, e.bx, e.by) == 0.0 && e.ax * e.bx + e.ay * e.by <= 0.0;
    const Mask isVoid = min(abs(e.ax) + abs(e.ay), select(e.mb + e.chiB < e.m0, 1.0, e.mb + abs(e.bx) + abs(e.by))) == 0.0;
    const auto unbalanced = select(e.ma > 0.0, ofB <= kLastPlace * (e.m0 * e.m0), isVoid || canRecede);

    const Mask trivialZero = e.mt2 == 0.0;
    e.balanced = e.balanced || (e.atThreshold && !unbalanced && !trivialZero);
    e.method = select(e.balanced, balancedMethod(e), select(e.atThreshold, select(trivialZero, kTrivialZero, kUnbalanced), kInvalid));
  }

  // ---- packages/simd/assembly/momenta/contact.ts
  // Where the two ellipses of a balanced event touch. They are followed by direction, which stays well conditioned
  // for light and collinear particles; docs/method.md has the formulas.

  /** An event that is balanced by less than rounding has MT2 = M0, where one ellipse has no size yet. */
  static constexpr double kJustAbove = 1.0 + twoTo(-47);

  /** As a visible's mass squared, it closes a parabola so far away that nothing changes, and keeps every reach finite. */
  static constexpr double kLeastMassSquared = twoTo(-400);

  /** The share by which one more turn may change a reach. The splitting is corrected for it; the gradient is not. */
  static constexpr double kSettled = 1e-10;

  /** A smaller turn is lost in the rounding of n. It still settles a reach that it changes by less than this share. */
  static constexpr double kLastTurn = twoTo(-53);

  static constexpr double kRoughlySettled = 1e-3;

  /** The ellipses at MT2. Each holds χ² / K times its visible momentum. */
  STRANSVERSE_STEP void aimAtMt2(SplitState& e) {
    const auto mass = max(e.mass, kJustAbove * e.m0);
    const auto delta = 0.5 * (mass - e.m0) * (mass + e.m0);
    e.delta = delta;
    e.ra = sqrt(delta * (2.0 * e.ka0 + delta));
    e.rb = sqrt(e.rb2 + delta * (2.0 * e.kb0 + delta));
    const auto shareA = e.chiA2 / (e.ka0 + delta);
    const auto shareB = e.chiB2 / (e.kb0 + delta);
    e.outX = e.px - (shareA * e.ax + shareB * e.bx);
    e.outY = e.py - (shareA * e.ay + shareB * e.by);
  }

  /** The normal at the least value of t Qa + u Qb. It is as good as the hump is, which for most events is good enough. */
  STRANSVERSE_STEP void guessNormal(SplitState& e) {
    const auto ka = e.ka0 + e.delta;
    const auto kb = e.kb0 + e.delta;
    const auto acrossA = e.u * (e.mb2 * e.aCrossP - kb * e.aCrossB);
    const auto acrossB = e.t * (e.ma2 * e.bCrossP + ka * e.aCrossB);
    const auto x = e.mb2 * (e.ma2 * e.px - ka * e.ax) - kb * e.ma2 * e.bx - (acrossA * e.ay + acrossB * e.by);
    const auto y = e.mb2 * (e.ma2 * e.py - ka * e.ay) - kb * e.ma2 * e.by + (acrossA * e.ax + acrossB * e.bx);
    pointNormal(e, x, y);
  }

  STRANSVERSE_STEP void pointNormal(SplitState& e, const Real& x, const Real& y) {
    const auto scale = 1.0 / sqrt(x * x + y * y);
    e.nx = scale * x;
    e.ny = scale * y;
  }

  /** ε / e, in whichever of its two forms adds. */
  STRANSVERSE_STEP Real energyRatio(const Real& k, const Real& sigma, const Real& along, const Real& m2, const Real& chi2) {
    const auto sum = k + sigma * abs(along);
    return select(along > 0.0, sum, k * k + chi2 * along * along) / select(along > 0.0, m2, (m2 + along * along) * sum);
  }

  /** The invisible momentum of each side that goes furthest along n. */
  STRANSVERSE_STEP void reachAlongNormal(SplitState& e) {
    const auto ma2 = max(e.ma2, kLeastMassSquared);
    const auto mb2 = max(e.mb2, kLeastMassSquared);
    const auto alongA = e.ax * e.nx + e.ay * e.ny;
    const auto alongB = e.bx * e.nx + e.by * e.ny;
    const auto overEnergyA = 1.0 / sqrt(ma2 + alongA * alongA);
    const auto overEnergyB = 1.0 / sqrt(mb2 + alongB * alongB);
    e.sigmaA = e.ra * overEnergyA;
    e.sigmaB = e.rb * overEnergyB;
    e.stretchA = e.ea * overEnergyA;
    e.stretchB = e.eb * overEnergyB;
    e.rhoA = energyRatio(e.ka0 + e.delta, e.sigmaA, alongA, ma2, e.chiA2);
    e.rhoB = energyRatio(e.kb0 + e.delta, e.sigmaB, alongB, mb2, e.chiB2);
  }

  /**
   * Closes the events whose reaches add up to a point on the line from the inside through P. MT2's own rounding
   * leaves an overshoot along that line, where even the thinnest ellipse has room for it.
   */
  STRANSVERSE_STEP void measureOvershoot(SplitState& e) {
    const auto x = e.rhoA * e.ax + e.rhoB * e.bx - e.px + (e.sigmaA + e.sigmaB) * e.nx;
    const auto y = e.rhoA * e.ay + e.rhoB * e.by - e.py + (e.sigmaA + e.sigmaB) * e.ny;
    const auto facing = e.nx * e.outX + e.ny * e.outY;
    const auto radii = e.sigmaA * e.stretchA * e.stretchA + e.sigmaB * e.stretchB * e.stretchB;
    e.beyond = x * e.nx + y * e.ny;
    e.aside = x * e.outY - y * e.outX;
    e.turn = e.aside / (facing * radii);

    const auto noise = kRounding * (abs(e.px) + abs(e.py)) * (abs(e.outX) + abs(e.outY));
    const auto change = abs(e.turn) * (e.stretchA + e.stretchB);
    const Mask settled = change < select(abs(e.turn) < kLastTurn, kRoughlySettled, kSettled) || abs(e.aside) < noise;
    e.open = e.balanced && !(settled && facing > 0.0);
  }

  // ---- packages/simd/assembly/momenta/deliver.ts

  /**
   * Light visibles that are back to back to ten digits need invisible momenta too large for doubles to add up.
   * A splitting that misses MT2 by more than these shares of it and of the largest input is no solution.
   */
  static constexpr double kMissOfMass = 1e-6;

  static constexpr double kMissOfInput = 1e-10;

  /** The splitting in the caller's units and order. */
  STRANSVERSE_STEP void deliverSplitting(SplitState& e) {
    const auto restX = e.px - e.leadX;
    const auto restY = e.py - e.leadY;
    const auto pxA = select(e.aLeads, e.leadX, restX);
    const auto pyA = select(e.aLeads, e.leadY, restY);
    const auto pxB = select(e.aLeads, restX, e.leadX);
    const auto pyB = select(e.aLeads, restY, e.leadY);
    const auto limit = e.mass + (kMissOfMass * e.mass + kMissOfInput);
    const auto unit = select(e.reached2 <= limit * limit, e.unit, kNaN);
    const Mask inOrder = e.sideA == 1.0;
    // Adding 0 turns −0 into 0.
    e.pxInvis1 = unit * select(inOrder, pxA, pxB) + 0.0;
    e.pyInvis1 = unit * select(inOrder, pyA, pyB) + 0.0;
    e.pxInvis2 = unit * select(inOrder, pxB, pxA) + 0.0;
    e.pyInvis2 = unit * select(inOrder, pyB, pyA) + 0.0;
  }

  // ---- packages/simd/assembly/momenta/search.ts
  // The sum of the two ellipses is convex and has P on its edge. Seen from inside, its furthest point along n turns
  // steadily with n, and passes P when n is the normal.

  /** Newton's turn is trusted while it changes a reach by less than this share. */
  static constexpr double kTrusted = 0.25;

  /** The normal lies within a quarter turn of the way from the inside to P. */
  STRANSVERSE_STEP void bracketNormal(SplitState& e) {
    const auto scale = 1.0 / sqrt(e.outX * e.outX + e.outY * e.outY);
    const auto x = scale * e.outX;
    const auto y = scale * e.outY;
    e.beforeX = y;
    e.beforeY = -x;
    e.afterX = -y;
    e.afterY = x;
    const Mask isKept = !e.open || e.nx * x + e.ny * y > 0.0;
    e.nx = select(isKept, e.nx, x);
    e.ny = select(isKept, e.ny, y);
  }

  /** Narrows the bracket, and turns n by Newton's step or else to the middle. */
  STRANSVERSE_STEP void turnWithinBracket(SplitState& e) {
    const auto nx = e.nx;
    const auto ny = e.ny;
    const Mask isBefore = e.aside > 0.0;
    e.beforeX = select(isBefore, nx, e.beforeX);
    e.beforeY = select(isBefore, ny, e.beforeY);
    e.afterX = select(isBefore, e.afterX, nx);
    e.afterY = select(isBefore, e.afterY, ny);

    const auto x = nx - e.turn * ny;
    const auto y = ny + e.turn * nx;
    const Mask inside = e.beforeX * y > e.beforeY * x && x * e.afterY > y * e.afterX;
    const Mask trusted = inside && abs(e.turn) * (e.stretchA + e.stretchB) < kTrusted;
    pointNormal(e, select(trusted, x, e.beforeX + e.afterX), select(trusted, y, e.beforeY + e.afterY));
    e.nx = select(e.open, e.nx, nx);
    e.ny = select(e.open, e.ny, ny);
  }

  // ---- packages/simd/assembly/momenta/split.ts
  // One side leads: it gets its own reach. The other takes the rest of P, with the overshoot and the leader's rounding.

  /** While a turn changes a reach by less than this share, the reach moves along a straight line to the last digit. */
  static constexpr double kStraightEdge = 1e-7;

  /** The leader's reach after one more turn of n. */
  STRANSVERSE_STEP void leadAtContact(SplitState& e) {
    const auto aLeads = e.aLeads;
    const auto rho = select(aLeads, e.rhoA, e.rhoB);
    const auto sigma = select(aLeads, e.sigmaA, e.sigmaB);
    const auto stretch = select(aLeads, e.stretchA, e.stretchB);
    const auto change = e.turn * stretch;
    const auto across = select(abs(change) < kStraightEdge, change * sigma * stretch, 0.0);
    e.leadX = select(e.balanced, rho * select(aLeads, e.ax, e.bx) + (sigma * e.nx - across * e.ny), e.leadX);
    e.leadY = select(e.balanced, rho * select(aLeads, e.ay, e.by) + (sigma * e.ny + across * e.nx), e.leadY);
  }

  /** Picks the leader that does less harm to first order: an error along n changes mT² by 2 σ / ρ times as much. */
  STRANSVERSE_STEP void splitAtContact(SplitState& e) {
    const auto errorIfALeads = abs(e.beyond) + kRounding * (e.rhoA * e.ea + e.sigmaA);
    const auto errorIfBLeads = abs(e.beyond) + kRounding * (e.rhoB * e.eb + e.sigmaB);
    e.aLeads = select(e.balanced, errorIfALeads * e.sigmaB * e.rhoA < errorIfBLeads * e.sigmaA * e.rhoB, e.aLeads);
    leadAtContact(e);
  }

  /** Holds the splitting against the definition, and opens a balanced event whose splitting misses MT2. */
  STRANSVERSE_STEP void measureSplitting(SplitState& e) {
    e.reached2 = largerMassSquared(e, e.aLeads, e.leadX, e.leadY);
    e.open = e.balanced && !(e.reached2 - e.mass * e.mass < kNoiseLimit * e.reached2);
  }

  /** First order misleads for the thinnest ellipses. */
  STRANSVERSE_STEP void tryOtherLeader(SplitState& e) {
    const auto aLed = e.aLeads;
    const auto x = e.leadX;
    const auto y = e.leadY;
    e.aLeads = !aLed;
    leadAtContact(e);
    const auto other2 = largerMassSquared(e, e.aLeads, e.leadX, e.leadY);
    const Mask better = e.open && (other2 < e.reached2 || !(e.reached2 < kInfinity));
    e.aLeads = select(better, e.aLeads, aLed);
    e.leadX = select(better, e.leadX, x);
    e.leadY = select(better, e.leadY, y);
    e.reached2 = select(better, other2, e.reached2);
  }

  // ---- packages/simd/assembly/momenta/threshold.ts
  // Splittings for an event with MT2 = M0. Where only a limit reaches that, `deliverSplitting` finds them wanting.

  /** Side a sits at its least mT. If it has no visible mass or momentum, it takes what keeps side b within M0. */
  STRANSVERSE_STEP void splitUnbalanced(SplitState& e) {
    const Mask aLeads = e.ma > 0.0;
    // With q = κ b and no visible mass, mT² ≤ χ² + χ² / κ.
    const auto kappa = (e.chiB * e.chiB) / ((e.m0 - e.chiB) * (e.m0 + e.chiB));
    const auto shareB = select(e.mb > 0.0, e.chiB / e.mb, select(abs(e.bx) + abs(e.by) > 0.0, kappa, 0.0));
    const Mask reachable = aLeads || abs(e.ax) + abs(e.ay) == 0.0;
    const auto share = select(aLeads, e.chiA / e.ma, select(reachable, shareB, kNaN));
    e.aLeads = aLeads;
    e.leadX = share * select(aLeads, e.ax, e.bx);
    e.leadY = share * select(aLeads, e.ay, e.by);
  }

  /** Each invisible momentum lies along its visible one. Collinear visibles leave all of P to one side. */
  STRANSVERSE_STEP void splitTrivialZero(SplitState& e) {
    const auto x = exactCross(e.ax, e.ay, e.bx, e.by);
    const auto aCrossP = exactCross(e.ax, e.ay, e.px, e.py);
    const auto bCrossP = exactCross(e.bx, e.by, e.px, e.py);
    const Mask aTakesAll = aCrossP == 0.0 && e.ax * e.px + e.ay * e.py >= 0.0;
    const Mask bTakesAll = bCrossP == 0.0 && e.bx * e.px + e.by * e.py >= 0.0;
    // The smaller momentum leads, since the rounding of the larger would turn it.
    const Mask aIsSmaller = abs(bCrossP) * (abs(e.ax) + abs(e.ay)) <= abs(aCrossP) * (abs(e.bx) + abs(e.by));
    const auto aLeads = select(x == 0.0, !aTakesAll, aIsSmaller);
    const auto share = select(x == 0.0, select(aTakesAll || bTakesAll, 0.0, kNaN), select(aLeads, -bCrossP, aCrossP) / x);

    const Mask trivialZero = e.mt2 == 0.0;
    e.aLeads = select(trivialZero, aLeads, e.aLeads);
    e.leadX = select(trivialZero, share * select(aLeads, e.ax, e.bx), e.leadX);
    e.leadY = select(trivialZero, share * select(aLeads, e.ay, e.by), e.leadY);
  }

  // ---- packages/simd/assembly/momenta/passes.ts
  // The order of the steps from MT2 to the invisible momenta that give it.

  /** Halving π this often reaches the last digit of the angle, with some rounds to spare for Newton's steps. */
  static constexpr double kSearchRounds = 64.0;

  STRANSVERSE_STEP void methodPass(SplitState& e) {
    scaleWithMt2(e);
    if (any(e.atThreshold)) {
      classifyAtThreshold(e);
    }
  }
  template <class S>
  STRANSVERSE_STEP void methodPass(const List<S>& states) {
    for (S& e : states) scaleWithMt2(e);
    List<S> chosen1;
    for (S& e : states) chosen1.addIf(any(e.atThreshold), e);
    if (!chosen1.empty()) {
      for (S& e : chosen1) classifyAtThreshold(e);
    }
  }

  /** Each step that splits leaves alone the events of the ones before it. */
  STRANSVERSE_STEP void splitPass(SplitState& e) {
    methodPass(e);
    if (any(e.atThreshold)) {
      splitUnbalanced(e);
      if (any(e.mt2 == 0.0)) {
        splitTrivialZero(e);
      }
    }
    if (any(e.balanced)) {
      findContact(e);
      splitAtContact(e);
    }
    measureSplitting(e);
    if (any(e.open)) {
      tryOtherLeader(e);
    }
    deliverSplitting(e);
  }
  template <class S>
  STRANSVERSE_STEP void splitPass(const List<S>& states) {
    methodPass(states);
    List<S> chosen1;
    for (S& e : states) chosen1.addIf(any(e.atThreshold), e);
    if (!chosen1.empty()) {
      for (S& e : chosen1) splitUnbalanced(e);
      List<S> chosen2;
      for (S& e : chosen1) chosen2.addIf(any(e.mt2 == 0.0), e);
      if (!chosen2.empty()) {
        for (S& e : chosen2) splitTrivialZero(e);
      }
    }
    List<S> chosen3;
    for (S& e : states) chosen3.addIf(any(e.balanced), e);
    if (!chosen3.empty()) {
      findContact(chosen3);
      for (S& e : chosen3) splitAtContact(e);
    }
    for (S& e : states) measureSplitting(e);
    List<S> chosen4;
    for (S& e : states) chosen4.addIf(any(e.open), e);
    if (!chosen4.empty()) {
      for (S& e : chosen4) tryOtherLeader(e);
    }
    for (S& e : states) deliverSplitting(e);
  }

  STRANSVERSE_STEP void findContact(SplitState& e) {
    takeCrossProducts(e);
    takeInvariants(e);
    expandCubic(e);
    aimAtMt2(e);
    cubicAtTrial(e);
    findHump(e);
    guessNormal(e);
    tryNormal(e);
    if (any(e.open)) {
      bracketNormal(e);
      tryNormal(e);
      for (int round = 0; round < kSearchRounds && any(e.open); round++) {
        turnWithinBracket(e);
        tryNormal(e);
      }
    }
  }
  template <class S>
  STRANSVERSE_STEP void findContact(const List<S>& states) {
    for (S& e : states) takeCrossProducts(e);
    for (S& e : states) takeInvariants(e);
    for (S& e : states) expandCubic(e);
    for (S& e : states) aimAtMt2(e);
    for (S& e : states) cubicAtTrial(e);
    for (S& e : states) findHump(e);
    for (S& e : states) guessNormal(e);
    tryNormal(states);
    List<S> chosen1;
    for (S& e : states) chosen1.addIf(any(e.open), e);
    if (!chosen1.empty()) {
      for (S& e : chosen1) bracketNormal(e);
      tryNormal(chosen1);
      List<S> chosen2;
      for (S& e : chosen1) chosen2.addIf(any(e.open), e);
      for (int round = 0; round < kSearchRounds && !chosen2.empty(); round++) {
        for (S& e : chosen2) turnWithinBracket(e);
        tryNormal(chosen2);
        for (S& e : chosen2.takeAll()) chosen2.addIf(any(e.open), e);
      }
    }
  }

  STRANSVERSE_STEP void tryNormal(SplitState& e) {
    reachAlongNormal(e);
    measureOvershoot(e);
  }
  template <class S>
  STRANSVERSE_STEP void tryNormal(const List<S>& states) {
    for (S& e : states) reachAlongNormal(e);
    for (S& e : states) measureOvershoot(e);
  }

  // ---- packages/simd/assembly/mt2w/state.ts

  /**
   * One event on its way to MT2W. The symbols are those of docs/relatives.md, and lengths after `unit` are measured in
   * that unit. A trailing 0, 1 or 2 after "Tau" marks a coefficient of a polynomial in τ.
   */
  struct Mt2wState {
    // The caller's numbers.
    Real mLepton;
    Real pxLepton;
    Real pyLepton;
    Real pzLepton;
    Real mB1;
    Real pxB1;
    Real pyB1;
    Real pzB1;
    Real mB2;
    Real pxB2;
    Real pyB2;
    Real pzB2;
    Real pxMiss;
    Real pyMiss;
    Real mW;

    // From turnToLepton: the event with the lepton l in the x-z plane. b is b1, c is b2 and P the missing momentum.
    Real unit;
    Real ml;
    Real lx;
    Real lz;
    Real mb;
    Real bx;
    Real by;
    Real bz;
    Real mc;
    Real cx;
    Real cy;
    Real px;
    Real py;
    Real w;

    // From boostAlongBeam, which also changes lz and bz.
    Real el;
    Real eb;

    // From takeLeptonAxes: the neutrino's energy is a + β z, and μ = 1 − β². The gradient of b·ν is (wz, w1, w2).
    Real a;
    Real beta;
    Real mu;
    Real sinTheta;
    Real cosTheta;
    Real wz;
    Real w1;
    Real w2;

    // From slice: m² = mass2Tau0 + mass2Tau1 τ, and the neutrino's pT is τ n + x1 u + x2 v.
    Real mass2Tau0;
    Real mass2Tau1;
    Real nz;
    Real nk;
    Real sigma;
    Real nx;
    Real ny;
    Real ux;
    Real uy;
    Real vx;
    Real vy;

    // From describeNeutrino: F = x1² + x2² + 2 j·x + f is a circle with r² = (τ − apex) (growth − closing τ).
    Real apex;
    Real growth;
    Real closing;
    Real j1Tau0;
    Real j1Tau1;
    Real j2Tau0;
    Real j2Tau1;
    Real fTau0;
    Real fTau1;
    Real fTau2;

    // From scaleToSecondJet, which also divides mc, cx and cy by ET: k = (m² − mW² − mc²) / (2 ET).
    Real kTau0;
    Real kTau1;

    // From alignAxes and describeW: H − q F = δ x2² + 2 g·x + h.
    Real q;
    Real delta;
    Real g1Tau0;
    Real g1Tau1;
    Real g2Tau0;
    Real g2Tau1;
    Real hTau0;
    Real hTau1;
    Real hTau2;

    /** The mass squared below which b2 and a W cannot be made. */
    Real threshold;
    /** No slice below this one holds a solution. */
    Real tau;
    Real lastStep;

    // From cubicOfSlice: λ (λ + δ) ψ = −r2 λ³ + c2 λ² + c1 λ − c0.
    Real r2;
    Real c2;
    Real c1;
    Real c0;
    Real lambda;

    // From expandMargin: at τ + Δ, ψ = psi0 + psi1 Δ + psi2 Δ².
    Real psi0;
    Real psi1;
    Real psi2;

    /** Whether the event needs another round. */
    Mask open;
    Real result;
  };

  // ---- packages/simd/assembly/mt2w/climb.ts
  // ψ(λ, τ), the least of H + λ F over the plane, is positive only if the slice τ holds no solution. At a fixed λ it is
  // a quadratic in τ, so each round can rule out all slices up to that quadratic's next zero, and steps over none.

  /** The first λ may be any above a bound that can be 0, where ψ is not defined. */
  static constexpr double kLeastFirstLambda = twoTo(-30);

  /** Widens the discriminant by more than its rounding, so that a window seen from far below is not taken for none. */
  static constexpr double kCaution = twoTo(-40);

  /** From this far below the origin, ψ has too few digits to see a window there. A step stops short of it. */
  static constexpr double kFarBelow = -16.0;

  static constexpr double kMostOfTheWay = 0.99;

  /** The climb ends once its next step, if it shrinks as the last one did, is below this share of τ's size. */
  static constexpr double kConverged = twoTo(-50);

  /** Only rounding puts a solution this many units away. */
  static constexpr double kHorizon = twoTo(80);

  /** H has a false branch just below the W's threshold. The start stays clear of it by more than the rounding of m². */
  static constexpr double kClearance = twoTo(-47);

  /** Starts at the least mass that both sides can have. */
  STRANSVERSE_STEP void startClimb(Mt2wState& e) {
    const auto shortfall = e.threshold - e.mass2Tau0 + kClearance * e.mass2Tau0;
    const auto reachesThreshold = select(e.mass2Tau1 > 0.0, shortfall / e.mass2Tau1, select(shortfall > 0.0, kInfinity, -kInfinity));
    e.lastStep = 0.0;
    e.open = Mask(true);
    moveTo(e, select(e.ml <= e.w && e.el > 0.0, max(e.apex, reachesThreshold), kInfinity));
  }

  /** A lepton with mass leaves the neutrino a largest τ. */
  STRANSVERSE_STEP void moveTo(Mt2wState& e, const Real& tau) {
    const Mask exists = tau < kHorizon && e.closing * tau <= e.growth;
    e.tau = select(e.open, select(exists, tau, kInfinity), e.tau);
    e.open = e.open && exists;
  }

  STRANSVERSE_STEP void cubicOfSlice(Mt2wState& e) {
    const auto tau = e.tau;
    const auto j1 = e.j1Tau0 + tau * e.j1Tau1;
    const auto j2 = e.j2Tau0 + tau * e.j2Tau1;
    const auto g1 = e.g1Tau0 + tau * e.g1Tau1;
    const auto g2 = e.g2Tau0 + tau * e.g2Tau1;
    const auto f = e.fTau0 + tau * (e.fTau1 + tau * e.fTau2);
    const auto h = e.hTau0 + tau * (e.hTau1 + tau * e.hTau2);
    e.r2 = (tau - e.apex) * (e.growth - e.closing * tau);
    e.c2 = h + e.delta * (f - j1 * j1) - 2.0 * (g1 * j1 + g2 * j2);
    e.c1 = e.delta * (h - 2.0 * g1 * j1) - (g1 * g1 + g2 * g2);
    e.c0 = e.delta * g1 * g1;
  }

  /** If ψ is positive for any λ > 0, it is so at the cubic's hump. */
  STRANSVERSE_STEP void chooseLambda(Mt2wState& e) {
    const auto root = sqrt(e.c2 * e.c2 + 3.0 * e.r2 * e.c1);
    e.lambda = select(e.c2 > 0.0, e.c2 + root, e.c1) / select(e.c2 > 0.0, 3.0 * e.r2, root - e.c2);
  }

  /**
   * While the circle is a point the hump is at infinity, and would allow no step. Twice the zero of the cubic's last
   * three terms is never below the cubic's own zero, and aims at a circle that just reaches the W's ellipse.
   */
  STRANSVERSE_STEP void limitFirstLambda(Mt2wState& e) {
    const auto limit = max(2.0 * (abs(e.c1) / e.c2 + sqrt(e.c0 / e.c2)), kLeastFirstLambda);
    e.lambda = select(e.c2 > 0.0, min(e.lambda, limit), e.lambda);
  }

  STRANSVERSE_STEP void expandMargin(Mt2wState& e) {
    const auto tau = e.tau;
    const auto lambda = e.lambda;
    const auto soft1 = 1.0 / lambda;
    const auto soft2 = 1.0 / (lambda + e.delta);
    const auto slope1 = e.g1Tau1 + lambda * e.j1Tau1;
    const auto slope2 = e.g2Tau1 + lambda * e.j2Tau1;
    const auto pull1 = e.g1Tau0 + lambda * e.j1Tau0 + tau * slope1;
    const auto pull2 = e.g2Tau0 + lambda * e.j2Tau0 + tau * slope2;
    const auto linear = e.hTau1 + lambda * e.fTau1;
    const auto square = e.hTau2 + lambda * e.fTau2;
    e.psi0 = e.hTau0 + lambda * e.fTau0 + tau * (linear + tau * square) - (pull1 * pull1 * soft1 + pull2 * pull2 * soft2);
    e.psi1 = linear + 2.0 * (tau * square - (slope1 * pull1 * soft1 + slope2 * pull2 * soft2));
    e.psi2 = square - (slope1 * slope1 * soft1 + slope2 * slope2 * soft2);
  }

  /** Stays if no λ rules out this slice. Otherwise goes to ψ's next zero, or to infinity if it has none. */
  STRANSVERSE_STEP void climb(Mt2wState& e) {
    const auto discriminant = (1.0 + kCaution) * e.psi1 * e.psi1 - 4.0 * e.psi0 * e.psi2;
    const auto root = sqrt(discriminant);
    const Mask falls = e.psi1 < 0.0;
    const auto toZero = select(falls, 2.0 * e.psi0, e.psi1 + root) / select(falls, root - e.psi1, -2.0 * e.psi2);
    const auto ruledOut = select(select(falls, discriminant >= 0.0, e.psi2 < 0.0), toZero, kInfinity);
    const auto step = select(e.tau < kFarBelow, min(ruledOut, -kMostOfTheWay * e.tau), ruledOut);
    e.open = e.open && e.lambda > 0.0 && e.psi0 > 0.0;
    moveTo(e, e.tau + step);

    const auto size = abs(e.tau) + e.a;
    e.open = e.open && step * step > kConverged * size * min(e.lastStep, size);
    e.lastStep = step;
  }

  /** MT2W in the caller's units. NaN for an input that is not finite, or a climb that has not ended. */
  STRANSVERSE_STEP void finishMt2w(Mt2wState& e) {
    const auto mass = select(e.tau < kInfinity, sqrt(max(e.mass2Tau0 + e.mass2Tau1 * e.tau, e.threshold)), kInfinity);
    e.result = select(e.unit < kInfinity && !e.open, mass * e.unit, kNaN);
  }

  // ---- packages/simd/assembly/steps/light-cone.ts

  /** E + p, where p is one component of a momentum and `rest2` is E² − p². It keeps its digits if p is near −E. */
  STRANSVERSE_STEP Real lightCone(const Real& energy, const Real& p, const Real& rest2) {
    return select(p < 0.0, rest2 / (energy - p), energy + p);
  }

  // ---- packages/simd/assembly/mt2w/conics.ts
  // The two constraints as conics in the plane of one trial mass, with coefficients that are polynomials in τ.

  /** A lepton and a jet whose velocities are this close have the same one, but for rounding. */
  static constexpr double kComoving = twoTo(-49);

  /** A centre this many units away is a poor origin: the solution would be a small difference of large numbers. */
  static constexpr double kFar = 4.0;

  /**
   * Each trial mass is a plane among the neutrino's momenta, at the distance τ from the origin along (nz, nk). If the
   * lepton and b1 move alike, all neutrinos give one mass, and any planes will do.
   */
  STRANSVERSE_STEP void slice(Mt2wState& e) {
    const auto across2 = e.w1 * e.w1 + e.w2 * e.w2;
    const auto across = sqrt(across2);
    const auto length = sqrt(e.wz * e.wz + across2);
    const Mask comoving = length <= kComoving * e.eb;
    const auto cosAlpha = select(across > 0.0, e.w1 / across, 1.0);
    const auto sinAlpha = select(across > 0.0, e.w2 / across, 0.0);
    e.nz = select(comoving, 1.0, e.wz / length);
    e.nk = select(comoving, 0.0, across / length);
    e.sigma = sqrt(e.nz * e.nz + e.mu * e.nk * e.nk);

    const auto leptonDotJet = e.el * (e.mu * e.eb + e.beta * e.wz);
    e.mass2Tau0 = e.w * e.w + e.mb * e.mb + 2.0 * (leptonDotJet + e.eb * e.a);
    e.mass2Tau1 = select(comoving, 0.0, 2.0 * length);

    const auto stretch = 1.0 / e.sigma;
    e.nx = e.nz * e.sinTheta - e.nk * sinAlpha * e.cosTheta;
    e.ny = e.nk * cosAlpha;
    e.ux = -cosAlpha * e.cosTheta;
    e.uy = -sinAlpha;
    e.vx = stretch * (e.nk * e.sinTheta + e.nz * sinAlpha * e.cosTheta);
    e.vy = -stretch * e.nz * cosAlpha;
  }

  /** The neutrino is massless on the circle F = 0. Its centre becomes the origin, unless it is far away. */
  STRANSVERSE_STEP void describeNeutrino(Mt2wState& e) {
    const auto perSigma = 1.0 / e.sigma;
    const auto opening = lightCone(e.sigma, e.nz * e.beta, e.mu);
    e.apex = -e.a / opening;
    e.growth = e.a * opening * (perSigma * perSigma);
    e.closing = e.mu * (perSigma * perSigma);

    const auto lean = e.nk * e.beta * perSigma;
    const auto centreTau0 = lean * e.a;
    const auto centreTau1 = lean * e.beta * e.nz;
    const Mask centred = centreTau0 < kFar * e.sigma;
    e.px = select(centred, e.px - centreTau0 * e.vx, e.px);
    e.py = select(centred, e.py - centreTau0 * e.vy, e.py);
    e.nx = select(centred, e.nx + centreTau1 * e.vx, e.nx);
    e.ny = select(centred, e.ny + centreTau1 * e.vy, e.ny);
    e.j2Tau0 = select(centred, 0.0, -centreTau0);
    e.j2Tau1 = select(centred, 0.0, -centreTau1);
    e.fTau0 = -e.a * e.a * select(centred, perSigma * perSigma, 1.0);
    e.fTau1 = -2.0 * e.a * e.beta * e.nz * select(centred, perSigma * perSigma, 1.0);
    e.fTau2 = select(centred, e.closing, e.mu * e.nz * e.nz + e.nk * e.nk);
  }

  /** Only b2's velocity shapes the W's ellipse. */
  STRANSVERSE_STEP void scaleToSecondJet(Mt2wState& e) {
    const auto perEt = 1.0 / sqrt(e.mc * e.mc + (e.cx * e.cx + e.cy * e.cy));
    e.threshold = (e.w + e.mc) * (e.w + e.mc);
    e.kTau0 = 0.5 * perEt * (e.mass2Tau0 - (e.w * e.w + e.mc * e.mc));
    e.kTau1 = 0.5 * perEt * e.mass2Tau1;
    e.mc = perEt * e.mc;
    e.cx = perEt * e.cx;
    e.cy = perEt * e.cy;
  }

  /** s·t − (c·s) (c·t), in a form that does not cancel for a fast b2. */
  STRANSVERSE_STEP Real product(const Mt2wState& e, const Real& sx, const Real& sy, const Real& tx, const Real& ty) {
    return e.mc * e.mc * (sx * tx + sy * ty) + (e.cx * sy - e.cy * sx) * (e.cx * ty - e.cy * tx);
  }

  /** Turns the plane's axes onto those of the W's ellipse, whose curvatures along them are q and q + δ. */
  STRANSVERSE_STEP void alignAxes(Mt2wState& e) {
    const auto ux = e.ux;
    const auto uy = e.uy;
    const auto vx = e.vx;
    const auto vy = e.vy;
    const auto uu = product(e, ux, uy, ux, uy);
    const auto uv = product(e, ux, uy, vx, vy);
    const auto vv = product(e, vx, vy, vx, vy);
    const auto half = 0.5 * (vv - uu);
    const auto radius = sqrt(half * half + uv * uv);
    const auto rootOfDeterminant = e.mc * (ux * vy - uy * vx);
    e.delta = 2.0 * radius;
    e.q = select(uu + vv > 0.0, (rootOfDeterminant * rootOfDeterminant) / (0.5 * (uu + vv) + radius), 0.0);

    const auto onU = select(half < 0.0, radius - half, uv);
    const auto onV = select(half < 0.0, uv, radius + half);
    const auto length = sqrt(onU * onU + onV * onV);
    const auto sin = select(length > 0.0, onU / length, 0.0);
    const auto cos = select(length > 0.0, onV / length, 1.0);
    e.ux = cos * ux - sin * vx;
    e.uy = cos * uy - sin * vy;
    e.vx = sin * ux + cos * vx;
    e.vy = sin * uy + cos * vy;
    e.j1Tau0 = -sin * e.j2Tau0;
    e.j1Tau1 = -sin * e.j2Tau1;
    e.j2Tau0 = cos * e.j2Tau0;
    e.j2Tau1 = cos * e.j2Tau1;
  }

  /**
   * mT(b2, W) ≤ m where H = mW² + W² − (k + c·W)² ≤ 0, with W = P − τ n − x1 u − x2 v. Taking q F away changes
   * nothing on the neutrino's circle, and leaves no x1².
   */
  STRANSVERSE_STEP void describeW(Mt2wState& e) {
    const auto k0 = e.kTau0;
    const auto k1 = e.kTau1;
    const auto cDotP = e.cx * e.px + e.cy * e.py;
    const auto cDotN = e.cx * e.nx + e.cy * e.ny;
    const auto cDotU = e.cx * e.ux + e.cy * e.uy;
    const auto cDotV = e.cx * e.vx + e.cy * e.vy;
    e.g1Tau0 = k0 * cDotU - product(e, e.ux, e.uy, e.px, e.py) - e.q * e.j1Tau0;
    e.g1Tau1 = k1 * cDotU + product(e, e.ux, e.uy, e.nx, e.ny) - e.q * e.j1Tau1;
    e.g2Tau0 = k0 * cDotV - product(e, e.vx, e.vy, e.px, e.py) - e.q * e.j2Tau0;
    e.g2Tau1 = k1 * cDotV + product(e, e.vx, e.vy, e.nx, e.ny) - e.q * e.j2Tau1;
    e.hTau0 = product(e, e.px, e.py, e.px, e.py) + e.w * e.w - k0 * (k0 + 2.0 * cDotP) - e.q * e.fTau0;
    e.hTau1 = 2.0 * (k0 * (cDotN - k1) - k1 * cDotP - product(e, e.px, e.py, e.nx, e.ny)) - e.q * e.fTau1;
    e.hTau2 = product(e, e.nx, e.ny, e.nx, e.ny) - k1 * (k1 - 2.0 * cDotN) - e.q * e.fTau2;
  }

  // ---- packages/simd/assembly/mt2w/frame.ts
  // Takes the event to axes in which the neutrino's constraints are simple, and lose few digits.

  /** Stands in for 0 where a later step divides. It is far too small to move a result. */
  static constexpr double kNextToNothing = twoTo(-100);

  /** Scales the event to a size near 1, and turns it about the beam until the lepton's py is 0. */
  STRANSVERSE_STEP void turnToLepton(Mt2wState& e) {
    const auto masses = max(0.0, e.mLepton) + max(0.0, e.mB1) + (max(0.0, e.mB2) + max(0.0, e.mW));
    const auto firstSide = abs(e.pxLepton) + abs(e.pyLepton) + abs(e.pzLepton) + (abs(e.pxB1) + abs(e.pyB1) + abs(e.pzB1));
    const auto rest = abs(e.pxB2) + abs(e.pyB2) + (abs(e.pxMiss) + abs(e.pyMiss));
    e.unit = unitOf(masses + firstSide + rest, e.mLepton + e.mB1 + (e.mB2 + e.mW) + e.pzB2);

    const auto scale = 1.0 / e.unit;
    const auto x = scale * e.pxLepton;
    const auto y = scale * e.pyLepton;
    e.lx = sqrt(x * x + y * y);
    const Mask hasAzimuth = e.lx > kNextToNothing;
    const auto cos = scale * select(hasAzimuth, x / e.lx, 1.0);
    const auto sin = scale * select(hasAzimuth, y / e.lx, 0.0);
    e.ml = scale * max(0.0, e.mLepton);
    e.lz = scale * e.pzLepton;
    e.mb = scale * max(0.0, e.mB1);
    e.bx = cos * e.pxB1 + sin * e.pyB1;
    e.by = cos * e.pyB1 - sin * e.pxB1;
    e.bz = scale * e.pzB1;
    e.mc = max(scale * e.mB2, kNextToNothing);
    e.cx = cos * e.pxB2 + sin * e.pyB2;
    e.cy = cos * e.pyB2 - sin * e.pxB2;
    e.px = cos * e.pxMiss + sin * e.pyMiss;
    e.py = cos * e.pyMiss - sin * e.pxMiss;
    e.w = scale * max(0.0, e.mW);
  }

  /** Boosts until the lepton and b1 have no pz in sum, so that a forward event is no harder than a central one. */
  STRANSVERSE_STEP void boostAlongBeam(Mt2wState& e) {
    const auto leptonEt2 = e.ml * e.ml + e.lx * e.lx;
    const auto jetEt2 = e.mb * e.mb + (e.bx * e.bx + e.by * e.by);
    const auto el = sqrt(leptonEt2 + e.lz * e.lz);
    const auto eb = sqrt(jetEt2 + e.bz * e.bz);
    const auto leptonPlus = lightCone(el, e.lz, leptonEt2);
    const auto leptonMinus = lightCone(el, -e.lz, leptonEt2);
    const auto jetPlus = lightCone(eb, e.bz, jetEt2);
    const auto jetMinus = lightCone(eb, -e.bz, jetEt2);

    const auto plus = leptonPlus + jetPlus;
    const auto minus = leptonMinus + jetMinus;
    const auto forward = select(plus * minus > 0.0, 0.5 * sqrt(minus / plus), 0.5);
    const auto backward = 0.25 / forward;
    e.el = forward * leptonPlus + backward * leptonMinus;
    e.lz = forward * leptonPlus - backward * leptonMinus;
    e.eb = forward * jetPlus + backward * jetMinus;
    e.bz = forward * jetPlus - backward * jetMinus;
  }

  /**
   * The neutrino's momentum is z along the lepton, k1 along y, and k2 at right angles to both. The W's mass fixes l·ν,
   * and so the energy. Then b·ν = Eb a + wz z + w1 k1 + w2 k2.
   */
  STRANSVERSE_STEP void takeLeptonAxes(Mt2wState& e) {
    const auto momentum = sqrt(e.lx * e.lx + e.lz * e.lz);
    const Mask moves = momentum > kNextToNothing;
    e.sinTheta = select(moves, e.lx / momentum, 1.0);
    e.cosTheta = select(moves, e.lz / momentum, 0.0);

    const auto perEnergy = 1.0 / e.el;
    e.a = max(0.5 * (e.w - e.ml) * (e.w + e.ml) * perEnergy, kNextToNothing);
    e.beta = momentum * perEnergy;
    e.mu = e.ml * perEnergy * (e.ml * perEnergy);

    const auto along = e.bx * e.sinTheta + e.bz * e.cosTheta;
    e.w1 = -e.by;
    e.w2 = e.bx * e.cosTheta - e.bz * e.sinTheta;
    e.wz = lightCone(e.eb, -along, e.mb * e.mb + (e.w1 * e.w1 + e.w2 * e.w2)) - (e.mu * e.eb) / (1.0 + e.beta);
  }

  // ---- packages/simd/assembly/mt2w/passes.ts

  /** Five are usual. A flat ellipse halves the error each round, and a nearly collinear pair starts far below. */
  static constexpr double kClimbRounds = 400.0;

  STRANSVERSE_STEP void mt2wPass(Mt2wState& e) {
    turnToLepton(e);
    boostAlongBeam(e);
    takeLeptonAxes(e);
    slice(e);
    describeNeutrino(e);
    scaleToSecondJet(e);
    alignAxes(e);
    describeW(e);
    startClimb(e);
    cubicOfSlice(e);
    chooseLambda(e);
    limitFirstLambda(e);
    expandMargin(e);
    climb(e);
    for (int round = 1; round < kClimbRounds && any(e.open); round++) {
      cubicOfSlice(e);
      chooseLambda(e);
      expandMargin(e);
      climb(e);
    }
    finishMt2w(e);
  }
  template <class S>
  STRANSVERSE_STEP void mt2wPass(const List<S>& states) {
    for (S& e : states) turnToLepton(e);
    for (S& e : states) boostAlongBeam(e);
    for (S& e : states) takeLeptonAxes(e);
    for (S& e : states) slice(e);
    for (S& e : states) describeNeutrino(e);
    for (S& e : states) scaleToSecondJet(e);
    for (S& e : states) alignAxes(e);
    for (S& e : states) describeW(e);
    for (S& e : states) startClimb(e);
    for (S& e : states) cubicOfSlice(e);
    for (S& e : states) chooseLambda(e);
    for (S& e : states) limitFirstLambda(e);
    for (S& e : states) expandMargin(e);
    for (S& e : states) climb(e);
    List<S> chosen1;
    for (S& e : states) chosen1.addIf(any(e.open), e);
    for (int round = 1; round < kClimbRounds && !chosen1.empty(); round++) {
      for (S& e : chosen1) cubicOfSlice(e);
      for (S& e : chosen1) chooseLambda(e);
      for (S& e : chosen1) expandMargin(e);
      for (S& e : chosen1) climb(e);
      for (S& e : chosen1.takeAll()) chosen1.addIf(any(e.open), e);
    }
    for (S& e : states) finishMt2w(e);
  }

  // ---- packages/simd/assembly/topness/state.ts

  /** One event on its way to its modified topness. The symbols are those of docs/relatives.md. */
  struct TopnessState {
    // The caller's numbers.
    Real mLepton;
    Real pxLepton;
    Real pyLepton;
    Real pzLepton;
    Real mB;
    Real pxB;
    Real pyB;
    Real pzB;
    Real pxMiss;
    Real pyMiss;
    Real mW;
    Real mTop;
    Real widthW;
    Real widthTop;

    // From scaleSides, in units of the event's size. With l and b multiplied by 2 / width², the two terms of S are
    // the squares of X = x0 + l·ν and Y = y0 + b·W, where those are positive.
    Mask valid;
    Real ml2;
    Real lx;
    Real ly;
    Real etL;
    Real mb2;
    Real bx;
    Real by;
    Real etB;
    Real px;
    Real py;
    Real w2;
    Real x0;
    Real y0;

    // The trial neutrino.
    Real nuX;
    Real nuY;

    // From evaluateTerms: the velocities and 1 / ET of ν and W, X and Y, and the gradients of those.
    Real nuVx;
    Real nuVy;
    Real wVx;
    Real wVy;
    Real perEtNu;
    Real perEtW;
    Real x;
    Real y;
    Real gradXx;
    Real gradXy;
    Real gradYx;
    Real gradYy;

    /** The weights of X and Y, with t² + u² = 1. */
    Real t;
    Real u;

    // From newtonStep: the change of ν and of the weights' angle, and by how much t X + u Y might still fall.
    Real stepX;
    Real stepY;
    Real turn;
    Real decrement;

    // For the careful pass: the minimum lies in the ellipse ν + s a + s′ a′, with s² + s′² ≤ 1.
    Real axis1X;
    Real axis1Y;
    Real axis2X;
    Real axis2Y;

    /** Whether the event needs another round. */
    Mask open;
    /** The least S so far. */
    Real least;
    /** ln S. NaN marks an event that is not solved. */
    Real result;
  };

  // ---- packages/simd/assembly/steps/logarithm.ts
  // Math.log and std::log differ in their last digit from one system to the next. This gives the same bits in all.

  static constexpr double kLnTwo = 0.6931471805599453;

  static constexpr double kRootTwo = 1.4142135623730951;

  static constexpr double kPowerA = twoTo(512);

  static constexpr double kPowerB = twoTo(256);

  static constexpr double kPowerC = twoTo(128);

  static constexpr double kPowerD = twoTo(64);

  static constexpr double kPowerE = twoTo(32);

  /** n for a power 2^n with 0 ≤ n < 32. */
  STRANSVERSE_STEP Real smallExponent(const Real& power) {
    const auto a = select(power >= 65536.0, power * 0.0000152587890625, power);
    const auto b = select(a >= 256.0, a * 0.00390625, a);
    const auto c = select(b >= 16.0, b * 0.0625, b);
    const auto d = select(c >= 4.0, c * 0.25, c);
    return select(a < power, 16.0, 0.0) + select(b < a, 8.0, 0.0) + select(c < b, 4.0, 0.0) + select(d < c, 2.0, 0.0) + (d - 1.0);
  }

  STRANSVERSE_STEP Real reduced(const Real& power, const Real& by) {
    return select(power >= by, power * (1.0 / by), power);
  }

  /** n for a power 2^n with n ≥ 0, one binary digit at a time, since steps have no whole numbers. */
  STRANSVERSE_STEP Real exponent(const Real& power) {
    const auto a = reduced(power, kPowerA);
    const auto b = reduced(a, kPowerB);
    const auto c = reduced(b, kPowerC);
    const auto d = reduced(c, kPowerD);
    const auto rest = reduced(d, kPowerE);
    const auto high = select(a < power, 512.0, 0.0) + select(b < a, 256.0, 0.0) + select(c < b, 128.0, 0.0) + select(d < c, 64.0, 0.0) + select(rest < d, 32.0, 0.0);
    return high + smallExponent(rest);
  }

  /** The natural logarithm of x ≥ 0, within a few units in the last place. A subnormal x counts as 0. */
  STRANSVERSE_STEP Real logarithm(const Real& x) {
    const auto power = powerOfTwoBelow(x);
    const auto perPower = 1.0 / power;
    const Mask isHigh = x * perPower > kRootTwo;
    const auto mantissa = x * perPower * select(isHigh, 0.5, 1.0);
    const auto twos = select(power < 1.0, -1.0, 1.0) * exponent(select(power < 1.0, perPower, power)) + select(isHigh, 1.0, 0.0);

    // ln m = 2 atanh s, and |s| < 0.172 makes the first term that is left out 1e-18 of the sum.
    const auto s = (mantissa - 1.0) / (mantissa + 1.0);
    const auto z = s * s;
    const auto tail = 1.0 / 13.0 + z * (1.0 / 15.0 + z * (1.0 / 17.0 + z * (1.0 / 19.0 + z * (1.0 / 21.0))));
    const auto series = z * (1.0 / 3.0 + z * (1.0 / 5.0 + z * (1.0 / 7.0 + z * (1.0 / 9.0 + z * (1.0 / 11.0 + z * tail)))));
    const auto value = twos * kLnTwo + 2.0 * (s + s * series);
    return select(power == 0.0, -kInfinity, select(x < kInfinity, value, x));
  }

  // ---- packages/simd/assembly/topness/terms.ts

  /** Rounds the tip of a cone, where a massless particle at rest has no velocity. It is too small to move a result. */
  static constexpr double kLeastEtSquared = twoTo(-200);

  STRANSVERSE_STEP void scaleSides(TopnessState& e) {
    const auto masses = max(0.0, e.mLepton) + max(0.0, e.mB) + (max(0.0, e.mW) + max(0.0, e.mTop));
    const auto momenta = abs(e.pxLepton) + abs(e.pyLepton) + (abs(e.pxB) + abs(e.pyB)) + (abs(e.pxMiss) + abs(e.pyMiss));
    const auto unseen = e.mLepton + e.mB + (e.mW + e.mTop) + (e.pzLepton + e.pzB);
    const auto unit = unitOf(masses + momenta + (e.widthW + e.widthTop), unseen);
    e.valid = unit < kInfinity && e.widthW > 0.0 && e.widthTop > 0.0;

    const auto scale = 1.0 / unit;
    const auto ml = scale * max(0.0, e.mLepton);
    const auto mb = scale * max(0.0, e.mB);
    const auto w = scale * max(0.0, e.mW);
    const auto top = scale * max(0.0, e.mTop);
    const auto weightW = 2.0 / (scale * e.widthW * (scale * e.widthW));
    const auto weightTop = 2.0 / (scale * e.widthTop * (scale * e.widthTop));
    e.x0 = 0.5 * weightW * ((ml - w) * (ml + w));
    e.y0 = 0.5 * weightTop * (mb * mb + (w - top) * (w + top));
    e.ml2 = weightW * ml * (weightW * ml);
    e.lx = weightW * (scale * e.pxLepton);
    e.ly = weightW * (scale * e.pyLepton);
    e.etL = sqrt(e.ml2 + (e.lx * e.lx + e.ly * e.ly));
    e.mb2 = weightTop * mb * (weightTop * mb);
    e.bx = weightTop * (scale * e.pxB);
    e.by = weightTop * (scale * e.pyB);
    e.etB = sqrt(e.mb2 + (e.bx * e.bx + e.by * e.by));
    e.px = scale * e.pxMiss;
    e.py = scale * e.pyMiss;
    e.w2 = w * w;
  }

  /** X and Y at the trial neutrino. A product ET ET′ − p·p′ of near parallel momenta is taken without cancelling. */
  STRANSVERSE_STEP void evaluateTerms(TopnessState& e) {
    const auto nuX = e.nuX;
    const auto nuY = e.nuY;
    const auto wX = e.px - nuX;
    const auto wY = e.py - nuY;
    const auto etNu = sqrt(max(nuX * nuX + nuY * nuY, kLeastEtSquared));
    const auto etW = sqrt(max(e.w2 + (wX * wX + wY * wY), kLeastEtSquared));

    const auto lDot = e.lx * nuX + e.ly * nuY;
    const auto lCross = e.lx * nuY - e.ly * nuX;
    const auto lGram = e.ml2 * etNu * etNu + lCross * lCross;
    e.x = e.x0 + select(lDot > 0.0, lGram / (e.etL * etNu + lDot), e.etL * etNu - lDot);
    const auto bDot = e.bx * wX + e.by * wY;
    const auto bCross = e.bx * wY - e.by * wX;
    const auto bGram = e.mb2 * etW * etW + e.w2 * (e.bx * e.bx + e.by * e.by) + bCross * bCross;
    e.y = e.y0 + select(bDot > 0.0, bGram / (e.etB * etW + bDot), e.etB * etW - bDot);

    e.perEtNu = 1.0 / etNu;
    e.perEtW = 1.0 / etW;
    e.nuVx = nuX * e.perEtNu;
    e.nuVy = nuY * e.perEtNu;
    e.wVx = wX * e.perEtW;
    e.wVy = wY * e.perEtW;
    e.gradXx = e.etL * e.nuVx - e.lx;
    e.gradXy = e.etL * e.nuVy - e.ly;
    e.gradYx = e.bx - e.etB * e.wVx;
    e.gradYy = e.by - e.etB * e.wVy;
  }

  /** S at the trial neutrino. Each pz can raise its mass to the nominal one, so only an excess counts. */
  STRANSVERSE_STEP Real penalty(const TopnessState& e) {
    const auto x = max(e.x, 0.0);
    const auto y = max(e.y, 0.0);
    return x * x + y * y;
  }

  /** NaN for bad input, or a search that has not ended. */
  STRANSVERSE_STEP void finishTopness(TopnessState& e) {
    e.result = select(e.valid && !e.open, logarithm(e.least), kNaN);
  }

  // ---- packages/simd/assembly/topness/ellipsoid.ts
  // The ellipsoid method. S is convex, so its gradient at the centre of an ellipse that holds the minimum tells which
  // half does. The least ellipse around that half has 77% of the area, whatever the event.

  /** A massless lepton and jet that are nearly back to back put the minimum far away. Beyond this, rounding hides it. */
  static constexpr double kFirstRadius = twoTo(44);

  /** The search ends when S cannot fall by more than this share within the ellipse. */
  static constexpr double kNegligible = twoTo(-42);

  /** The new ellipse is 2/3 as long across the cut, and 2/√3 as long along it. */
  static constexpr double kAcross = 0.6666666666666666;

  static constexpr double kAlong = 1.1547005383792517;

  STRANSVERSE_STEP void startEllipse(TopnessState& e) {
    e.nuX = 0.0;
    e.nuY = 0.0;
    e.axis1X = kFirstRadius;
    e.axis1Y = 0.0;
    e.axis2X = 0.0;
    e.axis2Y = kFirstRadius;
    e.least = kInfinity;
    e.open = e.valid;
  }

  STRANSVERSE_STEP void halveEllipse(TopnessState& e) {
    const auto x = max(e.x, 0.0);
    const auto y = max(e.y, 0.0);
    const auto gradientX = 2.0 * (x * e.gradXx + y * e.gradYx);
    const auto gradientY = 2.0 * (x * e.gradXy + y * e.gradYy);
    const auto rise1 = gradientX * e.axis1X + gradientY * e.axis1Y;
    const auto rise2 = gradientX * e.axis2X + gradientY * e.axis2Y;
    const auto rise = sqrt(rise1 * rise1 + rise2 * rise2);
    e.least = select(e.open, min(penalty(e), e.least), e.least);
    e.open = e.open && !(rise <= kNegligible * e.least);

    const auto cos = rise1 / rise;
    const auto sin = rise2 / rise;
    const auto uphillX = cos * e.axis1X + sin * e.axis2X;
    const auto uphillY = cos * e.axis1Y + sin * e.axis2Y;
    e.axis2X = kAlong * (cos * e.axis2X - sin * e.axis1X);
    e.axis2Y = kAlong * (cos * e.axis2Y - sin * e.axis1Y);
    e.axis1X = kAcross * uphillX;
    e.axis1Y = kAcross * uphillY;
    e.nuX = e.nuX - 0.5 * e.axis1X;
    e.nuY = e.nuY - 0.5 * e.axis1Y;
  }

  // ---- packages/simd/assembly/topness/newton.ts
  // √S is the largest, over weights with t² + u² = 1, of the least t X + u Y. Newton's method on the neutrino and the
  // weights together finds that saddle, and unlike S itself it is no harder when one term is much stiffer.

  /** The first neutrino takes this share of what the W leaves over, and leans this far towards the lepton. */
  static constexpr double kShare = 0.25;

  static constexpr double kLeanInNewton = 0.375;

  /** A weight may lose this share of itself in one round. It stays positive, or Newton's matrix would be singular. */
  static constexpr double kMostLoss = 0.99;

  /** The share of √S by which the bounds from above and below may differ at the end. */
  static constexpr double kAgreement = twoTo(-42);

  /** The bound from below rests on a parabola, which holds only for a step whose squared reach is this small. */
  static constexpr double kNearby = twoTo(-20);

  /** Nor does it hold for a neutrino on the rounded tip of its cone, where 1 / ET is above this. */
  static constexpr double kAtTip = twoTo(90);

  STRANSVERSE_STEP void setWeights(TopnessState& e, const Real& t, const Real& u) {
    const auto perLength = 1.0 / sqrt(t * t + u * u);
    e.t = t * perLength;
    e.u = u * perLength;
  }

  /** Starts near where both masses are least. The count of rounds hardly depends on the details. */
  STRANSVERSE_STEP void startNewton(TopnessState& e) {
    const auto w = sqrt(e.w2);
    const auto restX = e.px - (w * e.bx) / e.etB;
    const auto restY = e.py - (w * e.by) / e.etB;
    const auto along = (kLeanInNewton * (w + sqrt(restX * restX + restY * restY))) / e.etL;
    e.nuX = kShare * restX + along * e.lx;
    e.nuY = kShare * restY + along * e.ly;
    setWeights(e, e.etB, e.etL);
    e.least = kInfinity;
    e.open = e.valid;
  }

  /** `down` is the step of ν at fixed weights, and `drift` is how it changes as the weights turn. */
  STRANSVERSE_STEP void newtonStep(TopnessState& e) {
    const auto t = e.t;
    const auto u = e.u;
    const auto bendNu = t * e.etL * e.perEtNu;
    const auto bendW = u * e.etB * e.perEtW;
    const auto slowness = e.w2 * e.perEtW * e.perEtW;
    const auto hxx = bendNu * e.nuVy * e.nuVy + bendW * (slowness + e.wVy * e.wVy);
    const auto hyy = bendNu * e.nuVx * e.nuVx + bendW * (slowness + e.wVx * e.wVx);
    const auto hxy = -(bendNu * e.nuVx * e.nuVy + bendW * e.wVx * e.wVy);
    const auto sine = e.nuVx * e.wVy - e.nuVy * e.wVx;
    const auto perDeterminant = 1.0 / (bendW * (bendW * slowness + bendNu * (slowness + sine * sine)));

    const auto slopeX = t * e.gradXx + u * e.gradYx;
    const auto slopeY = t * e.gradXy + u * e.gradYy;
    const auto twistX = t * e.gradYx - u * e.gradXx;
    const auto twistY = t * e.gradYy - u * e.gradXy;
    const auto downX = (hxy * slopeY - hyy * slopeX) * perDeterminant;
    const auto downY = (hxy * slopeX - hxx * slopeY) * perDeterminant;
    const auto driftX = (hxy * twistY - hyy * twistX) * perDeterminant;
    const auto driftY = (hxy * twistX - hxx * twistY) * perDeterminant;

    const auto rise = t * e.y - u * e.x + (twistX * downX + twistY * downY);
    const auto turn = rise / (max(t * e.x + u * e.y, 0.0) - (twistX * driftX + twistY * driftY));
    e.turn = min(max(turn, (-kMostLoss * u) / t), (kMostLoss * t) / u);
    e.stepX = downX + e.turn * driftX;
    e.stepY = downY + e.turn * driftY;
    e.decrement = -(slopeX * downX + slopeY * downY);
  }

  /** Shortens a step that would change either particle's velocity by much, since the curvature changes with it. */
  STRANSVERSE_STEP void takeNewtonStep(TopnessState& e) {
    const auto dx = e.stepX;
    const auto dy = e.stepY;
    const auto swingNu = (e.nuVx * dy - e.nuVy * dx) * e.perEtNu;
    const auto shrinkNu = min(0.0, (e.nuVx * dx + e.nuVy * dy) * e.perEtNu);
    const auto swingW = (e.wVx * dy - e.wVy * dx) * e.perEtW;
    const auto perEtW2 = e.perEtW * e.perEtW;
    const auto boostW2 = e.w2 * perEtW2 * (dx * dx + dy * dy) * perEtW2;
    const auto reach2 = swingNu * swingNu + shrinkNu * shrinkNu + (swingW * swingW + boostW2);

    const auto s = penalty(e);
    const auto above = sqrt(s);
    const auto below = e.t * e.x + e.u * e.y - abs(e.decrement);
    e.least = select(e.open, s, e.least);
    e.open = e.open && !(s == 0.0 || (reach2 < kNearby && e.perEtNu < kAtTip && above - below <= kAgreement * above));

    const auto share = 1.0 / sqrt(1.0 + reach2);
    e.nuX = e.nuX + share * dx;
    e.nuY = e.nuY + share * dy;
    setWeights(e, e.t - share * e.turn * e.u, e.u + share * e.turn * e.t);
  }

  // ---- packages/simd/assembly/topness/passes.ts

  /** Most events reach S = 0 in two or three, and the others end in about eight. */
  static constexpr double kNewtonRounds = 40.0;

  /** Eight rounds halve the error, and it has about a hundred halvings to go. */
  static constexpr double kEllipsoidRounds = 2000.0;

  STRANSVERSE_STEP void newtonPass(TopnessState& e) {
    scaleSides(e);
    startNewton(e);
    for (int round = 0; round < kNewtonRounds && any(e.open); round++) {
      evaluateTerms(e);
      newtonStep(e);
      takeNewtonStep(e);
    }
    finishTopness(e);
  }
  template <class S>
  STRANSVERSE_STEP void newtonPass(const List<S>& states) {
    for (S& e : states) scaleSides(e);
    for (S& e : states) startNewton(e);
    List<S> chosen1;
    for (S& e : states) chosen1.addIf(any(e.open), e);
    for (int round = 0; round < kNewtonRounds && !chosen1.empty(); round++) {
      for (S& e : chosen1) evaluateTerms(e);
      for (S& e : chosen1) newtonStep(e);
      for (S& e : chosen1) takeNewtonStep(e);
      for (S& e : chosen1.takeAll()) chosen1.addIf(any(e.open), e);
    }
    for (S& e : states) finishTopness(e);
  }

  /** For the few events on which Newton's method does not settle. */
  STRANSVERSE_STEP void ellipsoidPass(TopnessState& e) {
    scaleSides(e);
    startEllipse(e);
    for (int round = 0; round < kEllipsoidRounds && any(e.open); round++) {
      evaluateTerms(e);
      halveEllipse(e);
    }
    finishTopness(e);
  }
  template <class S>
  STRANSVERSE_STEP void ellipsoidPass(const List<S>& states) {
    for (S& e : states) scaleSides(e);
    for (S& e : states) startEllipse(e);
    List<S> chosen1;
    for (S& e : states) chosen1.addIf(any(e.open), e);
    for (int round = 0; round < kEllipsoidRounds && !chosen1.empty(); round++) {
      for (S& e : chosen1) evaluateTerms(e);
      for (S& e : chosen1) halveEllipse(e);
      for (S& e : chosen1.takeAll()) chosen1.addIf(any(e.open), e);
    }
    for (S& e : states) finishTopness(e);
  }

  // ---- packages/simd/assembly/mct/state.ts

  /** One event on its way to a corrected MCT. */
  struct MctState {
    // The caller's numbers.
    Real mVis1;
    Real px1;
    Real py1;
    Real pz1;
    Real mVis2;
    Real px2;
    Real py2;
    Real pz2;
    Real mDown;
    Real pxDown;
    Real pyDown;
    Real pzDown;
    Real pxMiss;
    Real pyMiss;
    Real sqrtS;

    // From turnToUpstream, in units of `unit`: x is along the upstream momentum. A trailing "Sq" marks a square.
    Real unit;
    Real upstream;
    Real m1Sq;
    Real x1;
    Real y1;
    Real m2Sq;
    Real x2;
    Real y2;

    /** MCT⊥², which no boost along x changes. */
    Real perpendicularSq;

    // From boundSpeed.
    Real energy1;
    Real energy2;
    Real slow;
    Real fast;

    Real result;
  };

  // ---- packages/simd/assembly/mct/boosts.ts
  // MCT² = MCT⊥² + D², where D = √((ET1 + x1) (ET2 + x2)) − √((ET1 − x1) (ET2 − x2)) rises with every boost along x.

  /** The largest speed below that of light. */
  static constexpr double kFastest = 1.0 - twoTo(-53);

  /** An upstream momentum within the rounding of its terms has no direction, and counts as none. */
  STRANSVERSE_STEP void turnToUpstream(MctState& e) {
    const auto masses = max(0.0, e.mVis1) + max(0.0, e.mVis2);
    const auto visible = abs(e.px1) + abs(e.py1) + (abs(e.px2) + abs(e.py2));
    const auto momenta = visible + (abs(e.pxDown) + abs(e.pyDown) + (abs(e.pxMiss) + abs(e.pyMiss)));
    e.unit = unitOf(masses + momenta, e.mVis1 + e.mVis2 + e.mDown + (e.pz1 + e.pz2 + e.pzDown));

    const auto scale = 1.0 / e.unit;
    const auto ux = -scale * (e.px1 + e.px2 + (e.pxDown + e.pxMiss));
    const auto uy = -scale * (e.py1 + e.py2 + (e.pyDown + e.pyMiss));
    const auto length = sqrt(ux * ux + uy * uy);
    const Mask hasAxis = length > kRounding * (scale * momenta);
    const auto cos = scale * select(hasAxis, ux / length, 1.0);
    const auto sin = scale * select(hasAxis, uy / length, 0.0);
    const auto m1 = scale * max(0.0, e.mVis1);
    const auto m2 = scale * max(0.0, e.mVis2);
    e.upstream = select(hasAxis, length, 0.0);
    e.m1Sq = m1 * m1;
    e.x1 = cos * e.px1 + sin * e.py1;
    e.y1 = cos * e.py1 - sin * e.px1;
    e.m2Sq = m2 * m2;
    e.x2 = cos * e.px2 + sin * e.py2;
    e.y2 = cos * e.py2 - sin * e.px2;
  }

  STRANSVERSE_STEP void projectAcross(MctState& e) {
    const auto product = e.y1 * e.y2;
    const auto gram = e.m1Sq * (e.m2Sq + e.y2 * e.y2) + e.m2Sq * e.y1 * e.y1;
    e.perpendicularSq = e.m1Sq + e.m2Sq + 2.0 * lightCone(sqrt(gram + product * product), product, gram);
  }

  /** D for the two x given. */
  STRANSVERSE_STEP Real imbalance(const MctState& e, const Real& x1, const Real& x2) {
    const auto rest1 = e.m1Sq + e.y1 * e.y1;
    const auto rest2 = e.m2Sq + e.y2 * e.y2;
    const auto et1 = sqrt(rest1 + x1 * x1);
    const auto et2 = sqrt(rest2 + x2 * x2);
    return (
      sqrt(lightCone(et1, x1, rest1) * lightCone(et2, x2, rest2)) -
      sqrt(lightCone(et1, -x1, rest1) * lightCone(et2, -x2, rest2))
    );
  }

  STRANSVERSE_STEP Real imbalanceAt(const MctState& e, const Real& speed) {
    const auto gamma = 1.0 / sqrt((1.0 - speed) * (1.0 + speed));
    return imbalance(e, gamma * (e.x1 + speed * e.energy1), gamma * (e.x2 + speed * e.energy2));
  }

  STRANSVERSE_STEP Real energyOf(const Real& mass, const Real& px, const Real& py, const Real& pz, const Real& scale) {
    const auto m = scale * max(0.0, mass);
    return sqrt(m * m + scale * px * (scale * px) + (scale * py * (scale * py) + scale * pz * (scale * pz)));
  }

  /** The pair and its companions had at most the collider's energy, and at least that which is seen or missing. */
  STRANSVERSE_STEP void boundSpeed(MctState& e) {
    const auto scale = 1.0 / e.unit;
    e.energy1 = energyOf(e.mVis1, e.px1, e.py1, e.pz1, scale);
    e.energy2 = energyOf(e.mVis2, e.px2, e.py2, e.pz2, scale);
    const auto others = energyOf(e.mDown, e.pxDown, e.pyDown, e.pzDown, scale) + energyOf(0.0, e.pxMiss, e.pyMiss, 0.0, scale);
    const auto leastEnergy = e.energy1 + e.energy2 + others;
    const Mask valid = e.sqrtS > 0.0 && e.sqrtS < kInfinity;
    const auto byCollider = min(e.upstream / (scale * e.sqrtS), kFastest);
    const auto byEvent = select(e.upstream > 0.0, min(e.upstream / leastEnergy, kFastest), 0.0);
    e.slow = select(valid, min(byCollider, byEvent), kNaN);
    e.fast = select(valid, max(byCollider, byEvent), kNaN);
  }

  /** D is least in size at one end of the range of speeds, unless it passes through 0. */
  STRANSVERSE_STEP void finishCorrected(MctState& e) {
    const auto nearest = max(imbalanceAt(e, e.slow), 0.0) + min(imbalanceAt(e, e.fast), 0.0);
    e.result = sqrt(e.perpendicularSq + nearest * nearest) * e.unit;
  }

  /** Without an upstream momentum there is no boost to undo, and the result is MCT itself. */
  STRANSVERSE_STEP void finishPerpendicular(MctState& e) {
    const auto along = select(e.upstream > 0.0, 0.0, imbalance(e, e.x1, e.x2));
    e.result = sqrt(e.perpendicularSq + along * along) * e.unit;
  }

  // ---- packages/simd/assembly/mct/passes.ts

  STRANSVERSE_STEP void correctedPass(MctState& e) {
    turnToUpstream(e);
    projectAcross(e);
    boundSpeed(e);
    finishCorrected(e);
  }
  template <class S>
  STRANSVERSE_STEP void correctedPass(const List<S>& states) {
    for (S& e : states) turnToUpstream(e);
    for (S& e : states) projectAcross(e);
    for (S& e : states) boundSpeed(e);
    for (S& e : states) finishCorrected(e);
  }

  STRANSVERSE_STEP void perpendicularPass(MctState& e) {
    turnToUpstream(e);
    projectAcross(e);
    finishPerpendicular(e);
  }
  template <class S>
  STRANSVERSE_STEP void perpendicularPass(const List<S>& states) {
    for (S& e : states) turnToUpstream(e);
    for (S& e : states) projectAcross(e);
    for (S& e : states) finishPerpendicular(e);
  }
};

struct Mt2SolveTask {
  static constexpr std::size_t kInputs = 10;
  static constexpr std::size_t kOutputs = 1;
  static constexpr int kAttempts = 2;

  template <class Real>
  using State = typename Kernel<Real>::State;

  template <class Real>
  STRANSVERSE_STEP void load(State<Real>& e, const double* const* columns, std::size_t first) {
    e.mVis1 = Real::load(columns[0] + first);
    e.px1 = Real::load(columns[1] + first);
    e.py1 = Real::load(columns[2] + first);
    e.mVis2 = Real::load(columns[3] + first);
    e.px2 = Real::load(columns[4] + first);
    e.py2 = Real::load(columns[5] + first);
    e.pxMiss = Real::load(columns[6] + first);
    e.pyMiss = Real::load(columns[7] + first);
    e.mInvis1 = Real::load(columns[8] + first);
    e.mInvis2 = Real::load(columns[9] + first);
    e.delta = 0.0;
    e.sharpness = 0.0;
    e.result = 0.0;
  }

  template <class Real, class States>
  STRANSVERSE_STEP void run(int attempt, States& states) {
    if (attempt == 0) Kernel<Real>::firstPass(states);
    if (attempt == 1) Kernel<Real>::carefulPass(states);
  }

  template <class Real>
  STRANSVERSE_STEP void store(const State<Real>& e, double* const* columns, std::size_t first) {
    e.result.store(columns[0] + first);
  }
};

struct Mt2ExceedsTask {
  static constexpr std::size_t kInputs = 11;
  static constexpr std::size_t kOutputs = 1;
  static constexpr int kAttempts = 1;

  template <class Real>
  using State = typename Kernel<Real>::State;

  template <class Real>
  STRANSVERSE_STEP void load(State<Real>& e, const double* const* columns, std::size_t first) {
    e.mVis1 = Real::load(columns[0] + first);
    e.px1 = Real::load(columns[1] + first);
    e.py1 = Real::load(columns[2] + first);
    e.mVis2 = Real::load(columns[3] + first);
    e.px2 = Real::load(columns[4] + first);
    e.py2 = Real::load(columns[5] + first);
    e.pxMiss = Real::load(columns[6] + first);
    e.pyMiss = Real::load(columns[7] + first);
    e.mInvis1 = Real::load(columns[8] + first);
    e.mInvis2 = Real::load(columns[9] + first);
    e.threshold = Real::load(columns[10] + first);
  }

  template <class Real, class States>
  STRANSVERSE_STEP void run(int attempt, States& states) {
    if (attempt == 0) Kernel<Real>::thresholdPass(states);
  }

  template <class Real>
  STRANSVERSE_STEP void store(const State<Real>& e, double* const* columns, std::size_t first) {
    e.result.store(columns[0] + first);
  }
};

struct MomentaSplitTask {
  static constexpr std::size_t kInputs = 11;
  static constexpr std::size_t kOutputs = 5;
  static constexpr int kAttempts = 1;

  template <class Real>
  using State = typename Kernel<Real>::SplitState;

  template <class Real>
  STRANSVERSE_STEP void load(State<Real>& e, const double* const* columns, std::size_t first) {
    e.mVis1 = Real::load(columns[0] + first);
    e.px1 = Real::load(columns[1] + first);
    e.py1 = Real::load(columns[2] + first);
    e.mVis2 = Real::load(columns[3] + first);
    e.px2 = Real::load(columns[4] + first);
    e.py2 = Real::load(columns[5] + first);
    e.pxMiss = Real::load(columns[6] + first);
    e.pyMiss = Real::load(columns[7] + first);
    e.mInvis1 = Real::load(columns[8] + first);
    e.mInvis2 = Real::load(columns[9] + first);
    e.mt2 = Real::load(columns[10] + first);
    e.nx = 0.0;
    e.ny = 0.0;
    e.rhoA = 0.0;
    e.rhoB = 0.0;
    e.sigmaA = 0.0;
    e.sigmaB = 0.0;
    e.stretchA = 0.0;
    e.stretchB = 0.0;
    e.turn = 0.0;
    e.aLeads = typename Real::Mask(false);
    e.leadX = 0.0;
    e.leadY = 0.0;
  }

  template <class Real, class States>
  STRANSVERSE_STEP void run(int attempt, States& states) {
    if (attempt == 0) Kernel<Real>::splitPass(states);
  }

  template <class Real>
  STRANSVERSE_STEP void store(const State<Real>& e, double* const* columns, std::size_t first) {
    e.method.store(columns[0] + first);
    e.pxInvis1.store(columns[1] + first);
    e.pyInvis1.store(columns[2] + first);
    e.pxInvis2.store(columns[3] + first);
    e.pyInvis2.store(columns[4] + first);
  }
};

struct Mt2wSolveTask {
  static constexpr std::size_t kInputs = 15;
  static constexpr std::size_t kOutputs = 1;
  static constexpr int kAttempts = 1;

  template <class Real>
  using State = typename Kernel<Real>::Mt2wState;

  template <class Real>
  STRANSVERSE_STEP void load(State<Real>& e, const double* const* columns, std::size_t first) {
    e.mLepton = Real::load(columns[0] + first);
    e.pxLepton = Real::load(columns[1] + first);
    e.pyLepton = Real::load(columns[2] + first);
    e.pzLepton = Real::load(columns[3] + first);
    e.mB1 = Real::load(columns[4] + first);
    e.pxB1 = Real::load(columns[5] + first);
    e.pyB1 = Real::load(columns[6] + first);
    e.pzB1 = Real::load(columns[7] + first);
    e.mB2 = Real::load(columns[8] + first);
    e.pxB2 = Real::load(columns[9] + first);
    e.pyB2 = Real::load(columns[10] + first);
    e.pzB2 = Real::load(columns[11] + first);
    e.pxMiss = Real::load(columns[12] + first);
    e.pyMiss = Real::load(columns[13] + first);
    e.mW = Real::load(columns[14] + first);
    e.tau = 0.0;
  }

  template <class Real, class States>
  STRANSVERSE_STEP void run(int attempt, States& states) {
    if (attempt == 0) Kernel<Real>::mt2wPass(states);
  }

  template <class Real>
  STRANSVERSE_STEP void store(const State<Real>& e, double* const* columns, std::size_t first) {
    e.result.store(columns[0] + first);
  }
};

struct TopnessSolveTask {
  static constexpr std::size_t kInputs = 14;
  static constexpr std::size_t kOutputs = 1;
  static constexpr int kAttempts = 2;

  template <class Real>
  using State = typename Kernel<Real>::TopnessState;

  template <class Real>
  STRANSVERSE_STEP void load(State<Real>& e, const double* const* columns, std::size_t first) {
    e.mLepton = Real::load(columns[0] + first);
    e.pxLepton = Real::load(columns[1] + first);
    e.pyLepton = Real::load(columns[2] + first);
    e.pzLepton = Real::load(columns[3] + first);
    e.mB = Real::load(columns[4] + first);
    e.pxB = Real::load(columns[5] + first);
    e.pyB = Real::load(columns[6] + first);
    e.pzB = Real::load(columns[7] + first);
    e.pxMiss = Real::load(columns[8] + first);
    e.pyMiss = Real::load(columns[9] + first);
    e.mW = Real::load(columns[10] + first);
    e.mTop = Real::load(columns[11] + first);
    e.widthW = Real::load(columns[12] + first);
    e.widthTop = Real::load(columns[13] + first);
  }

  template <class Real, class States>
  STRANSVERSE_STEP void run(int attempt, States& states) {
    if (attempt == 0) Kernel<Real>::newtonPass(states);
    if (attempt == 1) Kernel<Real>::ellipsoidPass(states);
  }

  template <class Real>
  STRANSVERSE_STEP void store(const State<Real>& e, double* const* columns, std::size_t first) {
    e.result.store(columns[0] + first);
  }
};

struct MctCorrectedTask {
  static constexpr std::size_t kInputs = 15;
  static constexpr std::size_t kOutputs = 1;
  static constexpr int kAttempts = 1;

  template <class Real>
  using State = typename Kernel<Real>::MctState;

  template <class Real>
  STRANSVERSE_STEP void load(State<Real>& e, const double* const* columns, std::size_t first) {
    e.mVis1 = Real::load(columns[0] + first);
    e.px1 = Real::load(columns[1] + first);
    e.py1 = Real::load(columns[2] + first);
    e.pz1 = Real::load(columns[3] + first);
    e.mVis2 = Real::load(columns[4] + first);
    e.px2 = Real::load(columns[5] + first);
    e.py2 = Real::load(columns[6] + first);
    e.pz2 = Real::load(columns[7] + first);
    e.mDown = Real::load(columns[8] + first);
    e.pxDown = Real::load(columns[9] + first);
    e.pyDown = Real::load(columns[10] + first);
    e.pzDown = Real::load(columns[11] + first);
    e.pxMiss = Real::load(columns[12] + first);
    e.pyMiss = Real::load(columns[13] + first);
    e.sqrtS = Real::load(columns[14] + first);
  }

  template <class Real, class States>
  STRANSVERSE_STEP void run(int attempt, States& states) {
    if (attempt == 0) Kernel<Real>::correctedPass(states);
  }

  template <class Real>
  STRANSVERSE_STEP void store(const State<Real>& e, double* const* columns, std::size_t first) {
    e.result.store(columns[0] + first);
  }
};

struct MctPerpendicularTask {
  static constexpr std::size_t kInputs = 14;
  static constexpr std::size_t kOutputs = 1;
  static constexpr int kAttempts = 1;

  template <class Real>
  using State = typename Kernel<Real>::MctState;

  template <class Real>
  STRANSVERSE_STEP void load(State<Real>& e, const double* const* columns, std::size_t first) {
    e.mVis1 = Real::load(columns[0] + first);
    e.px1 = Real::load(columns[1] + first);
    e.py1 = Real::load(columns[2] + first);
    e.pz1 = Real::load(columns[3] + first);
    e.mVis2 = Real::load(columns[4] + first);
    e.px2 = Real::load(columns[5] + first);
    e.py2 = Real::load(columns[6] + first);
    e.pz2 = Real::load(columns[7] + first);
    e.mDown = Real::load(columns[8] + first);
    e.pxDown = Real::load(columns[9] + first);
    e.pyDown = Real::load(columns[10] + first);
    e.pzDown = Real::load(columns[11] + first);
    e.pxMiss = Real::load(columns[12] + first);
    e.pyMiss = Real::load(columns[13] + first);
  }

  template <class Real, class States>
  STRANSVERSE_STEP void run(int attempt, States& states) {
    if (attempt == 0) Kernel<Real>::perpendicularPass(states);
  }

  template <class Real>
  STRANSVERSE_STEP void store(const State<Real>& e, double* const* columns, std::size_t first) {
    e.result.store(columns[0] + first);
  }
};
// NOLINTEND

namespace exact {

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

// NOLINTBEGIN
// ---- packages/bisection/src/event.ts

/** One decay chain: the visible object, and the mass of its invisible partner. */
struct Side {
  double mVis;
  double px;
  double py;
  double mInvis;
};

/** Finite inputs, with no negative mass. */
struct Event {
  Side a;
  Side b;
  double pxMiss;
  double pyMiss;
};

/** Ten finite numbers, in the order of the arguments. */
inline Event eventOf(const double* inputs) {
  const auto mVis1 = inputs[0];
  const auto px1 = inputs[1];
  const auto py1 = inputs[2];
  const auto mVis2 = inputs[3];
  const auto px2 = inputs[4];
  const auto py2 = inputs[5];
  const auto pxMiss = inputs[6];
  const auto pyMiss = inputs[7];
  const auto mInvis1 = inputs[8];
  const auto mInvis2 = inputs[9];
  return {
    { std::max({0.0, mVis1}), px1, py1, std::max({0.0, mInvis1}) },
    { std::max({0.0, mVis2}), px2, py2, std::max({0.0, mInvis2}) },
    pxMiss,
    pyMiss
  };
}

/** The larger m + χ, rounded: the least value that MT2 can take. */
inline double leastParentMass(const Event& event) {
  const auto& a = event.a;
  const auto& b = event.b;
  return std::max({a.mVis + a.mInvis, b.mVis + b.mInvis});
}

inline double largestOf(const Side& side) {
  const auto& mVis = side.mVis;
  const auto& px = side.px;
  const auto& py = side.py;
  const auto& mInvis = side.mInvis;
  return std::max({mVis, std::fabs(px), std::fabs(py), mInvis});
}

inline double largestInput(const Event& event) {
  const auto& a = event.a;
  const auto& b = event.b;
  const auto& pxMiss = event.pxMiss;
  const auto& pyMiss = event.pyMiss;
  return std::max({largestOf(a), largestOf(b), std::fabs(pxMiss), std::fabs(pyMiss)});
}

// ---- packages/bisection/src/arithmetic/rounded.ts

/** The largest relative error of one operation. */
constexpr auto kRounding = std::numeric_limits<double>::epsilon() / 2.0;

/** More than a product can lose to underflow, yet not subnormal, which would be slow. */
constexpr auto kUnderflow = twoTo(-1000);

/** The bound is itself rounded, by far less than this over the hundred steps of a test. */
constexpr auto kSlack = 1.0 + twoTo(-40);

/** A double, with a bound on its distance from the value that exact arithmetic would have given. */
struct Rounded {
  double value;
  double error;

  Rounded(double valueIn, double errorIn) : value(valueIn), error(errorIn) {}

  /** `value × scale` for a power of two, which is exact unless it underflows. */
  static Rounded scaled(double value, double scale) {
    const auto product = value * scale;
    return Rounded(product, value != 0.0 && std::fabs(product) < kUnderflow ? kUnderflow : 0.0);
  }

  Rounded plus(const Rounded& other) const {
    const auto sum = this->value + other.value;
    return Rounded(sum, this->error + other.error + kRounding * std::fabs(sum));
  }

  Rounded minus(const Rounded& other) const {
    const auto difference = this->value - other.value;
    return Rounded(difference, this->error + other.error + kRounding * std::fabs(difference));
  }

  Rounded times(const Rounded& other) const {
    const auto product = this->value * other.value;
    const auto inherited = std::fabs(this->value) * other.error + this->error * (std::fabs(other.value) + other.error);
    const auto exact = this->isZero() || other.isZero();
    return Rounded(product, exact ? 0.0 : inherited + kRounding * std::fabs(product) + kUnderflow);
  }

  Rounded shifted(double power) const {
    const auto factor = power >= 0.0 ? std::ldexp(1.0, static_cast<int>(power)) : 1.0 / (std::ldexp(1.0, static_cast<int>(-power)));
    return Rounded(this->value * factor, this->isZero() ? 0.0 : this->error * factor + kUnderflow);
  }

  double sign() const {
    if (this->isZero()) return 0.0;
    return std::fabs(this->value) > kSlack * this->error ? signOf(this->value) : kNaN;
  }

  bool isZero() const {
    return this->value == 0.0 && this->error == 0.0;
  }
};

// ---- packages/bisection/src/pencil.ts
// At a trial parent mass M above both m + χ, the invisible momenta p with mT(a, p) < M fill an ellipse,
//
//   Qa(p) = Ea² (χa² + |p|²) − (Ka + a·p)² < 0,     Ka = (M² − ma² − χa²) / 2,
//
// which is a parabola if ma = 0. Side b has its own, Qb(P − p) < 0. Both are convex, so they are disjoint exactly
// when a weighted sum of Qa and Qb is nowhere negative. The determinant of that sum is a cubic in the ratio λ of
// the weights, with Ra² = Ka² − ma² χa²:
//
//   C(λ) = −Eb² Ra² λ³ + Tab λ² + Tba λ − Ea² Rb²

template <class T>
using Vector = std::array<T, 2>;

/** A side in the symbols above: m², χ², its momentum, E², and K and R² at the least parent mass. */
template <class T>
struct SideTerms {
  T m2;
  T chi2;
  Vector<T> p;
  T e2;
  T k;
  T r2;
};

/** The coefficients of 1, x and x², where x = (M² − least²) / 2. Expanding there keeps the digits near threshold. */
template <class T>
using Quadratic = std::array<T, 3>;

/** All that the overlap test needs of an event, whatever the trial mass. */
template <class T>
struct Pencil {
  T least;
  SideTerms<T> a;
  SideTerms<T> b;
  Vector<T> miss;
  /** Both visibles are massless and point the same way. */
  bool parallelParabolas;
  /** C(λ) = −c3 λ³ + c2 λ² + c1 λ − c0 */
  Quadratic<T> c3;
  Quadratic<T> c2;
  Quadratic<T> c1;
  Quadratic<T> c0;
};

template <class T>
T dot(const Vector<T>& u, const Vector<T>& v) {
  return u[0].times(v[0]).plus(u[1].times(v[1]));
}

template <class T>
T cross(const Vector<T>& u, const Vector<T>& v) {
  return u[0].times(v[1]).minus(u[1].times(v[0]));
}

template <class T>
T square(const T& value) {
  return value.times(value);
}

/** (M² − m²) / 2, in the form that does not cancel. */
template <class T>
T halfExcess(const T& mass, const T& m) {
  return mass.minus(m).times(mass.plus(m)).shifted(-1.0);
}

template <class T, class Of>
SideTerms<T> sideTerms(const Side& side, const T& least, Of of) {
  const auto m = of(side.mVis);
  const auto chi = of(side.mInvis);
  const auto p = arrayOf(of(side.px), of(side.py));
  const auto m2 = square(m);
  const auto mChi = m.times(chi);
  const auto excess = halfExcess(least, m.plus(chi));
  const auto k = excess.plus(mChi);
  return { m2, square(chi), p, m2.plus(dot(p, p)), k, excess.times(k.plus(mChi)) };
}

/** Eb² Ra² */
template <class T>
Quadratic<T> outerCoefficient(const SideTerms<T>& a, const SideTerms<T>& b) {
  return arrayOf(b.e2.times(a.r2), b.e2.times(a.k).shifted(1.0), b.e2);
}

/** Tab = χa² (mb² |a|² + (a×b)²) − Ra² F + 2 Ka (Kb a·b + G) + ma² (J − 2 Kb b·P − Kb²) */
template <class T>
Quadratic<T> innerCoefficient(const SideTerms<T>& a, const SideTerms<T>& b, const Vector<T>& miss) {
  const auto aDotB = dot(a.p, b.p);
  const auto aCrossB = cross(a.p, b.p);
  const auto bDotMiss = dot(b.p, miss);
  const auto bCrossMiss = cross(b.p, miss);
  const auto f = b.m2.plus(b.e2);
  const auto g = aCrossB.times(bCrossMiss).minus(b.m2.times(dot(a.p, miss)));
  const auto j = b.m2.times(dot(miss, miss)).plus(square(bCrossMiss)).plus(b.e2.times(b.chi2));

  const auto withChi = b.m2.times(dot(a.p, a.p)).plus(square(aCrossB));
  const auto withK = b.k.times(aDotB).plus(g);
  const auto withMass = j.minus(b.k.times(bDotMiss.shifted(1.0).plus(b.k)));
  const auto constant = a.chi2.times(withChi).minus(a.r2.times(f)).plus(a.k.times(withK).shifted(1.0));
  const auto halfSlope = withK.plus(a.k.times(aDotB.minus(f))).minus(a.m2.times(bDotMiss.plus(b.k)));
  return arrayOf(constant.plus(a.m2.times(withMass)), halfSlope.shifted(1.0), aDotB.shifted(1.0).minus(f).minus(a.m2));
}

/** The pencil of an event, in the arithmetic that `of` converts its inputs to. */
template <class T, class Of>
Pencil<T> pencilOf(const Event& event, Of of) {
  const auto least = of(leastParentMass(event));
  const auto a = sideTerms(event.a, least, of);
  const auto b = sideTerms(event.b, least, of);
  const auto miss = arrayOf(of(event.pxMiss), of(event.pyMiss));
  const auto massless = event.a.mVis == 0.0 && event.b.mVis == 0.0;
  return {
    least,
    a,
    b,
    miss,
    massless && cross(a.p, b.p).sign() == 0.0 && dot(a.p, b.p).sign() > 0.0,
    outerCoefficient(a, b),
    innerCoefficient(a, b, miss),
    innerCoefficient(b, a, miss),
    outerCoefficient(b, a)
  };
}

// ---- packages/bisection/src/overlap.ts

template <class T>
T valueAt(const Quadratic<T>& q, const T& x) {
  return q[2].times(x).plus(q[1]).times(x).plus(q[0]);
}

template <class T>
T tripled(const T& value) {
  return value.shifted(1.0).plus(value);
}

/**
 * C is negative at 0 and at infinity, so it reaches 0 between them exactly when it has two positive roots:
 * when all its roots are real and, by Descartes' rule, c2 or c1 is positive.
 */
template <class T>
Verdict ellipsesOverlap(const Pencil<T>& pencil, const T& x) {
  const auto c2 = valueAt(pencil.c2, x);
  const auto c1 = valueAt(pencil.c1, x);
  if (c2.sign() <= 0.0 && c1.sign() <= 0.0) return true;
  const auto c3 = valueAt(pencil.c3, x);
  const auto c0 = valueAt(pencil.c0, x);
  // Three times the discriminant is 4 u v − w², where u λ² + w λ + v is the Hessian of the cubic.
  const auto u = square(c2).plus(tripled(c3.times(c1)));
  const auto v = square(c1).plus(tripled(c0.times(c2)));
  const auto w = c2.times(c1).minus(tripled(tripled(c3.times(c0))));
  const auto discriminant = u.times(v).shifted(2.0).minus(square(w)).sign();
  if (discriminant < 0.0) return true;
  return discriminant >= 0.0 && (c2.sign() > 0.0 || c1.sign() > 0.0) ? false : Verdict();
}

/**
 * Parabolas that open against each other along one axis give C a double root at every mass, so it says nothing.
 * With V = Ka a·b + Kb |a|², their overlap along that axis, at its deepest, has the sign of
 *
 *   2 a·P + V / a·b − χa² |a|² / Ka − χb² a·b / Kb − (a×P)² a·b / V.
 */
template <class T>
Verdict parabolasOverlap(const Pencil<T>& pencil, const T& x) {
  const auto& a = pencil.a;
  const auto& b = pencil.b;
  const auto& miss = pencil.miss;
  const auto ka = a.k.plus(x);
  const auto kb = b.k.plus(x);
  const auto aDotB = dot(a.p, b.p);
  const auto v = ka.times(aDotB).plus(kb.times(a.e2));
  const auto reach = dot(a.p, miss).times(aDotB).shifted(1.0).plus(v).times(v);
  const auto offset = square(cross(a.p, miss).times(aDotB));
  const auto setback = a.chi2.times(a.e2).times(kb).plus(b.chi2.times(aDotB).times(ka));
  const auto depth = reach.minus(offset).times(ka).times(kb).minus(setback.times(aDotB).times(v)).sign();
  return std::isnan(depth) ? Verdict() : depth > 0.0;
}

/**
 * Whether the interiors of the two ellipses overlap, which is whether MT2 < `mass`, even where no splitting
 * reaches MT2. `mass` must be above both m + χ. Gives `undefined` if rounding hides the answer.
 */
template <class T>
Verdict overlaps(const Pencil<T>& pencil, const T& mass) {
  const auto x = halfExcess(mass, pencil.least);
  return pencil.parallelParabolas ? parabolasOverlap(pencil, x) : ellipsesOverlap(pencil, x);
}

// ---- packages/bisection/src/floating-search.ts

/** Times the largest input. MT2 is below the sum of two transverse energies, each at most √3 of that. */
constexpr auto kUpperBound = 4.0;

/** Times the largest input. A smaller distance from threshold is lost in the rounding of the inputs. */
constexpr auto kResolution = twoTo(-50);

/** Halvings from kUpperBound down to the last place of RESOLUTION, with a few to spare. */
constexpr auto kMaxHalvings = 110.0;

/** A floating-point value of MT2, which can be far off unless `isProved` says otherwise. */
struct Estimate {
  double mass;
  /** The event scaled to order 1, with the mass, the largest input and the lowest trial in that scale. */
  Pencil<Rounded> pencil;
  double scaledMass;
  double size;
  double lowestTrial;
};

inline double bareValueAt(const Quadratic<Rounded>& q, double x) {
  return (q[2].value * x + q[1].value) * x + q[0].value;
}

/** The test of overlap.ts on bare doubles, several times as fast as with error bounds. */
inline bool seemsToOverlap(const Pencil<Rounded>& pencil, double mass) {
  const auto x = ((mass - pencil.least.value) * (mass + pencil.least.value)) / 2.0;
  const auto c2 = bareValueAt(pencil.c2, x);
  const auto c1 = bareValueAt(pencil.c1, x);
  if (c2 <= 0.0 && c1 <= 0.0) return true;
  const auto c3 = bareValueAt(pencil.c3, x);
  const auto c0 = bareValueAt(pencil.c0, x);
  const auto w = c2 * c1 - 9.0 * c3 * c0;
  return 4.0 * (c2 * c2 + 3.0 * c3 * c1) * (c1 * c1 + 3.0 * c0 * c2) < w * w;
}

inline double bisect(const Pencil<Rounded>& pencil, double low, double high) {
  for (auto halving = 0.0; halving < kMaxHalvings; halving++) {
    const auto middle = (low + high) / 2.0;
    if (middle == low || middle == high) break;
    if (seemsToOverlap(pencil, middle)) high = middle;
    else low = middle;
  }
  return low;
}

/** Bisects in floating point, on the event scaled to order 1. Its least parent mass must be finite. */
inline Estimate estimateMt2(const Event& event) {
  const auto largest = largestInput(event);
  const auto scale = scaleFor(largest);
  const auto pencil = pencilOf<Rounded>(event, [&](double input) -> Rounded { return Rounded::scaled(input, scale); });
  const auto size = largest * scale;
  const auto lowestTrial = pencil.least.value + kResolution * size;
  const auto atThreshold = seemsToOverlap(pencil, lowestTrial);
  const auto scaledMass = atThreshold ? pencil.least.value : bisect(pencil, lowestTrial, kUpperBound * size);
  return { atThreshold ? leastParentMass(event) : scaledMass / scale, pencil, scaledMass, size, lowestTrial };
}

// ---- packages/bisection/src/exact-search.ts

/** Most guesses are off by a few ranks, and a useless one is left behind in 21 strides. */
constexpr auto kStrideGrowth = std::uint64_t{8};

/** As a power of two, in units of the last place. Small enough to leave the rounding as good as correct. */
constexpr auto kTieBreak = -32.0;

/**
 * The first rank in [low, high] that passes `test`, which `high` is taken to pass. Strides away from `guess`
 * until the answer is bracketed, then halves: every test shrinks the range, and 64 halvings exhaust any.
 */
template <class Test>
std::uint64_t firstPassing(Test test, std::uint64_t low, std::uint64_t high, std::uint64_t guess) {
  auto trial = guess;
  auto stride = std::uint64_t{1};
  while (low < high) {
    if (trial < low || trial >= high) {
      trial = (low + high) / std::uint64_t{2};
      stride = std::uint64_t{0};
    }
    if (test(trial)) std::tie(high, trial) = std::make_tuple(trial, trial - stride);
    else std::tie(low, trial) = std::make_tuple(trial + std::uint64_t{1}, trial + stride);
    stride *= kStrideGrowth;
  }
  return low;
}

/** The double nearest to MT2. The least parent mass must be finite; `guess` affects only the time taken. */
inline double nearestToMt2(const Event& event, double guess) {
  const auto pencil = pencilOf<Dyadic>(event, Dyadic::of);
  const auto lowest = rankOf(leastParentMass(event));

  const auto roundsToAtMost = [&](std::uint64_t rank) -> bool {
    const auto lastPlace = Dyadic::lastPlaceOf(atRank(rank));
    const auto halfway = Dyadic::of(atRank(rank)).plus(lastPlace.shifted(-1.0));
    // The exact m + χ can lie on the first halfway point, and the test holds only above it.
    const auto trial = rank == lowest ? halfway.plus(lastPlace.shifted(kTieBreak)) : halfway;
    return overlaps(pencil, trial) == true;
  };
  return atRank(firstPassing(roundsToAtMost, lowest, rankOf(kInfinity), rankOf(guess)));
}

inline double exactMt2(const Event& event) {
  if (leastParentMass(event) == kInfinity) return kInfinity;
  // Tables are often padded with such rows, which deserve no search.
  if (largestInput(event) == 0.0) return 0.0;
  return nearestToMt2(event, estimateMt2(event).mass);
}
// NOLINTEND

}  // namespace exact

/**
 * While it lives, arithmetic rounds to nearest, keeps subnormal numbers and does not trap. A program may have asked
 * for traps, and any library that was linked with -ffast-math flushes subnormals for all. It restores the flags too.
 */
class StandardArithmetic {
 public:
#if defined(STRANSVERSE_X86)
  explicit StandardArithmetic(bool wanted = true) : wanted_(wanted), saved_(wanted ? _mm_getcsr() : 0) {
    if (wanted_) _mm_setcsr(kStandard);
  }
  ~StandardArithmetic() {
    if (wanted_) _mm_setcsr(saved_);
  }
  static bool isMissing() { return (_mm_getcsr() & ~kFlags) != kStandard; }
#else
  explicit StandardArithmetic(bool wanted = true) : wanted_(wanted), saved_() {
    if (wanted_ && std::fegetenv(&saved_) == 0) std::fesetenv(FE_DFL_ENV);
  }
  ~StandardArithmetic() {
    if (wanted_) std::fesetenv(&saved_);
  }
  static bool isMissing() {
#if defined(STRANSVERSE_NEON)
    std::uint64_t control = 0;
    __asm__ __volatile__("mrs %0, fpcr" : "=r"(control));
    return control != 0;
#else
    // Setting the mode would cost more than MT2, so this tries the arithmetic out. Only glibc can tell of traps.
    const volatile double one = 1;
    const volatile double leastNormal = DBL_MIN;
#if defined(__GLIBC__) && defined(_GNU_SOURCE)
    if (fegetexcept() > 0) return true;
#endif
    return one + DBL_EPSILON / 4 != 1 || one - DBL_EPSILON / 8 != 1 || leastNormal / 2 == 0;
#endif
  }
#endif
  StandardArithmetic(const StandardArithmetic&) = delete;
  StandardArithmetic& operator=(const StandardArithmetic&) = delete;

 private:
  bool wanted_;
#if defined(STRANSVERSE_X86)
  static constexpr unsigned kStandard = 0x1f80;
  static constexpr unsigned kFlags = 0x3f;
  unsigned saved_;
#else
  std::fenv_t saved_;
#endif
};

/** The widest vector. Routines take a multiple of this many events. */
constexpr std::size_t kMostLanes = 8;

/** Runs one attempt of a task on columns of doubles, and tells whether any event is unsolved. */
using Routine = bool (*)(int attempt, const double* const* inputs, double* const* outputs, std::size_t count);

#if defined(__GNUC__)
/**
 * Has the next block's inputs fetched while this one is solved. A pointer could not go beyond the column's end.
 * GCC drops a call of this that it has not inlined, as having no effect.
 */
__attribute__((always_inline)) inline void prefetch(const double* column, std::size_t event) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr)
  __builtin_prefetch(reinterpret_cast<const void*>(reinterpret_cast<std::uintptr_t>(column) + event * sizeof(double)));
}
#else
inline void prefetch(const double* /*column*/, std::size_t /*event*/) {}
#endif

template <class Task, class Real>
struct Blocks {
  using State = typename Task::template State<Real>;

  STRANSVERSE_STEP bool run(int attempt, const double* const* inputs, double* const* outputs, std::size_t count) {
    State states[kStates];
    bool unsolved = false;
    for (std::size_t first = 0; first < count; first += kStates * Real::kLanes) {
      const std::size_t used = std::min((count - first) / Real::kLanes, kStates);
      List<State> block;
      for (std::size_t i = 0; i < used; i++) {
        Task::template load<Real>(states[i], inputs, first + i * Real::kLanes);
        block.addIf(true, states[i]);
        for (std::size_t k = 0; k < Task::kInputs; k++) prefetch(inputs[k], first + (kStates + i) * Real::kLanes);
      }
      Task::template run<Real>(attempt, block);
      for (std::size_t i = 0; i < used; i++) {
        Task::template store<Real>(states[i], outputs, first + i * Real::kLanes);
        const Real result = Real::load(outputs[0] + first + i * Real::kLanes);
        unsolved |= any(result != result);  // NOLINT(misc-redundant-expression)
      }
    }
    return unsolved;
  }
};

template <class Task, class Real>
STRANSVERSE_ROUTINE bool runOn(int attempt, const double* const* inputs, double* const* outputs, std::size_t count) {
  return Blocks<Task, Real>::run(attempt, inputs, outputs, count);
}

#if defined(STRANSVERSE_X86)
template <class Task>
STRANSVERSE_ROUTINE STRANSVERSE_AVX2 bool runOnAvx2(int attempt, const double* const* inputs, double* const* outputs,
                                                    std::size_t count) {
  return Blocks<Task, Avx2>::run(attempt, inputs, outputs, count);
}

template <class Task>
STRANSVERSE_ROUTINE STRANSVERSE_AVX512 bool runOnAvx512(int attempt, const double* const* inputs,
                                                        double* const* outputs, std::size_t count) {
  return Blocks<Task, Avx512>::run(attempt, inputs, outputs, count);
}
#endif

/** The instruction set must be available. */
template <class Task>
Routine routineFor(InstructionSet set) {
  switch (set) {
#if defined(STRANSVERSE_X86)
    case InstructionSet::avx512:
      return runOnAvx512<Task>;
    case InstructionSet::avx2:
      return runOnAvx2<Task>;
#elif defined(STRANSVERSE_NEON)
    case InstructionSet::neon:
      return runOn<Task, Neon>;
#endif
    default:
      return runOn<Task, Portable>;
  }
}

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

}  // namespace detail

inline double mt2(double mVis1, double px1, double py1, double mVis2, double px2, double py2, double pxMiss,
                  double pyMiss, double mInvis1, double mInvis2) noexcept {
  const double inputs[] = {mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis2};
  const detail::StandardArithmetic standard(detail::StandardArithmetic::isMissing());
  return detail::mt2Of(inputs);
}

inline bool mt2Exceeds(double threshold, double mVis1, double px1, double py1, double mVis2, double px2, double py2,
                       double pxMiss, double pyMiss, double mInvis1, double mInvis2) noexcept {
  const double inputs[] = {mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis2, threshold};
  const detail::StandardArithmetic standard(detail::StandardArithmetic::isMissing());
  return detail::exceeds(inputs);
}

inline Solution mt2Solve(double mVis1, double px1, double py1, double mVis2, double px2, double py2, double pxMiss,
                         double pyMiss, double mInvis1, double mInvis2) noexcept {
  const double inputs[] = {mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis2};
  const detail::StandardArithmetic standard(detail::StandardArithmetic::isMissing());
  return detail::solutionOf(inputs);
}

inline Status mt2Batch(std::size_t count, const Columns& columns, Output<double> out, InstructionSet set) noexcept {
  return detail::inChunks(count, detail::Access::columnsOf(columns), std::array<Output<double>, 1>{{out}}, set,
                          [set](const double* const* inputs, double* const* results, std::size_t size) {
                            detail::solveChunk<detail::Mt2SolveTask>(set, inputs, results[0], size, detail::safeMt2);
                          });
}

inline Status mt2ExceedsBatch(std::size_t count, Column threshold, const Columns& columns, Output<std::uint8_t> out,
                              InstructionSet set) noexcept {
  const std::array<Column, 10>& c = detail::Access::columnsOf(columns);
  const std::array<Column, 11> all = {{c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], threshold}};
  return detail::inChunks(count, all, std::array<Output<std::uint8_t>, 1>{{out}}, set,
                          [set](const double* const* inputs, double* const* results, std::size_t size) {
                            detail::solveChunk<detail::Mt2ExceedsTask>(set, inputs, results[0], size,
                                                                       detail::exceedsByMt2);
                          });
}

inline Status mt2SolveBatch(std::size_t count, const Columns& columns, const SolutionColumns& out,
                            InstructionSet set) noexcept {
  const std::array<Output<double>, 5> all = {{out.mt2, out.pxInvis1, out.pyInvis1, out.pxInvis2, out.pyInvis2}};
  return detail::inChunks(count, detail::Access::columnsOf(columns), all, set,
                          [set](const double* const* inputs, double* const* results, std::size_t size) {
                            detail::splitChunk(set, inputs, results, size);
                          });
}

inline bool isAvailable(InstructionSet set) noexcept {
#if defined(STRANSVERSE_X86)
  // The runtime looks at the processor in a constructor, and the caller's own constructors may run before that.
  static const bool ready = (__builtin_cpu_init(), true);
  if (set == InstructionSet::avx2) return ready && __builtin_cpu_supports("avx2");
  if (set == InstructionSet::avx512) return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq");
#elif defined(STRANSVERSE_NEON)
  if (set == InstructionSet::neon) return true;
#endif
  return set == InstructionSet::portable;
}

inline InstructionSet bestInstructionSet() noexcept {
  for (const InstructionSet set : {InstructionSet::avx512, InstructionSet::avx2, InstructionSet::neon}) {
    if (isAvailable(set)) return set;
  }
  return InstructionSet::portable;
}

inline const char* nameOf(InstructionSet set) noexcept {
  if (set == InstructionSet::avx512) return "avx512";
  if (set == InstructionSet::avx2) return "avx2";
  return set == InstructionSet::neon ? "neon" : "portable";
}

inline const char* describe(Status status) noexcept {
  if (status == Status::wrongLength) return "A container does not hold exactly `count` values.";
  if (status == Status::nullPointer) return "A column or an output is a null pointer.";
  if (status == Status::overlap) return "An output overlaps a column, which would be overwritten before it is read.";
  if (status == Status::unavailable) return "This processor or this build lacks the instruction set that was given.";
  return "All is well.";
}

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

}  // namespace version_0_1_0
}  // namespace stransverse

#if defined(__clang__)
#pragma float_control(pop)
#endif
#if defined(__GNUC__)
#pragma GCC diagnostic pop
#endif
#pragma pop_macro("max")
#pragma pop_macro("min")
#pragma pop_macro("pi")
#undef STRANSVERSE_X86
#undef STRANSVERSE_NEON
#undef STRANSVERSE_AVX2
#undef STRANSVERSE_AVX512
#undef STRANSVERSE_STEP
#undef STRANSVERSE_ROUTINE
#undef STRANSVERSE_MUST_CHECK

#endif  // STRANSVERSE_HPP

// MIT License
//
// Copyright (c) 2026 The Stransverse authors
//
// Permission is hereby granted, free of charge, to any person obtaining a copy
// of this software and associated documentation files (the "Software"), to deal
// in the Software without restriction, including without limitation the rights
// to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
// copies of the Software, and to permit persons to whom the Software is
// furnished to do so, subject to the following conditions:
//
// The above copyright notice and this permission notice shall be included in all
// copies or substantial portions of the Software.
//
// THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
// IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
// FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
// AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
// LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
// OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
// SOFTWARE.
