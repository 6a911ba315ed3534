#include "problem/verify/bodies.hpp"

#include <algorithm>

#include "problem/outline.hpp"
#include "problem/turning.hpp"

namespace snugpack {
namespace {

using plane::Figure;
using plane::Segment;

/// Doubles turn a point to within 1e-14 of the size.
constexpr std::int64_t kSizesPerError = 2'000'000'000'000;

void moveToOrigin(std::vector<Ring>& rings) {
  const OutlineBox box = boxOf(rings);
  for (Ring& ring : rings) {
    for (Vertex& point : ring) point = {point.x - box.x, point.y - box.y};
  }
}

std::vector<Ring> turnedRings(std::vector<Ring> rings, Decimal degrees) {
  moveToOrigin(rings);
  const Rotation turn = rotationBy(degrees);
  const bool isExact = isRightAngle(degrees);
  const auto cos = static_cast<std::int64_t>(turn.cos);
  const auto sin = static_cast<std::int64_t>(turn.sin);
  const auto rounded = [](double ticks) { return Decimal::fromTicks(static_cast<Decimal::Ticks>(ticks)); };
  for (Ring& ring : rings) {
    for (Vertex& point : ring) {
      if (isExact) {
        point = {point.x * cos - point.y * sin, point.x * sin + point.y * cos};
      } else {
        const auto [x, y] =
            turn({static_cast<double>(point.x.ticks()), static_cast<double>(point.y.ticks())});
        point = {rounded(x), rounded(y)};
      }
    }
  }
  moveToOrigin(rings);
  return rings;
}

/// Whether some sector round the point is material of both.
bool overlapAt(const Figure& a, const Figure& b, const Vertex& shift, const Vertex& point) {
  const plane::Surroundings ofA = a.around(point);
  const plane::Surroundings ofB = b.around(point - shift);
  bool inA = ofA.startsInside;
  bool inB = ofB.startsInside;
  auto nextA = ofA.spokes.begin();
  auto nextB = ofB.spokes.begin();
  while (!(inA && inB) && (nextA != ofA.spokes.end() || nextB != ofB.spokes.end())) {
    const bool passesA =
        nextB == ofB.spokes.end() ||
        (nextA != ofA.spokes.end() && !plane::comesBefore(nextB->direction, nextA->direction));
    const bool passesB =
        !passesA || (nextB != ofB.spokes.end() && !plane::comesBefore(nextA->direction, nextB->direction));
    if (passesA) inA = !inA, ++nextA;
    if (passesB) inB = !inB, ++nextB;
  }
  return inA && inB;
}

/// Where two figures overlap, their edges cross, or they overlap round a corner of one that is on the other's
/// rim, or a whole ring of one lies in the other. `b` is moved by `shift`.
bool figuresAreCloser(const Figure& a, const Figure& b, const Vertex& shift, Decimal gap) {
  const auto isTooNear = [&](const Segment& edge, const Vertex& corner) {
    if (gap > Decimal()) return plane::isCloserThan(edge, corner, gap);
    return corner != edge.to && plane::liesOn(edge, corner) && overlapAt(a, b, shift, corner);
  };
  const auto edgesClash = [&](std::size_t first, std::size_t second) {
    const Segment ofA = a.edge(first);
    const Segment ofB{b.edge(second).from + shift, b.edge(second).to + shift};
    return isTooNear(ofA, ofB.from) || (ofA.from != ofB.from && isTooNear(ofB, ofA.from)) ||
           (plane::Bounds::of(ofA).meets(plane::Bounds::of(ofB)) && plane::crossProperly(ofA, ofB));
  };
  const auto hasRingIn = [](const Figure& inner, const Figure& outer, const Vertex& by) {
    return std::any_of(inner.rings().begin(), inner.rings().end(), [&](std::size_t first) {
      const plane::Surroundings seen = outer.around(inner.edge(first).from + by);
      return seen.startsInside && seen.spokes.empty();
    });
  };
  return a.anyEdgesNear(b, shift, gap, edgesClash) || hasRingIn(b, a, shift) ||
         hasRingIn(a, b, Vertex{} - shift);
}

}  // namespace

std::size_t Bodies::add(const Placement& piece, Decimal degrees) {
  const auto [known, isNew] = formOfPose_.try_emplace({piece.part, degrees}, forms_.size());
  if (isNew) forms_.push_back({&job_.parts[piece.part], degrees});
  ++forms_[known->second].users;
  bodies_.push_back({{{piece.x, piece.y}, {piece.x + piece.w, piece.y + piece.h}}, known->second});
  return bodies_.size() - 1;
}

std::size_t Bodies::add(const Defect& rectangle) {
  const auto [x, y, w, h] = rectangle;
  bodies_.push_back({{{x, y}, {x + w, y + h}}, forms_.size()});
  forms_.push_back({.users = 1});
  return bodies_.size() - 1;
}

const Bodies::Form& Bodies::formOf(const Body& body) {
  Form& form = forms_[body.form];
  if (form.figure) return form;
  const auto [w, h] = body.bounds.high - body.bounds.low;
  form.figure.emplace(
      turnedRings(ringsOf(job_, form.part != nullptr ? *form.part : Part{w, h}), form.degrees));
  if (!isRightAngle(form.degrees)) form.error = Decimal::fromTicks((w + h).ticks() / kSizesPerError + 4);
  return form;
}

bool Bodies::areCloser(std::size_t first, std::size_t second, Decimal gap) {
  const plane::Bounds a = bodies_[first].bounds;
  const plane::Bounds b = bodies_[second].bounds;
  if (std::max({a.low.x - b.high.x, b.low.x - a.high.x, a.low.y - b.high.y, b.low.y - a.high.y}) >= gap)
    return false;
  const Form& ofA = formOf(bodies_[first]);
  const Form& ofB = formOf(bodies_[second]);
  return figuresAreCloser(*ofA.figure, *ofB.figure, b.low - a.low, gap + ofA.error + ofB.error);
}

void Bodies::release(std::size_t body) {
  Form& form = forms_[bodies_[body].form];
  if (--form.users == 0) form.figure.reset();
}

}  // namespace snugpack
