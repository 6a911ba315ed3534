#include "column_names.hpp"

#include <array>
#include <string>

#include "../text/text.hpp"
#include "../text/words.hpp"

namespace snugpack::read {
namespace {

struct Entry {
  Term term{};
  Role role = Role::Skip;
  int rank = 0;
};

constexpr int kUsual = 10;
/// The first entries, whose words are also found inside longer names.
constexpr std::ptrdiff_t kFoundInside = 6;

constexpr std::array<Entry, 32> kEntries = {{
    {Term::Width, Role::Width, kUsual},
    {Term::Height, Role::Height, kUsual},
    {Term::Length, Role::Length, kUsual},
    {Term::Quantity, Role::Quantity, kUsual},
    {Term::Thickness, Role::Thickness, kUsual},
    {Term::Size, Role::Size, kUsual},
    {Term::ShortWidth, Role::Width, kUsual - 1},
    {Term::ShortHeight, Role::Height, kUsual - 1},
    {Term::ShortLength, Role::Length, kUsual - 1},
    {Term::ShortQuantity, Role::Quantity, kUsual - 1},
    {Term::ShortThickness, Role::Thickness, kUsual - 1},
    {Term::ShortSize, Role::Size, kUsual - 1},
    {Term::Depth, Role::Depth, kUsual},
    {Term::Amount, Role::Quantity, kUsual - 3},
    {Term::Label, Role::Label, kUsual + 2},
    {Term::Name, Role::Label, kUsual + 1},
    {Term::Part, Role::Label, kUsual},
    {Term::Description, Role::Label, kUsual - 1},
    {Term::Id, Role::Label, kUsual - 2},
    {Term::Rotate, Role::Rotate, kUsual},
    {Term::Turned, Role::Turned, kUsual},
    {Term::Fixed, Role::Fixed, kUsual},
    {Term::Grain, Role::Grain, kUsual},
    {Term::Material, Role::Material, kUsual},
    {Term::MaterialKind, Role::Material, kUsual - 1},
    {Term::Enabled, Role::Enabled, kUsual},
    {Term::Unit, Role::Unit, kUsual},
    {Term::StripWidth, Role::StripWidth, kUsual},
    {Term::Kind, Role::Kind, kUsual},
    {Term::Cost, Role::Cost, kUsual},
    {Term::X, Role::X, kUsual},
    {Term::Y, Role::Y, kUsual},
}};

Entry lookUp(std::string_view phrase, std::ptrdiff_t entries = kEntries.size()) {
  if (!isKnownWord(phrase)) return {};
  const auto entry = std::find_if(kEntries.begin(), kEntries.begin() + entries,
                                  [&](const Entry& e) { return means(phrase, e.term); });
  return entry == kEntries.begin() + entries ? Entry() : *entry;
}

/// With its words apart, and without a web address or a legend such as "(0 = no, 1 = yes)".
std::string spaced(std::string_view name) {
  constexpr std::size_t kLongestName = 80;
  const std::size_t legend = name.find('=') == std::string_view::npos ? name.size() : name.find('(');
  name = name.substr(0, std::min({name.find("http"), legend, kLongestName}));
  // N° numbers the rows, where a bare N may count pieces.
  if (isOneOf(name, "N°|n°|Nº|nº|N.º|n.º")) return "no";
  return withWordsApart(name);
}

/// Leaves at least one word.
bool removeAll(Words& words, Term term) {
  const auto is = [&](const std::string& word) { return means(word, term); };
  return !allOf(words, is) && std::erase_if(words, is) > 0;
}

/// "in" is a unit only as the last word: "Width in mm", "Width (in)".
Unit takeUnit(Words& words, std::string_view name) {
  for (std::size_t i = words.size(); words.size() > 1 && i-- > 0;) {
    const Unit unit = unitNamed(words[i]);
    if (unit == Unit::None || (i == 0 && !isOneOf(words[i], "mm|cm|px|pixel|inch|inches")) ||
        (words[i] == "in" && i + 1 < words.size() && name.find("(in)") == std::string_view::npos))
      continue;
    words.erase(words.begin() + static_cast<std::ptrdiff_t>(i));
    if (i == 2 && means(words[1], Term::AnnouncesUnit) && isSide(lookUp(words[0], kFoundInside).role))
      words.erase(words.begin() + 1);
    return unit;
  }
  if (name.ends_with("(')")) return Unit::Ft;
  return name.ends_with('"') || name.ends_with("\")") ? Unit::In : Unit::None;
}

/// The sides in a name such as "Size (LxWxT)" or "W x H". Gives whether it says nothing else.
bool findSides(const Words& words, std::vector<Role>& sides) {
  bool nothingElse = true;
  for (const Role role : rolesIn(words)) {
    const bool measures = isSide(role) || role == Role::Thickness;
    if (measures && !contains(sides, role)) sides.push_back(role);
    nothingElse = nothingElse && (measures || role == Role::Size);
  }
  return nothingElse;
}

/// For a name that is no phrase of ours as a whole.
Entry looseMatch(const Words& words, ColumnName& column) {
  std::vector<Role> roles;
  for (const std::string& word : words) {
    const Role role = lookUp(word, kFoundInside).role;
    if (role != Role::Skip && !contains(roles, role)) roles.push_back(role);
  }
  const auto loosely = [](Role role) { return Entry{{}, role, kLooseRank}; };
  const bool onlySides = findSides(words, column.sides);
  if (contains(roles, Role::Quantity))
    return loosely(anyMeans(words, Term::NotCounted) || contains(words, "sheet") ? Role::Skip
                                                                                 : Role::Quantity);
  if (words.size() == 2 && means(words[0], Term::Stock) && roles.size() == 1)
    column.stockSide = roles.front();
  if (column.stockSide == Role::Thickness) return loosely(Role::Thickness);
  if (anyMeans(words, Term::OtherThing)) return {};
  if (means(words.empty() ? "" : words.front(), Term::Grain) && roles.empty()) return loosely(Role::Grain);
  if (onlySides && column.sides.size() > 1) return {{}, Role::Size, kUsual - 1};
  if (onlySides && column.sides.size() == 1) return loosely(column.sides.front());
  if (roles == std::vector{Role::Size} && column.sides.empty() &&
      contains(words, "x") != contains(words, "y"))
    return loosely(contains(words, "x") ? Role::Width : Role::Height);
  if (roles.size() == 1) return loosely(roles.front());
  if (roles.size() >= 2 && (contains(words, "x") || contains(roles, Role::Width))) return loosely(Role::Size);
  if (anyMeans(words, Term::Material)) return loosely(Role::Material);
  const bool names =
      anyMeans(words, Term::Name) || anyMeans(words, Term::Label) || anyMeans(words, Term::Description);
  return names && !means(words.front(), Term::Number) ? loosely(Role::Label) : Entry();
}

/// "Top band", or "Edge length 1" for the first of the two edges that run along the length.
void findEdge(Words words, ColumnName& column) {
  if (!removeAll(words, Term::Edge)) return;
  const std::string phrase = phraseOf(words);
  constexpr std::array<std::string_view, 5> kNames = {"left", "right", "bottom", "top", "include thickness"};
  for (std::size_t i = 0; i < kNames.size(); ++i) {
    if (phrase == kNames[i]) column.role = static_cast<Role>(static_cast<std::size_t>(Role::Left) + i);
  }
  if (!phrase.ends_with('1') && !phrase.ends_with('2')) return;
  const Role side = lookUp(trim(std::string_view(phrase).substr(0, phrase.size() - 1))).role;
  if (side == Role::Length) column.role = phrase.ends_with('1') ? Role::Left : Role::Right;
  if (side == Role::Width) column.role = phrase.ends_with('1') ? Role::Bottom : Role::Top;
  if (isOfBanding(column.role)) column.sides = {side};
}

/// Without what follows the name itself: "Rotate (Y/N)", "Qty, pcs".
void dropTail(Words& words) {
  if (words.size() > 2 && means(phraseOf(words, words.size() - 2), Term::Answers))
    words.resize(words.size() - 2);
  if (words.size() > 1 && means(words.back(), Term::Pieces) &&
      lookUp(phraseOf({words.begin(), words.end() - 1})).role == Role::Quantity &&
      !means(words.front(), Term::Number))
    words.pop_back();
}

}  // namespace

std::vector<Role> rolesIn(const Words& words) {
  std::vector<Role> roles;
  for (std::string_view word : words) {
    const bool whole = isKnownWord(word);
    while (!word.empty()) {
      const std::string_view piece = whole ? word : word.substr(0, std::min(word.find('x'), word.find("х")));
      word.remove_prefix(piece.size());
      if (!consume(word, "x")) consume(word, "х");
      if (!piece.empty() && !isOneOf(piece, "x|y|z|х")) roles.push_back(lookUp(piece).role);
    }
  }
  return roles;
}

ColumnName columnNamed(std::string_view name) {
  ColumnName column;
  Words words = wordsIn(spaced(name));
  dropTail(words);
  column.unit = takeUnit(words, name);
  removeAll(words, Term::Filler);
  column.countsIfWhole = means(phraseOf(words), Term::CountsIfWhole);
  column.mayBeMaterial = means(phraseOf(words), Term::MaybeMaterial);
  column.groupsWithPoint = anyMeans(words, Term::GroupsWithPoint);

  // "Total qty" may be the quantity times a number of sets, so it ranks with "Qty" and a difference is asked
  // about.
  if (anyMeans(words, Term::Total) && looseMatch(words, column).role == Role::Quantity) words = {"qty"};
  int preference = 0;
  column.toCut = removeAll(words, Term::ToCut);
  if (column.toCut) preference = 2;
  if (removeAll(words, Term::Finished)) preference = -2;
  const bool ofThePart = words.size() > 1 && means(words[0], Term::OfPart);
  const std::string phrase = phraseOf(words, ofThePart ? 1 : 0);

  Entry entry = looseMatch(words, column);
  if (const Entry exact = lookUp(phrase); exact.role != Role::Skip) entry = exact;
  column.mayCount = name == "#" || means(phrase, Term::Number);
  if (ofThePart && column.mayCount) entry = {{}, Role::Label, kUsual - 2};
  if (words.size() > 1 && (means(words[0], Term::Number) || means(words[0], Term::Counted)) &&
      means(phraseOf(words, 1), Term::Counted))
    entry = {{}, Role::Quantity, kUsual};
  column.role = entry.role;
  column.rank = entry.rank + preference;
  findEdge(words, column);
  const bool hintsAtCount = anyMeans(words, Term::HintsAtCount) && !anyMeans(words, Term::NotCounted);
  const bool ofOtherThing = anyMeans(words, Term::OtherThing) || anyMeans(words, Term::Bystander);
  column.known = column.role != Role::Skip || (ofOtherThing && !hintsAtCount) || name == "#";
  return column;
}

}  // namespace snugpack::read
