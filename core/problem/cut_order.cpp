#include "problem/cut_order.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <numeric>
#include <queue>
#include <utility>

namespace snugpack {
namespace {

class Fence {
 public:
  explicit Fence(std::span<const PendingCut> cuts) : cuts_(cuts), links_(cuts.size()) {
    std::vector<std::int32_t> byMeasure(cuts.size());
    std::iota(byMeasure.begin(), byMeasure.end(), 0);
    std::sort(byMeasure.begin(), byMeasure.end(),
              [&](std::int32_t a, std::int32_t b) { return cuts[a].measure > cuts[b].measure; });
    settings_.reserve(cuts.size());
    for (std::size_t rank = 0; rank < cuts.size(); ++rank) {
      if (rank == 0 || cuts[byMeasure[rank]].measure != cuts[byMeasure[rank - 1]].measure)
        settings_.emplace_back();
      links_[byMeasure[rank]].setting = static_cast<std::int32_t>(settings_.size() - 1);
    }
    for (std::int32_t cut = 0; cut < std::ssize(cuts); ++cut) {
      const std::int32_t after = cuts[cut].after;
      if (after == PendingCut::kFirst || links_[after].setting != links_[cut].setting)
        ++settings_[links_[cut].setting].blocked;
      if (after == PendingCut::kFirst) continue;
      std::array<std::int32_t, 2>& frees = links_[after].frees;
      frees[frees[0] == kNoCut ? 0 : 1] = cut;
    }
  }

  OrderedCuts order() && {
    ordered_.cuts.reserve(cuts_.size());
    if (!cuts_.empty()) release(0);
    while (ordered_.cuts.size() < cuts_.size()) {
      Queue& queue = complete_.empty() ? begun_ : complete_;
      const std::int32_t setting = queue.top().second;
      queue.pop();
      if (settings_[setting].first != kNoCut) cutAt(setting);
    }
    return std::move(ordered_);
  }

 private:
  static constexpr std::int32_t kNoCut = -1;

  struct Link {
    std::int32_t setting = 0;
    std::array<std::int32_t, 2> frees{kNoCut, kNoCut};
    std::int32_t next = kNoCut;  ///< In its setting's list.
  };

  /// The cuts of one measure. The largest measure is the first.
  struct Setting {
    std::int32_t blocked = 0;     ///< So many wait for a cut of another measure.
    std::int32_t first = kNoCut;  ///< The list of those whose panels are there.
    std::int32_t last = kNoCut;
  };

  /// Of a rank and a setting, the lowest first.
  using Turn = std::pair<std::int32_t, std::int32_t>;
  using Queue = std::priority_queue<Turn, std::vector<Turn>, std::greater<>>;

  void release(std::int32_t cut) {
    const std::int32_t index = links_[cut].setting;
    Setting& setting = settings_[index];
    (setting.first == kNoCut ? setting.first : links_[setting.last].next) = cut;
    setting.last = cut;
    if (--setting.blocked == 0) {
      complete_.emplace(setting.first, index);
    } else {
      begun_.emplace(cuts_[cut].cut.stage, index);
    }
  }

  void cutAt(std::int32_t setting) {
    ++ordered_.settings;
    std::int32_t& first = settings_[setting].first;
    while (first != kNoCut) {
      const std::int32_t cut = std::exchange(first, links_[first].next);
      ordered_.cuts.push_back(cuts_[cut].cut);
      for (const std::int32_t freed : links_[cut].frees) {
        if (freed == kNoCut) continue;
        if (links_[freed].setting == setting) {
          links_[freed].next = std::exchange(first, freed);
        } else {
          release(freed);
        }
      }
    }
  }

  std::span<const PendingCut> cuts_;
  std::vector<Link> links_;
  std::vector<Setting> settings_;
  Queue complete_;  ///< Settings with no cut blocked, by their first cut.
  Queue begun_;     ///< The others that have some cut to make, by its stage.
  OrderedCuts ordered_;
};

}  // namespace

OrderedCuts orderForFence(std::span<const PendingCut> cuts) {
  return Fence(cuts).order();
}

}  // namespace snugpack
