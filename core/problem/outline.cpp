#include "problem/outline.hpp"

#include <algorithm>

#include "problem/plane/figure.hpp"

namespace snugpack {
namespace {

constexpr Decimal::Ticks kQuarterTurn = Decimal(90).ticks();
constexpr Decimal::Ticks kWholeTurn = Decimal(360).ticks();

/// The list that holds for a part, or none if `rotate` decides.
const std::optional<Angles>& listedAnglesOf(const Job& job, const Part& part) {
  return part.angles || part.rotate ? part.angles : job.angles;
}

}  // namespace

OutlineBox boxOf(const std::vector<Ring>& outline) {
  const auto first =
      std::find_if(outline.begin(), outline.end(), [](const Ring& ring) { return !ring.empty(); });
  if (first == outline.end()) return {};
  Vertex low = first->front();
  Vertex high = low;
  for (const Ring& ring : outline) {
    for (const auto& [x, y] : ring) {
      low = {std::min(low.x, x), std::min(low.y, y)};
      high = {std::max(high.x, x), std::max(high.y, y)};
    }
  }
  return {low.x, low.y, high.x - low.x, high.y - low.y};
}

void takeSizeOfOutline(Part& part) {
  // A far corner that a user's program rounded apart from the points is off by less than this share.
  constexpr std::int64_t kSidesPerRounding = 1'000'000'000;
  // Points this far out would overflow the box. `validate` refuses them.
  const auto isInRange = [](const Ring& ring) {
    return std::all_of(ring.begin(), ring.end(), plane::isInRange);
  };
  if (part.outline.empty() || !std::all_of(part.outline.begin(), part.outline.end(), isInRange)) return;
  const OutlineBox box = boxOf(part.outline);
  for (const auto& [stated, side] : {std::pair(&part.w, box.w), {&part.h, box.h}}) {
    const Decimal rounding = Decimal::fromTicks(side.ticks() / kSidesPerRounding);
    if (*stated == Decimal() || (side - rounding <= *stated && *stated <= side + rounding)) *stated = side;
  }
}

Cost areaOf(const Job& job, const Part& part) {
  if (!part.outline.empty()) return plane::Figure(part.outline).area();
  const auto [w, h] = cutSizeOf(job, part);
  return Cost::product(w, h);
}

Decimal withinTurn(Decimal degrees) {
  return Decimal::fromTicks((degrees.ticks() % kWholeTurn + kWholeTurn) % kWholeTurn);
}

bool isRightAngle(Decimal degrees) {
  return degrees.ticks() % kQuarterTurn == 0;
}

bool isSideways(Decimal degrees) {
  return (degrees.ticks() - kQuarterTurn) % (2 * kQuarterTurn) == 0;
}

bool allows(const Angles& angles, Decimal degrees) {
  return angles.any || std::binary_search(angles.degrees.begin(), angles.degrees.end(), withinTurn(degrees));
}

bool Job::mayRotate(const Part& part) const {
  const std::optional<Angles>& listed = listedAnglesOf(*this, part);
  if (!listed) return part.rotate.value_or(rotate);
  return listed->any || std::any_of(listed->degrees.begin(), listed->degrees.end(), isSideways);
}

Angles anglesOf(const Job& job, const Part& part) {
  const std::optional<Angles>& listed = listedAnglesOf(job, part);
  if (!listed) {
    if (!job.mayRotate(part)) return {{Decimal()}};
    return {{Decimal(), Decimal(90), Decimal(180), Decimal(270)}};
  }
  if (listed->any) return {{}, true};
  Angles angles = *listed;
  for (Decimal& angle : angles.degrees) angle = withinTurn(angle);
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
  if (!part.outline.empty()) return true;
  if (!listedAnglesOf(job, part)) return false;
  const Angles angles = anglesOf(job, part);
  return angles.any || !std::all_of(angles.degrees.begin(), angles.degrees.end(), isRightAngle) ||
         !allows(angles, Decimal()) || (allows(angles, Decimal(270)) && !allows(angles, Decimal(90)));
}

bool isNested(const Job& job) {
  return std::any_of(job.parts.begin(), job.parts.end(),
                     [&](const Part& part) { return isNested(job, part); });
}

bool isNested(const Job& job, const std::string& material) {
  return std::any_of(job.parts.begin(), job.parts.end(),
                     [&](const Part& part) { return part.material == material && isNested(job, part); });
}

}  // namespace snugpack
