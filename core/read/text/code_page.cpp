// Each code page gets points for every character that is likely where it stands, and more for each word of
// the vocabulary. A byte of good text earns about two or three in any script, so scripts can be compared.
#include "code_page.hpp"

#include <array>
#include <utility>

#include "text.hpp"
#include "words.hpp"

namespace snugpack {
namespace read {
namespace {

/// The lead bytes of some of a code page's pairs, and the points for each such pair.
struct Leads {
  unsigned first = 0;
  unsigned last = 0;
  int points = 0;
};

struct CodePage {
  std::string_view name;
  int handicap = 0;  ///< So that a few letters do not outweigh how common it is.
  /// Where a character takes two bytes: the standard's rows of punctuation, kana and everyday characters.
  std::array<Leads, 3> common{};
  unsigned leastTrail = 0xA1;  ///< Below it lie only a vendor's rare additions.
};

constexpr std::array kCodePages = {
    CodePage{kWestern},
    CodePage{"windows-1250"},
    CodePage{"windows-1251"},
    CodePage{"windows-1254"},
    CodePage{"koi8-r", 3},
    CodePage{"ibm866", 3},
    CodePage{"gbk", 1, {{{0xA1, 0xA3, 2}, {0xB0, 0xD7, 5}}}},
    CodePage{"big5", 4, {{{0xA1, 0xA3, 2}, {0xA4, 0xC6, 5}}}, 0x40},
    CodePage{"shift_jis", 3, {{{0x81, 0x81, 3}, {0x82, 0x83, 7}, {0x88, 0x98, 6}}}, 0x40},
    CodePage{"euc-jp", 4, {{{0xA1, 0xA3, 2}, {0xA4, 0xA5, 7}, {0xB0, 0xCF, 5}}}},
    CodePage{"euc-kr", 5, {{{0xA1, 0xA3, 2}, {0xB0, 0xC8, 6}}}},
};

bool isAsciiLetter(char32_t point) {
  return point < 0x80 && isLetter(static_cast<char>(point));
}
bool isLatin(char32_t point) {
  return point >= 0xC0 && point < 0x180 && point != U'×' && point != U'÷';
}
bool isCyrillic(char32_t point) {
  return point >= 0x400 && point < 0x500;
}

int pointsForPairs(std::string_view bytes, const CodePage& page) {
  const auto byte = [&](std::size_t at) -> unsigned {
    return at < bytes.size() ? static_cast<unsigned char>(bytes[at]) : 0;
  };
  int points = 0;
  for (std::size_t at = 0, lastEnd = bytes.size(); at < bytes.size(); ++at) {
    if (byte(at) < 0x80) continue;
    const auto* row = std::find_if(page.common.begin(), page.common.end(), [&](const Leads& leads) {
      return byte(at) >= leads.first && byte(at) <= leads.last;
    });
    // An accent or a curly quote in a Western word makes a valid pair with the next letter.
    const bool inWesternWord = at != lastEnd && byte(at + 2) < 0x80 && byte(at + 1) < 0x80;
    points += row == page.common.end() || byte(at + 1) < page.leastTrail ? -3
              : inWesternWord                                            ? 0
                                                                         : row->points;
    lastEnd = ++at + 1;
  }
  return points;
}

int pointsFor(char32_t before, char32_t point, char32_t after) {
  const auto isSmall = [](char32_t c) {
    return (c >= 'a' && c <= 'z') || (c >= U'ß' && c <= U'ÿ') || (c >= U'а' && c <= U'џ');
  };
  const bool byAscii = isAsciiLetter(before) || isAsciiLetter(after);
  const bool capital = (point >= U'À' && point <= U'Þ' && point != U'×') || (point >= U'Ѐ' && point <= U'Я');
  if (capital && isSmall(before)) return -4;
  if (isCyrillic(point)) {
    if (byAscii) return -3;
    if (!isCyrillic(before) && !isCyrillic(after)) return 0;
    if (isAmong(point, U"оеаинтсрвлкпдіОЕАИНТСРВЛКПДІ")) return 3;
    return (point >= U'А' && point <= U'я') || isAmong(point, U"ёїєЁЇЄ") ? 1 : -2;
  }
  if (isLatin(point)) {
    if (isLatin(before) && isLatin(after)) return -2;
    return !byAscii ? 0 : isAmong(point, U"ðþÐÞ") ? 0 : isAmong(point, U"ýÝœŒđţľĽ") ? 1 : 2;
  }
  const bool inWord = (isAsciiLetter(before) || before > 0x7F) && (isAsciiLetter(after) || after > 0x7F);
  if (isAmong(point, U"’–×\u00A0")) return 1;
  return inWord ? -3 : isAmong(point, U"°º²½¼¾€£«»‘“”„—…•№µ") ? 1 : -1;
}

int pointsForCharacters(std::string_view text) {
  int points = 0;
  for (char32_t before = ' ', point = ' '; !text.empty();) {
    const char32_t after = takeCharacter(text);
    if (point >= 0x80) points += pointsFor(before, point, after);
    before = std::exchange(point, after);
  }
  return points;
}

/// Each Latin code page has letters for most bytes, but only in the right one are they those of one language.
int pointsForAlphabet(std::string_view text) {
  constexpr std::array<std::u32string_view, 11> kAlphabets = {
      U"äöüßé",      U"àâçéèêëîïôùûüœ", U"áéíñóúü",
      U"àèéìòù",     U"àáâãçéêíóôõú",   U"åäæéöø",
      U"áæðéíóöúýþ", U"ąćęłńóśźż",      U"áäčďéěíĺľňóôřšťúůýž",
      U"áéíóöőúüű",  U"âçğıöşü"};
  std::u32string letters;
  while (!text.empty()) {
    const char32_t point = takeCharacter(text);
    if (point >= U'ß' && isLatin(point) && !contains(letters, point) &&
        (point <= U'ÿ' || isAmong(point, U"ąćęłńśźżčďěňřšťůžőűğışœ")))
      letters += point;
  }
  const auto spells = [&](std::u32string_view alphabet) {
    return letters.find_first_not_of(alphabet) == std::u32string::npos;
  };
  return std::any_of(kAlphabets.begin(), kAlphabets.end(), spells) ? 0 : -static_cast<int>(letters.size());
}

/// Chinese and Korean share their bytes, but each makes rare characters of the other's common ones.
int pointsForEverydayCharacters(std::string_view text) {
  constexpr std::u32string_view kEveryday =
      U"板门門侧側顶頂底背层層抽屉屜面柜櫃前后後左右上下中大小内外横竖隔条框架台桌床盒天地棚扉枠脚引出"
      U"판문선반상하측옆뒷뒤앞면서랍장대바닥천좌우다리재목도어칸막이가기지수자부정고스트사진용소중";
  int points = 0;
  while (!text.empty()) points += contains(kEveryday, takeCharacter(text)) ? 3 : 0;
  return points;
}

int pointsForWords(std::string_view text) {
  constexpr int kPerWord = 8;
  int points = 0;
  while (!text.empty()) {
    const std::string_view cell = text.substr(0, text.find_first_of(" \t\r\n,;|"));
    text.remove_prefix(std::min(text.size(), cell.size() + 1));
    if (std::all_of(cell.begin(), cell.end(), [](char c) { return static_cast<unsigned char>(c) < 0x80; }))
      continue;
    for (const std::string& word : wordsIn(cell))
      points += word.size() > 3 && isKnownWord(word) ? kPerWord : 0;
  }
  return points;
}

/// The first lines that are not ASCII. No code page has a line break or a space inside a character.
std::string foreignLinesOf(std::string_view bytes) {
  constexpr std::size_t kEnough = 4'000;
  std::string sample;
  while (!bytes.empty() && sample.size() < kEnough) {
    std::string_view line = takeLine(bytes);
    const auto* foreign =
        std::find_if(line.begin(), line.end(), [](char c) { return static_cast<unsigned char>(c) >= 0x80; });
    if (foreign == line.end()) continue;
    const auto at = static_cast<std::size_t>(foreign - line.begin());
    line.remove_prefix(at > kEnough ? at : 0);
    sample.append(line.substr(0, line.find_first_of(" ,\r", 2 * kEnough))).push_back('\n');
  }
  return sample;
}

}  // namespace

std::vector<std::string> likelyCodePages(std::string_view bytes, const Transcoder& transcode) {
  const std::string sample = foreignLinesOf(bytes);
  std::vector<std::pair<int, const CodePage*>> ranking;
  for (const CodePage& page : kCodePages) {
    const std::optional<std::string> text = transcode(sample, std::string(page.name));
    if (!text) continue;
    const int points = page.common.front().points > 0
                           ? pointsForPairs(sample, page) + pointsForEverydayCharacters(*text)
                           : pointsForCharacters(*text) + pointsForAlphabet(*text);
    ranking.emplace_back(page.handicap - points - pointsForWords(*text), &page);
  }
  std::sort(ranking.begin(), ranking.end());
  std::vector<std::string> names;
  names.reserve(ranking.size());
  for (const auto& [rank, page] : ranking) names.emplace_back(page->name);
  return names;
}

}  // namespace read

std::vector<std::string> encodings() {
  std::vector<std::string> names = {"utf-8"};
  for (const read::CodePage& page : read::kCodePages) names.emplace_back(page.name);
  return names;
}

}  // namespace snugpack
