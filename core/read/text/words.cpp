#include "words.hpp"

#include <array>
#include <bitset>
#include <unordered_map>

#include "text.hpp"

namespace snugpack::read {
namespace {

/// The plain letters of U+00C0 to U+017F.
constexpr std::string_view kUnaccented =
    "aaaaaaaceeeeiiiidnoooooxouuuuytsaaaaaaaceeeeiiiidnooooo ouuuuyty"
    "aaaaaaccccccccddddeeeeeeeeeegggggggghhhhiiiiiiiiiiiijjkkklllllll"
    "lllnnnnnnnnnoooooooorrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzzs";
static_assert(kUnaccented.size() == 0x180 - 0xC0);

/// What a sign stands for, where that is more than a space: mm² must not become mm, nor ¾" ply ¼" ply.
std::string_view spellingOf(char32_t sign) {
  constexpr std::u32string_view kSigns = U"ß²³µ¼½¾№";
  constexpr std::array<std::string_view, 8> kSpellings = {"ss", "2", "3", "u", " 1 4", " 1 2", " 3 4", "no "};
  return sign < 0x80 || !isAmong(sign, kSigns) ? "" : kSpellings[kSigns.find(sign)];
}

/// A space for punctuation, and 0 for an accent that is a character of its own.
char32_t foldedCharacter(char32_t point) {
  if (point > 0xFF00 && point < 0xFF5F) point -= kFullWidthShift;
  if (point < 0x80) {
    const char c = lowerCase(static_cast<char>(point));
    return isLetter(c) || isDigit(c) ? static_cast<char32_t>(c) : U' ';
  }
  if (point < 0xC0 || (point >= 0x2000 && point < 0x2070) || (point >= 0x3000 && point < 0x3005) ||
      (point > 0x3007 && point < 0x3020))
    return U' ';
  if (point < 0x180) return static_cast<char32_t>(kUnaccented[point - 0xC0]);
  if ((point >= 0x300 && point < 0x370) || point == 0xFE0F) return 0;
  if (point >= U'Ѐ' && point <= U'Я') point += point < U'А' ? 0x50 : 0x20;
  return point == U'ё' ? U'е' : point == U'й' ? U'и' : point;
}

using Lexicon = std::unordered_map<std::string, std::bitset<kTerms>>;

std::bitset<kTerms> termsOf(std::string_view word) {
  static const Lexicon kLexicon = [] {
    Lexicon lexicon;
    for (const auto& [term, words] : vocabulary()) {
      for (std::size_t start = 0; start < words.size();) {
        const std::string_view entry = words.substr(start, words.find('|', start) - start);
        lexicon[foldWords(entry)].set(static_cast<std::size_t>(term));
        start += entry.size() + 1;
      }
    }
    return lexicon;
  }();
  const auto found = kLexicon.find(std::string(word));
  return found == kLexicon.end() ? std::bitset<kTerms>() : found->second;
}

/// Chinese and Japanese, whose characters take three bytes.
bool hasNoSpaces(std::string_view word) {
  const auto lead = static_cast<unsigned char>(word.front());
  return lead >= 0xE3 && lead <= 0xE9;
}

/// The length of the word that a compound starts with: the longest known one, or all that is unknown.
std::size_t firstWordOf(std::string_view word) {
  constexpr std::size_t kLongestWord = 24;
  constexpr std::size_t kShortestWord = 3;
  const bool unspaced = hasNoSpaces(word);
  std::size_t end = 1;
  while (end < word.size() && (continuesCharacter(word[end]) || hasNoSpaces(word.substr(end)) == unspaced))
    ++end;
  if (isKnownWord(word.substr(0, end))) return end;
  for (std::size_t length = std::min(end - 1, kLongestWord); length >= kShortestWord; --length) {
    const std::string_view first = word.substr(0, length);
    const bool qualifies =
        means(first, Term::ToCut) || means(first, Term::Finished) || means(first, Term::Qualifier);
    if (unspaced ? isKnownWord(first) : qualifies && isKnownWord(word.substr(length, end - length)))
      return length;
  }
  return unspaced ? std::min(end, kShortestWord) : end;
}

}  // namespace

std::string foldWords(std::string_view text) {
  std::string words;
  const auto append = [&](char32_t point) {
    if (point != 0 && (point != ' ' || (!words.empty() && words.back() != ' '))) appendUtf8(words, point);
  };
  while (!text.empty()) {
    const char32_t point = takeCharacter(text);
    const std::string_view spelling = spellingOf(point);
    if (spelling.empty()) append(foldedCharacter(point));
    for (const char c : spelling) append(static_cast<char32_t>(c));
  }
  if (words.ends_with(' ')) words.pop_back();
  return words;
}

std::string withWordsApart(std::string_view name) {
  std::string text;
  for (std::size_t i = 0; i < name.size(); ++i) {
    const auto isSmall = [&](std::size_t at) { return name[at] >= 'a' && name[at] <= 'z'; };
    if (i > 1 && isSmall(i - 1) && isSmall(i - 2) && name[i] >= 'A' && name[i] <= 'Z') text += ' ';
    text += name[i];
  }
  return text;
}

bool means(std::string_view folded, Term term) {
  return termsOf(folded).test(static_cast<std::size_t>(term));
}

bool isKnownWord(std::string_view folded) {
  return termsOf(folded).any();
}

Words wordsIn(std::string_view text) {
  constexpr std::size_t kLongestText = 400;
  const std::string all = foldWords(text.substr(0, kLongestText));
  Words words;
  for (std::string_view rest = all; !rest.empty(); consume(rest, " ")) {
    words.emplace_back(rest.substr(0, firstWordOf(rest.substr(0, rest.find(' ')))));
    rest.remove_prefix(words.back().size());
  }
  return words;
}

bool anyMeans(const Words& words, Term term) {
  return anyOf(words, [&](const std::string& word) { return means(word, term); });
}

bool startsWithPhrase(std::string_view text, Term term) {
  const std::string words = foldWords(text);
  const std::size_t first = words.find(' ');
  return means(words.substr(0, first), term) || means(words.substr(0, words.find(' ', first + 1)), term);
}

std::string phraseOf(const Words& words, std::size_t from) {
  std::string phrase;
  for (std::size_t i = from; i < words.size(); ++i) phrase.append(i > from ? " " : "").append(words[i]);
  return phrase;
}

}  // namespace snugpack::read
