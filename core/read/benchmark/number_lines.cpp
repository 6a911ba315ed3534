#include "number_lines.hpp"

namespace snugpack::read {
namespace {

/// More than any format has on a line.
constexpr std::size_t kMostWords = 64;

bool looksLikeNumber(std::string_view word) {
  return word.find_first_not_of("0123456789.,+-eE") == std::string_view::npos && hasDigit(word);
}

/// Commas part the numbers, as after a spreadsheet has saved the file, if nothing else does.
bool commaPartsNumbers(std::string_view text) {
  constexpr int kSampleLines = 20;
  for (int i = 0; i < kSampleLines; ++i) {
    const std::string_view line = trim(takeLine(text));
    if (line.empty() || !isDigit(line.front())) continue;
    for (std::size_t at = 1; at < line.size(); ++at) {
      if (line[at] == ';' || (isBlank(line[at]) && isDigit(line[at - 1]))) return false;
    }
  }
  return true;
}

}  // namespace

Place NumberLine::place(std::size_t word) const {
  return {line, placeOf(text, static_cast<std::size_t>(words.at(word).data() - text.data())).column};
}

std::optional<std::size_t> NumberLine::whole(std::size_t word) const {
  const std::optional<std::int64_t> value = word < numbers ? wholeIn(words[word]) : std::nullopt;
  return value && *value <= UINT32_MAX ? std::optional<std::size_t>(*value) : std::nullopt;
}

NumberLines::NumberLines(std::string_view text) : rest_(text), commaParts_(commaPartsNumbers(text)) {}

bool NumberLines::next(NumberLine& line) {
  const auto parts = [&](char c) { return isBlank(c) || c == ';' || c == '"' || (c == ',' && commaParts_); };
  while (!rest_.empty()) {
    line.text = takeLine(rest_);
    line.line = ++line_;
    line.words.clear();
    for (std::string_view rest = line.text; line.words.size() < kMostWords;) {
      takeWhile(rest, parts);
      const std::string_view word = takeWhile(rest, std::not_fn(parts));
      if (word.empty() || word.starts_with('#') || word.starts_with("//") || word.starts_with('%')) break;
      line.words.push_back(word);
    }
    if (line.words.empty()) continue;
    line.numbers = static_cast<std::size_t>(
        std::find_if_not(line.words.begin(), line.words.end(), looksLikeNumber) - line.words.begin());
    return true;
  }
  return false;
}

}  // namespace snugpack::read
