#include "nest/stock/filling.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace snugpack::nest {
namespace {

constexpr std::size_t kSuppliesTried = 4;
/// What a first layout may be expected to cover.
constexpr double kLikelyFill = 0.7;
/// With more pieces of one figure than this, a strip is not tried without lattices.
constexpr std::int64_t kMostWithoutLattice = 1'000;
/// After so many figures found no room, one more is skipped each time, so that a sheet does not try them all.
constexpr std::size_t kFailuresToSkip = 4;

}  // namespace

Filling::Filling(Yard& yard, Lattices& lattices, Nesting start, double noise)
    : yard_(yard),
      lattices_(lattices),
      nesting_(std::move(start)),
      noise_(noise),
      left_(yard.unplacedOf(nesting_)),
      stock_(yard.stockLeftBy(nesting_)) {
  std::vector<std::pair<double, std::int32_t>> sizes;
  for (std::int32_t figure = 0; figure < std::ssize(left_); ++figure) {
    if (left_[figure] > 0)
      sizes.emplace_back(-yard.shapes.turnsOf(figure).hullArea * jitter(yard.random, noise), figure);
  }
  std::sort(sizes.begin(), sizes.end());
  for (const auto& [size, figure] : sizes) order_.push_back(figure);
}

std::optional<Nesting> Filling::step() {
  if (trial_) {
    if (preparesShape(*trial_)) return std::nullopt;
    const Effort before = trial_->placer.effort();
    if (trial_->nextLattice < order_.size()) {
      layLattice(*trial_);
    } else {
      placePiece(*trial_);
    }
    yard_.spent += 1 + trial_->placer.effort() - before;
    if (trial_->next < order_.size()) return std::nullopt;
    judge(std::move(trial_->nest));
    trial_.reset();
    if (choices_.empty() && chosen_) commit();
    return std::nullopt;
  }
  if (choices_.empty()) listChoices();
  if (!choices_.empty()) {
    begin(choices_.back());
    choices_.pop_back();
    return std::nullopt;
  }
  for (std::int32_t supply = 0; supply < std::ssize(stock_); ++supply) {
    if (yard_.task.supplies[supply].isTaken && stock_[supply] != 0)
      nesting_.push_back({supply, std::abs(stock_[supply])});
  }
  isOver_ = true;
  return std::move(nesting_);
}

void Filling::listChoices() {
  double wanted = 0;
  std::int64_t mostCopies = 0;
  for (const std::int32_t figure : order_) {
    wanted += yard_.task.areas[figure] * static_cast<double>(left_[figure]) / kLikelyFill;
    mostCopies = std::max(mostCopies, left_[figure]);
  }
  std::vector<std::pair<double, std::int32_t>> rates;
  for (std::int32_t index = 0; index < std::ssize(stock_) && !order_.empty(); ++index) {
    const Supply& supply = yard_.task.supplies[index];
    if (stock_[index] <= 0) continue;
    const double rate = supply.isStrip
                            ? supply.cost / supply.bin.w
                            : yard_.priceOf({index}) / std::min(wanted, supply.bin.w * supply.bin.h);
    rates.emplace_back(rate * jitter(yard_.random, noise_), index);
  }
  std::sort(rates.begin(), rates.end());
  const bool isPaidFor = !rates.empty() && rates.front().first == 0;
  rates.resize(std::min(rates.size(), isPaidFor ? 1 : kSuppliesTried));
  std::reverse(rates.begin(), rates.end());
  for (const auto& [rate, supply] : rates) {
    if (mostCopies >= Lattices::kLeastPieces) choices_.push_back({supply, true});
    if (mostCopies <= kMostWithoutLattice || !yard_.task.supplies[supply].isStrip)
      choices_.push_back({supply, false});
  }
  yard_.spent += std::ssize(order_) / 4 + std::ssize(stock_);
}

void Filling::begin(Choice choice) {
  const Bin& bin = yard_.task.supplies[choice.supply].bin;
  const Nest empty{choice.supply};
  trial_.emplace(Trial{.nest = empty,
                       .placer = {yard_.shapes, bin},
                       .left = left_,
                       .nextLattice = choice.withLattices ? 0 : order_.size(),
                       .freeArea = bin.w * bin.h});
  yard_.spent += 10 + yard_.shapes.count() / 64;
}

/// A raster of very many points is a step of its own.
bool Filling::preparesShape(const Trial& trial) {
  const std::int32_t figure = order_[trial.nextLattice < order_.size() ? trial.nextLattice : trial.next];
  for (const std::int32_t shape : yard_.shapes.turnsOf(figure).usual) {
    if (!yard_.shapes[shape].rows.slabs.empty()) continue;
    yard_.shapes.withRasters(shape);
    return true;
  }
  return false;
}

/// Lattices lie in bands, one above the other.
void Filling::layLattice(Trial& trial) {
  const std::int32_t figure = order_[trial.nextLattice++];
  if (trial.left[figure] < Lattices::kLeastPieces) return;
  const Effort before = lattices_.effort();
  const std::vector<Pose> band =
      lattices_.band(figure, yard_.supplyOf(trial.nest).bin, trial.left[figure], trial.placer);
  for (const Pose& pose : band) {
    trial.placer.add(pose);
    trial.nest.poses.push_back(pose);
    trial.nest.hasLattice = true;
    trial.freeArea -= yard_.task.areas[figure];
    --trial.left[figure];
  }
  yard_.spent += lattices_.effort() - before;
}

void Filling::placePiece(Trial& trial) {
  const std::int32_t figure = order_[trial.next];
  const double area = yard_.task.areas[figure];
  // Pieces that tile a sheet may exceed it by the rounding of their areas.
  if (trial.left[figure] == 0 || area > trial.freeArea * (1 + 1e-9)) {
    ++trial.next;
  } else if (const std::optional<Pose> pose = trial.placer.place(figure)) {
    trial.nest.poses.push_back(*pose);
    trial.freeArea -= area;
    --trial.left[figure];
  } else {
    if (!trial.nest.poses.empty() && !yard_.supplyOf(trial.nest).isStrip) ++trial.failures;
    trial.next += 1 + trial.failures / kFailuresToSkip;
  }
}

void Filling::judge(Nest nest) {
  if (nest.poses.empty()) {
    // It holds none of the pieces that are left. The sign keeps the count of a supply that is taken.
    stock_[nest.supply] = -std::abs(stock_[nest.supply]);
    return;
  }
  const double area = yard_.areaOf(nest.poses);
  const double price = yard_.priceOf(nest);
  const double rate = (price > 0 ? price / area : -area) * jitter(yard_.random, noise_);
  const bool isShorter = chosen_ && rate == chosenRate_ && yard_.lengthOf(nest) < yard_.lengthOf(*chosen_);
  if (chosen_ && rate >= chosenRate_ && !isShorter) return;
  chosen_ = std::move(nest);
  chosenRate_ = rate;
}

void Filling::commit() {
  Nest& nest = nesting_.emplace_back(std::move(*chosen_));
  chosen_.reset();
  std::map<std::int32_t, std::int64_t> uses;
  for (const Pose& pose : nest.poses) ++uses[yard_.figureOf(pose)];
  nest.repeat = std::abs(stock_[nest.supply]);
  for (const auto& [figure, pieces] : uses) nest.repeat = std::min(nest.repeat, left_[figure] / pieces);
  for (const auto& [figure, pieces] : uses) left_[figure] -= pieces * nest.repeat;
  stock_[nest.supply] = std::abs(stock_[nest.supply]) - nest.repeat;
  std::erase_if(order_, [&](std::int32_t figure) { return left_[figure] == 0; });
}

}  // namespace snugpack::nest
