#include "decode.hpp"

#include <array>
#include <cstdint>
#include <optional>
#include <utility>

#include "code_page.hpp"
#include "place.hpp"
#include "text.hpp"

namespace snugpack::read {
namespace {

using namespace std::string_view_literals;

/// Bytes 0x80 to 0x9F of Windows-1252. All its other bytes equal their code points.
constexpr std::u16string_view kWindows1252 = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
static_assert(kWindows1252.size() == 32);

std::uint32_t byteAt(std::string_view bytes, std::size_t at) {
  return static_cast<unsigned char>(bytes[at]);
}

/// Byte by byte, so that a list joined from files of both encodings keeps all its letters.
std::string fromUtf8OrWindows1252(std::string_view bytes) {
  std::string text;
  text.reserve(bytes.size());
  std::size_t copied = 0;
  for (std::size_t at = 0; at < bytes.size();) {
    if (const std::size_t length = utf8Length(bytes.substr(at))) {
      at += length;
      continue;
    }
    text += bytes.substr(copied, at - copied);
    const std::uint32_t byte = byteAt(bytes, at);
    appendUtf8(text, byte < 0xA0 ? kWindows1252[byte - 0x80] : byte);
    copied = ++at;
  }
  text += bytes.substr(copied);
  return text;
}

std::string fromNamedCodePage(std::string_view bytes, const std::string& name, const Transcoder& transcode) {
  if (const std::optional<std::string> text = transcode ? transcode(bytes, name) : std::nullopt)
    return fromUtf8OrWindows1252(*text);
  if (name == kWestern) return fromUtf8OrWindows1252(bytes);
  if (isOneOf(name, "utf-8|utf8") || (transcode && transcode("a   ", name)))
    throw InputError("The file is not valid as " + excerpt(name) + ". Choose another encoding.", "encoding");
  throw InputError(
      "The encoding " + quote(name) +
          " is not known here. Name one such as windows-1251 or shift_jis, or save the file as UTF-8.",
      "encoding");
}

/// How many bytes outside ASCII are parts of UTF-8 characters, and how many are not.
std::pair<std::size_t, std::size_t> validAndStrayBytes(std::string_view bytes) {
  std::size_t valid = 0;
  std::size_t stray = 0;
  while (!bytes.empty()) {
    const std::size_t length = utf8Length(bytes);
    valid += length > 1 ? length : 0;
    stray += length == 0 ? 1 : 0;
    bytes.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return {valid, stray};
}

std::string fromNarrow(std::string_view bytes, const ReadOptions& options, Encoding& encoding) {
  const bool marked = bytes.starts_with("\uFEFF");
  const auto [valid, stray] = validAndStrayBytes(bytes);
  encoding.name = marked ? "" : options.encoding.value_or("");
  for (char& c : encoding.name) c = lowerCase(c);
  if (stray == 0 && (encoding.name.empty() || isOneOf(encoding.name, "utf-8|utf8"))) {
    encoding.name = "utf-8";
    return std::string(bytes);
  }
  if (!encoding.name.empty()) return fromNamedCodePage(bytes, encoding.name, options.transcode);

  encoding = {std::string(kWestern), true};
  // Other code pages make UTF-8 by chance, but not for the most part.
  if (options.transcode && !marked && valid <= 4 * stray) {
    for (const std::string& name : likelyCodePages(bytes, options.transcode)) {
      if (name == kWestern) break;
      const std::optional<std::string> text = options.transcode(bytes, name);
      if (!text) continue;
      encoding.name = name;
      return fromUtf8OrWindows1252(*text);
    }
  }
  return fromUtf8OrWindows1252(bytes);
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
  const auto unitAt = [&](std::size_t at) {
    std::uint32_t unit = 0;
    for (std::size_t i = 0; i < step; ++i) {
      unit = unit << 8U | byteAt(bytes, at + (encoding.bigEndian ? i : step - 1 - i));
    }
    return unit;
  };
  std::string text;
  text.reserve(bytes.size() / step);
  for (std::size_t at = 0; at < bytes.size(); at += step) {
    std::uint32_t point = unitAt(at);
    if (point >> 10U == 0x36 && at + step < bytes.size() && unitAt(at + step) >> 10U == 0x37) {
      at += step;
      point = 0x10000 + ((point & 0x3FFU) << 10U | (unitAt(at) & 0x3FFU));
    }
    appendUtf8(text, isCharacter(point) ? point : kReplacementCharacter);
  }
  return text;
}

void refuseKnownBinary(std::string_view bytes) {
  struct Kind {
    std::string_view start;
    const char* message;
  };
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
  for (const Kind& kind : kKinds) {
    if (bytes.starts_with(kind.start)) throw InputError(kind.message, "unknown-format");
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
