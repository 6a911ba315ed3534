#include "json_formats.hpp"

#include <utility>

#include "../text/decode.hpp"
#include "../text/text.hpp"

namespace snugpack::read {
namespace {

/// Reads an element, whose faults are those of the part or the stock with this index.
template <typename Error>
auto readAt(std::size_t index, const Json& element, const auto& read) {
  try {
    return read(element);
  } catch (const InputError& error) {
    failWithIndex<Error>(index, error);
  }
}

}  // namespace

void readJson(std::string_view text, const ReadOptions& options, Draft& draft) {
  const Json root = Json::parse(text);
  const auto has = [&](std::string_view key) {
    return root.is(Json::Kind::Object) && root.find(key) != nullptr;
  };
  if ((has("placements") || has("layouts")) && !has("parts")) {
    root.fail(std::string(has("layouts") ? "This is a plan" : "This is a solution") +
                  ", without its job. Open the job, or a file that holds both.",
              "unknown-format");
  }
  if (!has("solution") && !has("plan")) checkFileSize(text.size(), kMaxFileBytes);
  if (has("Items") && has("Objects")) {
    readOrDatasets(root, options, draft);
  } else if (has("items") && has("strip_height")) {
    readSparrow(root, draft);
  } else if (hasOutlineKeys(root) || !readRecords(root, options, draft)) {
    readJobJson(root, draft);
  }
}

void readParts(const Json& list, Draft& draft, const std::function<Part(const Json&)>& partOf) {
  checkPartCount(list.size());
  std::vector<std::size_t> offsets;
  list.forEach([&](const Json& element) {
    draft.job.parts.push_back(readAt<PartError>(offsets.size(), element, partOf));
    // Only now, so that a long list of something else costs nothing.
    if (offsets.empty()) draft.job.parts.reserve(list.size());
    offsets.push_back(element.offset());
  });
  draft.placeOfPart = [document = list.document(), offsets = std::move(offsets)](std::size_t part) {
    return placeOf(document, offsets.at(part));
  };
}

void readStock(const Json& list, Draft& draft, const std::function<Stock(const Json&)>& entryOf) {
  checkStockCount(list.size());
  list.forEach([&](const Json& element) {
    draft.job.stock.push_back(readAt<StockError>(draft.job.stock.size(), element, entryOf));
    draft.placesOfStock.push_back(element.place());
  });
}

void checkFormat(const Json& root, std::string_view format, int newestVersion) {
  if (const Json* named = root.find("format"); named != nullptr && named->text() != format) {
    named->fail("The format is " + quote(named->text()) + ", not " + quote(format) + ".", "unknown-format");
  }
  const Json* version = root.find("version");
  if (version == nullptr) return;
  if (version->whole() > newestVersion) {
    version->fail("This file has format version " + version->decimal().toString() +
                      ", and this snugpack reads up to version " + std::to_string(newestVersion) +
                      ". Use a newer snugpack.",
                  "version");
  }
  if (version->whole() < 1) version->fail("Format versions count from 1.", "version");
}

}  // namespace snugpack::read
