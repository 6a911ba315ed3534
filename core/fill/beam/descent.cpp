#include "fill/beam/descent.hpp"

#include <cassert>
#include <cmath>

#include "bounds/rounding.hpp"

namespace snugpack {
namespace {

constexpr Effort kEffortToAdvise = 60;

/// As a share of a typical side.
constexpr double kWidestTolerance = 0.25;

Bin turnedOver(Bin bin) {
  std::swap(bin.width, bin.height);
  for (Item& item : bin.items) std::swap(item.w, item.h);
  return bin;
}

Advice adviceOf(const TightParameters& tight) {
  Advice advice;
  const auto turn = [&](Dial dial, double by) {
    advice.turns[static_cast<std::size_t>(dial)] = static_cast<float>(by);
  };
  turn(Dial::PriceOfWidth, tight.steeperPrices);
  turn(Dial::PriceOfHeight, tight.steeperPrices);
  turn(Dial::WidthMatch, tight.moreWidthMatch);
  turn(Dial::HeightMatch, tight.moreHeightMatch);
  turn(Dial::StepCost, -tight.lessStepCost);
  return advice;
}

void follow(const Advice& advice, BeamSettings& settings) {
  WasteParameters& waste = settings.waste;
  RankParameters& rank = settings.rank;
  const std::initializer_list<std::pair<double*, Dial>> weights{
      {&waste.stepCost, Dial::StepCost},
      {&waste.noSingleHeight, Dial::NoSingleHeight},
      {&waste.noSingleWidth, Dial::NoSingleWidth},
      {&waste.stepSlope, Dial::StepSlope},
      {&waste.roughness, Dial::Roughness},
      {&waste.stepUnfillable, Dial::StepUnfillable},
      {&waste.widthMatch, Dial::WidthMatch},
      {&waste.heightMatch, Dial::HeightMatch},
      {&waste.acrossWeight, Dial::AcrossWeight},
      {&waste.alongWeight, Dial::AlongWeight},
      {&waste.narrowness, Dial::Narrowness},
      {&waste.sliverWeight, Dial::SliverWeight},
      {&waste.levellingWeight, Dial::LevellingWeight},
      {&waste.shutOutWeight, Dial::ShutOutWeight},
      {&rank.smallValley, Dial::SmallValley},
      {&rank.lowFirst, Dial::LowFirst},
      {&rank.higherWallBonus, Dial::HigherWallBonus},
      {&rank.rivalCost, Dial::RivalCost},
      {&rank.lateWidening, Dial::LateWidening},
      {&rank.latePriceRise, Dial::LatePriceRise},
      {&rank.earlyWasteWeight, Dial::EarlyWasteWeight},
  };
  for (const auto& [weight, dial] : weights) *weight *= advice.factor(dial);
}

}  // namespace

Descent::Descent(Load load, Growth growth, const BeamParameters& parameters, std::uint64_t seed)
    : load_{growth == Growth::Sideways ? turnedOver(load.bin) : load.bin, std::move(load.items)},
      sideways_(growth == Growth::Sideways),
      parameters_(parameters.descent),
      unguided_{parameters.rank, parameters.waste},
      random_(seed),
      stripWidth_(load.bin.width),
      prices_(load_.bin.items, parameters.prices) {
  const Bin& bin = load.bin;
  assert(!bin.items.empty() && (!sideways_ || bin.floor.size() == 1));
  double pieces = 0;
  for (const Item& item : bin.items) {
    covered_ += item.area() * item.count;
    pieces += item.count;
  }
  widening_ = std::min(1.0, parameters_.widening * (1 + pieces / parameters_.piecesToWidenTwice));
  area_ = static_cast<double>(covered_);
  pieceArea_ = area_ / pieces;
  for (std::size_t i = 0; i < bin.floor.size(); ++i) {
    const Length end = i + 1 < bin.floor.size() ? bin.floor[i + 1].x : bin.width;
    covered_ += Area{end - bin.floor[i].x} * bin.floor[i].y;
    least_ = std::max(least_, bin.floor[i].y);
  }
  least_ = std::max(least_, rowsFor(covered_, bin.width));
  const Length across = sideways_ ? least_ : bin.width;
  measures_ = measuresOf(load_.bin.items, across);
  const double piecesAcross = real(across) / std::sqrt(pieceArea_);
  const double segments = static_cast<double>(bin.floor.size()) + std::min(pieces, 2 * piecesAcross);
  const double levelWords = 2 * static_cast<double>(bin.items.size()) + 10 * segments + 100;
  widest_ = std::max(1.0, Beam::kMostWords / (2 * pieces + levelWords));
}

std::optional<Layout> Descent::step(Record& record, const Guide& guide) {
  const Length least = std::max(record.lowerBound(), least_);
  const Length toBeat = record.height();
  if (beam_.done() || ceiling() >= toBeat || ceiling() < least) record.spend(startPass(least, toBeat, guide));
  record.spend(beam_.advance(kEffortInStep));
  if (!beam_.done()) return std::nullopt;

  const Filling filling = beam_.result();
  record.spend(static_cast<Effort>(filling.positions.size() + filling.leftOut.size()));
  leftOut_ = filling.areaLeftOut / pieceArea_;
  if (filling.areaLeftOut == 0) {
    stride_ = 2 * (toBeat - ceiling());
    failuresInRow_ = 0;
    return layoutOf(filling);
  }
  ++failuresInRow_;
  stride_ = (toBeat - ceiling()) / 2;
  if (!narrow_) width_ *= 1 + (isTight() ? parameters_.widening : widening_);
  if (width_ > widest_) width_ = std::max(1.0, widest_ * parameters_.restartFraction);
  prices_.learn(filling.leftOut);
  if (random_.chance(parameters_.freshStart * spareShare())) prices_.forget();
  return std::nullopt;
}

Effort Descent::startPass(Length least, Length toBeat, const Guide& guide) {
  ceiling() = std::max(least, toBeat - std::max<Length>(1, stride_));
  assert(spareArea() >= 0);
  narrow_ = random_.chance(parameters_.narrowChance);
  const double width = narrow_ ? std::max(1.0, width_ * parameters_.narrowShare) : width_;
  const double spare = spareArea() / pieceArea_;
  Advice advice;
  BeamSettings settings = unguided_;
  if (isTight()) {
    advice = adviceOf(parameters_.tight);
  } else if (parameters_.guided > 0) {
    advice = guide(measuresOf(measures_, spareArea() / area_, spare, width));
    for (float& turn : advice.turns)
      turn += static_cast<float>(parameters_.dialNoise * (2 * random_.unit() - 1));
    settings.waste.roughness = parameters_.guidedRoughness;
    settings.waste.narrowness = parameters_.guidedNarrowness;
  }
  follow(advice, settings);
  settings.spareArea = spareArea();
  settings.width = static_cast<int>(width);
  settings.stepWeight = jitter(random_, 1 + parameters_.stepJitter);
  settings.wasteWeight = (1 + parameters_.tightWasteWeight / (1 + spare / parameters_.tightSpare)) *
                         advice.factor(Dial::WasteWeight);
  const double tolerance = std::min(parameters_.mostTolerance, parameters_.tolerance * spareShare()) *
                           advice.factor(Dial::Tolerance);
  settings.tolerance = static_cast<Length>(std::min(tolerance, kWidestTolerance) * std::sqrt(pieceArea_) *
                                           jitter(random_, 1 + parameters_.toleranceJitter));
  const double scale = (parameters_.priceScale + parameters_.priceOfSpare * spareShare()) *
                       advice.factor(Dial::PriceScale) * jitter(random_, 1 + parameters_.priceJitter);
  return kEffortToAdvise + beam_.start(load_.bin, prices_.quote(scale, random_, advice), settings);
}

Layout Descent::layoutOf(const Filling& filling) const {
  Layout layout{0, filling.positions};
  for (Position& position : layout.positions) {
    const Item& item = load_.bin.items[position.item];
    if (sideways_) std::swap(position.x, position.y);
    layout.height = std::max(layout.height, position.y + item.height(position.turned != sideways_));
    position.item = load_.items[position.item];
  }
  return layout;
}

}  // namespace snugpack
