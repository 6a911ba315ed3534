// Outlines, angles, and what a nested material cannot have.
#include <algorithm>
#include <cmath>
#include <set>

#include "problem/error.hpp"
#include "problem/limits.hpp"
#include "problem/outline.hpp"
#include "problem/plane/figure.hpp"
#include "problem/validation.hpp"

namespace snugpack::validation {
namespace {

std::string placeOf(const Vertex& point) {
  return point.x.toString() + ", " + point.y.toString();
}

/// To about a hundred-thousandth of the first segment's length.
Vertex crossingOf(const plane::Segment& a, const plane::Segment& b) {
  const auto ticks = [](Decimal from, Decimal to) { return static_cast<double>((to - from).ticks()); };
  const auto offLine = [&](const Vertex& point) {
    return std::abs(ticks(b.from.x, b.to.x) * ticks(b.from.y, point.y) -
                    ticks(b.from.y, b.to.y) * ticks(b.from.x, point.x));
  };
  const double share = offLine(a.from) / std::max(offLine(a.from) + offLine(a.to), 1.0);
  const double length = std::abs(ticks(a.from.x, a.to.x)) + std::abs(ticks(a.from.y, a.to.y));
  Decimal::Ticks step = 1;
  while (static_cast<double>(step) * 1e6 < length) step *= 10;
  const auto between = [&](Decimal from, Decimal to) {
    const Decimal::Ticks at = from.ticks() + static_cast<Decimal::Ticks>(share * ticks(from, to));
    return Decimal::fromTicks((at + (at < 0 ? -step : step) / 2) / step * step);
  };
  return {between(a.from.x, a.to.x), between(a.from.y, a.to.y)};
}

/// Rims may touch in a point. Each passes it by two spokes, and these pairs must nest as brackets do.
std::optional<std::string> findFaultAt(const plane::Figure& figure, const Vertex& point) {
  const std::vector<plane::Spoke> spokes = figure.around(point).spokes;
  std::vector<std::size_t> open;
  for (std::size_t index = 0; index < spokes.size(); ++index) {
    const auto& [direction, edge, isForward] = spokes[index];
    if (index > 0 && !plane::comesBefore(spokes[index - 1].direction, direction))
      return "runs twice along one line from " + placeOf(point);
    const std::size_t leaving = figure.edge(edge).to == point ? figure.edgeAfter(edge) : edge;
    if (!open.empty() && open.back() == leaving) {
      open.pop_back();
    } else {
      open.push_back(leaving);
    }
  }
  if (open.empty()) return std::nullopt;
  return "crosses itself at " + placeOf(point);
}

std::optional<std::string> findCrossing(const plane::Figure& figure) {
  std::optional<std::string> fault;
  std::set<std::pair<Decimal, Decimal>> touches;
  figure.anyEdgesNear(figure, {}, Decimal(), [&](std::size_t first, std::size_t second) {
    if (first == second) return false;
    const plane::Segment a = figure.edge(first);
    const plane::Segment b = figure.edge(second);
    if (first < second && plane::crossProperly(a, b)) {
      fault = "crosses itself at " + placeOf(crossingOf(a, b));
    } else if (b.from != a.to && plane::liesOn(a, b.from) && touches.emplace(b.from.x, b.from.y).second) {
      fault = findFaultAt(figure, b.from);
    }
    return fault.has_value();
  });
  return fault;
}

std::optional<std::string> findFaultOfRing(const Ring& ring) {
  if (ring.empty()) return "has a ring without points";
  const auto far = std::find_if_not(ring.begin(), ring.end(), plane::isInRange);
  if (far != ring.end())
    return "has a point at " + placeOf(*far) + ", past the limit of " + std::to_string(kMaxSize);
  const Vertex& first = ring.front();
  if (ring.size() < 3) return "has a ring of fewer than 3 points at " + placeOf(first);
  const auto second =
      std::find_if(ring.begin(), ring.end(), [&](const Vertex& point) { return point != first; });
  if (std::all_of(second, ring.end(), [&](const Vertex& point) {
        return plane::sideOf({first, *second}, point) == 0;
      }))
    return "has a ring without area at " + placeOf(first);
  return std::nullopt;
}

/// What follows "The list of angles of ...".
std::optional<std::string> findFaultOfAngles(const std::optional<Angles>& angles) {
  if (!angles || angles->any) return std::nullopt;
  if (angles->degrees.empty()) return " is empty. The angle 0 leaves a piece unturned.";
  if (angles->degrees.size() <= kMaxAngles) return std::nullopt;
  return " has " + aboveLimit(angles->degrees.size(), "angles", kMaxAngles) + " Allow any angle instead.";
}

void checkAnglesAndPoints(const Job& job) {
  const auto codeOf = [](const Angles& angles) { return angles.degrees.empty() ? "invalid" : "limit"; };
  if (const auto fault = findFaultOfAngles(job.angles))
    throw InputError("The job's list of angles" + *fault, codeOf(*job.angles));
  std::size_t inJob = 0;
  for (std::size_t index = 0; index < job.parts.size(); ++index) {
    const Part& part = job.parts[index];
    const auto name = [&] { return numbered("part ", index, part.label); };
    if (const auto fault = findFaultOfAngles(part.angles))
      throw PartError(index, "The list of angles of " + name() + *fault, codeOf(*part.angles));
    std::size_t points = 0;
    for (const Ring& ring : part.outline) points += ring.size();
    if (points > kMaxPointsInPart)
      throw PartError(index,
                      "The outline of " + name() + " has " + aboveLimit(points, "points", kMaxPointsInPart),
                      "limit");
    if ((inJob += points) > kMaxPoints)
      throw PartError(
          index, "With " + name() + " the outlines have " + aboveLimit(inJob, "points", kMaxPoints), "limit");
  }
}

}  // namespace

void checkNesting(const Job& job) {
  checkAnglesAndPoints(job);
  std::set<std::string_view> nested;
  for (std::size_t index = 0; index < job.parts.size(); ++index) {
    const Part& part = job.parts[index];
    if (!isNested(job, part)) continue;
    nested.insert(part.material);
    if (job.cuts == Cuts::Free) continue;
    throw PartError(index,
                    "Guillotine cuts cannot free " + numbered("part ", index, part.label) +
                        (part.outline.empty()
                             ? " at the angles that it may take. Allow 0, or 0 and 90, or cut the job freely."
                             : ", which has an outline. Cut the job freely."));
  }
  if (nested.empty()) return;

  std::set<std::int32_t> inRuns;
  for (const GrainRun& run : job.runs) inRuns.insert(run.parts.begin(), run.parts.end());
  std::int64_t pieces = 0;
  for (std::size_t index = 0; index < job.parts.size(); ++index) {
    const Part& part = job.parts[index];
    if (!nested.contains(part.material)) continue;
    const auto name = [&] { return numbered("part ", index, part.label); };
    if (part.edges.any() || inRuns.contains(static_cast<std::int32_t>(index))) {
      throw PartError(index, "The material of " + name() +
                                 " is nested, since it has outlines or odd angles, so the part cannot " +
                                 (part.edges.any() ? "have edge banding." : "be in a grain run."));
    }
    if (part.quantity > kMaxNestedPieces - pieces) {
      throw PartError(index,
                      "With " + name() + " the job has more pieces to nest than the limit of " +
                          std::to_string(kMaxNestedPieces) + ". Split it into smaller jobs.",
                      "limit");
    }
    pieces += std::max<std::int64_t>(part.quantity, 0);
  }
}

void checkOutline(const Job& job, std::size_t part) {
  const Part& row = job.parts[part];
  if (row.outline.empty()) return;
  const auto refuse = [&](const std::optional<std::string>& fault) {
    if (fault)
      throw PartError(part, "The outline of " + numbered("part ", part, row.label) + ' ' + *fault + '.',
                      "outline");
  };
  for (const Ring& ring : row.outline) refuse(findFaultOfRing(ring));
  refuse(findCrossing(plane::Figure(row.outline)));
  const OutlineBox box = boxOf(row.outline);
  if (box.w == row.w && box.h == row.h) return;
  refuse("measures " + box.w.toString() + " x " + inUnit(job, box.h) + ", but the part says " +
         row.w.toString() + " x " + inUnit(job, row.h) + ". Correct its width and height, or leave them out");
}

}  // namespace snugpack::validation
