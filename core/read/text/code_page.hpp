#pragma once

#include <optional>
#include <string>
#include <string_view>

// The system's libraries for code pages. In WebAssembly there are none, and the host lends its own.
namespace snugpack::read {

/// By uchardet. Empty if it has no answer.
std::string guessCodePage(std::string_view bytes);

/// A Transcoder, by iconv.
std::optional<std::string> transcode(std::string_view bytes, const std::string& encoding);

}  // namespace snugpack::read
