#ifndef STRANSVERSE_TEST_EXPECT_HPP
#define STRANSVERSE_TEST_EXPECT_HPP

#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <cstring>

/** Ends the program at the first claim that is false. */
#define EXPECT(...) ((__VA_ARGS__) ? void() : fail(__FILE__, __LINE__, #__VA_ARGS__))

inline void fail(const char* file, int line, const char* claim) {
  std::printf("%s:%d: false: %s\n", file, line, claim);
  std::fflush(stdout);
  std::_Exit(1);
}

/** Tells 0 from −0, but not one NaN from another. */
inline bool same(double a, double b) {
  return std::isnan(a) ? std::isnan(b) : a == b && std::signbit(a) == std::signbit(b);
}

#endif
