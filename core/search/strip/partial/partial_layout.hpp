#pragma once

#include <cassert>
#include <memory>
#include <optional>

#include "fill/beam/load.hpp"
#include "method/method.hpp"
#include "search/parameters.hpp"

namespace snugpack {

/// The lower part of a layout: some pieces in place, and the skyline that the others must stay above.
struct PartialLayout {
  explicit PartialLayout(const Instance& instance) : remaining(countsOf(instance)), skyline(instance.width) {}

  void add(const Position& position) {
    assert(remaining[position.item] > 0);
    positions.push_back(position);
    --remaining[position.item];
  }

  std::vector<Position> positions;
  Counts remaining;
  Skyline skyline;
};

/// Makes one partial layout after another, in small steps that it charges to the record.
class PartialLayoutSource {
 public:
  virtual ~PartialLayoutSource() = default;
  virtual std::optional<PartialLayout> step(Record& record) = 0;
};

/// Completes each partial layout of a source by beam search on the pieces that remain.
std::unique_ptr<Method> makeCompletion(const Instance& instance, std::unique_ptr<PartialLayoutSource> source,
                                       const SearchParameters& parameters, std::uint64_t seed);

}  // namespace snugpack
