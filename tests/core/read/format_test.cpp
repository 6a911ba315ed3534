#include <catch2/catch.hpp>

#include "problem/limits.hpp"
#include "read/read_solution.hpp"
#include "reading.hpp"
#include "write/write.hpp"

using namespace snugpack;
using namespace snugpack::testing;
using namespace std::string_view_literals;
using Catch::Contains;

namespace {

std::string utf16(std::u16string_view text, bool bigEndian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(bigEndian ? unit >> 8 : unit & 0xFF);
    bytes += static_cast<char>(bigEndian ? unit & 0xFF : unit >> 8);
  }
  return bytes;
}

std::string repeated(std::string_view text, std::int64_t times) {
  std::string all;
  while (times-- > 0) all += text;
  return all;
}

std::string sparrowWith(const std::string& item) {
  return R"({"strip_height": 10, "items": [{"id": 7, "demand": 2, )" + item + "}]}";
}

const Job kJob{"Shelves",
               "mm",
               Decimal(10),
               Decimal(),
               Decimal(),
               true,
               {{Decimal(4), Decimal(10), 2, "=Tür, \"A\"", true}}};
const Solution kSolution{Decimal(10),
                         Decimal(8),
                         Decimal(8),
                         {{0, Decimal(), Decimal(), Decimal(10), Decimal(4), true},
                          {0, Decimal(), Decimal(4), Decimal(10), Decimal(4), true}},
                         Stats{"auto", 18'446'744'073'709'551'615U, 0.5, 12},
                         {"A note."}};

}  // namespace

TEST_CASE("Every encoding gives the same text") {
  constexpr std::u16string_view kWide = u"\uFEFFName;Höhe;Breite\r\n€ 😀;2;3½\r\n";
  for (const bool bigEndian : {false, true}) {
    CHECK(outcome(utf16(kWide, bigEndian)) == "3.5x2 € 😀");
    CHECK(outcome(utf16(kWide.substr(1), bigEndian)) == "3.5x2 € 😀");
    CHECK(outcome(utf16(u"\uFEFF10\r\n1\r\n3 2\r\n", bigEndian), {}) == "3x2");
  }
  checkAll({
      {"\xEF\xBB\xBFName;Höhe;Breite\n€;2;3½", "3.5x2 €"},
      {"Name;H\xF6he;Breite\n\x80;2;3\xBD", "3.5x2 €"},
      {"Name;Ho\u0308he;Breite\nA;2;3", "3x2 A"},
      {"\xEF\xBB\xBF{\"parts\": [{\"w\": 3, \"h\": 2}]}", "3x2"},
      {"\xFF\xFE\0\0"
       "3\0\0\0"
       "x\0\0\0"
       "2\0\0\0"sv,
       "3x2"},
      {"W,H\r\r\n3,x", "invalid at 2:2"},
  });
  CHECK_THAT(remarks("Name;H\xF6he;Breite\n\x80;2;3\xBD"), Contains("Windows-1252"));
}

TEST_CASE("What is no list is refused by name") {
  checkAll({{"", "empty"},
            {" \r\n\t", "empty"},
            {"Dear Sir,\nplease call.", "unknown-format at 1"},
            {"ab\ncd\0ef ghi"sv, "unknown-format at 2:3"},
            {"\xFF\xFEx", "invalid"}});
  CHECK_THAT(remarks("PK\3\4..."), Contains("Save the sheet as CSV"));
}

TEST_CASE("Benchmark layouts are told apart by their shape") {
  const auto [file, format] = GENERATE(table<const char*, const char*>({
      {"10\n2\n3 2\n4 5", "(W / n / w h)"},
      {"\xEF\xBB\xBF  10 \r\n\r\n\t2\r\n3\u00A0 2 \r\n# remark\r\n4\t5\r\n\r\n\x1A", "(W / n / w h)"},
      {"10,\n2,\n3,2\n4,5", "(W / n / w h)"},
      {"Trial 1\n10 strip width\n2 pieces\n3 2\n4 5", "(W / n / w h)"},
      {"2\n10\n3 2\n4 5", "(n / W / w h)"},
      {"2\n10 20\n3 2\n4 5", "Hopper"},
      {"10 20\n2\n3 2\n4 5", "Pinto"},
      {"2\n10 20\n1 3 2\n2 4 5", "Burke"},
      {"2\n10\n0 3 2\n1 4 5", "ZDF"},
      {"7 2\n10 20\n1 3.0 2\n2 4 5.000", "Wang"},
      {"2\n20 10\n2 3 6\n5 4 20", "gcut"},
      {"2\n10 -1\n1 3 2 1 1 0\n2 4 5 1 1 0", "2DPackLib"},
      {"2\n10 20\n1 3 2 0 1 9\n2 4 5 0 1 9", "Every demand is 0"},
      {"1 PROBLEM CLASS\n2 N. OF ITEMS\n1 1 RELATIVE\n20 10 HBIN,WBIN\n2 3 H(I),W(I)\n5 4", ".2bp"},
  }));
  CAPTURE(file);
  CHECK(outcome(file, {}) == "3x2; 4x5");
  CHECK(readJob(file).job.width == Decimal(10));
  CHECK_THAT(remarks(file, {}), Contains(format));
}

TEST_CASE("A benchmark file with a fault is refused with its place") {
  checkAll(
      {
          {"10\n3\n3 2\n4 5", "count-mismatch at 2:1"},
          {"10\n1\n3 2\n4 5", "count-mismatch at 2:1"},
          {"3\n10 20\n3 2\n4 5", "count-mismatch at 1:1"},
          {"7 3\n10 20\n1 3 2\n2 4 5", "count-mismatch at 1:3"},
          {"10\n99999999999999999999\n3 2", "count-mismatch at 2:1"},
          {"10\n2", "count-mismatch at 2"},
          {"10\n2\n3 2\n4 five", "invalid at 4:3"},
          {"10\n2\nthree 2\n4 5", "invalid at 3:1"},
          {"10\n2\n3 2\n4", "invalid at 4:1"},
          {"10\n2\n3 2\n4 -5", "invalid at 4:3"},
          {"0\n2\n3 2\n4 5", "invalid at 1:1"},
          {"10\n2\n3 2\n11 5", "too-wide at 4:1"},
          {"2\n10 20\n3 2 7\n4 5 1", "needs-columns at 3"},
      },
      {});
  CHECK(outcome("2\n10 20\n3 2 7\n4 5 1", {.columns = {"w", "h", "quantity"}}) == "3x2*7; 4x5");
}

TEST_CASE("A file of several instances offers a choice") {
  const std::string file = "1 PROBLEM CLASS\n1\n1 1\n9 9\n2 3\n\n1 PROBLEM CLASS\n1\n2 2\n9 8\n5 4\n";
  CHECK(questionOf(file, {}).choices ==
        std::vector<std::string>{"Class 1, 1 pieces, no. 1", "Class 1, 1 pieces, no. 2"});
  CHECK(outcome(file, {.instance = 2}) == "4x5");
  CHECK(outcome(file, {.instance = 3}) == "needs-instance");
  CHECK(outcome(file, {.instance = 0}) == "needs-instance");
  CHECK(outcome(file + "1 1", {.instance = 1}) == "count-mismatch at 8:1");
  CHECK_THAT(remarks("10\n1\n3 2", {.instance = 2}), Contains("holds only one"));
}

TEST_CASE("Job JSON is read exactly, and settings override it") {
  CHECK(readJob(writeJob(kJob)).job == kJob);
  const Job job =
      readJob(writeJob(kJob),
              {.width = Decimal(20), .spacing = Decimal(1), .margin = Decimal(2), .rotate = false})
          .job;
  CHECK(job == Job{"Shelves", "mm", Decimal(20), Decimal(1), Decimal(2), false, kJob.parts});
  checkAll({
      {R"({"parts":[{"w":0.30000000000000004,"h":12345.678901234567891,"label":null}]})",
       "0.3x12345.678901234567891"},
      {R"({"parts": [{"w": "2.5", "h": 1e1, "quantity": 2.0, "label": 7}]})", "2.5x10*2 7"},
      {R"([{"width": 3, "height": 2, "qty": 4, "name": "A"}])", "3x2*4 A"},
      {R"([{"Width": 3, "Height": 2, "Qty": 4, "Name": "A"}])", "3x2*4 A"},
      {R"({"parts": [{"w": 3, "h": 2, "colour": {"rgb": [1, [2]]}}]})", "3x2"},
  });
  CHECK_THAT(remarks(R"({"parts": [{"w": 3, "h": 2, "colour": 1}]})"),
             Contains("unknown: the key \"colour\""));
}

TEST_CASE("Faulty JSON is refused with its place") {
  checkAll({
      {"{\"parts\": [\n{\"w\": 3, \"h\": 2, \"quantitiy\": 5}]}", "invalid at 2:31"},
      {R"({"Spacing": 1, "parts": []})", "invalid at 1:13"},
      {R"({"kerf": 1, "parts": []})", "invalid at 1:10"},
      {R"({"parts": [{"w": 3, "h": 2, "w": 4}]})", "invalid at 1:34"},
      {R"({"parts": [{"w": 3, "h": 2, "quantity": 1, "qty": 4}]})", "invalid at 1:51"},
      {R"({"parts": [{"w": 3}]})", "invalid at 1:12"},
      {R"({"parts": [{"w": 3, "h": true}]})", "invalid at 1:26"},
      {R"({"parts": [{"w": 3, "h": 0}]})", "invalid at 1:12"},
      {R"({"parts": [{"w": 3, "h": 2, "quantity": 1.5}]})", "invalid at 1:41"},
      {R"({"parts": [{"w": 3, "h": 1e999}]})", "limit at 1:26"},
      {R"({"parts": [{"w": 3, "h": NaN}]})", "invalid at 1:26"},
      {R"({"parts": [{"w": 3, "h": 2},]})", "invalid at 1:29"},
      {R"({"parts": [{"w": 3, "h": 2}]} 1)", "invalid at 1:31"},
      {"// exported\n{\"parts\": []}", "invalid at 1:1"},
      {R"({"parts": 5})", "invalid at 1:11"},
      {R"({"parts": [7], "version": 4})", "version at 1:27"},
      {R"({"format": "other", "parts": []})", "unknown-format at 1:12"},
      {R"({"placements": []})", "unknown-format at 1:1"},
      {R"({"parts": []})", "empty"},
  });
  CHECK_THAT(remarks(R"({"parts": [{"w": 3, "h": 2, "rotaet": true}]})"),
             Contains("Did you mean \"rotate\"?"));
  CHECK_THAT(remarks("```json\n{}\n```"), Contains("not valid JSON, at \"```json\""));
}

TEST_CASE("Input past a limit is refused") {
  CHECK(outcome(repeated("[", 100'000)) == "limit at 1:33");
  CHECK(outcome("[[]" + repeated(",0", kMaxPieces) + "]") == "limit");
  CHECK(outcome("{" + repeated(R"("a":0,)", 20'000)).starts_with("limit"));
  CHECK(outcome("W,H\n3,2," + repeated("x", 70'000)) == "limit at 2");
  CHECK(outcome("W,H\n3,2" + repeated(",", 300) + "x") == "limit at 2");
  CHECK(outcome("W,H,Label\n3,2," + repeated("x", kMaxTextBytes + 1)) == "limit at 2:1");
  CHECK(outcome("3x2 " + repeated("h 1 ", 15'000) + "\n3x0") == "limit at 1:1");
  CHECK(outcome(std::string(4'000'000, '\n') + "3x2") == "limit at 4000001");
  CHECK(outcome(std::string(kMaxFileBytes + 1, '1')) == "limit");
}

TEST_CASE("sparrow's rectangles stay rectangles") {
  const std::string box =
      R"("shape": {"type": "rectangle", "data": {"x_min": 1, "y_min": 1, "width": 7, "height": 4}})";
  const auto outline = [](const std::string& points) {
    return sparrowWith(R"("allowed_orientations": [0], "shape": {"type": "simple_polygon", "data": [)" +
                       points + "]}");
  };
  CHECK(outcome(sparrowWith(box)) == "4x7*2 7 turns");
  CHECK(outcome(sparrowWith(R"("allowed_orientations": [0, -90.0], )" + box)) == "4x7*2 7 turns");
  CHECK(outcome(sparrowWith(R"("allowed_orientations": [90], )" + box)) == "7x4*2 7 stays");
  CHECK(outcome(outline("[-1,1],[3,1],[6,1],[6,5],[-1,5],[-1,1]")) == "4x7*2 7 stays");
  for (const char* points : {"[0,0],[7,0],[0,4]", "[0,0],[7,0],[7,2],[3,2],[3,4],[0,4]"})
    CHECK(readJob(outline(points)).job.parts.at(0).outline.size() == 1);
}

TEST_CASE("A solution is read with all that it claims") {
  for (const char* format : {"json", "layout"}) {
    const ClaimedSolution claimed = readSolution(writeSolution(kJob, kSolution, formatNamed(format)));
    CHECK(claimed.optimal == true);
    CHECK(writeSolution(kJob, claimed.solution, formatNamed("json")) ==
          writeSolution(kJob, kSolution, formatNamed("json")));
  }
  const ClaimedSolution boast = readSolution(R"({"width": 1, "height": 2, "lowerBound": 1, "optimal": true,
      "placements": [{"part": 0, "x": 0.30000000000000004, "y": 0, "w": 1, "h": 2}]})");
  CHECK(boast.optimal != boast.solution.optimal());
  CHECK(boast.solution.placements.at(0).x.toString() == "0.30000000000000004");
  CHECK_THROWS_WITH(readSolution(writeJob(kJob)), Contains("snugpack-solution"));
  CHECK_THROWS_WITH(readSolution(R"({"version": 2})"), Contains("newer snugpack"));
  CHECK_THROWS_WITH(readSolution(R"({"width": 1, "height": 2, "placements": [{"part": 4294967296}]})"),
                    Contains("No job has a part"));
}

TEST_CASE("A job's layout is kept only if it is valid for the job") {
  std::string file = writeSolution(kJob, kSolution, formatNamed("layout"));
  CHECK(readJob(file).solution.value().placements == kSolution.placements);
  CHECK_FALSE(readJob(file, {.rotate = false}).solution);
  file.replace(file.find("\"y\": 4"), 6, "\"y\": 3");
  CHECK_FALSE(readJob(file).solution);
  CHECK_THAT(remarks(file, {}), Contains("layout, which is not valid"));
}

TEST_CASE("Our own CSV is read as its pieces, turned back") {
  const std::string csv = writeSolution(kJob, kSolution, formatNamed("csv"));
  CHECK(outcome(csv) == "4x10*2 =Tür, \"A\" turns");
  CHECK_THAT(remarks(csv), Contains("list of placed pieces"));
}
