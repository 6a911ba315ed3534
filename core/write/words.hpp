#pragma once

#include <cstdint>
#include <string>

#include "problem/plan.hpp"
#include "read/text/text.hpp"

// Numbers for people to read, in captions and in the command's messages.
namespace snugpack {

using read::counted;

/// Exact with up to six places, as sixty-fourths have. A longer one, from converting units, is rounded to six
/// digits.
std::string readable(Decimal size);

/// Such as "3 sheets of 1220 x 2440 mm, Birch 18 (Full sheet)". `length` is what is used of a strip.
std::string describeStock(const Stock& stock, std::int64_t count, Decimal length, const std::string& unit,
                          const std::string& material);

std::int64_t piecesOf(const Job& job);
std::int64_t unplacedPieces(const Plan& plan);

}  // namespace snugpack
