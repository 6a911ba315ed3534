#pragma once

#include <cstddef>
#include <optional>

#include "nest/stock/settling.hpp"

// Random changes that make a nesting better if its pieces can then be separated.
namespace snugpack::nest {

/// The nest that is best shortened or emptied: a strip, or the sheet that holds least for its price.
std::optional<std::size_t> pickTail(Yard& yard, const Nesting& nesting);

/// Moves a piece or two into a nest, from among the unplaced ones or else from the tail. Pieces of less area
/// may go the other way.
std::optional<Proposal> proposeTrade(Yard& yard, const Nesting& nesting);

/// Moves the pieces of a nest or two onto one sheet that costs less.
std::optional<Proposal> proposeCheaperSheet(Yard& yard, const Nesting& nesting);

}  // namespace snugpack::nest
