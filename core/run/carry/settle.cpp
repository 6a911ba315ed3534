#include "run/carry/settle.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <stdexcept>
#include <tuple>

#include "problem/limits.hpp"
#include "problem/outline.hpp"
#include "problem/pinned.hpp"
#include "problem/verify.hpp"
#include "run/run.hpp"

namespace snugpack::carry {
namespace {

/// A part, its place, and its angle if its material is nested.
using Spot = std::tuple<std::int32_t, Decimal, Decimal, Decimal>;

/// Takes layouts while their pieces and their stock last. Pinned pieces are set aside from the start.
class Settler {
 public:
  explicit Settler(const Job& job) : job_(job), checker_(job), inRun_(job.parts.size()) {
    for (const Part& part : job.parts) left_.push_back(part.quantity);
    for (const GrainRun& run : job.runs) {
      for (const std::int32_t part : run.parts) inRun_[part] = true;
    }
    for (std::int32_t index = 0; index < std::ssize(job.stock); ++index) {
      if (job.stock[index].pinned.empty()) continue;
      const StockLayout layout = layoutOfPins(job, job.stock[index], index);
      for (std::size_t piece = 0; piece < layout.placements.size(); ++piece) {
        pinned_[{index, layout.material}].insert(spotOf(pinOf(layout, piece)));
        --left_[layout.placements[piece].part];
      }
    }
  }

  /// Takes as many of the proposal's sheets as it can: whole, or with `mayThin` less the pieces not wanted.
  void take(Proposal& proposal, std::size_t origin, bool mayThin) {
    for (const std::int32_t stock : proposal.stock) {
      while (proposal.layout.repeat > 0 && takeOn(stock, proposal, origin, mayThin)) {
      }
    }
  }

  bool hasPiecesLeft(const std::string& material) const {
    for (std::size_t part = 0; part < left_.size(); ++part) {
      if (left_[part] > 0 && job_.parts[part].material == material) return true;
    }
    return false;
  }

  /// Gives back the layouts of a material that were taken after the first `count`.
  void giveBack(const std::string& material, std::size_t count) {
    for (std::size_t index = taken_.size(); index-- > count;) {
      const StockLayout& layout = taken_[index].layout;
      if (layout.material != material) continue;
      for (const auto& [part, pieces] : unpinnedCounts(layout)) left_[part] += pieces * layout.repeat;
      sheets_[{layout.stock, material}] -= layout.repeat;
      taken_.erase(taken_.begin() + static_cast<std::ptrdiff_t>(index));
    }
  }

  std::size_t takenCount() const { return taken_.size(); }

  Settled finish(std::size_t noOrigin) && {
    for (const auto& [use, spots] : pinned_) {
      if (sheets_[use] == 0) taken_.push_back({pinnedLayout(job_, use.first), noOrigin});
    }
    std::map<std::string, std::size_t> rank;
    for (const std::string& material : materialsOf(job_)) rank.emplace(material, rank.size());
    std::stable_sort(taken_.begin(), taken_.end(), [&](const Taken& a, const Taken& b) {
      return std::pair(rank.at(a.layout.material), a.origin) <
             std::pair(rank.at(b.layout.material), b.origin);
    });
    Settled settled;
    for (Taken& taken : taken_) {
      settled.plan.layouts.push_back(std::move(taken.layout));
      settled.origins.push_back(taken.origin);
    }
    for (std::int32_t part = 0; part < std::ssize(left_); ++part) {
      if (left_[part] > 0) settled.plan.unplaced.push_back({part, left_[part]});
    }
    for (const Tally& tally : talliesOf(job_, settled.plan))
      settled.plan.cost = settled.plan.cost + tally.cost;
    return settled;
  }

 private:
  /// An entry of stock and a material.
  using Use = std::pair<std::int32_t, std::string>;

  struct Taken {
    StockLayout layout;
    std::size_t origin;
  };

  Spot spotOf(const Pin& piece) const {
    const bool hasAngle = checker_.isOfOutlines(job_.parts[piece.part].material);
    return {piece.part, piece.x, piece.y, hasAngle ? withinTurn(piece.degrees()) : Decimal()};
  }

  const std::set<Spot>& pinsOf(const StockLayout& layout) const {
    const auto found = pinned_.find({layout.stock, layout.material});
    return found == pinned_.end() ? noPins_ : found->second;
  }

  /// The verifier does not ask for the pieces that a pin implies before it in a grain run.
  bool hasAllPins(const StockLayout& layout) const {
    std::size_t unpinned = 0;
    for (const auto& [part, pieces] : unpinnedCounts(layout)) unpinned += pieces;
    return layout.placements.size() - unpinned == pinsOf(layout).size();
  }

  std::map<std::int32_t, std::int64_t> unpinnedCounts(const StockLayout& layout) const {
    const std::set<Spot>& pins = pinsOf(layout);
    std::map<std::int32_t, std::int64_t> counts;
    for (std::size_t piece = 0; piece < layout.placements.size(); ++piece) {
      if (!pins.contains(spotOf(pinOf(layout, piece)))) ++counts[layout.placements[piece].part];
    }
    return counts;
  }

  /// Drops the pieces that are not wanted any more, and then those whose grain run is not whole.
  void thin(StockLayout& layout) const {
    const std::set<Spot>& pins = pinsOf(layout);
    std::map<std::int32_t, std::int64_t> counts;
    std::set<Spot> ofRuns;
    erasePieces(layout, [&](const Pin& piece) {
      if (!pins.contains(spotOf(piece)) && ++counts[piece.part] > left_[piece.part]) return true;
      if (inRun_[piece.part] && !piece.rotated) ofRuns.insert(spotOf(piece));
      return false;
    });
    erasePieces(layout, [&](const Pin& piece) {
      if (!inRun_[piece.part] || pins.contains(spotOf(piece))) return false;
      const std::vector<Placement> run = piecesWith(job_, placementOf(job_, piece));
      return !std::all_of(run.begin(), run.end(),
                          [&](const Placement& one) { return ofRuns.contains(spotOf(pinOf(one))); });
    });
  }

  bool takeOn(std::int32_t stock, Proposal& proposal, std::size_t origin, bool mayThin) {
    const Stock& entry = checker_.stock()[stock];
    std::int64_t& sheets = sheets_[{stock, proposal.layout.material}];
    const std::int64_t room = (entry.h ? entry.quantity.value_or(kMaxSheets) : 1) - sheets;
    if (room == 0) return false;
    StockLayout layout = proposal.layout;
    layout.stock = stock;
    thin(layout);
    if (!hasAllPins(layout)) return false;
    const bool isWhole = !proposal.touched && layout.placements.size() == proposal.layout.placements.size();
    if (layout.placements.empty() || (!isWhole && !mayThin)) return false;
    const bool keepsItsCuts =
        isWhole && proposal.rules == rulesOf(job_, entry) && !checker_.findFault(layout);
    if (!keepsItsCuts && finishLayout(checker_, layout)) return false;

    const auto counts = unpinnedCounts(layout);
    layout.repeat = std::min(layout.repeat, room);
    for (const auto& [part, pieces] : counts) layout.repeat = std::min(layout.repeat, left_[part] / pieces);
    for (const auto& [part, pieces] : counts) left_[part] -= pieces * layout.repeat;
    sheets += layout.repeat;
    proposal.layout.repeat -= layout.repeat;
    taken_.push_back({std::move(layout), origin});
    return true;
  }

  const Job& job_;
  LayoutChecker checker_;
  std::vector<bool> inRun_;
  std::vector<std::int64_t> left_;
  std::map<Use, std::set<Spot>> pinned_;
  std::set<Spot> noPins_;
  std::map<Use, std::int64_t> sheets_;
  std::vector<Taken> taken_;
};

}  // namespace

Settled settle(const Job& job, std::vector<Proposal> proposals) {
  Settler settler(job);
  const auto takeAll = [&](bool mayThin) {
    for (std::size_t index = 0; index < proposals.size(); ++index)
      settler.take(proposals[index], index, mayThin);
  };
  takeAll(false);
  const std::size_t whole = settler.takenCount();
  takeAll(true);
  if (settler.takenCount() > whole) {
    for (const std::string& material : materialsOf(job)) {
      if (settler.hasPiecesLeft(material)) settler.giveBack(material, whole);
    }
  }
  return std::move(settler).finish(proposals.size());
}

void addBounds(const Job& job, Plan& plan, const std::vector<std::optional<MaterialBound>>& known) {
  plan.bounds = quickBounds(job);
  plan.lowerBound = Cost();
  for (std::size_t index = 0; index < plan.bounds.size(); ++index) {
    MaterialBound& bound = plan.bounds[index];
    if (index < known.size() && known[index] && known[index]->cost >= bound.cost &&
        known[index]->length >= bound.length)
      bound = *known[index];
    plan.lowerBound = plan.lowerBound + bound.cost;
  }
  if (const auto fault = findPlanFault(job, plan))
    throw std::logic_error("An edited plan is not valid: " + *fault);
}

}  // namespace snugpack::carry
