#pragma once

#include <array>
#include <memory>
#include <string_view>

#include "search/search.hpp"

namespace snugpack {

/// What `SearchOptions::without` can switch off for sheets.
inline constexpr std::array<std::string_view, 13> kSheetComponents{
    "beam",           "recreate",      "diving",   "correction", "pattern-bound", "scales",   "set-covering",
    "bin-completion", "larger-offcut", "adapting", "kit",        "less-stock",    "less-work"};

/// The search for the least cost on sheets. Its first step gives a packing. The instance must outlive it.
std::unique_ptr<Method> makeSheetPortfolio(const Instance& instance, const SearchOptions& options);

}  // namespace snugpack
