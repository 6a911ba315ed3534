#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <sstream>
#include <string>
#include <vector>

#include "bounds/brute_force.hpp"
#include "support/random.hpp"

// Seeded jobs whose best height is known by means that share nothing with the bounds.

namespace snugpack::testing {

/// How many jobs a test tries. SNUGPACK_CAMPAIGN=100 makes it a hundred times as many.
inline int rounds(int usual) {
  const char* factor = std::getenv("SNUGPACK_CAMPAIGN");
  return factor == nullptr ? usual : usual * std::stoi(factor);
}

/// For rounds that are whole searches, which the sanitizers make twenty times slower.
inline int searchRounds(int usual) {
#ifdef __SANITIZE_ADDRESS__
  usual /= 5;
#endif
  return rounds(usual);
}

inline std::string describe(const Instance& instance) {
  std::ostringstream text;
  text << "width " << instance.width;
  for (const Item& item : instance.items) {
    text << ", " << item.count << " of " << item.w << "x" << item.h << (item.mayTurn ? " turning" : "");
  }
  return text.str();
}

/// Adds pieces that fit as given, in the form that Instance asks for.
inline void addPieces(Instance& instance, Length w, Length h, std::int32_t count, bool turning) {
  const bool mayTurn = turning && w != h && h <= instance.width;
  if (mayTurn && w < h) std::swap(w, h);
  for (Item& item : instance.items) {
    if (item.w != w || item.h != h || item.mayTurn != mayTurn) continue;
    item.count += count;
    return;
  }
  instance.items.push_back({w, h, count, mayTurn});
}

/// With and without quantities; no piece, some or all may turn.
inline Instance tinyJob(std::uint64_t seed, int mostPieces = 7) {
  Random random(seed);
  Instance instance{random.between(2, 12), {}};
  const Length widest = random.between((instance.width + 1) / 2, instance.width);
  const Length tallest = random.between(2, 8);
  const double turning = static_cast<double>(random.below(3)) / 2;
  const Length mostCopies = random.chance(0.5) ? 1 : 4;
  for (Length left = random.between(mostPieces / 2, mostPieces); left > 0;) {
    const Length count = random.between(1, std::min(left, mostCopies));
    const Length w = random.between(1, widest);
    const Length h = random.between(1, tallest);
    addPieces(instance, w, h, static_cast<std::int32_t>(count), random.chance(turning));
    left -= count;
  }
  return instance;
}

/// The pieces of a rectangle, cut straight through or into pinwheels. Its height is their best.
inline Instance cutJob(std::uint64_t seed, Length width, Length height, std::size_t pieces) {
  Random random(seed);
  std::vector<std::pair<Length, Length>> sizes{{width, height}};
  for (std::size_t tries = 0; sizes.size() < pieces && tries < 10 * pieces; ++tries) {
    auto& size = sizes[random.below(sizes.size())];
    const auto [w, h] = size;
    if (w > 2 && h > 2 && sizes.size() + 4 <= pieces && random.chance(0.3)) {
      const Length left = random.between(1, w - 2);
      const Length right = random.between(left + 1, w - 1);
      const Length low = random.between(1, h - 2);
      const Length high = random.between(low + 1, h - 1);
      size = {right - left, high - low};
      sizes.insert(sizes.end(), {{right, low}, {w - right, high}, {w - left, h - high}, {left, h - low}});
    } else if (w > 1 && random.chance(0.5)) {
      size.first = random.between(1, w - 1);
      sizes.emplace_back(w - size.first, h);
    } else if (h > 1) {
      size.second = random.between(1, h - 1);
      sizes.emplace_back(w, h - size.second);
    }
  }
  Instance instance{width, {}};
  const double turning = static_cast<double>(random.below(3)) / 2;
  for (const auto& [w, h] : sizes) addPieces(instance, w, h, 1, random.chance(turning));
  return instance;
}

/// A few pieces in a strip of any width up to kMaxSide. Many sides are within a unit of a simple fraction of
/// the width, where a rounding error would show.
inline Instance wideJob(std::uint64_t seed) {
  Random random(seed);
  const Length scale =
      Length{1} << (random.chance(0.3) ? 30 : random.between(5, random.chance(0.5) ? 8 : 29));
  Instance instance{random.chance(0.3) ? scale : random.between(scale / 2, scale), {}};
  const auto side = [&](Length whole) {
    if (random.chance(0.4)) return random.between(1, whole);
    const Length parts = random.between(2, 6);
    return std::clamp<Length>(whole * random.between(1, parts - 1) / parts + random.between(-1, 1), 1, whole);
  };
  const Length tallest = random.chance(0.7) ? instance.width : (random.chance(0.5) ? kMaxSide : 20);
  const double turning = static_cast<double>(random.below(3)) / 2;
  for (Length left = random.between(3, 6); left > 0;) {
    const Length count = random.chance(0.7) ? 1 : random.between(1, left);
    const Length w = side(instance.width);
    const Length h = side(tallest);
    addPieces(instance, w, h, static_cast<std::int32_t>(count), random.chance(turning));
    left -= count;
  }
  return instance;
}

struct KnownJob {
  Instance instance;
  Length best;
};

/// The same job on a finer grid, with a sliver of width added that no piece can use.
inline KnownJob withCommonFactors(KnownJob job, std::uint64_t seed) {
  Random random(seed);
  auto& items = job.instance.items;
  const auto factor = [&] { return random.between(2, random.chance(0.5) ? 9 : kMaxSide / 13); };
  const bool turning = std::any_of(items.begin(), items.end(), [](const Item& item) { return item.mayTurn; });
  const Length across = factor();
  const Length along = turning ? across : factor();
  job.instance.width = job.instance.width * across + random.between(0, across - 1);
  for (Item& item : items) {
    item.w *= across;
    item.h *= along;
  }
  job.best *= along;
  return job;
}

/// Jobs whose pieces can fill every row of a box exactly, and yet have no layout in it. Chance seldom makes
/// one.
inline std::vector<Instance> deceptiveJobs() {
  return {{9, {{7, 3}, {2, 10}, {2, 1}, {5, 8}, {1, 8}, {1, 6}, {3, 1}, {8, 1}}},
          {7, {{3, 2}, {4, 1}, {1, 3}, {3, 4}, {2, 3, 2}, {1, 2}, {5, 2}}},
          {6, {{1, 3, 2}, {5, 1}, {4, 1, 2}, {2, 3}, {2, 1}, {3, 1}}},
          {10, {{4, 4}, {6, 6}, {3, 3}, {1, 7}, {5, 1}, {1, 5}, {8, 5}, {2, 1}}}};
}

/// Deceptive jobs, tiny ones, the same with common factors, and wide ones.
inline const std::vector<KnownJob>& bruteForcedJobs() {
  static const std::vector<KnownJob> jobs = [] {
    std::vector<KnownJob> made;
    for (const Instance& job : deceptiveJobs()) made.push_back({job, PairSearch::bestHeight(job)});
    for (int seed = 0; seed < rounds(3000); ++seed) {
      const Instance tiny = tinyJob(seed);
      made.push_back({tiny, PairSearch::bestHeight(tiny)});
      if (seed % 3 != 0) continue;
      made.push_back(withCommonFactors(made.back(), seed));
      const Instance wide = wideJob(seed);
      made.push_back({wide, PairSearch::bestHeight(wide)});
    }
    return made;
  }();
  return jobs;
}

/// A rectangle of any size cut into about so many pieces, and in half of the jobs repeated along the strip.
inline KnownJob largeCutJob(std::uint64_t seed, std::size_t pieces) {
  Random random(~seed);
  const Length scale = Length{1} << (random.chance(0.6) ? random.between(5, 11) : random.between(12, 30));
  const Length width = random.between(scale / 2, scale);
  const Length height = random.between(scale / 2, scale);
  KnownJob job{cutJob(seed, width, height, pieces), height};
  const Length mostRepeats = random.chance(0.5) ? 4 : 1'000'000 / static_cast<Length>(pieces);
  const Length repeats = random.chance(0.5) ? 1 : random.between(2, mostRepeats);
  for (Item& item : job.instance.items) item.count *= static_cast<std::int32_t>(repeats);
  job.best *= repeats;
  return job;
}

}  // namespace snugpack::testing
