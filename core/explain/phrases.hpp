#pragma once

#include <string>

#include "explain/summary.hpp"

// The pieces that the texts of a summary and of the steps, and the command's messages, are made of.
namespace snugpack {

std::string withPlaces(double number, int places);
std::string withUnit(const std::string& size, const std::string& unit);
std::string sidesOf(Decimal w, Decimal h, const std::string& unit);

/// Rounded down, so that "100.0%" means no waste.
std::string percentUsed(const Summary& summary);

/// "sheet", "strip", "length" or "bar".
const char* nounFor(StockKind kind);

/// Such as "#3 Door". Parts are numbered from 1, in the job's order.
std::string titleOfPart(const Job& job, std::int32_t part);

/// Such as "height 12 mm" or "3 sheets and 2 bars, cost 104".
std::string describeAmounts(const Summary& summary, const std::string& unit);

/// The same with a capital and the verdict, such as "3 sheets, cost 156, the fewest possible".
std::string headlineOf(const Summary& summary, const std::string& unit);

/// Such as "3 sheets of 1220 x 2440 mm, Birch 18 (Full sheet)".
std::string describeUse(const StockUse& use, const std::string& unit);

/// Such as "Each piece of Oak that has no place fits stock of 420 x 820 mm."
std::string describeShortage(const Shortage& shortage, const std::string& unit);

}  // namespace snugpack
