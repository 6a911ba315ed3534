#include "nest/stock/yard.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "nest/overlap/mover.hpp"

namespace snugpack::nest {
namespace {

constexpr double kNoiseOfSums = 1e-12;

int compareSums(double a, double b) {
  const double noise = kNoiseOfSums * std::max(a, b);
  return static_cast<int>(a > b + noise) - static_cast<int>(a < b - noise);
}

/// How many times a supply's cost and area one copy of a nest spends.
double amountOf(const Yard& yard, const Nest& nest) {
  const Supply& supply = yard.supplyOf(nest);
  return supply.isStrip ? std::max(0.0, yard.lengthOf(nest) - supply.freeLength) : 1;
}

}  // namespace

bool Spending::isLessThan(const Spending& other) const {
  for (const auto aim : {&Spending::unplaced, &Spending::cost, &Spending::area}) {
    if (const int order = compareSums(this->*aim, other.*aim); order != 0) return order < 0;
  }
  return false;
}

bool Spending::betterThan(const Spending& other) const {
  return isLessThan(other) || (!other.isLessThan(*this) && freeEnd > other.freeEnd);
}

double Yard::lengthOf(const Nest& nest) const {
  double length = 0;
  for (const Pose& pose : nest.poses) length = std::max(length, topOf(pose));
  return length;
}

double Yard::areaOf(const std::vector<Pose>& poses) const {
  double area = 0;
  for (const Pose& pose : poses) area += task.areas[figureOf(pose)];
  return area;
}

Bin Yard::binOf(const Nest& nest) const {
  const Supply& supply = supplyOf(nest);
  Bin bin = supply.bin;
  if (supply.isStrip) bin.h = std::max(lengthOf(nest), supply.freeLength);
  return bin;
}

double Yard::fillOf(const Nest& nest) const {
  const Supply& supply = supplyOf(nest);
  const double length = supply.isStrip ? std::max(lengthOf(nest), supply.freeLength) : supply.bin.h;
  return nest.poses.empty() ? 0 : areaOf(nest.poses) / (supply.bin.w * length);
}

double Yard::priceOf(const Nest& nest) const {
  constexpr double kTrace = 1e-40;
  const Supply& supply = supplyOf(nest);
  return amountOf(*this, nest) * (supply.cost > 0 ? supply.cost : kTrace * supply.area);
}

Spending Yard::spendingOf(const Nesting& nesting) const {
  Spending spending;
  for (const Nest& nest : nesting) {
    const Supply& supply = supplyOf(nest);
    const double amount = amountOf(*this, nest) * static_cast<double>(nest.repeat);
    spending.cost += amount * supply.cost;
    spending.area += amount * supply.area;
    if (supply.isStrip || nest.poses.empty()) continue;
    spending.freeEnd = std::max(spending.freeEnd, supply.bin.w * (supply.bin.h - lengthOf(nest)));
  }
  for (std::size_t figure = 0; const std::int64_t pieces : unplacedOf(nesting))
    spending.unplaced += static_cast<double>(pieces) * task.areas[figure++];
  return spending;
}

std::vector<std::int64_t> Yard::unplacedOf(const Nesting& nesting) const {
  std::vector<std::int64_t> left;
  left.reserve(task.figures.size());
  for (const Figure& figure : task.figures) left.push_back(figure.count);
  for (const Nest& nest : nesting) {
    for (const Pose& pose : nest.poses) left[figureOf(pose)] -= nest.repeat;
  }
  return left;
}

std::vector<std::int64_t> Yard::stockLeftBy(const Nesting& nesting) const {
  std::vector<std::int64_t> left;
  left.reserve(task.supplies.size());
  for (const Supply& supply : task.supplies) left.push_back(supply.count);
  for (const Nest& nest : nesting) left[nest.supply] -= nest.repeat;
  return left;
}

std::optional<Pose> Yard::fittedInto(const Bin& bin, Pose pose) const {
  if (const Reach reach = reachOf(shapes[pose.shape], bin); reach.fits()) return within(reach, pose);
  const Turns& turns = shapes.turnsOf(figureOf(pose));
  for (std::int32_t shape = turns.first; shape < turns.first + turns.count; ++shape) {
    const Reach reach = reachOf(shapes[shape], bin);
    if (reach.fits()) return within(reach, turnedInPlace(shapes, pose, shape));
  }
  return std::nullopt;
}

void Yard::tidy(Nesting& nesting) const {
  std::map<std::pair<std::int32_t, std::vector<std::int32_t>>, Nest*> seen;
  for (Nest& nest : nesting) {
    if (nest.repeat == 0 || supplyOf(nest).isStrip) continue;
    std::vector<std::int32_t> figures;
    figures.reserve(nest.poses.size());
    for (const Pose& pose : nest.poses) figures.push_back(figureOf(pose));
    std::sort(figures.begin(), figures.end());
    Nest& first = *seen.try_emplace({nest.supply, std::move(figures)}, &nest).first->second;
    if (&first == &nest) continue;
    if (lengthOf(nest) < lengthOf(first)) std::swap(first, nest);
    first.repeat += std::exchange(nest.repeat, 0);
  }
  std::erase_if(nesting, [&](const Nest& nest) {
    return nest.repeat == 0 || (nest.poses.empty() && !supplyOf(nest).isTaken);
  });
}

void splitOff(Nesting& nesting, std::size_t index, std::int64_t copies) {
  if (nesting[index].repeat <= copies) return;
  Nest others = nesting[index];
  others.repeat -= copies;
  nesting[index].repeat = copies;
  nesting.push_back(std::move(others));
}

std::int64_t posesIn(const Nesting& nesting) {
  std::int64_t poses = 0;
  for (const Nest& nest : nesting) poses += std::ssize(nest.poses);
  return poses;
}

}  // namespace snugpack::nest
