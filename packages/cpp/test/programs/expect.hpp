#ifndef STRANSVERSE_TEST_EXPECT_HPP
#define STRANSVERSE_TEST_EXPECT_HPP

#include <cmath>
#include <cstdint>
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

/** Compares the bits, but does not tell one NaN from another. */
inline bool same(double a, double b) {
  std::uint64_t bits[2];
  std::memcpy(&bits[0], &a, sizeof a);
  std::memcpy(&bits[1], &b, sizeof b);
  return std::isnan(a) ? std::isnan(b) : bits[0] == bits[1];
}

#endif
