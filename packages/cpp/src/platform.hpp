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
