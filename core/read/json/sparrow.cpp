// The instances of sparrow and jagua-rs, whose strip runs along x. They are turned a quarter anticlockwise.
#include "../../problem/outline.hpp"
#include "../outline_text.hpp"
#include "../text/text.hpp"
#include "json_formats.hpp"

namespace snugpack::read {
namespace {

std::vector<Ring> ringsOfShape(const Json& shape, std::size_t& pointsSoFar) {
  std::vector<Ring> rings;
  const auto addRing = [&](const Json& points) { rings.push_back(readRing(points, pointsSoFar)); };
  const auto addPolygon = [&](const Json& polygon) {
    addRing(polygon.at("outer"));
    if (const Json* holes = polygon.find("inner")) holes->forEach(addRing);
  };
  const Json& type = shape.at("type");
  const Json& data = shape.at("data");
  if (type.text() == "simple_polygon") {
    addRing(data);
  } else if (type.text() == "polygon") {
    addPolygon(data);
  } else if (type.text() == "multi_polygon") {
    data.forEach(addPolygon);
  } else {
    type.fail("There is no shape of the type " + quote(type.text()) +
              ". The types are rectangle, simple_polygon, polygon and multi_polygon.");
  }
  if (rings.empty()) data.fail("This shape has no polygon.");
  return rings;
}

/// With the lower left of their box at the origin.
std::vector<Ring> turnedAQuarter(std::vector<Ring> rings) {
  const OutlineBox box = boxOf(rings);
  // Through text, since a difference of two coordinates can hold their float noise.
  const auto difference = [](Decimal a, Decimal b) { return Decimal::parse((a - b).toString()); };
  for (Ring& ring : rings) {
    if (ring.front() == ring.back()) ring.pop_back();
    for (Vertex& point : ring) point = {difference(box.y + box.h, point.y), difference(point.x, box.x)};
  }
  return rings;
}

/// Whether every edge lies on the part's box, and all four corners are passed.
bool fillsItsBox(const Part& part) {
  const Ring& ring = part.outline.front();
  const Decimal zero;
  Vertex previous = ring.back();
  for (const Vertex& point : ring) {
    const bool upright = point.x == previous.x && (point.x == zero || point.x == part.w);
    const bool level = point.y == previous.y && (point.y == zero || point.y == part.h);
    if (!upright && !level) return false;
    previous = point;
  }
  const Ring corners{{zero, zero}, {part.w, zero}, {part.w, part.h}, {zero, part.h}};
  return part.outline.size() == 1 && allOf(corners, [&](const Vertex& at) { return contains(ring, at); });
}

Part partOfShape(const Json& shape, std::size_t& pointsSoFar) {
  if (shape.at("type").text() == "rectangle")
    return {shape.at("data").at("height").decimal(), shape.at("data").at("width").decimal()};
  Part part;
  const std::size_t pointsBefore = pointsSoFar;
  part.outline = turnedAQuarter(ringsOfShape(shape, pointsSoFar));
  sizeByOutline(part);
  if (!fillsItsBox(part)) return part;
  pointsSoFar = pointsBefore;
  return {part.w, part.h};
}

Angles orientationsOf(const Json& item) {
  if (const Json* other = item.find("orientation"); other != nullptr && other->is(Json::Kind::Object))
    other->fail("\"orientation\" is not read. Give the degrees as \"allowed_orientations\".");
  const Json* list = item.find("allowed_orientations");
  if (list == nullptr) return {{}, true};
  return list->size() == 0 ? Angles{{Decimal()}} : readAnglesJson(*list);
}

struct Orientations {
  bool upright = false;
  bool turned = false;
  bool slanted = false;

  explicit Orientations(const Angles& angles) : upright(angles.any), turned(angles.any), slanted(angles.any) {
    for (const Decimal angle : angles.degrees)
      (!isRightAngle(angle) ? slanted : isSideways(angle) ? turned : upright) = true;
  }
};

/// A file of rectangles alone is a problem of packing rectangles, with its proofs.
void keepToRightAngles(Draft& draft) {
  const auto liesSquare = [](const Part& part) {
    const Orientations allowed(*part.angles);
    return part.outline.empty() && (allowed.upright || allowed.turned);
  };
  if (!allOf(draft.job.parts, liesSquare)) return;
  std::size_t slanted = 0;
  for (Part& part : draft.job.parts) {
    const Orientations allowed(*part.angles);
    if (allowed.slanted) ++slanted;
    if (!allowed.upright) std::swap(part.w, part.h);
    part.rotate = allowed.upright && allowed.turned;
    part.angles.reset();
  }
  if (slanted > 0)
    draft.notes.push_back("Left out: the angles other than quarter turns, of " + counted(slanted, "item") +
                          ".");
}

}  // namespace

void readSparrow(const Json& root, Draft& draft) {
  draft.format = "sparrow JSON";
  if (const Json* name = root.find("name")) draft.job.name = name->text();
  draft.setWidth(root.at("strip_height").decimal());

  std::size_t points = 0;
  readParts(root.at("items"), draft, [&](const Json& item) {
    const Json* id = item.find("id");
    Part part = partOfShape(item.at("shape"), points);
    part.label = id != nullptr ? id->text() : std::to_string(draft.job.parts.size());
    part.quantity = item.at("demand").whole();
    part.angles = orientationsOf(item);
    return part;
  });
  const bool hasShapes = anyOf(draft.job.parts, [](const Part& part) { return !part.outline.empty(); });
  draft.notes.push_back(std::string("The strip's fixed side is \"strip_height\", so ") +
                        (hasShapes ? "the shapes are turned by a quarter." : "x and y change places."));
  keepToRightAngles(draft);
}

}  // namespace snugpack::read
