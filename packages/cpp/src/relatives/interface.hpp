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
