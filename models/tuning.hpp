#pragma once

#include <functional>
#include <string>
#include <vector>

#include "search/search.hpp"

namespace snugpack {

/// A search's height in percent above the quick bound, once it has spent each of these ascending efforts.
std::vector<double> gapsAfter(const Instance& job, const SearchOptions& options,
                              const std::vector<Effort>& efforts);

struct Tuning {
  std::vector<std::string> prefixes;  ///< Of the names of the parameters to tune.
  int steps = 1000;
  Effort effort = 2'000'000;  ///< Of a search. A step makes two.
  bool guillotine = false;
  std::uint64_t seed = 1;
};

/// Simultaneous perturbation (Spall, doi:10.1109/9.119632) on the logarithms of the parameters. A step draws
/// a job, searches it with all of them disturbed and with the opposite, and moves towards the better. Returns
/// assignments for `setParameter`. Throws InputError if a prefix names nothing that can be tuned.
std::vector<std::string> tune(SearchParameters start, const Tuning& tuning,
                              const std::function<void(int)>& onStep);

}  // namespace snugpack
