#include <array>

#include "../text/text.hpp"
#include "json_formats.hpp"

namespace snugpack::read {
namespace {

/// Along sparrow's x and y.
using Vector = std::array<Decimal, 2>;

Vector readPoint(const Json& point) {
  if (point.size() != 2) point.fail("A point must be [x, y], not " + excerpt(point.source()) + ".");
  const auto xy = listOf(&point, [](const Json& coordinate) {
    const Decimal value = coordinate.decimal();
    if (value > Decimal(kMaxSize) || value < Decimal(-kMaxSize))
      coordinate.fail("A coordinate is beyond the limit of " + std::to_string(kMaxSize) + ".", "limit");
    return value;
  });
  return {xy[0], xy[1]};
}

/// The sides of an outline, if it is an upright rectangle. Points that repeat or lie on a side are allowed.
std::optional<Vector> sidesOfOutline(const Json& outline) {
  constexpr std::size_t kMostPoints = 1000;
  if (outline.size() < 4 || outline.size() > kMostPoints) return std::nullopt;
  const std::vector<Vector> points = listOf(&outline, readPoint);
  Vector low = points.front();
  Vector high = low;
  for (const Vector& point : points) {
    low = {std::min(low[0], point[0]), std::min(low[1], point[1])};
    high = {std::max(high[0], point[0]), std::max(high[1], point[1])};
  }
  // It is its own bounding box if every edge lies on the box, and it passes all four corners.
  Vector previous = points.back();
  for (const Vector& point : points) {
    const auto onSide = [&](std::size_t axis) {
      return point[axis] == previous[axis] && (point[axis] == low[axis] || point[axis] == high[axis]);
    };
    if (!onSide(0) && !onSide(1)) return std::nullopt;
    previous = point;
  }
  for (const Vector& corner : {low, high, Vector{low[0], high[1]}, Vector{high[0], low[1]}}) {
    if (!contains(points, corner)) return std::nullopt;
  }
  // Through text, since a difference of two coordinates can hold their float noise.
  return Vector{Decimal::parse((high[0] - low[0]).toString()), Decimal::parse((high[1] - low[1]).toString())};
}

std::optional<Vector> sidesOfShape(const Json& shape) {
  const std::string type = shape.at("type").text();
  const Json& data = shape.at("data");
  if (type == "rectangle") return Vector{data.at("width").decimal(), data.at("height").decimal()};
  if (type == "simple_polygon") return sidesOfOutline(data);
  if (type != "polygon") return std::nullopt;
  const Json* holes = data.find("inner");
  return holes != nullptr && holes->size() > 0 ? std::nullopt : sidesOfOutline(data.at("outer"));
}

struct Orientations {
  bool upright = false;
  bool turned = false;
  bool slanted = false;
};

Orientations orientationsOf(const Json& item) {
  const Json* angles = item.find("allowed_orientations");
  if (angles == nullptr) return {true, true, true};
  Orientations allowed{angles->size() == 0};
  angles->forEach([&](const Json& angle) {
    const Decimal::Ticks ticks = angle.decimal().ticks();
    const bool square = ticks % Decimal(90).ticks() == 0;
    (ticks % Decimal(180).ticks() == 0 ? allowed.upright : square ? allowed.turned : allowed.slanted) = true;
  });
  return allowed;
}

}  // namespace

void readSparrow(const Json& root, Draft& draft) {
  draft.format = "sparrow JSON";
  if (const Json* name = root.find("name")) draft.job.name = name->text();
  draft.setWidth(root.at("strip_height").decimal());

  std::size_t slanted = 0;
  readParts(root.at("items"), draft, [&](const Json& item) {
    const Json* id = item.find("id");
    const std::string label = id != nullptr ? id->text() : std::to_string(draft.job.parts.size());
    const Json& shape = item.at("shape");
    const std::optional<Vector> sides = sidesOfShape(shape);
    if (!sides) {
      shape.fail("Item " + excerpt(label) + " (" + excerpt(shape.at("type").text()) +
                 ") is not an upright rectangle, and only rectangles can be packed.");
    }
    const Orientations allowed = orientationsOf(item);
    if (!allowed.upright && !allowed.turned)
      item.fail("Item " + excerpt(label) + " may only lie at a slant.");
    if (allowed.slanted) ++slanted;
    const auto [along, across] = *sides;
    return Part{allowed.upright ? across : along, allowed.upright ? along : across, item.at("demand").whole(),
                label, allowed.upright && allowed.turned};
  });
  draft.notes.emplace_back("The strip's fixed side is \"strip_height\", so x and y change places.");
  if (slanted > 0)
    draft.notes.push_back("Left out: the angles other than quarter turns, of " + counted(slanted, "item") +
                          ".");
}

}  // namespace snugpack::read
