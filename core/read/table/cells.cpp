#include "cells.hpp"

#include "../size/measure.hpp"
#include "../text/text.hpp"
#include "../text/words.hpp"
#include "../typed/chain.hpp"

namespace snugpack::read {
namespace {

/// What a column's name says that a cell means, as in "Rotate (0 = no, 1 = yes)". Empty if it says nothing.
std::string meaningIn(std::string_view name, const std::string& cell) {
  for (std::size_t sign = name.find('='); sign != std::string_view::npos; sign = name.find('=', sign + 1)) {
    if (!(' ' + foldWords(name.substr(0, sign))).ends_with(' ' + cell)) continue;
    const std::string_view rest = name.substr(sign + 1);
    return foldWords(rest.substr(0, rest.find_first_of("/,;)")));
  }
  return {};
}

}  // namespace

std::pair<std::string_view, std::string_view> splitSizeCell(std::string_view cell) {
  const std::optional<Chain> chain = holdsSize(cell) ? std::nullopt : findChain(cell);
  if (!chain || hasDigit(chain->before) || hasDigit(chain->after) ||
      !(chain->after.empty() || chain->after.starts_with(' ')))
    return {cell, {}};
  return {cell.substr(chain->before.size(), cell.size() - chain->before.size() - chain->after.size()),
          trim(chain->after)};
}

bool holdsSizeAmongWords(std::string_view cell) {
  return holdsSize(cell) || holdsSize(splitSizeCell(cell).first);
}

bool holdsCount(std::string_view cell) {
  const std::optional<Measure> count = parseCount(cell);
  return count && count->value >= Decimal() && (isWhole(count->value) || count->doubtfulMark == ',');
}

bool holdsSeveralNumbers(std::string_view cell) {
  for (std::size_t at = 1; at + 1 < cell.size(); ++at) {
    if (!isDigit(cell[at - 1]) || isDigit(cell[at])) continue;
    const std::size_t next = cell.find_first_not_of(" \t,;|xX*", at);
    if (next != at && next < cell.size() && isDigit(cell[next]) && cell.find(':') == std::string_view::npos)
      return true;
  }
  return false;
}

bool holdsNothing(std::string_view cell) {
  const std::string words = foldWords(cell);
  return !cell.empty() && !cell.starts_with('#') && (words.empty() || means(words, Term::NotApplicable));
}

bool holdsTotal(std::string_view cell) {
  constexpr std::size_t kLongest = 20;
  return cell.size() <= kLongest && !startsWithDigit(cell) && means(foldWords(cell), Term::Total);
}

std::optional<bool> yesOrNoIn(std::string_view cell, Place place) {
  const std::string word = foldWords(cell);
  if (word.empty()) return std::nullopt;
  // The letter x ticks a box, but a cross is a no.
  if (means(word, Term::No) || cell == "×") return false;
  if (means(word, Term::Yes)) return true;
  failAt(place, quote(cell) + " is neither yes nor no. Write yes or no, or leave the cell empty.");
}

std::optional<bool> turningIn(std::string_view cell, Role role, Place place, std::string_view columnName) {
  const std::string word = foldWords(cell);
  if (word.empty() || means(word, Term::AsTheJob)) return std::nullopt;
  if (const std::string meant = meaningIn(columnName, word); !meant.empty()) {
    const bool decides = role == Role::Grain || means(meant, Term::Yes) || means(meant, Term::No);
    if (decides) return turningIn(meant, role, place);
    if (!means(word, Term::Yes) && !means(word, Term::No)) return std::nullopt;
  }
  if (role == Role::Grain)
    return means(word, Term::No) || means(word, Term::NoGrain) ? std::nullopt : std::optional(false);
  if (role == Role::Fixed) return !isOneOf(word, "fixed|locked") && yesOrNoIn(cell, place) == false;
  if (means(word, Term::MayTurn)) return true;
  if (means(word, Term::MayNotTurn)) return false;
  return yesOrNoIn(cell, place);
}

}  // namespace snugpack::read
