#include "problem/outline.hpp"

#include <catch2/catch.hpp>

#include "read/outline_text.hpp"
#include "reading.hpp"
#include "write/json_text.hpp"
#include "write/write.hpp"

using namespace snugpack;
using namespace snugpack::testing;
using Catch::Contains;

namespace {

constexpr const char* kWedge = R"("outline": [[[-1, 0], [3, 0], [-1, 2.5]]])";

std::string jobWithPart(const std::string& members, const std::string& settings = "") {
  return R"({"width": 100, )" + settings + "\"parts\": [\n{" + members + "}]}";
}

std::string sparrowItems(const std::string& items) {
  return R"({"strip_height": 100, "items": [)" + items + "]}";
}

std::string sparrowItem(const std::string& type, const std::string& data, const std::string& more = "") {
  return R"({"demand": 1, )" + more + R"("shape": {"type": ")" + type + R"(", "data": )" + data + "}}";
}

}  // namespace

TEST_CASE("An outline gives its part's size, and a stated size must agree with it") {
  const std::string wedge = kWedge;
  CHECK(outcome(jobWithPart(wedge)) == "4x2.5");
  CHECK(outcome(jobWithPart(R"("w": 4.001, "h": 2.5, )" + wedge)) == "4x2.5");
  CHECK(outcome("[{" + wedge + "}]") == "4x2.5");
  CHECK_THAT(remarks(jobWithPart(R"("w": 8, )" + wedge)),
             Contains(R"("w" is 8, but the outline's box has 4)"));
  CHECK_THAT(remarks(jobWithPart(wedge, R"("version": 1, )")), Contains(R"(An outline needs "version": 3)"));
  CHECK_THAT(remarks(jobWithPart(R"("w": 4, "h": 2.5, )" + wedge, R"("version": 1, )")),
             Contains("The parts are packed as rectangles"));
  CHECK_THAT(remarks(jobWithPart(R"("holes": [], )" + wedge)), Contains("Holes are further rings"));
}

TEST_CASE("A list that might pass for another program's records keeps its outlines") {
  const std::string list = R"([{"w": 4, "h": 2.5, "material": "Oak", )" + std::string(kWedge) + "}]";
  CHECK(readJob(list, onSheets()).job.parts.at(0).outline.size() == 1);
}

TEST_CASE("A faulty outline or list of angles is refused at its place") {
  for (const auto& [members, place, cause] : std::initializer_list<std::array<const char*, 3>>{
           {R"("outline": [[0, 0], [3, 0], [0, 2]])", "invalid at 2:13", "a list of rings"},
           {R"("outline": [])", "invalid at 2:13", "a list of rings"},
           {R"("outline": [[[0, 0], [3, 0]]])", "invalid at 2:14", "three points or more"},
           {R"("outline": [[[0, 0], [3, 0, 1], [0, 2]]])", "invalid at 2:23", "must be [x, y]"},
           {R"("outline": [[[0, 0], [3, null], [0, 2]]])", "invalid at 2:27", "must be a number"},
           {R"("outline": [[[0, 0], [3, "NaN"], [0, 2]]])", "invalid at 2:27", "is not a number"},
           {R"("outline": [[[0, 0], [3e12, 0], [0, 2]]])", "limit at 2:24", "beyond the limit"},
           {R"("outline": [[[0, 0], [3, 2], [3, 0], [0, 2]]])", "outline at 2:1", "part 1"},
           {R"("w": 1, "h": 1, "angles": [])", "invalid at 2:28", "a list of degrees"},
           {R"("w": 1, "h": 1, "angles": [0], "outlines": [])", "invalid at 2:45",
            "Did you mean \"outline\""}}) {
    INFO(members);
    CHECK(outcome(jobWithPart(members)) == place);
    CHECK_THAT(remarks(jobWithPart(members)), Contains(cause));
  }
}

TEST_CASE("What is left of a zero after a sine is a zero") {
  CHECK(readCoordinate("-3.7e-33") == Decimal());
  CHECK(readCoordinate("1e-20") == Decimal::fromTicks(1));
  CHECK(readCoordinate("0.30000000000000004") == Decimal::parse("0.3"));
}

TEST_CASE("A job with outlines is written as it is read, in any unit") {
  const std::string file = jobWithPart(R"("angles": [0, 12.5], "drawing": "a.dxf", )" + std::string(kWedge),
                                       R"("unit": "in", "angles": "any", )");
  const Job job = readJob(file).job;
  CHECK(job.angles == Angles{{}, true});
  CHECK(job.parts.at(0).angles == readAngles("0, 12.5"));
  CHECK(job.parts.at(0).drawing == "a.dxf");
  CHECK(readJob(writeJob(job)).job == job);
  const Job metric = readJob(file, {.unit = "mm"}).job;
  CHECK(jsonOutline(metric.parts.at(0).outline) == "[[[-25.4,0],[76.2,0],[-25.4,63.5]]]");
  CHECK(outcome(writeJob(metric), {.unit = "ft"}) == "ft: 0.3333333x0.2083333");
}

TEST_CASE("The user's angles hold for every part, and leave to turn overrides only the job's") {
  const std::string file = R"({"width": 9, "angles": [0, 45], "parts": [{"w": 1, "h": 2, "rotate": false},
      {"w": 1, "h": 2, "angles": [90]}, {"w": 1, "h": 2}]})";
  const Job any = readJob(file, {.angles = readAngles("any")}).job;
  for (const Part& part : any.parts) CHECK(anglesOf(any, part).any);
  const Job still = readJob(file, {.rotate = false}).job;
  CHECK(anglesOf(still, still.parts[1]) == readAngles("90"));
  CHECK(anglesOf(still, still.parts[2]) == readAngles("0"));
  for (const char* text : {"", "0,", "all", "0;90"}) CHECK_THROWS_WITH(readAngles(text), Contains("0,180"));
}

TEST_CASE("sparrow's shapes are turned a quarter, and not mirrored") {
  const std::string holed = R"({"outer": [[0,0],[9,0],[0,6],[0,0]], "inner": [[[1,1],[3,1],[1,2]]]})";
  const Job job =
      readJob(sparrowItems(
                  sparrowItem("simple_polygon", "[[1,1],[8,1],[1,5]]", R"("allowed_orientations": [], )") +
                  ',' + sparrowItem("polygon", holed, R"("allowed_orientations": [0.0, 180.0], )") + ',' +
                  sparrowItem("multi_polygon", '[' + holed + R"(, {"outer": [[10,0],[12,0],[10,1]]}])") +
                  ',' + sparrowItem("rectangle", R"({"x_min": 0, "y_min": 0, "width": 7, "height": 4})")))
          .job;
  CHECK(partsOf(job) == "4x7 0; 6x9 1; 6x12 2; 4x7 3");
  CHECK(jsonOutline(job.parts[0].outline) == "[[[4,0],[4,7],[0,0]]]");
  CHECK(jsonOutline(job.parts[1].outline) == "[[[6,0],[6,9],[0,0]],[[5,1],[5,3],[4,1]]]");
  CHECK(job.parts[2].outline.size() == 3);
  CHECK(job.parts[3].outline.empty());
  CHECK(job.parts[0].angles == readAngles("0"));
  CHECK(job.parts[1].angles == readAngles("0,180"));
  CHECK(job.parts[3].angles == readAngles("any"));
  CHECK_THAT(remarks(sparrowItems(sparrowItem("circle", "1"))), Contains("multi_polygon"));
  CHECK_THAT(remarks(sparrowItems(sparrowItem("multi_polygon", "[]"))), Contains("no polygon"));
}
