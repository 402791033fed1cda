// The forms of columns, the refusals, threads, and the caller's floating-point mode. It prints only if one fails.
#include <array>
#include <cerrno>
#include <cfenv>
#include <random>
#include <thread>
#include <vector>

#include "expect.hpp"
#include "stransverse.hpp"
#include "suites.hpp"

namespace {

using stransverse::Column;
using stransverse::Columns;
using stransverse::InstructionSet;
using stransverse::mt2Batch;
using stransverse::Status;
using Values = std::vector<double>;

/** More than two chunks, and no whole number of vectors. */
constexpr std::size_t kCount = 1101;

/** Small whole numbers are exact as floats, and often need the later attempts. */
Values draw(unsigned seed) {
  std::mt19937 random(seed);
  Values values(kCount);
  for (double& value : values) value = static_cast<double>(random() % 5) - 2;
  return values;
}

const Values kPx1 = draw(1), kPy1 = draw(2), kPx2 = draw(3), kPy2 = draw(4), kMass = draw(5);

Columns with(Column px1) { return {0, px1, kPy1, kMass, kPx2, kPy2, 1.0F, -2, kMass}; }

void expectRight(const Values& results, const Values& px1 = kPx1) {
  for (std::size_t i = 0; i < results.size(); i++) {
    EXPECT(
        same(results[i], stransverse::mt2(0, px1[i], kPy1[i], kMass[i], kPx2[i], kPy2[i], 1, -2, kMass[i], kMass[i])));
  }
}

Values solve(Column px1) {
  Values results(kCount, -1);
  EXPECT(mt2Batch(kCount, with(px1), results) == Status::ok);
  return results;
}

void checkForms() {
  expectRight(solve(kPx1));
  expectRight(solve(kPx1.data()));
  expectRight(solve(std::vector<float>(kPx1.begin(), kPx1.end())));
  expectRight(solve(2), Values(kCount, 2));
  const float one = 1;
  expectRight(solve({&one, 0}), Values(kCount, 1));
  const Values reversed(kPx1.rbegin(), kPx1.rend());
  expectRight(solve({&reversed.back(), -8}));

  // Packed records of nine bytes, whose doubles are not aligned.
  Values packed(2 * kCount);
  for (std::size_t i = 0; i < kCount; i++) std::memcpy(reinterpret_cast<char*>(packed.data()) + 9 * i, &kPx1[i], 8);
  expectRight(solve({packed.data(), 9}));
}

void checkOutputs() {
  Values inPlace = kPx1;
  EXPECT(mt2Batch(kCount, with(inPlace), inPlace) == Status::ok);
  expectRight(inPlace);

  struct Row {
    double px1, mt2;
  };
  std::vector<Row> rows;
  for (const double px1 : kPx1) rows.push_back({px1, -1});
  EXPECT(mt2Batch(kCount, with({&rows[0].px1, sizeof(Row)}), {&rows[0].mt2, sizeof(Row)}) == Status::ok);
  for (std::size_t i = 0; i < kCount; i++) EXPECT(rows[i].px1 == kPx1[i] && same(rows[i].mt2, inPlace[i]));
}

/** Each array is exactly as long as it must be, so that a sanitizer sees any access beyond it. */
void checkLengths() {
  for (const std::size_t count : std::array<std::size_t, 8>{{0, 1, 7, 8, 9, 255, 256, 257}}) {
    const auto head = [count](const Values& values) {
      Values first(values.data(), values.data() + count);
      return first;
    };
    Values results(count);
    EXPECT(mt2Batch(count, {0, head(kPx1), head(kPy1), head(kMass), head(kPx2), head(kPy2), 1, -2, head(kMass)},
                    results) == Status::ok);
    expectRight(results);
  }
}

void checkRefusals() {
  Values results(kCount, -1);
  Values tooLong(kCount + 1, 1);
  EXPECT(mt2Batch(kCount, with(tooLong), results) == Status::wrongLength);
  EXPECT(mt2Batch(kCount, with(kPx1), tooLong) == Status::wrongLength);
  EXPECT(mt2Batch(kCount, with(static_cast<const float*>(nullptr)), results) == Status::nullPointer);
  EXPECT(mt2Batch(kCount, with(kPx1), static_cast<double*>(nullptr)) == Status::nullPointer);
  EXPECT(mt2Batch(kCount, with(tooLong.data()), tooLong.data() + 1) == Status::overlap);
  const InstructionSet foreign = isAvailable(InstructionSet::neon) ? InstructionSet::avx2 : InstructionSet::neon;
  EXPECT(mt2Batch(kCount, with(kPx1), results, foreign) == Status::unavailable);
  std::vector<std::uint8_t> passed(kCount);
  EXPECT(mt2ExceedsBatch(kCount, tooLong, with(kPx1), passed) == Status::wrongLength);
  EXPECT(results == Values(kCount, -1) && tooLong == Values(kCount + 1, 1));
  EXPECT(std::strstr(describe(Status::wrongLength), "count") != nullptr);
}

void checkDefaults() {
  const double mass = stransverse::mt2(10, 41, 2, 15, -21, -30, -20, 28, 7, 7);
  EXPECT(stransverse::mt2(10, 41, 2, 15, -21, -30, -20, 28, 7) == mass);
  EXPECT(stransverse::mt2Solve(10, 41, 2, 15, -21, -30, -20, 28, 7).mt2 == mass);
  EXPECT(stransverse::mt2Exceeds(0.999 * mass, 10, 41, 2, 15, -21, -30, -20, 28, 7));
  EXPECT(!stransverse::mt2Exceeds(0.999 * mass, 10, 41, 2, 15, -21, -30, -20, 28));
}

void checkThreads() {
  std::array<std::thread, 4> threads;
  for (std::thread& thread : threads) thread = std::thread([] { expectRight(solve(kPx1)); });
  for (std::thread& thread : threads) thread.join();
}

void checkCallersMode() {
  const Values expected = solve(kPx1);
  errno = 0;
  std::feclearexcept(FE_ALL_EXCEPT);
  std::fesetround(FE_UPWARD);
#if defined(__GLIBC__)
  feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
#endif
  EXPECT(solve(kPx1) == expected);
  expectRight(expected);
  EXPECT(std::fegetround() == FE_UPWARD && std::fetestexcept(FE_INVALID | FE_DIVBYZERO) == 0 && errno == 0);
  std::fesetenv(FE_DFL_ENV);
}

}  // namespace

int main() {
  // First, so that the threads race to choose the instruction set.
  checkThreads();
  checkForms();
  checkOutputs();
  checkLengths();
  checkRefusals();
  checkDefaults();
  checkCallersMode();
  checkEstablishedInterfaces();
}
