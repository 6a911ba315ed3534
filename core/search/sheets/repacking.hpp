#pragma once

#include <span>

#include "fill/beam/beam.hpp"
#include "search/parameters.hpp"
#include "support/random.hpp"

namespace snugpack {

/// Drives the pieces that are left out into a fixed set of sheets that are cut freely. A move empties one to
/// three sheets, and the beam fills them again one after the other from their pieces and those left out. What
/// stays left out grows dearer, so the hard pieces go in and easier ones come out.
class Repacking {
 public:
  /// The instance and the parameters must outlive the search.
  Repacking(const Instance& instance, const SearchParameters& parameters, std::uint64_t seed);

  /// Each layout is one sheet, and may be empty.
  void assign(Packing sheets, std::span<const std::int32_t> leftOut);

  /// Works for about `budget` or until all is placed, and returns the effort spent.
  Effort advance(Effort budget);

  bool placedAll() const { return leftOut_.empty(); }
  std::span<const std::int32_t> leftOut() const { return leftOut_; }
  const Packing& packing() const { return sheets_; }

 private:
  void startMove();
  void startPass();
  void finishPass();
  void finishMove();
  void chooseSheets();
  double worthOf(std::span<const std::int32_t> pieces) const;

  const Instance& instance_;
  const RepackParameters& parameters_;
  Random random_;
  Packing sheets_;
  std::vector<double> freeAreas_;  ///< By sheet.
  std::vector<std::int32_t> leftOut_;
  std::vector<double> hardness_;  ///< By item: its price over its area, from 1 up.
  double pieceArea_ = 1;
  double piecesOnSheet_ = 1;
  Effort effort_ = 0;

  // Of the move at hand.
  std::vector<std::size_t> chosen_;
  Packing refilled_;
  std::vector<std::int32_t> pool_;  ///< The pieces still to place, sorted.
  std::size_t retried_ = 0;         ///< So many at the end of `leftOut_` are in the pool.
  int width_ = 1;
  bool sideways_ = false;
  Bin bin_;
  std::vector<std::int32_t> itemsOfBin_;
  std::vector<double> prices_;
  BeamParameters beamParameters_;
  Beam beam_;
};

}  // namespace snugpack
