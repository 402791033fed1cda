// The compatibility headers, called as analyses call them.
#include <iomanip>
#include <iostream>
#include <limits>

// Analyses define such macros, and names like these must not matter.
#define pi 3.14159
#define UNDERFLOW 4
#include "Davismt2.h"
#include "lester_mt2_bisect.h"
#include "mt2_bisect.h"
static_assert(pi > 3, "The macro is back.");

#include "expect.hpp"
#include "suites.hpp"

namespace {

using Lester = asymm_mt2_lester_bisect;

/** The event that the literature quotes. */
constexpr double kPublished = 412.627668458219;
constexpr double kNaN = std::numeric_limits<double>::quiet_NaN();

template <class Calculator>
void checkChengHan(Calculator calculator) {
  calculator.set_mn(-100);
  EXPECT(calculator.get_mt2() == 0);
  double pa[] = {-100, 410, 20};
  double pb[] = {150, -210, -300};
  double pmiss[] = {kNaN, -200, 280};
  calculator.set_momenta(pa, pb, pmiss);
  pa[1] = 0;
  calculator.mt2_bisect();
  calculator.print();
  EXPECT(std::fabs(calculator.get_mt2() - kPublished) < 1e-9);
  calculator.set_mn(0);
  EXPECT(calculator.get_mt2() == stransverse::mt2(100, 410, 20, 150, -210, -300, -200, 280));
}

void checkLester() {
  Lester::disableCopyrightMessage();
  Lester::disableCopyrightMessage(true);
  const double mass = Lester::get_mT2(100, 410, 20, 150, -210, -300, -200, 280, 100, 100);
  EXPECT(std::fabs(mass - kPublished) < 1e-9);
  EXPECT(Lester::get_mT2(-100, 410, 20, 150, -210, -300, -200, 280, 100, -100, 0.1, false) == mass);
  EXPECT(std::sqrt(Lester::get_mT2_Sq(100, 410, 20, 150, -210, -300, -200, 280, 100, 100, 0)) == mass);
  EXPECT(Lester::get_mT2(kNaN, 410, 20, 150, -210, -300, -200, 280, 100, 100) == Lester::MT2_ERROR);
  EXPECT(Lester::get_mT2_Sq(100, 410, 20, 150, -210, -300, kNaN, 280, 100, 100) == -1);
}

double transverseMass(double m, double px, double py, double chi, double qx, double qy) {
  const double energies = std::sqrt((m * m + px * px + py * py) * (chi * chi + qx * qx + qy * qy));
  return std::sqrt(m * m + chi * chi + 2 * (energies - px * qx - py * qy));
}

void checkMomenta() {
  const double mass = Lester::get_mT2(100, 410, 20, 150, -210, -300, -200, 280, 30, 80);
  const std::pair<double, double> p = ben_findsols(mass, 410, 20, 100, 30, -210, -300, -200, 280, 150, 80);
  EXPECT(std::fabs(transverseMass(100, 410, 20, 30, p.first, p.second) - mass) < 1e-9);
  EXPECT(std::fabs(transverseMass(150, -210, -300, 80, -200 - p.first, 280 - p.second) - mass) < 1e-9);
  EXPECT(Lester::ben_findsols(mass, 410, 20, 100, 30, -210, -300, -200, 280, 150, 80) == p);
  EXPECT(ben_findsols(-1, kNaN, 20, 100, 30, -210, -300, -200, 280, 150, 80) == std::make_pair(0.0, 0.0));
}

}  // namespace

void checkEstablishedInterfaces() {
  checkChengHan(mt2_bisect::mt2());
  heppy::Davismt2 davis;
  davis.set_verbose(2);
  checkChengHan(davis);
  checkLester();
  checkMomenta();
}
