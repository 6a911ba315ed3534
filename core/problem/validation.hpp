#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "job.hpp"

// The parts of `validate`. Each throws InputError.
namespace snugpack::validation {

/// Why a size cannot be used, or nothing.
std::optional<std::string> sizeFault(Decimal size, bool mayBeZero);

std::string tooLong(const std::string& what);
std::string inUnit(const Job& job, Decimal size);

std::string aboveLimit(std::size_t count, const std::string& things, std::size_t limit);

/// Such as `part 3 ("Door")`.
std::string numbered(const char* kind, std::size_t index, const std::string& label);

/// What is quick to tell of nested materials: their limits, their angles, and the rules that they cannot
/// have.
void checkNesting(const Job& job);
void checkOutline(const Job& job, std::size_t part);

void checkBanding(const Job& job);
void checkEdges(const Job& job, std::size_t part);
void checkDefects(const Stock& entry, std::size_t index);

/// These two only after the stock and the parts have passed, and in this order.
void checkRuns(const Job& job);
void checkPins(const Job& job);

}  // namespace snugpack::validation
