#include <catch2/catch.hpp>

#include "reading.hpp"

using namespace snugpack;
using namespace snugpack::testing;
using Catch::Contains;

TEST_CASE("Another unit converts every length of a workshop's job") {
  const auto inUnit = [](const std::string& unit, const std::string& zero) {
    std::string job = R"({"version": 3, "minOffcut": [1#, 2#], "banding": [{"name": "A", "thickness": 1#}],
      "stock": [{"w": 90#, "h": 80#, "quantity": 1, "margin": 2#, "defects": [{"x": 50#, "y": 5#, "w": 3#, "h": 4#}],
                 "pinned": [{"part": 0, "x": 3#, "y": 4#}]}],
      "parts": [{"w": 9#, "h": 8#, "edges": {"top": "A"}}], "unit": ")" +
                      unit + "\"}";
    for (std::size_t at = job.find('#'); at != std::string::npos; at = job.find('#'))
      job.replace(at, 1, zero);
    return job;
  };
  CHECK(readJob(inUnit("cm", ""), {.unit = "mm"}).job == readJob(inUnit("mm", "0")).job);
}

TEST_CASE("A grain holds where the whole job may turn") {
  for (const char* file :
       {"L,W,Grain direction\n7,3,v\n7,3,", "L,W,Grain (L/W)\n7,3,L\n7,3,-",
        "3x7 door, grain vertical\n3x7 end grain board",
        R"([{"length": 7, "width": 3, "grain": true}, {"length": 7, "width": 3, "grain": false}])"}) {
    CAPTURE(file);
    const Job job = readJob(file, {.width = Decimal(9), .rotate = true}).job;
    CHECK_FALSE(job.mayRotate(job.parts.at(0)));
    CHECK(job.mayRotate(job.parts.at(1)));
  }
}

TEST_CASE("A list's offcuts are owned") {
  for (const char* file : {"Sheet: 90 x 90\nOffcut: 20 x 30\n3x2",
                           "Stock\nW,H,Price\n90,90,5\n\nOffcuts\nW,H,Price\n20,30,\n\nParts\nW,H\n3,2",
                           "Type,W,H\nSheet,90,90\nOffcut,20,30\nPart,3,2",
                           "Stock\n90x90\n20x30 leftover from the hall\nParts\n3x2"}) {
    CAPTURE(file);
    const Job job = readJob(file).job;
    REQUIRE(job.stock.size() == 2);
    CHECK((!job.stock[0].owned && !job.stock[0].quantity));
    CHECK((job.stock[1].owned && job.stock[1].quantity == 1));
  }
  CHECK(stockIn("Stock\nName,W,H,Price\nNew,90,90,5\nOffcut,20,30,\nParts\nW,H\n3,2") ==
        "90x90 at 5; 20x30*1");
  CHECK_THAT(remarks("Sheet: 90 x 90\nOffcut: 20 x 30\nOak:\n3x2\nAsh:\n3x2", {}),
             Contains("which of the materials it is: line 2"));
}

namespace {

/// Of the first part: its finished size, its size to cut, and its left, right, bottom and top banding.
std::string banded(std::string_view file, const ReadOptions& options = wide()) {
  const Job job = readJob(file, options).job;
  const Part& part = job.parts.at(0);
  const auto [w, h] = cutSizeOf(job, part);
  std::string text = part.w.toString() + 'x' + part.h.toString() + ' ' + w.toString() + 'x' + h.toString();
  for (const std::size_t edge : {part.edges.left, part.edges.right, part.edges.bottom, part.edges.top})
    text += '|' + (edge == 0 ? "" : job.banding.at(edge - 1).name);
  return text;
}

}  // namespace

TEST_CASE("Edge banding is read from the columns of other programs") {
  const std::string openCutList =
      "Designation;Length - raw;Width - raw;Length;Width;Material type;Material name;Edge Length 1;Edge "
      "Length 2;Edge Width 1;Edge Width 2\n"
      "Door;698 mm;398 mm;700 mm;400 mm;Sheet Goods;Ply;ABS (2 mm x 23 mm);;;ABS (2 mm x 23 mm)\n"
      "Door - front;750 mm;23 mm;700 mm;23 mm;Edge Banding;ABS;;;;";
  CHECK(banded(openCutList) == "400x700 398x698|ABS (2 mm x 23 mm)|||ABS (2 mm x 23 mm)");
  CHECK(readJob(openCutList, wide()).job.parts.size() == 1);
  CHECK(banded(openCutList, withColumns(readJob(openCutList, wide()).table.value_or(TableReading()).roles)) ==
        banded(openCutList));

  const std::string maxCut =
      "Length,Width,Edging Length 1,Edging Length 2,Edging Width 1,Edging Width 2,Include Edging "
      "Thickness,Edging Length 1 Tag\n"
      "700 mm,400 mm,1mm PVC,1mm PVC,,,";
  CHECK(banded(maxCut + "True,A") == "400x700 398x700|1mm PVC|1mm PVC||");
  CHECK(banded(maxCut + "False,A") == "402x700 400x700|1mm PVC|1mm PVC||");

  const std::string optimizer =
      "Length,Width,Qty,Top band,Left band,Bottom band,Right band\n700,400,2,Oak 22x0.5,,White,";
  CHECK(banded(optimizer) == "400x700 400x700|||White|Oak 22x0.5");
  CHECK_THAT(remarks(optimizer), Contains("since the sizes have no unit"));
  CHECK(banded(optimizer, {.width = Decimal(999), .unit = "mm"}) == "400x700 400x699.5|||White|Oak 22x0.5");
  CHECK(banded("Length,Height,Edge L1,Edge W1\n700,400,x,0") == "700x400 700x400|||Banding|");
}

TEST_CASE("Lengths with stock lengths are bars") {
  for (const char* file :
       {"Bar length: 6000\nKerf: 3\n3 x 1140\n675 x 8",
        "3 x 1140 mm\n8 x 675 mm\nStock length 6 m\nKerf 3 mm",
        "Bar length;6000\nKerf;3\nLength;Qty\n1140;3\n675;8",
        "Kerf: 3\n\nStock\nLength,Price\n6000,32\n\nParts\nName,Length,Qty\n,1140,3\n,675,8"}) {
    CAPTURE(file);
    const Job job = readJob(file, {.margin = Decimal(10)}).job;
    CHECK_THAT(partsOf(job), Catch::EndsWith("100x1140*3 <Bars> stays; 100x675*8 <Bars> stays"));
    CHECK(isBars(job, "Bars"));
    CHECK((job.stock.size() == 1 && job.stock[0].h == Decimal(6000) && job.spacing == Decimal(3)));
  }
  CHECK(outcome("Bars: 6 m\n3 x 1.2 m", {}) == "m: 0.1x1.2*3 <Bars> stays");
  CHECK(outcome("Bar length: 1000\n3 x 1140", {}) == "too-wide at 2:5");
}

TEST_CASE("Bars are one more material beside panels") {
  const std::string typed = "Stock length: 96 in\n24 x 60 in top\n2x4 stud, 36 in\n2x6 rail, 57 in";
  CHECK(stockIn(typed, {.stock = {{Decimal(48), Decimal(96)}}}) == "48x96; 1x96 <2x4>; 1x96 <2x6>");
  CHECK(stockIn(typed, {.width = Decimal(48)}) == "48; 1x96 <2x4>; 1x96 <2x6>");
  CHECK(stockIn(typed) == "needs-width");
  const std::string table =
      "Sheet: 1220 x 2440\nBar length: 3000\nName,Length,Width,Material\nTop,900,600,Oak\nLeg,700,,Oak";
  CHECK(outcome(table, {}) == "600x900 Top <Oak>; 100x700 Leg <Oak bars> stays");
  CHECK(isBars(readJob(table).job, "Oak bars"));
  CHECK(outcome("Bar length: 96\nName,Size,Length\nSlat,1 x 2,17", {}) == "1x17 Slat <1 x 2> stays");
  CHECK(outcome("Stock\nLength,Qty,Material\n6000,2,Oak\n\nParts\nLength,Qty,Material\n9,1,Oak\n9,1,Ash",
                {}) == "no-stock");
}
