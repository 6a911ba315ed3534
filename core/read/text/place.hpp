#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "../read_job.hpp"

namespace snugpack::read {

/// Both count from 1, and are 0 where there is none. A column is a cell in a table, a character elsewhere.
struct Place {
  int line = 0;
  int column = 0;
};

Place placeOf(std::string_view text, std::size_t offset);

/// "Line 3, column 2: " and the cause.
std::string withPlace(Place place, const std::string& cause);

PlacedError errorAt(Place place, const std::string& cause, const std::string& code = "invalid");
[[noreturn]] void failAt(Place place, const std::string& cause, const std::string& code = "invalid");

/// Throws the error as a PartError or a StockError.
template <typename Error>
[[noreturn]] void failWithIndex(std::size_t index, const InputError& cause) {
  Error error(index, cause.what(), cause.code);
  error.line = cause.line;
  error.column = cause.column;
  throw Error(std::move(error));
}

/// Refuses a count above `most`: "The line is longer" and "byte" make "The line is longer than the limit of 9
/// bytes."
void checkLimit(std::size_t count, std::size_t most, Place place, const char* lead, const char* noun);

}  // namespace snugpack::read
