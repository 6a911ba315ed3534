#include "headings.hpp"

#include <utility>

#include "../text/text.hpp"
#include "../text/words.hpp"
#include "../typed/chain.hpp"
#include "../typed/typed_line.hpp"

namespace snugpack::read {
namespace {

constexpr std::size_t kUnmarkedLevel = 7;

/// Up to the next bracket, dash, colon or comma.
std::string_view takeClause(std::string_view& text) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == ',' && startsWithDigit(text.substr(at + 1))) continue;
    for (const std::string_view mark :
         {"(", ")", "[", "]", ":", ",", ";", "|", "\t", " - ", "--", "==", "—", "–", "（", "）"}) {
      if (!text.substr(at).starts_with(mark)) continue;
      const std::string_view clause = text.substr(0, at);
      text.remove_prefix(at + mark.size());
      return trim(clause);
    }
  }
  return trim(std::exchange(text, {}));
}

/// The "18 mm" of "18 mm" or "18 mm panels", but not of "30 mm wide".
std::string_view thicknessIn(std::string_view clause) {
  constexpr std::int64_t kThickestMm = 60;
  const std::optional<Measure> measure = scanMeasure(clause, Spaces::PartNumbers);
  if (!measure || measure->unit == Unit::None ||
      convert(measure->value, measure->unit, Unit::Mm) > Decimal(kThickestMm))
    return {};
  const Words rest = wordsIn(clause);
  const auto suits = [](const std::string& word) {
    return means(word, Term::Thickness) || means(word, Term::PartsHeading) || means(word, Term::Stock);
  };
  return allOf(rest, suits) ? measure->text : std::string_view();
}

std::string_view substanceIn(std::string_view clause) {
  constexpr std::size_t kMostWords = 8;
  const auto names = [](std::string_view text) {
    const Words words = wordsIn(text);
    return words.size() <= kMostWords && anyMeans(words, Term::Substance);
  };
  if (!names(clause)) return {};
  const std::optional<Chain> size = findChain(clause);
  if (size && names(size->before)) clause = trim(size->before);
  // "From the blue fabric cut"
  while (consume(clause, "From ") || consume(clause, "from ") || consume(clause, "the ")) continue;
  const std::size_t lastWord = clause.rfind(' ');
  return lastWord != std::string_view::npos && means(foldWords(clause.substr(lastWord)), Term::Verb)
             ? clause.substr(0, lastWord)
             : clause;
}

Topic topicOf(std::string_view heading, bool markdown) {
  Words words = wordsIn(heading.substr(0, heading.find('(', 1)));
  std::erase_if(words, [](const std::string& word) { return startsWithDigit(word); });
  if (words.empty()) return Topic::None;
  if (means(phraseOf(words), Term::StockHeading) && !hasDigit(heading.substr(heading.size() - 1)))
    return Topic::Stock;
  const bool mentionsAside = means(words.back(), Term::Aside) || (words.size() > 2 && words[1] == "summary");
  if (means(phraseOf(words), Term::Aside) || (markdown && mentionsAside)) return Topic::Aside;
  return anyMeans(words, Term::PartsHeading) ? Topic::Parts : Topic::None;
}

}  // namespace

Material materialIn(std::string_view text) {
  constexpr std::size_t kLongestHeading = 300;
  Material named;
  if (text.size() > kLongestHeading) return named;
  // "Material: wenge" needs no word that we know.
  std::string_view announced = text;
  const std::string first = foldWords(takeClause(announced));
  if (means(first, Term::Kerf) || means(first, Term::Allowance) || means(first, Term::Banding)) return named;
  if (means(first, Term::Material) && !mentionsSize(announced)) {
    while (named.name.empty() && !announced.empty()) named.name = takeClause(announced);
  }
  while (!text.empty()) {
    const std::string_view clause = takeClause(text);
    if (named.thickness.empty()) named.thickness = thicknessIn(clause);
    if (named.name.empty()) named.name = substanceIn(clause);
  }
  if (hasDigit(foldWords(named.name))) named.thickness.clear();
  return named;
}

bool Headings::enter(std::string_view heading, std::size_t level, bool markdown) {
  // Headings with no marks have no levels: a material holds until the next is named.
  if (level == 0) level = kUnmarkedLevel;
  Scope scope = scopes_.back();
  const bool followsTopic = scope.level == kUnmarkedLevel && linesSinceTopic_ == 0;
  while (scopes_.back().level >= level) scopes_.pop_back();
  if (level < kUnmarkedLevel) scope = scopes_.back();
  scope.level = level;

  // A document's title speaks for nothing below it.
  const Topic topic = level == 1 && markdown ? Topic::None : topicOf(heading, markdown);
  const bool subordinate = level == kUnmarkedLevel && scopes_.back().topic == Topic::Aside;
  if (topic != Topic::None && !subordinate) {
    scope.topic = topic;
    scope.offcuts = anyMeans(wordsIn(heading), Term::Offcut);
    linesSinceTopic_ = 0;
  } else if (followsTopic && level == kUnmarkedLevel) {
    linesSinceTopic_ += scope.topic == Topic::Stock ? 0 : 1;
  } else {
    scope.topic = scopes_.back().topic;
  }

  Material named = materialIn(heading);
  // Directly below "Oak 18 mm", a line such as "Reveal: 2 mm" measures something else.
  if (awaitsParts_ && level == kUnmarkedLevel && named.name.empty()) named = {};
  awaitsParts_ = awaitsParts_ || hasDigit(foldWords(named.toString()));
  if (!named.name.empty() || (!named.thickness.empty() && hasDigit(foldWords(scope.material.name))))
    scope.material.name = named.name;
  if (!named.thickness.empty() || hasDigit(foldWords(named.name)) ||
      (level == kUnmarkedLevel && !named.empty()))
    scope.material.thickness = named.thickness;
  scopes_.push_back(std::move(scope));
  return !named.empty();
}

void Headings::passBlankLine() {
  if (scopes_.back().level == kUnmarkedLevel && linesSinceTopic_ > 0)
    scopes_.back().topic = scopes_[scopes_.size() - 2].topic;
}

bool Headings::takesAsComment(std::string_view line) const {
  return scopes_.back().level == kUnmarkedLevel && topic() == Topic::Stock &&
         (wordsIn(line).size() > 2 || (topicOf(line, false) == Topic::None && materialIn(line).empty()));
}

}  // namespace snugpack::read
