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
