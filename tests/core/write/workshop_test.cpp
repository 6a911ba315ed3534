#include "support/workshop.hpp"

#include <catch2/catch.hpp>

#include "read/read_job.hpp"
#include "write/write.hpp"

namespace snugpack {
namespace {

/// One piece of 25 x 50 when cut, with banding on its left edge, on a sheet with a defect.
std::string bandedPiece(Format format, bool rotated) {
  Job job = jobOn({{.w = 100_d, .h = 100_d, .defects = {{90_d, 95_d, 20_d, 2_d}}}},
                  {{.w = 27_d, .h = 50_d, .rotate = rotated, .edges = {.left = 1}}});
  job.banding = {{"ABS", 2_d}};
  return writePlan(job, planOf(job, {layoutOf(job, 0, {{.rotated = rotated}})}), format);
}

std::string svgGroup(const std::string& svg, const std::string& name) {
  const std::size_t start = svg.find("<g id=\"" + name);
  return start == std::string::npos ? "" : svg.substr(start, svg.find("</g>", start) - start);
}

}  // namespace

TEST_CASE("a job of version 3 reads back the same") {
  const std::string text = writeJob(workshopJob());
  CHECK_THAT(text, Catch::Contains(R"("version": 3)"));
  CHECK(readJob(text).job == workshopJob());
}

TEST_CASE("a file of version 2 keeps the keys of its own that version 3 has taken") {
  const Reading reading = readJob(R"({"version": 2, "stock": [{"w": 9, "h": 9, "id": 4, "trim": 1}],
    "parts": [{"w": 1, "h": 1, "edges": "L1", "edge": 1}]})");
  CHECK(reading.job == jobOn({{9_d, 9_d}}, {{1_d, 1_d}}));
  CHECK_THROWS_WITH(readJob(R"({"version": 3, "width": 9, "parts": [{"w": 1, "h": 1, "edge": {}}]})"),
                    Catch::Contains("Did you mean \"edges\""));
  CHECK_THROWS_WITH(
      readJob(R"({"version": 3, "width": 9, "parts": [{"w": 1, "h": 1, "edges": {"top": "Oak"}}]})"),
      Catch::Contains("lists none named \"Oak\""));
}

TEST_CASE("CSV gives the finished size beside the cut size, turned as the piece is") {
  CHECK(bandedPiece(Format::Csv, true) ==
        "label,part,x,y,w,h,rotated,sheet,layout,material,finished_w,finished_h,number\r\n"
        ",0,0,0,50,25,true,1,1,,50,27,1\r\n");
}

TEST_CASE("drawings mark banded edges, defects, and the grain of pieces that may not turn") {
  const std::string upright = bandedPiece(Format::Svg, false);
  CHECK_THAT(svgGroup(upright, "banding"), Catch::Contains(R"(x1="1" y1="99" x2="1" y2="51")"));
  CHECK_THAT(svgGroup(upright, "defects"), Catch::Contains(R"(x="90" y="3" width="10" height="2")"));
  CHECK_THAT(svgGroup(upright, "grain"), Catch::Contains(R"(x1="3" y1="98" x2="3" y2="92")"));

  const std::string turned = bandedPiece(Format::Svg, true);
  CHECK_THAT(svgGroup(turned, "banding"), Catch::Contains(R"(x1="1" y1="99" x2="49" y2="99")"));
  CHECK(svgGroup(turned, "grain").empty());

  const std::string dxf = bandedPiece(Format::Dxf, false);
  CHECK_THAT(dxf, Catch::Contains("8\nBANDING\n100\nAcDbLine\n10\n1\n20\n1\n11\n1\n21\n49\n"));
  for (const std::string layer : {"DEFECTS", "BANDING", "GRAIN"}) {
    CHECK_THAT(dxf, Catch::Contains("AcDbLayerTableRecord\n2\n" + layer) && Catch::Contains("\n8\n" + layer));
  }
}

}  // namespace snugpack
