// Times the C++ header. Each request names a call and a file of ten float64 columns, one after another.
#include <chrono>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

#include "stransverse.hpp"

namespace {

std::vector<double> read(const std::string& path) {
  std::ifstream file(path, std::ios::binary | std::ios::ate);
  std::vector<double> values(static_cast<std::size_t>(file.tellg()) / sizeof(double));
  file.seekg(0).read(reinterpret_cast<char*>(values.data()),
                     static_cast<std::streamsize>(values.size() * sizeof(double)));
  return values;
}

/** `call` is "event", "momenta" or the name of an instruction set. `out` has room for five columns. */
bool run(const std::string& call, const double* v, std::size_t n, double* out) {
  using stransverse::InstructionSet;
  const stransverse::Columns columns(v, v + n, v + 2 * n, v + 3 * n, v + 4 * n, v + 5 * n, v + 6 * n, v + 7 * n,
                                     v + 8 * n, v + 9 * n);
  if (call == "momenta") {
    return mt2SolveBatch(n, columns, {out, out + n, out + 2 * n, out + 3 * n, out + 4 * n}) == stransverse::Status::ok;
  }
  for (const InstructionSet set :
       {InstructionSet::avx512, InstructionSet::avx2, InstructionSet::neon, InstructionSet::portable}) {
    if (call == nameOf(set)) return mt2Batch(n, columns, out, set) == stransverse::Status::ok;
  }
  for (const double* e = v; e < v + n; e++) {
    *out++ =
        stransverse::mt2(e[0], e[n], e[2 * n], e[3 * n], e[4 * n], e[5 * n], e[6 * n], e[7 * n], e[8 * n], e[9 * n]);
  }
  return true;
}

}  // namespace

int main() {
  using stransverse::InstructionSet;
  // The first reply lists the instruction sets, the best first.
  for (const InstructionSet set : {InstructionSet::avx512, InstructionSet::avx2, InstructionSet::neon}) {
    if (isAvailable(set)) std::cout << nameOf(set) << ' ';
  }
  std::cout << "portable" << std::endl;

  std::string loaded;
  std::vector<double> values;
  std::vector<double> out;
  for (std::string call, path; std::getline(std::cin >> call >> std::ws, path); loaded = path) {
    if (path != loaded) {
      values = read(path);
      out.assign(values.size() / 2, 1);
    }
    const auto start = std::chrono::steady_clock::now();
    if (!run(call, values.data(), values.size() / 10, out.data())) return 1;
    std::cout << std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() << std::endl;
  }
}
