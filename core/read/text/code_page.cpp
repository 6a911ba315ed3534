#include "code_page.hpp"

#ifdef __EMSCRIPTEN__

namespace snugpack::read {

std::string guessCodePage(std::string_view) {
  return {};
}

std::optional<std::string> transcode(std::string_view, const std::string&) {
  return std::nullopt;
}

}  // namespace snugpack::read

#else

#include <iconv.h>
#include <uchardet/uchardet.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>

namespace snugpack::read {
namespace {

/// Browsers mean Microsoft's larger sets by these names, and so do the files that people have.
std::string iconvName(const std::string& encoding) {
  if (encoding == "shift_jis") return "CP932";
  if (encoding == "euc-kr") return "CP949";
  if (encoding == "gbk" || encoding == "gb2312") return "GB18030";
  if (encoding == "big5") return "CP950";
  return encoding == "x-mac-cyrillic" ? "MAC-CYRILLIC" : encoding;
}

}  // namespace

std::string guessCodePage(std::string_view bytes) {
  const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
  uchardet_handle_data(detector.get(), bytes.data(), bytes.size());
  uchardet_data_end(detector.get());
  return uchardet_get_charset(detector.get());
}

std::optional<std::string> transcode(std::string_view bytes, const std::string& encoding) {
  // After a slash, iconv takes leave to drop or replace letters.
  if (encoding.find('/') != std::string::npos) return std::nullopt;
  iconv_t opened = iconv_open("UTF-8", iconvName(encoding).c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1) return std::nullopt;
  const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);

  std::string input(bytes);
  char* from = input.data();
  std::size_t unread = input.size();
  std::string text;
  std::array<char, 1U << 16U> block{};
  for (bool flushed = false; !flushed;) {
    char* to = block.data();
    std::size_t room = block.size();
    // Some converters hold a letter back until they know that no accent follows.
    flushed = unread == 0;
    const std::size_t result = iconv(converter.get(), flushed ? nullptr : &from, &unread, &to, &room);
    if (result == static_cast<std::size_t>(-1) && errno != E2BIG) return std::nullopt;
    text.append(block.data(), to);
  }
  return text;
}

}  // namespace snugpack::read

#endif
