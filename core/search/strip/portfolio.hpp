#pragma once

#include <array>
#include <memory>
#include <string_view>

#include "search/search.hpp"

namespace snugpack {

/// What `SearchOptions::without` can switch off in the portfolio.
inline constexpr std::array<std::string_view, 14> kPortfolioComponents{
    "narrow", "guide",       "recreate", "scorer2", "beam",     "sideways", "at-bound",
    "exact",  "large-first", "top",      "blocks",  "adapting", "joining",  "snapping"};

/// The `auto` algorithm. Its first step gives a layout.
std::unique_ptr<Method> makePortfolio(const Instance& instance, const SearchOptions& options);

}  // namespace snugpack
