#include "typed_list.hpp"

#include <utility>

#include "../table/table.hpp"

namespace snugpack::read {
namespace {

constexpr std::size_t kLongestTitle = 100;

/// The order that a title such as "Qty x Length x Width" gives, as roles of columns; else none.
std::vector<Role> orderIn(std::string_view title) {
  Words words = wordsIn(title);
  // "In mm" in Russian or French starts with the name of a side in another language.
  std::erase_if(words,
                [](const std::string& word) { return word != "w" && means(word, Term::AnnouncesUnit); });
  std::vector<Role> roles = rolesIn(words);
  std::erase_if(roles, [](Role role) {
    return role == Role::Depth || (!isSide(role) && role != Role::Quantity && role != Role::Thickness);
  });
  std::replace(roles.begin(), roles.end(), Role::Length,
               contains(roles, Role::Width) ? Role::Height : Role::Width);
  const auto repeats = [&](Role role) { return std::count(roles.begin(), roles.end(), role) > 1; };
  const bool hasSides = contains(roles, Role::Width) && contains(roles, Role::Height);
  return hasSides && !anyOf(roles, repeats) ? roles : std::vector<Role>();
}

/// With a decimal point, 30x20,4 is a size and a count.
std::string withCommasApart(std::string_view text) {
  std::string apart;
  for (std::size_t at = 0; at < text.size(); ++at) {
    apart += text[at];
    if (text[at] != ',') continue;
    if (std::string_view next = text.substr(at + 1, 4); takeWhile(next, isDigit).size() != 3) apart += ' ';
  }
  return apart;
}

}  // namespace

TypedList::TypedList(Listing& listing, std::string_view title)
    : listing_(listing), told_(rolesNamed(listing.options.columns)) {
  if (told_.empty()) told_ = orderIn(title.substr(0, kLongestTitle));
}

void TypedList::survey(std::string_view text, int line) {
  std::optional<TypedLine> typed;
  try {
    if (parts_ < kSampleRows) typed = readTypedLine(text, line, told_);
  } catch (const InputError&) {
    // It is refused, or kept as a fault, when it is read.
    ++parts_;
  }
  if (!typed) return;
  const WrittenPart& part = typed->part;
  ++parts_;
  if (parts_ == 1) first_ = typed;
  labelsFirst_ += typed->labelFirst ? 1U : 0U;
  countsLengths_ = countsLengths_ && typed->mayCountLength;
  if (parts_ <= kPreviewRows) addToPreview({part.w.measure.text, part.h.measure.text}, preview_);
  countsSizes_ = countsSizes_ || typed->countsSize;
  commaEndsEverySize_ = commaEndsEverySize_ && !part.quantity && part.h.measure.provenMark == ',' &&
                        part.w.measure.provenMark != ',' && part.h.measure.unit == Unit::None;
  countsCountUp_ = countsCountUp_ && part.quantity && part.quantity->place.column < part.w.place.column &&
                   part.quantity->measure.value == Decimal(static_cast<std::int64_t>(parts_));
}

void TypedList::raiseDoubts() {
  std::vector<std::string>& notes = listing_.draft.notes;
  if (commaEndsEverySize_ && first_ && parts_ > 1 && !listing_.options.decimalMark) {
    ask("needs-decimal-mark", first_->part.h.place,
        quote(first_->part.h.measure.text) +
            " is ambiguous: one number with a decimal comma, or a size and a count. Say whether the decimal "
            "mark is a point or a comma.",
        {".", ","});
  }
  if (countsLengths_ && preview_.size() > 1 && told_.empty() && !listing_.takesLengths())
    ask("needs-columns", first_ ? first_->part.h.place : Place(),
        "Each line may be a count and a length, with no width. If so, add a line such as \"Bar length: "
        "6000\". If they are two sides, confirm the columns.",
        {}, preview_);
  if (countsCountUp_ && first_ && parts_ > 2)
    notes.emplace_back(
        "The numbers 1, 2, 3 ... that start the lines were taken as counts. To number lines, write 1. or "
        "1).");
  if (first_ && first_->labelFirst && labelsFirst_ == 1 && parts_ > 1)
    notes.push_back("Line " + std::to_string(first_->part.h.place.line) +
                    " was taken as a part. If it is a title, put # before it.");
}

/// Whether a line's two numbers are a count and a length.
bool TypedList::takesAsLength(const TypedLine& typed) const {
  const WrittenPart& part = typed.part;
  if (part.quantity || part.shape != Shape::Panel) return false;
  if (told_.size() == 2) return !contains(told_, Role::Width);
  if (typed.mayCountLength && (countsSizes_ || listing_.takesLengths())) return true;
  // With no stock but bars, so are "1140 x 3" and "3 x 1.2 m".
  const auto counts = [](const Measure& count, const Measure& length) {
    const bool isLong = length.unit == Unit::M || length.unit == Unit::Ft;
    return wholeIn(count.text) && (length.value > count.value * 5 || (isLong && !wholeIn(length.text)));
  };
  return listing_.hasBars && !listing_.hasPanelStock &&
         (counts(part.w.measure, part.h.measure) || counts(part.h.measure, part.w.measure));
}

void TypedList::read(std::string_view text, int line, const std::string& heading) {
  const bool commaStartsCount = commaEndsEverySize_ && listing_.options.decimalMark == '.';
  const std::string apart = commaStartsCount ? withCommasApart(text) : "";
  std::optional<TypedLine> typed = readTypedLine(commaStartsCount ? apart : text, line, told_);
  if (!typed) return;
  WrittenPart& part = typed->part;
  if (takesAsLength(*typed)) {
    if (part.h.measure.value < part.w.measure.value && wholeIn(part.h.measure.text))
      std::swap(part.w, part.h);
    part.quantity = {{.value = part.w.measure.value, .text = part.w.measure.text}, part.w.place};
    part.shape = Shape::Length;
    if (listing_.takesLengths()) listing_.draft.noteLine("Taken as a count and a length", line);
  }
  for (const std::string_view guess : typed->guesses) listing_.draft.noteLine(guess, line);
  listing_.add(std::move(part), typed->material, heading);
}

std::string TypedList::format() const {
  return "a typed list (" + (told_.empty() ? "width x height" : describe(told_)) + ")";
}

void checkHeading(std::string_view words, int line, bool amongParts, bool namesMaterial) {
  if (!hasDigit(words) || words.ends_with(':') || startsWithTotal(words) ||
      (namesMaterial && !holdsSeveralNumbers(words)))
    return;
  const auto hasTimes = [&](char sign) {
    return words.find(std::string{' ', sign, ' '}) != std::string_view::npos;
  };
  const bool isDate = std::count(words.begin(), words.end(), '-') +
                          std::count(words.begin(), words.end(), '/') +
                          std::count(words.begin(), words.end(), '.') ==
                      2;
  const auto slip = std::adjacent_find(words.begin(), words.end(), [](char a, char b) {
    return (isDigit(a) && b == 'x') || (a == 'x' && isDigit(b));
  });
  if (amongParts || hasTimes('x') || slip != words.end() ||
      (!isLetter(words.front()) && words.front() != '[' && !isDate)) {
    failAt({line, 1},
           quote(words) +
               " holds no size. Write the line like: 4 x 30x20 poster; or put # before it to leave it out.");
  }
}

}  // namespace snugpack::read
