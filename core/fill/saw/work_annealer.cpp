#include "fill/saw/work_annealer.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "support/rebuild_check.hpp"
#include "support/rough_log2.hpp"

namespace snugpack {
namespace {

/// An operation is about what it takes to estimate one piece.
constexpr std::int64_t kSawOperationsPerEffort = 5;
constexpr std::int64_t kSawOperationsPerMove = 14;

/// While some sheet is overfull, a round may go on to this many times its effort.
constexpr double kMostOvertime = 1.25;
constexpr double kLowestPrice = 0.5;
constexpr double kHighestPrice = 1e5;

/// About the most work that one piece causes: a cut and a trim, each with its setting.
constexpr double kMostWorkOfPiece = 4;

/// A move whose estimate is worse by more than this is not appraised.
constexpr double kMostErrorOfEstimate = 1.5;

/// Of equal work, fewer cuts are better.
constexpr double kTieOfCut = 1e-3;

}  // namespace

WorkAnnealer::WorkAnnealer(const Instance& instance, const SawParameters& parameters, std::uint64_t seed)
    : instance_(instance),
      parameters_(parameters),
      random_(seed),
      estimator_(instance.cutting, parameters.lateCut) {}

void WorkAnnealer::begin(std::vector<SawnSheet> sheets, const SawRound& round) {
  round_ = round;
  bins_.clear();
  double area = 0;
  std::size_t pieces = 0;
  for (SawnSheet& sheet : sheets) {
    Bin& bin = bins_.emplace_back(Bin{std::move(sheet.tree), sheet.room});
    const std::size_t index = bins_.size() - 1;
    bin.estimate = estimator_.of(bin.tree, bin.room);
    bin.burden =
        round.appraiser != nullptr ? appraisedBurdenOf(bin.tree, index) : burdenOf(bin.estimate, index);
    bin.price = round.appraiser != nullptr ? kHighestPrice : parameters_.firstPrice;
    area += bin.estimate.area;
    pieces += bin.tree.leaves.size();
    if (index == round.offcutSheet) leastOffcut_ = round.keepsOffcut ? bin.estimate.offcut : 0;
  }
  meanArea_ = area / static_cast<double>(pieces);
  best_.clear();
  bestBurden_ = std::numeric_limits<double>::infinity();
  overfull_ = 0;
  spent_ = nextReview_ = 0;
  noteIfBest();
}

bool WorkAnnealer::ended() const {
  return static_cast<double>(spent_) >=
         static_cast<double>(round_.effort) * (overfull_ > 0 ? kMostOvertime : 1);
}

Effort WorkAnnealer::advance(Effort budget) {
  const Effort before = spent_;
  do {
    if (spent_ >= nextReview_) review();
    threshold_ = -0.69 * roughLog2(1 - random_.unit()) * temperature_;
    operations_ += kSawOperationsPerMove;
    move();
    spent_ += operations_ / kSawOperationsPerEffort;
    operations_ %= kSawOperationsPerEffort;
  } while (spent_ - before < budget && !ended());
  return spent_ - before;
}

void WorkAnnealer::review() {
  nextReview_ = spent_ + round_.effort / parameters_.reviews;
  const double left = std::max(0.0, 1 - static_cast<double>(spent_) / static_cast<double>(round_.effort + 1));
  temperature_ = parameters_.coolest + (parameters_.hottest - parameters_.coolest) * round_.heat * left;
  if (round_.appraiser != nullptr) return;
  for (Bin& bin : bins_) {
    const double factor =
        bin.estimate.overfill > 0 ? 1 + parameters_.priceRise : 1 - parameters_.priceFall * left;
    bin.price = std::clamp(bin.price * factor, kLowestPrice, kHighestPrice);
  }
}

/// Nothing if the tree has too many stages. An offcut that is too small counts as overfilling.
std::optional<WorkEstimate> WorkAnnealer::estimateOf(const FlatTree& tree, std::size_t bin) {
  operations_ += 4 + std::ssize(tree.leaves);
  WorkEstimate estimate = estimator_.of(tree, bins_[bin].room);
  if (estimate.stages > stagesFrom(instance_.cutting, tree.firstAxis)) return std::nullopt;
  if (bin == round_.offcutSheet) estimate.overfill += std::max(leastOffcut_ - estimate.offcut, 0.0);
  return estimate;
}

double WorkAnnealer::burdenOf(const WorkEstimate& estimate, std::size_t bin) const {
  if (bin != round_.offcutSheet) return estimate.work;
  const double share = parameters_.freeAreaShare;
  return estimate.work - round_.offcutWorth * ((1 - share) * estimate.offcut - share * estimate.area);
}

double WorkAnnealer::appraisedBurdenOf(const FlatTree& tree, std::size_t bin) {
  operations_ += kSawOperationsPerEffort * Appraiser::kEffortForPiece * std::ssize(tree.leaves);
  const Appraisal appraisal = round_.appraiser->of(tree.layout(), bins_[bin].room);
  return static_cast<double>(appraisal.work) + kTieOfCut * static_cast<double>(appraisal.cuts) -
         (bin == round_.offcutSheet ? round_.offcutWorth * appraisal.offcut : 0);
}

double WorkAnnealer::fineOf(double overfill, std::size_t bin) const {
  return overfill > 0 ? bins_[bin].price * (parameters_.leastOverfill + overfill / meanArea_) : 0;
}

/// What a bin may hope for from a move of so many pieces.
double WorkAnnealer::mostGainOf(std::size_t bin, std::size_t pieces) const {
  const WorkEstimate& held = bins_[bin].estimate;
  const double room = static_cast<double>(bins_[bin].room.w) * static_cast<double>(bins_[bin].room.h);
  return fineOf(held.overfill, bin) + kMostWorkOfPiece * static_cast<double>(pieces) +
         (bin == round_.offcutSheet ? round_.offcutWorth * (room - held.offcut) : 0);
}

/// Whether the area alone rules out a move that brings so much from the other bin.
bool WorkAnnealer::isHopeless(std::size_t bin, double addedArea, std::size_t other,
                              std::size_t pieces) const {
  const Bin& taker = bins_[bin];
  const double over =
      taker.estimate.area + addedArea - static_cast<double>(taker.room.w) * static_cast<double>(taker.room.h);
  return bin != other &&
         fineOf(over, bin) - fineOf(taker.estimate.overfill, bin) > threshold_ + mostGainOf(other, pieces);
}

/// Takes the first draft for `bin` and the second for `other`, if that is another bin, or neither.
void WorkAnnealer::decide(std::size_t bin, std::size_t other, std::size_t pieces) {
  const std::array indices{bin, other};
  const std::size_t count = bin == other ? 1 : 2;
  const bool appraises = round_.appraiser != nullptr;
  if (drafts_[0] == bins_[bin].tree) return;
  std::array<WorkEstimate, 2> estimates;
  std::array<double, 2> burdens{};
  double loss = 0;
  for (std::size_t draft = 0; draft < count; ++draft) {
    const std::size_t index = indices[draft];
    const std::optional<WorkEstimate> estimate = estimateOf(drafts_[draft], index);
    if (!estimate || (appraises && estimate->overfill > 0)) return;
    const WorkEstimate& held = bins_[index].estimate;
    estimates[draft] = *estimate;
    burdens[draft] = burdenOf(*estimate, index);
    loss += burdens[draft] - burdenOf(held, index) + fineOf(estimate->overfill, index) -
            fineOf(held.overfill, index);
    const double hope = draft + 1 < count ? mostGainOf(other, pieces) : 0;
    if (loss - hope > (appraises ? kMostErrorOfEstimate : threshold_)) return;
  }
  if (appraises) {
    loss = 0;
    for (std::size_t draft = 0; draft < count; ++draft) {
      burdens[draft] = appraisedBurdenOf(drafts_[draft], indices[draft]);
      loss += burdens[draft] - bins_[indices[draft]].burden;
    }
    if (loss > threshold_) return;
  }
  for (std::size_t draft = 0; draft < count; ++draft) {
    Bin& changed = bins_[indices[draft]];
    overfull_ += int{estimates[draft].overfill > 0} - int{changed.estimate.overfill > 0};
    std::swap(changed.tree, drafts_[draft]);
    changed.estimate = estimates[draft];
    changed.burden = burdens[draft];
  }
  SNUGPACK_CHECK_REBUILD(isSound());
  if (overfull_ == 0) noteIfBest();
}

bool WorkAnnealer::isSound() const {
  int overfull = 0;
  for (const Bin& bin : bins_) {
    const Layout layout = bin.tree.layout();
    const auto liesWithin = [&](const Position& at) {
      const Item& item = instance_.items[at.item];
      return at.x + item.width(at.turned) <= bin.room.w && at.y + item.height(at.turned) <= bin.room.h;
    };
    if (layout.positions.size() != bin.tree.leaves.size()) return false;
    if (bin.estimate.overfill > 0) {
      ++overfull;
    } else if (!std::all_of(layout.positions.begin(), layout.positions.end(), liesWithin)) {
      return false;
    }
  }
  return overfull == overfull_;
}

void WorkAnnealer::noteIfBest() {
  double burden = 0;
  for (const Bin& bin : bins_) burden += bin.burden;
  if (burden >= bestBurden_) return;
  bestBurden_ = burden;
  best_.resize(bins_.size());
  for (std::size_t bin = 0; bin < bins_.size(); ++bin) best_[bin] = bins_[bin].tree;
  operations_ += 2 * std::ssize(bins_);
}

}  // namespace snugpack
