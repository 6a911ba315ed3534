#include "search/sheets/repacking.hpp"

#include <algorithm>
#include <cmath>

#include "fill/beam/prices.hpp"
#include "method/packings.hpp"

namespace snugpack {
namespace {

/// A move takes so many of the pieces left out, and a sheet's worth more.
constexpr std::size_t kFewestRetried = 20;

}  // namespace

Repacking::Repacking(const Instance& instance, const SearchParameters& parameters, std::uint64_t seed)
    : instance_(instance),
      parameters_(parameters.sheets.repack),
      random_(seed),
      hardness_(instance.items.size(), 1),
      pieceArea_(static_cast<double>(instance.area()) / real(instance.pieceCount())),
      beamParameters_(parameters.beam) {}

void Repacking::assign(Packing sheets, std::span<const std::int32_t> leftOut) {
  sheets_ = std::move(sheets);
  leftOut_.assign(leftOut.begin(), leftOut.end());
  chosen_.clear();
  freeAreas_.clear();
  std::size_t pieces = leftOut_.size();
  for (const Layout& layout : sheets_) {
    freeAreas_.push_back(freeArea(instance_, layout));
    pieces += layout.positions.size();
  }
  piecesOnSheet_ =
      static_cast<double>(pieces) / static_cast<double>(std::max<std::size_t>(1, sheets_.size()));
}

double Repacking::worthOf(std::span<const std::int32_t> pieces) const {
  double worth = 0;
  for (const std::int32_t item : pieces) worth += areaOf(instance_.items[item]) * hardness_[item];
  return worth;
}

Effort Repacking::advance(Effort budget) {
  const Effort start = effort_;
  while (!placedAll() && !sheets_.empty() && effort_ - start < budget) {
    if (chosen_.empty()) startMove();
    effort_ += beam_.advance(budget);
    if (beam_.done()) finishPass();
  }
  return sheets_.empty() ? budget : 1 + effort_ - start;
}

void Repacking::chooseSheets() {
  const std::size_t wanted = std::min(sheets_.size(), 1 + random_.below(parameters_.mostSheetsInMove));
  while (chosen_.size() < wanted) {
    std::size_t sheet = random_.below(sheets_.size());
    const std::size_t rival = random_.below(sheets_.size());
    if (freeAreas_[rival] > freeAreas_[sheet] && random_.chance(parameters_.emptierBias)) sheet = rival;
    if (std::count(chosen_.begin(), chosen_.end(), sheet) == 0) chosen_.push_back(sheet);
  }
}

void Repacking::startMove() {
  chooseSheets();
  refilled_.clear();
  retried_ = std::min(leftOut_.size(), kFewestRetried + static_cast<std::size_t>(piecesOnSheet_));
  if (retried_ < leftOut_.size()) random_.shuffle(leftOut_);
  pool_.assign(leftOut_.end() - static_cast<std::ptrdiff_t>(retried_), leftOut_.end());
  for (const std::size_t sheet : chosen_) {
    for (const Position& position : sheets_[sheet].positions) pool_.push_back(position.item);
  }
  std::sort(pool_.begin(), pool_.end());

  // The beam widens with time, and sooner where the sheets are few and hold many pieces.
  const auto sheets = static_cast<double>(sheets_.size());
  const auto pieces = static_cast<double>(pool_.size());
  const double widest = std::min({real(effort_) * parameters_.widening / (pieces * sheets * sheets),
                                  piecesOnSheet_ * piecesOnSheet_ * piecesOnSheet_ * parameters_.mostWidth,
                                  Beam::kMostWords / (4 * pieces + 200)});
  const double most = widest * random_.unit();
  width_ = 1 + static_cast<int>(most * random_.unit());
  startPass();
}

void Repacking::startPass() {
  const SheetKind& sheet = instance_.sheets[sheets_[chosen_[refilled_.size()]].sheet];
  sideways_ = random_.chance(0.5);
  bin_.width = sideways_ ? sheet.h : sheet.w;
  bin_.height = sideways_ ? sheet.w : sheet.h;
  bin_.items.clear();
  itemsOfBin_.clear();
  prices_.clear();
  const double scale = parameters_.priceScale * jitter(random_, parameters_.scaleJitter);
  for (const std::int32_t index : pool_) {
    if (!itemsOfBin_.empty() && itemsOfBin_.back() == index) {
      ++bin_.items.back().count;
      continue;
    }
    const Item& item = instance_.items[index];
    bin_.items.push_back({item.width(sideways_), item.height(sideways_), 1, item.mayTurn});
    itemsOfBin_.push_back(index);
    const double area = areaOf(item);
    prices_.push_back(scale * area *
                      (hardness_[index] * std::sqrt(std::sqrt(area / pieceArea_)) *
                       jitter(random_, parameters_.priceJitter)));
  }
  const BeamSettings settings{
      .rank = beamParameters_.rank,
      .waste = beamParameters_.waste,
      .width = width_,
      .stepWeight = jitter(random_, parameters_.stepJitter),
      .wasteWeight = parameters_.wasteWeight * jitter(random_, parameters_.wasteJitter)};
  effort_ += beam_.start(bin_, prices_, settings) + 2 * static_cast<Effort>(pool_.size());
}

void Repacking::finishPass() {
  Filling filling = beam_.result();
  Layout layout{0, std::move(filling.positions), sheets_[chosen_[refilled_.size()]].sheet};
  for (Position& position : layout.positions) {
    if (sideways_) std::swap(position.x, position.y);
    position.item = itemsOfBin_[position.item];
  }
  layout.height = heightReached(layout.positions, instance_.items);
  refilled_.push_back(std::move(layout));
  effort_ += 10 + 2 * static_cast<Effort>(pool_.size());
  pool_.clear();
  for (std::size_t i = 0; i < itemsOfBin_.size(); ++i)
    pool_.insert(pool_.end(), filling.leftOut[i], itemsOfBin_[i]);
  while (pool_.empty() && refilled_.size() < chosen_.size())
    refilled_.push_back({0, {}, sheets_[chosen_[refilled_.size()]].sheet});
  refilled_.size() < chosen_.size() ? startPass() : finishMove();
}

void Repacking::finishMove() {
  double gain = worthOf(std::span(leftOut_).last(retried_)) - worthOf(pool_);
  for (std::size_t i = 0; i < chosen_.size(); ++i) {
    const double before = freeAreas_[chosen_[i]];
    const double after = freeArea(instance_, refilled_[i]);
    const SheetKind& sheet = instance_.sheets[refilled_[i].sheet];
    gain += parameters_.leftoverWeight * (after * after - before * before) / (real(sheet.w) * real(sheet.h));
  }
  if (pool_.empty() || gain >= -parameters_.temperature * pieceArea_ * random_.unit()) {
    leftOut_.resize(leftOut_.size() - retried_);
    leftOut_.insert(leftOut_.end(), pool_.begin(), pool_.end());
    for (std::size_t i = 0; i < chosen_.size(); ++i) {
      sheets_[chosen_[i]] = std::move(refilled_[i]);
      freeAreas_[chosen_[i]] = freeArea(instance_, sheets_[chosen_[i]]);
    }
  }
  const double rate = parameters_.hardening / static_cast<double>(sheets_.size());
  for (const std::size_t sheet : chosen_) {
    for (const Position& position : sheets_[sheet].positions)
      hardness_[position.item] += parameters_.softening * (1 - hardness_[position.item]);
  }
  for (const std::int32_t item : std::span(leftOut_).last(std::min(leftOut_.size(), pool_.size())))
    hardness_[item] += rate;
  chosen_.clear();
}

}  // namespace snugpack
