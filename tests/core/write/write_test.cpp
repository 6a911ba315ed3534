#include "write/write.hpp"

#include <catch2/catch.hpp>

#include "problem/error.hpp"
#include "support/jobs.hpp"

namespace snugpack {
namespace {

using Catch::Contains;
using Catch::StartsWith;

/// The file for one piece with this label.
std::string written(const std::string& label, Format format, const std::string& unit = "") {
  Job job = jobOf(0.5_d, {{0.3_d, 0.1_d, 1, label}});
  job.unit = unit;
  job.margin = 0.05_d;
  return writeSolution(
      job, {0.5_d, 0.3_d, 0.2_d, {{0, 0.1_d, 0.15_d, 0.3_d, 0.1_d}}, {"auto", 1, 0.01234, 7}, {}}, format);
}

std::string csvCell(const std::string& label) {
  const std::string csv = written(label, Format::Csv);
  const std::size_t start = csv.find('\n') + 1;
  return csv.substr(start, csv.rfind(",0,0.1,") - start);
}

}  // namespace

TEST_CASE("JSON has exact decimals") {
  const std::string json = written("", Format::Json);
  CHECK_THAT(json, Contains(R"({"part": 0, "x": 0.1, "y": 0.15, "w": 0.3, "h": 0.1, "rotated": false})"));
  CHECK_THAT(json, Contains(R"("optimal": false)") && Contains(R"("seconds": 0.012,)"));
}

TEST_CASE("JSON escapes text, and mends what is not UTF-8") {
  CHECK_THAT(written("a\"\\\n é€😀", Format::Layout), Contains(R"("label": "a\"\\\u000a é€😀")"));
  CHECK_THAT(written("\xFF|\xC0\x80|\xED\xA0\x80|\xE2\x82", Format::Layout),
             Contains("\"\uFFFD|\uFFFD\uFFFD|\uFFFD\uFFFD\uFFFD|\uFFFD\uFFFD\""));
}

TEST_CASE("CSV has a header and a row for each piece") {
  CHECK(written("Door", Format::Csv) ==
        "label,part,x,y,w,h,rotated,number\r\n\"Door\",0,0.1,0.15,0.3,0.1,false,1\r\n");
  CHECK_THAT(written("Tür", Format::Csv), StartsWith("\xEF\xBB\xBFlabel,"));
  CHECK(csvCell("a \"b\",\nc") == "\"a \"\"b\"\",\nc\"");
}

TEST_CASE("a spreadsheet takes no CSV label for a formula, a date or another number") {
  for (const std::string label :
       {"=1+1", "+A1", "-A1", "@SUM(A1)", " =1", "\t=1", "007", "3/4", "1-2", "1E5", "1.50"}) {
    CHECK(csvCell(label) == "\"'" + label + '"');
  }
  for (const std::string label : {"12", "0", "A-1", "E5", "2x4", "a=b"})
    CHECK(csvCell(label) == '"' + label + '"');
}

TEST_CASE("SVG is the size of the strip in the job's unit, with y turned over") {
  CHECK_THAT(written("", Format::Svg, "mm"),
             Contains(R"(width="0.5mm" height="0.3mm" viewBox="0 0 0.5 0.3")"));
  CHECK_THAT(written("", Format::Svg, "m"), Contains(R"(width="50cm" height="30cm")"));
  CHECK_THAT(written("", Format::Svg, "ft"), Contains(R"(width="6in" height="3.6in")"));
  CHECK_THAT(written("", Format::Svg, "yd"), Contains(R"(width="18in" height="10.8in")"));
  CHECK_THAT(written("", Format::Svg, "inches"), Contains(R"(width="0.5in" height="0.3in")"));
  CHECK_THAT(written("", Format::Svg, "\"><x"), Contains(R"(width="0.5" height="0.3")"));
  CHECK_THAT(written("", Format::Svg),
             Contains(R"(<rect x="0.1" y="0.05" width="0.3" height="0.1"/>)") && !Contains("<text"));
}

TEST_CASE("labels cannot leave their place in SVG and DXF") {
  CHECK_THAT(written("<b>&\x01", Format::Svg), Contains(">&lt;b&gt;&amp; </text>"));
  CHECK_THAT(written("a\n0\nEOF", Format::Dxf), Contains("\n1\na 0 EOF\n"));
  CHECK_THAT(written(R"(%%d ^J \U+0041)", Format::Dxf), Contains(R"(%%%%%%d ^ J \U+005CU+0041)"));
  CHECK_THAT(written("50%", Format::Dxf), Contains("\n1\n50%\n"));
}

TEST_CASE("DXF is in millimetres or inches, whatever the job's unit") {
  const auto [unit, code, metric, width] = GENERATE(
      table<std::string, std::string, std::string, std::string>({{"mm", "4", "1", "0.5"},
                                                                 {"cm", "4", "1", "5"},
                                                                 {"m", "4", "1", "500"},
                                                                 {"in", "1", "0", "0.5"},
                                                                 {"ft", "1", "0", "6"},
                                                                 {"yd", "1", "0", "18"},
                                                                 {"pt", "1", "0", "0.00694444444444444445"},
                                                                 {"px", "1", "0", "0.00520833333333333334"},
                                                                 {"", "0", "1", "0.5"}}));
  CHECK_THAT(written("", Format::Dxf, unit), Contains("$INSUNITS\n70\n" + code + '\n') &&
                                                 Contains("$MEASUREMENT\n70\n" + metric + '\n') &&
                                                 Contains("70\n1\n10\n0\n20\n0\n10\n" + width + '\n'));
}

TEST_CASE("a DXF label reads the same in every code page, and is no longer than a string may be") {
  CHECK_THAT(written("Tür 門", Format::Dxf), Contains("\n1\nT\\U+00FCr \\U+9580\n"));
  std::string label;
  std::string kept;
  for (int i = 0; i < 500; ++i) label += "é";
  for (int i = 0; i < 2049 / 7; ++i) kept += "\\U+00E9";
  CHECK_THAT(written(label, Format::Dxf), Contains("\n1\n" + kept + '\n'));
}

TEST_CASE("formats have names") {
  CHECK(formatNamed("layout") == Format::Layout);
  CHECK_THROWS_AS(formatNamed("pdf"), InputError);
}

}  // namespace snugpack
