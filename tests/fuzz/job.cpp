#include <cstdint>

#include "checks.hpp"
#include "problem/limits.hpp"
#include "read/read_job.hpp"
#include "write/write.hpp"

using namespace snugpack;

namespace {

/// Answers as a user might, so that the code behind each question is reached too. `pick` varies the answer.
void answer(const OpenQuestion& question, std::size_t pick, ReadOptions& options) {
  const std::vector<std::vector<std::string>> columns = {{"w", "h", "quantity"},
                                                         {"label", "h", "w", "rotate"},
                                                         {"skip", "size"},
                                                         {"material", "w", "h"},
                                                         {"w", "h"}};
  for (const std::string& choice : question.choices) requireWholeCharacters(choice);
  for (const auto& row : question.preview) {
    for (const std::string& cell : row) requireWholeCharacters(cell);
  }
  const std::string choice =
      question.choices.empty() ? "*" : question.choices[pick % question.choices.size()];
  if (question.code == "needs-width") {
    require(!options.width, "a width that is given is not asked for");
    require(options.stock.empty(), "nor is one where stock is given");
    if (pick % 3 == 0) {
      options.stock = {{Decimal(kMaxSize), Decimal(kMaxSize)}};
    } else {
      options.width = Decimal(kMaxSize);
    }
    options.ownSheets = false;
  } else if (question.code == "needs-instance") {
    require(!options.instance, "an offered instance is accepted");
    options.instance = static_cast<int>(pick % question.choices.size()) + 1;
  } else if (question.code == "needs-decimal-mark") {
    require(!options.decimalMark, "a decimal mark that is given is not asked for");
    options.decimalMark = choice.at(0);
  } else if (question.code == "needs-unit") {
    require(!options.unit, "an offered unit is accepted");
    options.unit = choice;
  } else if (question.code == "needs-material") {
    require(!options.material, "an offered material is accepted");
    require(!options.eachMaterial, "so is packing each material");
    if (pick % 2 == 0) {
      options.eachMaterial = true;
    } else {
      options.material = choice;
    }
  } else {
    require(question.code == "needs-columns", "a question names its option");
    const bool asOffered = question.table && pick % 2 == 0 && !question.table->roles.empty();
    options = {.columns = asOffered ? question.table->roles : columns[pick % columns.size()]};
  }
}

void requireUsable(const Reading& reading) {
  require(!reading.format.empty(), "the reader says what it took the file for");
  requireWholeCharacters(reading.format);
  for (const std::string& note : reading.notes) requireWholeCharacters(note);
  for (const Part& part : reading.job.parts) {
    for (const std::string& text : {part.label, part.material, part.picture, part.drawing})
      requireWholeCharacters(text);
  }
  for (const Stock& stock : reading.job.stock) {
    for (const std::string& text : {stock.label, stock.material}) requireWholeCharacters(text);
  }
  try {
    readJob(writeJob(reading.job));
  } catch (const InputError& error) {
    require(false, error.what());
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  ReadOptions options{.ownSheets = size % 11 == 0};
  if (size % 7 == 0) options.unit = "in";
  for (;;) {
    try {
      requireUsable(readJob(bytes, options));
      break;
    } catch (const OpenQuestion& question) {
      requireUsable(question, size);
      if (question.code == "needs-columns" && !options.columns.empty()) break;
      answer(question, size, options);
    } catch (const InputError& error) {
      requireUsable(error, size);
      break;
    }
  }
  try {
    require(readSize(bytes.substr(0, bytes.find('\n')), "mm") >= Decimal(), "no size is negative");
  } catch (const InputError&) {
    // Most first lines are no size.
  }
  return 0;
}
