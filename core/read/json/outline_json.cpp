#include "../outline_text.hpp"
#include "json_formats.hpp"

namespace snugpack::read {
namespace {

Vertex readVertex(const Json& point) {
  if (!point.is(Json::Kind::List) || point.size() != 2)
    point.fail("A point must be [x, y], not " + excerpt(point.source()) + ".");
  const auto xy = listOf(&point, [](const Json& coordinate) { return coordinate.number(readCoordinate); });
  return {xy[0], xy[1]};
}

/// Without parsing it.
bool startsWithLists(const Json& list, std::size_t depth) {
  const std::string_view text = list.source();
  const std::string_view start = text.substr(0, text.find_first_not_of("[ \t\r\n"));
  return static_cast<std::size_t>(std::count(start.begin(), start.end(), '[')) >= depth;
}

}  // namespace

Ring readRing(const Json& list, std::size_t& pointsSoFar) {
  if (!list.is(Json::Kind::List) || list.size() < 3)
    list.fail("A ring must list three points or more, not " + excerpt(list.source()) + ".");
  Ring ring = listOf(&list, readVertex, kMaxPoints, "point", pointsSoFar);
  pointsSoFar += ring.size();
  return ring;
}

std::vector<Ring> readOutline(const Json& list, std::size_t& pointsSoFar) {
  if (!startsWithLists(list, 3)) {
    list.fail(
        "\"outline\" must be a list of rings, each a list of points: [[[0, 0], [4, 0], [0, 3]]]. It is " +
        excerpt(list.source()) + ".");
  }
  return listOf(
      &list, [&](const Json& ring) { return readRing(ring, pointsSoFar); }, kMaxPoints, "ring");
}

Angles readAnglesJson(const Json& value) {
  if (value.is(Json::Kind::String) && value.text() == "any") return {{}, true};
  if (!value.is(Json::Kind::List) || value.size() == 0) {
    value.fail(quote(value.key()) + " must be a list of degrees, such as [0, 180], or \"any\", not " +
               excerpt(value.source()) + ".");
  }
  return {listOf(&value, std::mem_fn(&Json::decimal), kMaxAngles, "angle")};
}

bool hasOutlineKeys(const Json& root) {
  const auto mentions = [&](std::string_view key) {
    return root.source().find(key) != std::string_view::npos;
  };
  if (!mentions("\"outline\"") && !mentions("\"angles\"")) return false;
  const auto has = [](const Json& object) {
    return object.is(Json::Kind::Object) && anyOf(object.members(), [](const Json& member) {
             return member.is(Json::Kind::List) ? isOneOf(member.key(), "outline|angles")
                                                : member.key() == "angles" && member.source() == "\"any\"";
           });
  };
  bool found = has(root);
  const auto lookIn = [&](const Json& list) {
    if (list.is(Json::Kind::List)) list.forEach([&](const Json& part) { found = found || has(part); });
  };
  lookIn(root);
  if (root.is(Json::Kind::Object)) {
    for (const Json& member : root.members()) {
      if (isJobKey(member.key())) lookIn(member);
    }
  }
  return found;
}

}  // namespace snugpack::read
