#pragma once

#include "document.hpp"

namespace snugpack::read {

enum class Use : std::uint8_t { Parts, Stock, Nothing };

/// What each table and each list of a file is taken for. Parts come from tables or from lists, never both.
struct Choice {
  std::vector<Use> tables;
  std::optional<std::size_t> shown;  ///< The table of parts that the user's roles are for.
  std::optional<Topic> lists;        ///< If the parts are in lists: theirs, or None for any usual one.

  Use useOf(const Block& block) const;
};

/// Nothing if the file has no parts. Gives the columns of the tables in use their roles, or asks.
std::optional<Choice> chooseParts(Document& document, const ReadOptions& options, Draft& draft);

}  // namespace snugpack::read
