#include "materials.hpp"

#include <set>

#include "../../problem/limits.hpp"

namespace snugpack::read {
namespace {

/// Without "mm", and with numbers apart: "MDF18mm" is "mdf" and "18".
Words termsIn(std::string_view text) {
  std::string apart;
  for (const char c : text)
    apart.append(!apart.empty() && isDigit(c) != isDigit(apart.back()) ? " " : "") += c;
  Words words = wordsIn(apart);
  std::erase(words, "mm");
  return words;
}

std::string keyOf(const Material& material) {
  return foldWords(material.name) + (material.ofBars ? '-' : '|') + foldWords(material.thickness);
}

std::string inFull(const Material& material) {
  return std::string(trim(material.name + ' ' + material.thickness + ' ' + symbolOf(material.unit)));
}

bool wordsAmong(std::string_view part, std::string_view whole) {
  const Words all = termsIn(whole);
  const Words some = termsIn(part);
  return allOf(some, [&](const std::string& word) { return contains(all, word); });
}

/// The words that say what it is made of: not its sizes, nor "sheet" or "offcut".
std::set<std::string> substanceOf(const Material& material) {
  Words words = termsIn(material.name);
  std::erase_if(words, [](const std::string& word) {
    return hasDigit(word) || unitNamed(word) != Unit::None || isOneOf(word, "x|full|half|standard") ||
           means(word, Term::Stock) || means(word, Term::Offcut);
  });
  return {words.begin(), words.end()};
}

}  // namespace

std::optional<std::size_t> Materials::take(const Material& material, int line) {
  constexpr std::size_t kMostSeen = 10 * kMaxMaterials;
  const auto [known, isNew] = numbers_.try_emplace(keyOf(material), seen_.size());
  checkLimit(numbers_.size(), kMostSeen, {line}, "The list has more", "material");
  if (isNew) seen_.push_back({material, line, isWanted(material)});
  Seen& seen = seen_[known->second];
  // Thicknesses are told apart by their numbers.
  Unit& unit = seen.material.unit;
  if (unit == Unit::None) unit = material.unit;
  if (unit != material.unit && material.unit != Unit::None)
    failAt({line}, "The thickness " + material.thickness + " is in " + symbolOf(material.unit) +
                       " here, and in " + symbolOf(unit) + " above. Give all thicknesses in one unit.");
  return seen.taken ? std::optional(known->second) : std::nullopt;
}

/// By its name, its thickness, or both.
bool Materials::isWanted(const Material& material) const {
  if (wanted_.empty() || wanted_ == "*") return true;
  const std::string name = material.name.empty() ? "no material" : material.name;
  const std::string thickness = material.thickness.empty() ? "no thickness" : material.thickness;
  const auto isMeant = [&](const std::string& words) { return foldWords(words) == foldWords(wanted_); };
  return isMeant(name) || isMeant(thickness) || isMeant(name + ' ' + thickness) || isMeant(inFull(material));
}

void Materials::choose(bool apart) {
  std::vector<std::string> choices;
  Mentions names;
  std::vector<int> lines;
  int panels = 0;
  for (const Seen& seen : seen_) {
    names.add(quote(choices.emplace_back(choiceFor(seen.material))));
    if (seen.taken) lines.push_back(seen.line);
    panels += seen.taken && !seen.material.ofBars ? 1 : 0;
  }
  const bool together = wanted_ == "*";
  if (!seen_.empty() && (lines.empty() || (panels > 1 && !apart && !together))) {
    const std::string cause = lines.empty()
                                  ? "The list has no material " + quote(wanted_) + ". Choose one that it has"
                                  : "The list has several materials or thicknesses, " + names.toString() +
                                        ", and a strip is of one. Pack each on its own, or choose one";
    ask("needs-material", {seen_.size() > 1 ? seen_[1].line : 0},
        cause + ", or * to pack all parts together.", choices);
  }
  if (together && seen_.size() > 1)
    draft_.notes.push_back("Packed together: the " + names.after("material") + ".");
  if (lines.size() < seen_.size())
    draft_.notes.push_back("Left out: all parts but those of " + quote(wanted_) + ". The list has " +
                           names.toString() + ".");

  const bool thicknessesVary = varies(&Material::thickness);
  for (Seen& seen : seen_) {
    const auto& [name, thickness, unit, ofBars] = seen.material;
    if (!ofBars && (!apart || together)) continue;
    seen.name = thicknessesVary || !wordsAmong(thickness, name) ? inFull(seen.material) : name;
    if (ofBars && (seen.name.empty() || numbers_.count(keyOf({name, thickness})) > 0))
      seen.name += seen.name.empty() ? "Bars" : " bars";
    if (!ofBars && name.empty() && seen.taken && panels > 1 && (thickness.empty() || varies(&Material::name)))
      draft_.noteLine("Parts that name no material are packed apart from the others, from", seen.line);
  }
}

std::vector<std::string> Materials::names(bool ofBars) const {
  std::vector<std::string> all;
  for (const Seen& seen : seen_) {
    if (seen.taken && !seen.name.empty() && seen.material.ofBars == ofBars) all.push_back(seen.name);
  }
  return all;
}

std::vector<std::string> Materials::servedBy(const Material& stock, bool& onlyAlike) const {
  std::vector<std::string> names;
  const std::string whole = stock.toString();
  // "Oak" serves "Oak 18" only if no part is of plain oak.
  for (const bool exactly : {true, false}) {
    for (const auto& [part, line, taken, name] : seen_) {
      const bool thicknessFits =
          stock.thickness.empty() || part.thickness.empty() || stock.thickness == part.thickness;
      const bool nameFits = exactly ? foldWords(stock.name) == foldWords(part.name)
                                    : wordsAmong(whole, name) || wordsAmong(part.toString(), whole);
      if (part.ofBars != stock.ofBars || whole.empty() || !thicknessFits || !nameFits || name.empty() ||
          contains(names, name))
        continue;
      if (!substanceOf(stock).empty() && !substanceOf(part).empty() &&
          substanceOf(stock) != substanceOf(part)) {
        onlyAlike = true;
        continue;
      }
      names.push_back(name);
      if (!wordsAmong(stock.name, name) || (!stock.name.empty() && !wordsAmong(part.name, whole)))
        draft_.noteOnce("The stock " + quote(whole) + " was taken to serve the parts of " + quote(name) +
                        ". If it does not, rename or remove it.");
    }
    if (!names.empty()) break;
  }
  return names;
}

bool Materials::varies(std::string Material::*field) const {
  const std::string first = seen_.empty() ? "" : foldWords(seen_.front().material.*field);
  return anyOf(seen_, [&](const Seen& seen) { return foldWords(seen.material.*field) != first; });
}

std::string Materials::choiceFor(const Material& material) const {
  std::string name = material.name.empty() ? "no material" : material.name;
  if (!varies(&Material::thickness)) return name;
  return (varies(&Material::name) ? name + ", " : "") +
         (material.thickness.empty() ? "no thickness" : material.thickness);
}

}  // namespace snugpack::read
