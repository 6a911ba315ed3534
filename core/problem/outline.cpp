#include "problem/outline.hpp"

#include <algorithm>

namespace snugpack {
namespace {

constexpr Decimal::Ticks kQuarterTurn = Decimal(90).ticks();
constexpr Decimal::Ticks kWholeTurn = Decimal(360).ticks();

/// The list that holds for a part, or none if `rotate` decides.
const std::optional<Angles>& listedAnglesOf(const Job& job, const Part& part) {
  return part.angles || part.rotate ? part.angles : job.angles;
}

}  // namespace

bool Job::mayRotate(const Part& part) const {
  const std::optional<Angles>& listed = listedAnglesOf(*this, part);
  if (!listed) return part.rotate.value_or(rotate);
  return listed->any || std::any_of(listed->degrees.begin(), listed->degrees.end(), [](Decimal angle) {
           return (angle.ticks() - kQuarterTurn) % (2 * kQuarterTurn) == 0;
         });
}

Angles anglesOf(const Job& job, const Part& part) {
  const std::optional<Angles>& listed = listedAnglesOf(job, part);
  if (!listed) {
    if (!job.mayRotate(part)) return {{Decimal()}};
    return {{Decimal(), Decimal(90), Decimal(180), Decimal(270)}};
  }
  if (listed->any) return {{}, true};
  Angles angles = *listed;
  for (Decimal& angle : angles.degrees)
    angle = Decimal::fromTicks((angle.ticks() % kWholeTurn + kWholeTurn) % kWholeTurn);
  std::sort(angles.degrees.begin(), angles.degrees.end());
  angles.degrees.erase(std::unique(angles.degrees.begin(), angles.degrees.end()), angles.degrees.end());
  return angles;
}

std::vector<Ring> ringsOf(const Job& job, const Part& part) {
  if (!part.outline.empty()) return part.outline;
  const auto [w, h] = cutSizeOf(job, part);
  return {{{Decimal(), Decimal()}, {w, Decimal()}, {w, h}, {Decimal(), h}}};
}

bool isNested(const Job& job, const Part& part) {
  const std::optional<Angles>& listed = listedAnglesOf(job, part);
  const auto isOdd = [](Decimal angle) { return angle.ticks() % kQuarterTurn != 0; };
  return !part.outline.empty() ||
         (listed && (listed->any || std::any_of(listed->degrees.begin(), listed->degrees.end(), isOdd)));
}

bool isNested(const Job& job, const std::string& material) {
  return std::any_of(job.parts.begin(), job.parts.end(),
                     [&](const Part& part) { return part.material == material && isNested(job, part); });
}

}  // namespace snugpack
