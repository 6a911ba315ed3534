#include "place.hpp"

#include "text.hpp"

namespace snugpack::read {

Place placeOf(std::string_view text, std::size_t offset) {
  Place place{1, 1};
  for (const char c : text.substr(0, offset)) {
    if (c == '\n') {
      place = {place.line + 1, 1};
    } else if (!continuesCharacter(c)) {
      ++place.column;
    }
  }
  return place;
}

std::string withPlace(Place place, const std::string& cause) {
  if (place.line == 0) return cause;
  const std::string column = place.column == 0 ? "" : ", column " + std::to_string(place.column);
  return "Line " + std::to_string(place.line) + column + ": " + cause;
}

PlacedError errorAt(Place place, const std::string& cause, const std::string& code) {
  PlacedError error(withPlace(place, cause), code, place.line, place.column);
  error.cause = cause;
  return error;
}

void failAt(Place place, const std::string& cause, const std::string& code) {
  throw errorAt(place, cause, code);
}

void checkLimit(std::size_t count, std::size_t most, Place place, const char* lead, const char* noun) {
  if (count > most) failAt(place, lead + (" than the limit of " + counted(most, noun)) + ".", "limit");
}

}  // namespace snugpack::read
