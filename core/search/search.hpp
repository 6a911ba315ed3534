#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "method/method.hpp"
#include "paper/rsra.hpp"
#include "search/parameters.hpp"

namespace snugpack {

enum class Algorithm { Auto, Rsra };

struct SearchOptions {
  Algorithm algorithm = Algorithm::Auto;
  std::uint64_t seed = 1;
  int lane = 0;  ///< Which of the threads or workers this is. Each lane does different work.
  std::vector<std::string> without{};  ///< Components switched off, for the ablation.
  SearchParameters parameters{};

  bool uses(std::string_view component) const {
    return std::find(without.begin(), without.end(), component) == without.end();
  }

  RsraOptions forRsra() const { return {parameters.rsra, uses("scorer2"), seed, lane}; }
};

/// A lower bound on the instance's cost, from the bounds that take little time.
std::int64_t quickBound(const Instance& instance);

/// A search that advances in slices. Its course depends on the options alone, not on how it is sliced.
class Search {
 public:
  /// The instance must outlive the search. Throws InputError if `without` names no component, or the
  /// algorithm does not suit the instance.
  Search(const Instance& instance, const SearchOptions& options);

  /// The smallest slice. The first gives the first layout and the first bound.
  void step();

  /// Steps until `work()` reaches `total` or the search is finished.
  void advanceTo(std::int64_t total);

  /// True once the cost is proved and, but for a strip that is cut freely, the packing is improved at that
  /// cost. In between, `record().proved()` is already true.
  bool finished() const;

  bool started() const { return started_; }
  Effort effortSinceStart() const { return record_.effort() - firstEffort_; }

  /// Units of work done, each about the cost of one whole layout. The first step counts as one.
  std::int64_t work() const { return started_ ? 1 + effortSinceStart() / pieces_ : 0; }

  /// Also takes the costs and bounds of other lanes, and a layout to go on from.
  Record& record() { return record_; }
  const Record& record() const { return record_; }

 private:
  const Instance& instance_;
  std::unique_ptr<Method> method_;
  Record record_;
  std::int64_t pieces_;
  Effort firstEffort_ = 0;
  bool started_ = false;
};

}  // namespace snugpack
