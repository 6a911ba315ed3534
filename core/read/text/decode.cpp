#include "decode.hpp"

#include <array>
#include <iterator>
#include <optional>

#include "code_page.hpp"
#include "place.hpp"
#include "text.hpp"

namespace snugpack::read {
namespace {

using namespace std::string_view_literals;

std::string inLowerCase(std::string name) {
  for (char& c : name) c = lowerCase(c);
  return name;
}

/// The name that the WHATWG Encoding Standard has for a detector's answer.
std::string standardName(const std::string& guess) {
  if (guess.empty() || isOneOf(guess, "ascii|iso-8859-1")) return "windows-1252";
  if (guess == "iso-8859-9") return "windows-1254";
  if (guess == "mac-cyrillic") return "x-mac-cyrillic";
  if (guess == "gb18030") return "gbk";
  if (guess == "cp932") return "shift_jis";
  return isOneOf(guess, "cp949|uhc") ? "euc-kr" : guess;
}

std::string fromNarrow(std::string_view bytes, const ReadOptions& options, Encoding& encoding) {
  const bool valid = utf8::is_valid(bytes);
  const bool marked = consume(bytes, "\uFEFF") && valid;
  std::string& name = encoding.name;
  name = marked ? "" : inLowerCase(options.encoding.value_or(""));
  if (valid && (name.empty() || isOneOf(name, "utf-8|utf8"))) {
    name = "utf-8";
    return std::string(bytes);
  }
  encoding.guessed = name.empty();
  if (encoding.guessed)
    name = standardName(
        inLowerCase(options.guessEncoding ? options.guessEncoding(bytes) : guessCodePage(bytes)));

  const Transcoder toUtf8 = options.transcode ? options.transcode : transcode;
  if (const std::optional<std::string> text = toUtf8(bytes, name))
    return utf8::replace_invalid(std::string_view(*text));
  if (encoding.guessed)
    throw InputError("The file is not UTF-8, and its code page is unclear. Save it as UTF-8.", "encoding");
  if (isOneOf(name, "utf-8|utf8") || toUtf8("a   ", name))
    throw InputError("The file is not valid as " + excerpt(name) + ". Choose another encoding.", "encoding");
  throw InputError(
      "The encoding " + quote(name) +
          " is not known here. Name one such as windows-1251 or shift_jis, or save the file as UTF-8.",
      "encoding");
}

/// UTF-16 or UTF-32.
struct WideEncoding {
  std::size_t unitBytes = 2;
  bool bigEndian = false;
};

std::optional<WideEncoding> wideEncodingOf(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return WideEncoding{4, false};
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return WideEncoding{4, true};
  if (bytes.starts_with("\xFF\xFE")) return WideEncoding{2, false};
  if (bytes.starts_with("\xFE\xFF")) return WideEncoding{2, true};

  // With no mark, UTF-16 shows in the zero that is half of every digit and Latin letter.
  const std::string_view start = bytes.substr(0, 1024);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < start.size(); ++i) zeros[i % 2] += start[i] == '\0' ? 1U : 0U;
  const bool bigEndian = zeros[0] > zeros[1];
  const auto [few, many] = std::minmax(zeros[0], zeros[1]);
  if (many > start.size() / 4 && few <= many / 8) return WideEncoding{2, bigEndian};
  return std::nullopt;
}

std::string fromWide(std::string_view bytes, WideEncoding encoding) {
  const std::size_t step = encoding.unitBytes;
  if (bytes.size() % step != 0)
    throw InputError("The file ends in the middle of a character: it is cut off.");
  std::u32string units(bytes.size() / step, 0);
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    const std::size_t byte = encoding.bigEndian ? step - 1 - at % step : at % step;
    units[at / step] |= static_cast<char32_t>(static_cast<unsigned char>(bytes[at])) << (8 * byte);
  }
  std::string text;
  try {
    if (step == 2) utf8::utf16to8(units.begin(), units.end(), std::back_inserter(text));
    if (step == 4) utf8::utf32to8(units.begin(), units.end(), std::back_inserter(text));
  } catch (const utf8::exception&) {
    failAt(placeOf(text, text.size()), "The file is damaged: this is no character.", "encoding");
  }
  return text;
}

void refuseKnownBinary(std::string_view bytes) {
  using Kind = std::pair<std::string_view, const char*>;
  constexpr std::array kKinds = {
      Kind{"PK\3\4",
           "This is a workbook or a zip archive. Save the sheet as CSV, or open an .xlsx in the page."},
      Kind{"\xD0\xCF\x11\xE0", "This is an old Excel workbook (.xls). Save the sheet as CSV."},
      Kind{"\x1F\x8B", "This is a gzip archive. Unpack it first."},
      Kind{"%PDF-", "This is a PDF. Copy its list of sizes into a text file or a spreadsheet."},
      Kind{"\x89PNG", "This is a picture, not a list of sizes."},
      Kind{"\xFF\xD8\xFF", "This is a picture, not a list of sizes."},
      Kind{"{\\rtf", "This is a rich text file. Save it as plain text."},
  };
  for (const auto& [start, message] : kKinds) {
    if (bytes.starts_with(start)) throw InputError(message, "unknown-format");
  }
}

void unifyLineEnds(std::string& text) {
  if (text.find('\r') == std::string::npos) return;
  std::size_t kept = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view rest = std::string_view(text).substr(at);
    // Python's csv module writes CR CR LF on Windows unless told otherwise.
    if (rest.starts_with("\r\n") || rest.starts_with("\r\r\n")) continue;
    text[kept++] = text[at] == '\r' ? '\n' : text[at];
  }
  text.resize(kept);
}

}  // namespace

void checkFileSize(std::size_t bytes, std::size_t limit) {
  if (bytes > limit)
    throw InputError("The file is larger than the limit of " + std::to_string(limit >> 20U) + " MiB.",
                     "limit");
}

std::string decode(std::string_view bytes, const ReadOptions& options, Reading& reading) {
  refuseKnownBinary(bytes);
  const std::optional<WideEncoding> wide = wideEncodingOf(bytes);
  if (wide)
    reading.encoding.name = "utf-" + std::to_string(wide->unitBytes * 8) + (wide->bigEndian ? "be" : "le");
  std::string text = wide ? fromWide(bytes, *wide) : fromNarrow(bytes, options, reading.encoding);
  if (reading.encoding.guessed) {
    std::string name = reading.encoding.name;
    if (name.starts_with("windows")) name.front() = 'W';
    reading.notes.push_back("The file is not UTF-8, so its letters were read as " + name + ".");
  }

  std::string_view unmarked = text;
  while (consume(unmarked, "\uFEFF")) continue;
  text.erase(0, text.size() - unmarked.size());
  // DOS ended a file with 0x1A, and some old benchmark files are padded with it or with zeros.
  text.resize(text.find_last_not_of("\x1A\0 \t\r\n"sv) + 1);
  unifyLineEnds(text);

  if (text.empty()) throw InputError("The file is empty.", "empty");
  if (const std::size_t zero = text.find('\0'); zero != std::string::npos) {
    failAt(placeOf(text, zero), "The file is not text: it holds a zero byte.", "unknown-format");
  }
  return text;
}

}  // namespace snugpack::read
