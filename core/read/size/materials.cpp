#include "materials.hpp"

#include "../../problem/limits.hpp"

namespace snugpack::read {
namespace {

constexpr std::size_t kMostSeen = 2 * kMaxMaterials;

bool sameLetters(std::string_view a, std::string_view b) {
  return a == b || foldWords(a) == foldWords(b);
}

std::string keyOf(const Material& material) {
  return foldWords(material.name) + '|' + foldWords(material.thickness);
}

/// Whether every word of `part` is one of `whole`, where 18mm counts as 18.
bool wordsAmong(std::string_view part, std::string_view whole) {
  const Words all = wordsIn(whole);
  const Words some = wordsIn(part);
  return std::all_of(some.begin(), some.end(), [&](const std::string& word) {
    return word == "mm" || contains(all, word) || contains(all, word + "mm") ||
           (word.ends_with("mm") && contains(all, word.substr(0, word.size() - 2)));
  });
}

}  // namespace

void Materials::see(const Material& material, int line) {
  if (seen_.size() == kMostSeen) return;
  const auto [index, isNew] = indices_.try_emplace(keyOf(material), seen_.size());
  if (isNew) seen_.push_back({material, line});
  // Thicknesses are told apart by their numbers.
  const Unit known = seen_[index->second].material.unit;
  if (known != material.unit && known != Unit::None && material.unit != Unit::None)
    failAt({line}, "The thickness " + material.thickness + " is in " + symbolOf(material.unit) +
                       " here, and in " + symbolOf(known) + " above. Give all thicknesses in one unit.");
}

void Materials::choose(const ReadOptions& options, bool apart, Draft& draft) {
  // An empty cell differs from nothing: people often fill in only the first row.
  const auto varies = [&](std::string Material::*field) {
    std::string_view first;
    return std::any_of(seen_.begin(), seen_.end(), [&](const Seen& seen) {
      if (first.empty()) first = seen.material.*field;
      return !(seen.material.*field).empty() && !sameLetters(first, seen.material.*field);
    });
  };
  namesVary_ = varies(&Material::name);
  thicknessesVary_ = varies(&Material::thickness);
  std::vector<std::string> choices;
  Mentions names;
  int secondLine = 0;
  for (const Seen& seen : seen_) {
    const std::string choice = choiceFor(seen.material);
    if (std::any_of(choices.begin(), choices.end(),
                    [&](const std::string& c) { return sameLetters(c, choice); }))
      continue;
    names.add(quote(choices.emplace_back(choice)));
    if (choices.size() == 2) secondLine = seen.line;
  }
  const std::string wanted = options.material.value_or("");
  const bool single = choices.size() <= 1;
  apart_ = apart && wanted != "*";
  if (apart_) giveNames(draft);
  if (wanted == "*" && !single)
    draft.notes.push_back("Packed together: the " + names.after("material") + ".");
  if (wanted == "*" || (wanted.empty() && (single || apart))) return;

  const auto found = std::find_if(seen_.begin(), seen_.end(), [&](const Seen& seen) {
    return sameLetters(single ? seen.material.name : choiceFor(seen.material), wanted) ||
           (!seen.name.empty() && sameLetters(seen.name, wanted));
  });
  if (found == seen_.end()) {
    const std::string cause = wanted.empty()
                                  ? "The list has several materials or thicknesses, " + names.toString() +
                                        ", and a strip is of one. Pack each on its own, or choose one"
                                  : "The list has no material " + quote(wanted) + ". Choose one that it has";
    if (single && !seen_.empty()) choices = {seen_.front().material.name};
    ask("needs-material", {secondLine}, cause + ", or * to pack all parts together.", choices, draft.preview);
  }
  if (single) return;
  chosen_ = choiceFor(found->material);
  draft.notes.push_back("Left out: all parts but those of " + quote(wanted) + ". The list has " +
                        names.toString() + ".");
}

void Materials::giveNames(Draft& draft) {
  if (seen_.size() == kMostSeen)
    failAt({seen_.back().line},
           "The list has more materials than the limit of " + std::to_string(kMaxMaterials) +
               ". Split it into smaller jobs.",
           "limit");
  for (Seen& seen : seen_) {
    const std::string choice = choiceFor(seen.material);
    // Rows that are one choice are one material, which is as all of them say together.
    Material all;
    for (const Seen& other : seen_) {
      if (!sameLetters(choiceFor(other.material), choice)) continue;
      if (all.name.empty()) all.name = other.material.name;
      if (all.thickness.empty()) all = {all.name, other.material.thickness, other.material.unit};
    }
    seen.material = all;
    seen.name = all.name;
    if (!all.thickness.empty() && (thicknessesVary_ || !wordsAmong(all.thickness, all.name)))
      seen.name = trim(all.name + ' ' + all.thickness + ' ' + symbolOf(all.unit));
    if (seen.name.empty() && seen_.size() > 1)
      draft.noteLine("Parts that name no material are packed apart from the others, from", seen.line);
  }
}

bool Materials::takes(const Material& material) const {
  return !chosen_ || sameLetters(choiceFor(material), *chosen_);
}

std::string Materials::nameOf(const Material& material) const {
  const auto index = apart_ ? indices_.find(keyOf(material)) : indices_.end();
  return index == indices_.end() ? "" : seen_[index->second].name;
}

bool Materials::areNamed() const {
  return std::any_of(seen_.begin(), seen_.end(), [](const Seen& seen) { return !seen.name.empty(); });
}

std::vector<std::string> Materials::servedBy(const Material& stock) const {
  std::vector<std::string> names;
  if (stock.name.empty() && stock.thickness.empty()) return names;
  // "Oak" serves "Oak veneer" only if no part is of plain oak.
  for (const bool exactly : {true, false}) {
    for (const Seen& seen : seen_) {
      const Material& part = seen.material;
      const std::string whole = stock.name + ' ' + stock.thickness;
      const bool thicknessFits =
          stock.thickness.empty() || part.thickness.empty() || stock.thickness == part.thickness;
      const bool nameFits =
          exactly ? sameLetters(stock.name, part.name)
                  : wordsAmong(whole, seen.name) || wordsAmong(part.name + ' ' + part.thickness, whole);
      if (thicknessFits && nameFits && !seen.name.empty() && !contains(names, seen.name))
        names.push_back(seen.name);
    }
    if (!names.empty()) break;
  }
  return names;
}

std::string Materials::choiceFor(const Material& material) const {
  std::string choice = !namesVary_ ? "" : material.name.empty() ? "no material" : material.name;
  if (thicknessesVary_)
    choice += (namesVary_ ? ", " : "") + (material.thickness.empty() ? "no thickness" : material.thickness);
  return choice;
}

}  // namespace snugpack::read
