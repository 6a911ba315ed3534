#include <catch2/catch.hpp>
#include <iomanip>

#include "problem/verify.hpp"
#include "read/read_solution.hpp"
#include "read/text/text.hpp"
#include "reading.hpp"

using namespace snugpack;
using namespace snugpack::testing;
namespace fs = std::filesystem;

namespace {

const fs::path kRoot = SNUGPACK_ROOT;

/// "width,pieces,sum of widths,sum of heights".
std::string sumsOf(const Job& job) {
  std::int64_t pieces = 0;
  Decimal widths;
  Decimal heights;
  for (const Part& part : job.parts) {
    pieces += part.quantity;
    widths = widths + part.w * part.quantity;
    heights = heights + part.h * part.quantity;
  }
  return job.width.toString() + ',' + std::to_string(pieces) + ',' + widths.toString() + ',' +
         heights.toString();
}

std::vector<std::string> split(const std::string& text, char separator) {
  std::vector<std::string> cells;
  std::istringstream stream(text);
  for (std::string cell; stream.peek() == '"' ? stream >> std::quoted(cell) && stream.ignore()
                                              : !!std::getline(stream, cell, separator);)
    cells.push_back(cell);
  return cells;
}

ReadOptions optionsOf(const std::string& flags) {
  ReadOptions options;
  std::istringstream words(flags);
  for (std::string flag, value; words >> flag;) {
    if (flag != "--rotate") words >> value;
    if (flag == "--rotate") options.rotate = true;
    if (flag == "--width") options.width = Decimal::parse(value);
    if (flag == "--sheet")
      options.stock = {{Decimal::parse(split(value, 'x').at(0)), Decimal::parse(split(value, 'x').at(1))}};
    if (flag == "--unit") options.unit = value;
    if (flag == "--instance") options.instance = std::stoi(value);
    if (flag == "--material") options.material = value;
    if (flag == "--columns") options.columns = split(value, ',');
  }
  return options;
}

/// Each row of a folder's expected.csv starts with a file, its flag if it needs one, and its sums.
void checkFolder(const fs::path& folder) {
  std::istringstream rows(contentOf(folder / "expected.csv"));
  std::string file;
  std::string flag;
  std::string sums;
  std::getline(rows, file);
  int checked = 0;
  for (; std::getline(rows, file, ',') && std::getline(rows, flag, ',') && std::getline(rows, sums);
       ++checked) {
    const ReadOptions options = optionsOf(flag);
    CAPTURE(file);
    CHECK_THAT(sums + ',', Catch::StartsWith(sumsOf(readJob(contentOf(folder / file), options).job) + ','));
  }
  CHECK(checked > 0);
}

/// "mm: 30x20*4! 10x5", where ! marks a part that may not turn; or "ask --material"; or "refuse".
std::string readingOf(const std::string& bytes, const ReadOptions& options) {
  try {
    const Job job = readJob(bytes, options).job;
    std::string text = job.unit.empty() ? "" : job.unit + ": ";
    for (const Part& part : job.parts) {
      text += part.w.toString() + 'x' + part.h.toString() +
              (part.quantity == 1 ? "" : '*' + std::to_string(part.quantity)) +
              (job.rotate && !job.mayRotate(part) ? "! " : " ");
    }
    return text.substr(0, text.size() - 1);
  } catch (const OpenQuestion& question) {
    return "ask --" + question.code.substr(question.code.find('-') + 1);
  } catch (const InputError& error) {
    return error.line > 0 ? "refuse" : error.what();
  }
}

/// One condition of ../shared/misread-more/README.md. A reading with no unit holds in any.
bool holds(const std::string& condition, const std::string& bytes, const ReadOptions& options) {
  const std::string reading = readingOf(bytes, options);
  const bool refused = reading.starts_with("ask ") || reading == "refuse";
  const auto says = [&](const std::string& word) {
    return remarks(bytes, options).find(word) != std::string::npos;
  };
  if (condition == "ask length") return refused && says("length");
  if (refused || !read::hasDigit(reading.substr(0, 5))) return reading == condition;
  if (condition.starts_with("note:")) return says(condition.substr(5));
  const Job job = readJob(bytes, options).job;
  std::string stock;
  for (const Stock& entry : job.stock)
    stock +=
        (stock.empty() ? "stock=" : ",") + entry.w.toString() + 'x' + entry.h.value_or(Decimal()).toString();
  return condition == stock || condition == "materials=" + std::to_string(materialsOf(job).size()) ||
         reading == condition || reading == job.unit + ": " + condition;
}

}  // namespace

TEST_CASE("More shared files that are easy to misread have one of their right readings") {
  const fs::path folder = kRoot / "../shared/misread-more";
  if (!fs::exists(folder)) {
    WARN("Skipped: ../shared/misread-more is absent.");
    return;
  }
  const std::vector<std::string> rows = split(contentOf(folder / "expected.csv"), '\n');
  REQUIRE(rows.size() > 1);
  for (std::size_t i = 1; i < rows.size(); ++i) {
    const std::vector<std::string> cells = split(rows[i], ',');
    const std::string bytes = contentOf(folder / cells.at(0));
    const ReadOptions options = optionsOf(cells.at(1));
    bool anyHolds = false;
    for (const std::string& right : split(cells.at(2), '|')) {
      const std::vector<std::string> conditions = split(right, '&');
      anyHolds =
          anyHolds || std::all_of(conditions.begin(), conditions.end(), [&](const std::string& condition) {
            return holds(std::string(read::trim(condition)), bytes, options);
          });
    }
    CAPTURE(rows[i], readingOf(bytes, options), remarks(bytes, options));
    CHECK(anyHolds);
  }
}

TEST_CASE("The shared files that are easy to misread have one of their right readings") {
  const fs::path folder = kRoot / "../shared/misread";
  if (!fs::exists(folder)) {
    WARN("Skipped: ../shared/misread is absent.");
    return;
  }
  const std::vector<std::string> rows = split(contentOf(folder / "expected.csv"), '\n');
  REQUIRE(rows.size() > 1);
  for (std::size_t i = 1; i < rows.size(); ++i) {
    const std::vector<std::string> cells = split(rows[i], ',');
    CAPTURE(cells.at(0));
    CHECK_THAT("| " + cells.at(2) + " |",
               Catch::Contains("| " + readingOf(contentOf(folder / cells[0]), optionsOf(cells[1])) + " |"));
  }
}

TEST_CASE("Our sample files give their sums") {
  checkFolder(kRoot / "tests/fixtures/formats");
}

TEST_CASE("The shared sample files give their sums") {
  const fs::path folder = kRoot / "../shared/formats";
  if (!fs::exists(folder)) {
    WARN("Skipped: ../shared/formats is absent.");
    return;
  }
  checkFolder(folder);
}

TEST_CASE("The examples of docs/formats.md read as the comments above them say") {
  const std::string page = contentOf(kRoot / "docs/formats.md");
  Job job;
  int examples = 0;
  for (std::size_t fence = page.find("\n```"); fence != std::string::npos; ++examples) {
    const std::size_t lineAbove = page.rfind('\n', fence - 1) + 1;
    const std::string comment = page.substr(lineAbove, fence - lineAbove);
    const std::size_t start = page.find('\n', fence + 1) + 1;
    const std::size_t end = page.find("\n```", start);
    const std::string example = page.substr(start, end - start);
    CAPTURE(example);
    if (comment == "<!-- Solves the job above. -->") {
      CHECK(findFault(job, readSolution(example).solution).value_or("valid") == "valid");
    } else if (comment == "<!-- Plans the job above. -->") {
      CHECK(findPlanFault(job, readPlan(example, job).plan).value_or("valid") == "valid");
    } else {
      const bool hasStock = comment.find(" from ") != std::string::npos;
      const bool needsWidth = !hasStock && example.find("snugpack-job") == std::string::npos;
      job = readJob(example, needsWidth ? wide() : ReadOptions()).job;
      CHECK(comment ==
            "<!-- Reads as: " + partsOf(job) + (hasStock ? " from " + stockIn(example) : "") + " -->");
    }
    fence = page.find("\n```", end + 1);
  }
  CHECK(examples >= 10);
}

TEST_CASE("The benchmark examples of docs/formats.md are all one job") {
  std::istringstream page(contentOf(kRoot / "docs/formats.md"));
  int examples = 0;
  for (std::string row; std::getline(page, row);) {
    if (!row.starts_with('|') || row.find("` / `") == std::string::npos) continue;
    const std::size_t end = row.rfind('`');
    const std::size_t start = row.rfind('`', end - 1) + 1;
    std::string example = row.substr(start, end - start);
    std::replace(example.begin(), example.end(), '/', '\n');
    CAPTURE(row);
    CHECK(outcome(example, {}) == "7x3; 5x4");
    CHECK(readJob(example).job.width == Decimal(12));
    ++examples;
  }
  CHECK(examples >= 8);
}
