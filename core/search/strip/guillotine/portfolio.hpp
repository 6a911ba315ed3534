#pragma once

#include <array>
#include <memory>
#include <string_view>

#include "search/search.hpp"

namespace snugpack {

/// What `SearchOptions::without` can switch off for a strip with guillotine cuts.
inline constexpr std::array<std::string_view, 7> kGuillotineStripComponents{
    "recreate", "blocks", "exact", "adapting", "joining", "lanes", "less-work"};

/// The search for the least height of a strip with guillotine cuts. Its first step gives a layout. The
/// instance must outlive it.
std::unique_ptr<Method> makeGuillotineStripPortfolio(const Instance& instance, const SearchOptions& options);

}  // namespace snugpack
