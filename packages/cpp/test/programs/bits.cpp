// Reads the columns that expected.ts writes, and holds every call on every instruction set to their bits.
#include <fstream>
#include <vector>

#include "expect.hpp"
#include "stransverse.hpp"

namespace {

using stransverse::InstructionSet;
using stransverse::Status;
using Table = std::vector<std::vector<double>>;

enum : std::size_t { kThreshold = 10, kMt2, kExceeds, kSolution, kLepton = kSolution + 5 };
enum : std::size_t { kB1 = kLepton + 4, kB2 = kB1 + 4, kMiss = kB2 + 4, kMassW = kMiss + 2 };
enum : std::size_t { kMt2w = kMassW + 1, kTopness, kCorrected, kPerpendicular, kColumns };

constexpr double kSqrtS = 13000;

Table read(const char* path) {
  std::ifstream file(path, std::ios::binary | std::ios::ate);
  EXPECT(file.tellg() > 0);
  Table table(kColumns, std::vector<double>(static_cast<std::size_t>(file.tellg()) / sizeof(double) / kColumns));
  file.seekg(0);
  for (std::vector<double>& column : table) {
    file.read(reinterpret_cast<char*>(column.data()), static_cast<std::streamsize>(column.size() * sizeof(double)));
  }
  EXPECT(file.good());
  return table;
}

void compare(const Table& table, const char* caller, std::size_t column, std::size_t event, double value) {
  if (same(value, table[column][event])) return;
  std::printf("%s gives %.17g for column %zu of this row:\n", caller, value, column);
  for (const std::vector<double>& values : table) std::printf("%.17g ", values[event]);
  fail(__FILE__, __LINE__, "the bits are the same");
}

void checkBatches(const Table& t, InstructionSet set) {
  const std::size_t count = t[0].size();
  const stransverse::Columns columns(t[0], t[1], t[2], t[3], t[4], t[5], t[6], t[7], t[8], t[9]);
  std::vector<double> masses(count);
  std::vector<std::uint8_t> passed(count);
  EXPECT(mt2Batch(count, columns, masses, set) == Status::ok);
  EXPECT(mt2ExceedsBatch(count, t[kThreshold], columns, passed, set) == Status::ok);
  Table s(5, std::vector<double>(count));
  EXPECT(mt2SolveBatch(count, columns, {s[0], s[1], s[2], s[3], s[4]}, set) == Status::ok);
  for (std::size_t i = 0; i < count; i++) {
    for (std::size_t k = 0; k < 5; k++) compare(t, nameOf(set), kSolution + k, i, s[k][i]);
    compare(t, nameOf(set), kMt2, i, masses[i]);
    compare(t, nameOf(set), kExceeds, i, passed[i]);
  }
}

void checkEvent(const Table& t, std::size_t i) {
  double v[10];
  for (std::size_t k = 0; k < 10; k++) v[k] = t[k][i];
  compare(t, "mt2", kMt2, i, stransverse::mt2(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9]));
  const bool passed =
      stransverse::mt2Exceeds(t[kThreshold][i], v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9]);
  compare(t, "mt2Exceeds", kExceeds, i, passed ? 1 : 0);
  const stransverse::Solution s = stransverse::mt2Solve(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9]);
  std::size_t column = kSolution;
  for (const double value : {s.mt2, s.pxInvis1, s.pyInvis1, s.pxInvis2, s.pyInvis2})
    compare(t, "mt2Solve", column++, i, value);
}

void checkRelativeBatches(const Table& t, InstructionSet set) {
  const std::size_t count = t[0].size();
  const auto at = [&t](std::size_t k) { return stransverse::FourVectorColumns{t[k], t[k + 1], t[k + 2], t[k + 3]}; };
  const stransverse::MomentumColumns miss = {t[kMiss], t[kMiss + 1]};
  Table s(4, std::vector<double>(count));
  EXPECT(mt2wBatch(count, at(kLepton), at(kB1), at(kB2), miss, t[kMassW], s[0], set) == Status::ok);
  EXPECT(modifiedTopnessBatch(count, at(kLepton), at(kB2), miss, t[kMassW], 172, 5, 15, s[1], set) == Status::ok);
  EXPECT(mctCorrectedBatch(count, at(kB1), at(kB2), at(kLepton), miss, kSqrtS, s[2], set) == Status::ok);
  EXPECT(mctPerpendicularBatch(count, at(kB1), at(kB2), at(kLepton), miss, s[3], set) == Status::ok);
  for (std::size_t i = 0; i < count; i++) {
    for (std::size_t k = 0; k < 4; k++) compare(t, nameOf(set), kMt2w + k, i, s[k][i]);
  }
}

void checkRelatives(const Table& t, std::size_t i) {
  const auto at = [&](std::size_t k) {
    return stransverse::FourVector{t[k][i], t[k + 1][i], t[k + 2][i], t[k + 3][i]};
  };
  const stransverse::TransverseMomentum miss = {t[kMiss][i], t[kMiss + 1][i]};
  compare(t, "mt2w", kMt2w, i, mt2w(at(kLepton), at(kB1), at(kB2), miss, t[kMassW][i]));
  compare(t, "modifiedTopness", kTopness, i, modifiedTopness(at(kLepton), at(kB2), miss, t[kMassW][i]));
  compare(t, "mctCorrected", kCorrected, i, mctCorrected(at(kB1), at(kB2), at(kLepton), miss, kSqrtS));
  compare(t, "mctPerpendicular", kPerpendicular, i, mctPerpendicular(at(kB1), at(kB2), at(kLepton), miss));
}

}  // namespace

int main(int argc, char** argv) {
  EXPECT(argc == 2);
  const Table table = read(argv[1]);
  for (std::size_t i = 0; i < table[0].size(); i++) {
    checkEvent(table, i);
    checkRelatives(table, i);
  }
  std::printf("%zu events:", table[0].size());
  for (const InstructionSet set :
       {InstructionSet::portable, InstructionSet::neon, InstructionSet::avx2, InstructionSet::avx512}) {
    if (!isAvailable(set)) continue;
    checkBatches(table, set);
    checkRelativeBatches(table, set);
    std::printf(" %s", nameOf(set));
  }
}
