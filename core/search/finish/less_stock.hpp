#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "fill/guillotine/ruin_recreate.hpp"
#include "search/parameters.hpp"
#include "search/sheets/reopening.hpp"

namespace snugpack {

/// Looks for less area of stock at no more cost, so that free offcuts are not cut into for no gain. A round
/// exchanges up to three sheets in use for up to three others, and lets ruin and recreate find room there.
class LessStock {
 public:
  /// The instance and the parameters must outlive it.
  LessStock(const Instance& instance, const SearchParameters& parameters, std::uint64_t seed);

  /// False once it has had its effort for the record's cost, or finds no exchange that has the pieces' area.
  bool hasWork(const Record& record) const {
    return suits_ && record.score().unplaced == 0 && (cost_ != record.score().cost || effortLeft_ > 0);
  }

  void step(Record& record);

 private:
  using Counts = std::vector<std::int32_t>;  ///< By kind of sheet.

  bool startRound(Record& record);
  std::optional<Counts> drawExchange(const Packing& packing, const Counts& inUse, Record& record);

  const Instance& instance_;
  const SearchParameters& parameters_;
  Random random_;
  RuinRecreate search_;
  Reopening reopening_;
  bool suits_;
  std::int64_t cost_ = -1;
  Effort effortLeft_ = 0;
  Effort roundLeft_ = 0;
  double stockArea_ = 0;  ///< That the round set out to beat.
};

}  // namespace snugpack
