#include "remarks.hpp"

#include "../table/cells.hpp"
#include "../table/column_names.hpp"
#include "../text/plain.hpp"
#include "../typed/typed_line.hpp"
#include "headings.hpp"

namespace snugpack::read {
namespace {

constexpr std::size_t kLongestRemark = 300;

/// "Sheet" or "Stock size (mm)"; if `qualified`, also "Plywood sheet".
bool namesStock(std::string_view name, bool qualified) {
  const Words words = wordsIn(name);
  if (!anyMeans(words, Term::Stock)) return false;
  if (means(phraseOf(words), Term::Stock) ||
      (qualified && !materialIn(name).empty() && means(words.back(), Term::Stock)))
    return true;
  return allOf(words, [](const std::string& word) {
    const Role role = columnNamed(word).role;
    return means(word, Term::Stock) || role == Role::Size || role == Role::X || isSide(role) ||
           unitNamed(word) != Unit::None || means(word, Term::Filler) || isOneOf(word, "gang|standard|full");
  });
}

/// "2440;1220" as "2440 x 1220".
std::string withTimes(std::string_view cells) {
  const std::size_t gap = cells.find_first_of("\t;");
  if (gap == std::string_view::npos || mentionsSize(cells) || !holdsNumber(cells.substr(0, gap)))
    return std::string(cells);
  return std::string(cells.substr(0, gap)) + " x " + std::string(cells.substr(gap + 1));
}

}  // namespace

Unit unitIn(std::string_view line) {
  if (line.size() > kLongestRemark) return Unit::None;
  const Words words = wordsIn(line);
  const bool aboutSizes =
      anyMeans(words, Term::Size) || anyMeans(words, Term::ShortSize) || anyMeans(words, Term::Unit);
  const bool endsInBracket =
      line.ends_with(')') && !hasDigit(line.substr(std::min(line.rfind('('), line.size())));
  Unit found = Unit::None;
  for (std::size_t i = 1; i < words.size(); ++i) {
    const Unit unit = unitNamed(words[i]);
    const bool last = i + 1 == words.size();
    const bool announced = means(words[i - 1], Term::AnnouncesUnit) || means(words[i - 1], Term::Unit) ||
                           (last && (endsInBracket || (aboutSizes && !hasDigit(line))));
    const bool isShirtSize = words[i] == "m" && line[line.find_last_of("mM") % line.size()] == 'M';
    if (unit == Unit::None || !announced || isShirtSize || (!last && (!aboutSizes || words[i] == "in")))
      continue;
    if (found != Unit::None && found != unit) return Unit::None;
    found = unit;
  }
  return found;
}

std::optional<Setting> settingIn(std::string_view text, int line) {
  text = withoutBullet(text);
  std::size_t start = text.find_first_of("0123456789");
  if (start > kLongestRemark) return std::nullopt;
  while (start > 0 && (text[start - 1] == '.' || text[start - 1] == '-')) --start;
  std::string_view rest = text.substr(start);
  std::optional<Measure> measure = scanMeasure(rest, Spaces::GroupThousands);
  if (!measure) return std::nullopt;
  const std::string lead = foldWords(text.substr(0, start));
  if ((means(lead, Term::Allowance) || (means(lead, Term::Kerf) && hasDigit(rest))) && !mentionsSize(text))
    return Setting{Setting::Kind::Unused, {*measure, {line}}};
  if (hasDigit(rest)) return std::nullopt;
  const std::string name(trim(std::string(text.substr(0, start)).append(rest)));
  const ColumnName column = columnNamed(name);
  if (measure->unit == Unit::None) measure->unit = column.unit;
  const auto as = [&](Setting::Kind kind) { return Setting{kind, {*measure, {line}}}; };

  Words words = wordsIn(name);
  std::erase_if(words, [](const std::string& word) {
    return means(word, Term::Filler) || unitNamed(word) != Unit::None;
  });
  if (means(phraseOf(words), Term::Kerf)) return as(Setting::Kind::Spacing);
  if (column.role == Role::StripWidth || means(phraseOf(words), Term::Roll))
    return as(Setting::Kind::StripWidth);
  if (std::erase_if(words, [](const std::string& word) { return means(word, Term::Width); }) == 0)
    return words.size() == 1 && words[0].size() > 1 && isSide(column.role)
               ? std::optional(as(Setting::Kind::OtherSide))
               : std::nullopt;
  if (words.empty()) return as(Setting::Kind::Width);
  if (isOneOf(words[0], "all|each|every")) return as(Setting::Kind::PartWidth);
  const auto isOfRoll = [](const std::string& word) {
    return means(word, Term::Roll) || means(word, Term::Material) || means(word, Term::Substance);
  };
  return allOf(words, isOfRoll) ? std::optional(as(Setting::Kind::StripWidth)) : std::nullopt;
}

std::vector<WrittenStock> barsIn(std::string_view text, int line) {
  const std::size_t start = text.find_first_of("0123456789");
  if (start > kLongestRemark) return {};
  Words words = wordsIn(text.substr(0, start));
  const Unit unit = words.size() > 1 ? unitNamed(words.back()) : Unit::None;
  if (unit != Unit::None) words.pop_back();
  if (!means(phraseOf(words), Term::Bar)) return {};
  std::vector<WrittenStock> bars;
  for (std::string_view rest = text.substr(start); !rest.empty();) {
    WrittenPart bar{.w = {}, .h = {}, .shape = Shape::Bar};
    std::optional<Measure> length = scanMeasure(rest, Spaces::PartNumbers);
    if (length && scanTimes(rest)) {
      bar.quantity = {*length, {line}};
      length = scanMeasure(rest, Spaces::PartNumbers);
    }
    // "Bars 30 x 20" are parts.
    if (!length || (bar.quantity && text.find(':') > start)) return {};
    if (length->unit == Unit::None) length->unit = unit;
    bar.w = bar.h = {*length, {line}};
    bars.push_back({bar});
    while (consume(rest, " ") || consume(rest, "\t") || consume(rest, ",") || consume(rest, ";") ||
           consume(rest, "and") || consume(rest, "or"))
      continue;
  }
  return bars;
}

std::optional<WrittenStock> stockIn(std::string_view text, int line, bool first) {
  text = withoutBullet(text.substr(headingLevelOf(text)));
  if (text.size() > kLongestRemark || (startsWithDigit(text) && text.find(':') == std::string_view::npos) ||
      !hasDigit(text))
    return std::nullopt;
  std::size_t end = text.find_first_of(":=");
  const bool announced = end != std::string_view::npos;
  if (!announced && !first) return std::nullopt;
  if (!announced) end = text.find_first_of("0123456789");
  const std::string_view name = text.substr(0, end);
  if (!namesStock(name, announced && first)) return std::nullopt;
  const std::string sizes = withTimes(trim(text.substr(announced ? end + 1 : end)));
  try {
    std::optional<TypedLine> typed = readTypedLine(sizes, line, {});
    // "Sheet 30x20 x4" is four parts.
    if (!typed || (!announced && (typed->part.quantity || !typed->part.label.empty()) &&
                   !isOneOf(foldWords(name), "stock")))
      return std::nullopt;
    WrittenPart& sheet = typed->part;
    WrittenStock stock{{},
                       {},
                       {materialIn(std::string(name) + ':' + sheet.label).toString(),
                        typed->material.thickness, typed->material.unit}};
    const ColumnName named = columnNamed(name);
    if (named.sides.size() > 1 && named.sides[1] == Role::Width) std::swap(sheet.w, sheet.h);
    for (WrittenNumber* side : {&sheet.w, &sheet.h, sheet.quantity ? &*sheet.quantity : &sheet.w}) {
      if (side->measure.unit == Unit::None) side->measure.unit = named.unit;
      side->measure.text = text;
      side->place = {line};
    }
    stock.owned = anyMeans(wordsIn(text), Term::Offcut);
    sheet.label.clear();
    stock.sheet = std::move(sheet);
    return stock;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace snugpack::read
