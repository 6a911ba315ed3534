#include "cli/zip.hpp"

#include <zlib.h>

#include <new>

#include "problem/error.hpp"

// The records are those of PKWARE's APPNOTE, section 4.3.
namespace snugpack::cli {
namespace {

std::string littleEndian(std::size_t number, unsigned bytes) {
  if (number >> (8 * bytes) != 0) throw InputError("The layouts are too large for one .zip.");
  std::string field;
  for (unsigned byte = 0; byte < bytes; ++byte) field += static_cast<char>(number >> (8 * byte));
  return field;
}

/// What a file's own header and its entry in the directory share.
std::string zipFieldsOf(const std::string& name, const Deflated& file) {
  constexpr std::size_t kVersionNeeded = 20;
  constexpr std::size_t kNameIsUtf8 = 0x800;
  constexpr std::size_t kFirstDayOf1980 = 0x21;
  return littleEndian(kVersionNeeded, 2) + littleEndian(kNameIsUtf8, 2) + littleEndian(Z_DEFLATED, 2) +
         littleEndian(0, 2) + littleEndian(kFirstDayOf1980, 2) + littleEndian(file.crc, 4) +
         littleEndian(file.bytes.size(), 4) + littleEndian(file.size, 4) + littleEndian(name.size(), 2) +
         littleEndian(0, 2);
}

}  // namespace

Deflated deflated(std::string_view content) {
  const auto* source = reinterpret_cast<const Bytef*>(content.data());
  uLongf size = compressBound(content.size());
  std::string stream(size, '\0');
  if (compress(reinterpret_cast<Bytef*>(stream.data()), &size, source, content.size()) != Z_OK)
    throw std::bad_alloc();
  // zlib wraps the stream in a header of two bytes and a checksum of four.
  return {stream.substr(2, size - 6), content.size(), crc32_z(0, source, content.size())};
}

std::string zipOf(const std::vector<std::string>& names, const std::vector<Deflated>& files) {
  // Info-ZIP takes names from DOS for a code page, whatever the flag says.
  constexpr std::size_t kMadeOnUnix = 0x314;
  constexpr std::size_t kPlainFileMode = 0100644UL << 16U;
  std::string zip;
  std::string directory;
  for (std::size_t index = 0; index < files.size(); ++index) {
    const std::string fields = zipFieldsOf(names[index], files[index]);
    directory += "PK\1\2" + littleEndian(kMadeOnUnix, 2) + fields + littleEndian(0, 6) +
                 littleEndian(kPlainFileMode, 4) + littleEndian(zip.size(), 4) + names[index];
    zip += "PK\3\4" + fields + names[index] + files[index].bytes;
  }
  const std::string count = littleEndian(files.size(), 2);
  return zip + directory + "PK\5\6" + littleEndian(0, 4) + count + count + littleEndian(directory.size(), 4) +
         littleEndian(zip.size(), 4) + littleEndian(0, 2);
}

}  // namespace snugpack::cli
