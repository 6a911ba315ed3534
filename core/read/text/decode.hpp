#pragma once

#include <string>
#include <string_view>

#include "../read_job.hpp"

namespace snugpack::read {

void checkFileSize(std::size_t bytes, std::size_t limit);

/// The text of a file as valid UTF-8, with no byte-order mark and with '\n' for every line end. Notes an
/// encoding that had to be guessed. Throws InputError for a file that is empty or no text.
std::string decode(std::string_view bytes, const ReadOptions& options, Reading& reading);
}  // namespace snugpack::read
