#pragma once

#include <optional>

#include "fill/beam/descent.hpp"
#include "fill/guillotine/ruin_recreate.hpp"
#include "search/parameters.hpp"
#include "search/sheets/reopening.hpp"

namespace snugpack {

/// Gathers the waste into one large offcut at no more cost. It takes the sheet with the most free area for
/// shorter than it is, and lets ruin and recreate find room on all the sheets for what then sticks out. With
/// free cutting, the beam also packs that sheet alone.
class OffcutSearch {
 public:
  OffcutSearch(const Instance& instance, const SearchParameters& parameters, std::uint64_t seed);

  /// False once it has had its effort for the record's cost, or no larger offcut is possible.
  bool hasWork(const Record& record) const { return !isCurrent(record) || effortLeft_ > 0; }

  void step(Record& record);

 private:
  bool isCurrent(const Record& record) const {
    return cost_ == record.score().cost && stockArea_ == record.score().stockArea;
  }
  bool startRound(Record& record);
  std::size_t roomiest(const Packing& packing) const;
  void stepRound(Record& record);
  void stepBeam(Record& record);

  const Instance& instance_;
  const SearchParameters& parameters_;
  Random random_;
  RuinRecreate search_;
  Reopening reopening_;
  std::int64_t cost_ = -1;
  double stockArea_ = 0;
  Effort effortLeft_ = 0;
  Effort roundLeft_ = 0;
  Effort patience_ = 0;
  Length stride_ = 1;  ///< By how much more than needed a round shortens the sheet.
  int axis_ = 1;
  std::int32_t shortened_ = 0;  ///< The true kind of the shortened sheet.
  std::int64_t roundRevision_ = 0;

  std::optional<Descent> descent_;
  std::size_t descentLayout_ = 0;  ///< In the record's packing.
  Record lastSheet_;               ///< That sheet as a strip.
  std::int64_t descentRevision_ = -1;
};

}  // namespace snugpack
