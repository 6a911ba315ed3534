#include <catch2/catch.hpp>

#include "reading.hpp"

using namespace snugpack;
using namespace snugpack::testing;
using Catch::Contains;

void snugpack::testing::checkAll(std::initializer_list<Case> cases, const ReadOptions& options) {
  for (const auto& [file, expected] : cases) {
    INFO(file << "\n--\n" << remarks(file, options));
    CHECK(outcome(file, options) == expected);
  }
}

TEST_CASE("A size is read as people write it") {
  const auto [text, unit, expected] = GENERATE(table<const char*, const char*, const char*>({
      {" 12 ", "", "12"},
      {"0", "", "0"},
      {".5", "", "0.5"},
      {"12.", "", "12"},
      {"29,7", "", "29.7"},
      {"1.250", "", "1.25"},
      {"0,250", "", "0.25"},
      {"1.5E+2", "", "150"},
      {"0.30000000000000004", "", "0.3"},
      {"1,250.5", "", "1250.5"},
      {"1.250,5", "", "1250.5"},
      {"1,250,000", "", "1250000"},
      {"1\u202F250,5", "", "1250.5"},
      {"1'250", "", "1250"},
      {"10 1/2", "", "10.5"},
      {"3-3/4", "", "3.75"},
      {"3½", "", "3.5"},
      {"3 ½", "", "3.5"},
      {"⅜", "", "0.375"},
      {"5⁄8", "", "0.625"},
      {"1 101/128", "", "1.7890625"},
      {"1/3", "", "0.33333333333333333334"},
      {"3,5 cm", "mm", "35"},
      {"~ 1.2m", "cm", "120"},
      {"10 1/2\"", "mm", "266.7"},
      {"2' 6\"", "in", "30"},
      {"2'-6 1/2”", "in", "30.5"},
      {"2 ft 6 in", "ft", "2.5"},
      {"2'6", "in", "30"},
      {"254 MM", "inches", "10"},
      {"96px", "in", "1"},
      {"2 Zoll", "cm", "5.08"},
  }));
  CAPTURE(text);
  CHECK(readSize(text, unit).toString() == expected);
}

TEST_CASE("What is no size is refused") {
  const char* text = GENERATE("", "abc", "-1", "1,250", "1.2.3", "1,25,0", "10 20", "3 5/4", "1/0", "3-4",
                              "12 kg", "30x20", "inf", "1e30", "1/2/2024", "5%");
  CAPTURE(text);
  CHECK_THROWS_AS(readSize(text, "mm"), InputError);
}

TEST_CASE("A size with a unit needs a job with one") {
  CHECK_THROWS_AS(readSize("3 cm", ""), OpenQuestion);
}

TEST_CASE("1,250 is settled by the other numbers, or else is a question") {
  checkAll({
      {"W;H\n1,250;600", "needs-decimal-mark at 2:1"},
      {"W,H\n600,\"1,250\"", "needs-decimal-mark at 2:2"},
      {"W;H\n1.250;600", "needs-decimal-mark at 2:1"},
      {"W\tH\n1.250\t600", "needs-decimal-mark at 2:1"},
      {"Breite\tHöhe\n1.250\t2.500", "needs-decimal-mark at 2:1"},
      {"W;H\n1,250;2.5\n3,5;1", "needs-decimal-mark at 2:1"},
      {"W;H;Qty\n3;2;1,000", "needs-decimal-mark at 2:3"},
      {"W;H\n1,250;600\n3,5;1", "1.25x600; 3.5x1"},
      {"W;H\n1.250;600\n3,5;1", "1250x600; 3.5x1"},
      {"W\tH\n1,250\t600.5", "1250x600.5"},
      {"W,H\n1.250,600", "1.25x600"},
      {"W\tH\n2.375\t11", "2.375x11"},
      {"W;H;Qty\n3;2;1,250", "3x2*1250"},
      {"W;H;Qty\n1 250;2;1 000", "1250x2*1000"},
  });
  CHECK_THAT(remarks("W;H\n1.250;3,5"), Contains("Read \"1.250\" in line 2 as 1250"));
  ReadOptions options = wide();
  options.decimalMark = ',';
  CHECK(outcome("W;H\n1,250;1.250", options) == "1.25x1250");
  options.decimalMark = '.';
  CHECK(outcome("W;H\n1,250;1.250", options) == "1250x1.25");
}

TEST_CASE("Mixed units are converted exactly") {
  checkAll({
      {"W,H\n1 in,2 cm\n1.5 m,5 mm", "mm: 25.4x20; 1500x5"},
      {"W (ft),H (in)\n2,6", "in: 24x6"},
      {"W (cm),H (cm)\n10,1 in", "cm: 10x2.54"},
      {"W (cm),H\n10,5", "cm: 10x5"},
      {"W,H\n96 px,1 cm", "cm: 2.54x1"},
      {"W,H\n1 in,2 cm\n3,4", "needs-unit at 3:1"},
      {"In cm:\n1x2\nIn mm:\n3x4\nIn cm:\n5x6", "mm: 10x20; 3x4; 50x60"},
      {"Sizes in cm\nW,H\n1,2\nSizes in mm\n3,4", "mm: 10x20; 3x4"},
      {"W,H\n1,2\nAll sizes in cm", "cm: 1x2"},
      {"Sizes in cm\n1x2\nShirts (M)\n3x4", "cm: 1x2; 3x4"},
  });
  CHECK_THAT(remarks("W,H\n1 in,2 cm"),
             Contains("converted to cm, which is also the unit of the strip's width"));
  ReadOptions options = wide();
  options.unit = "mm";
  checkAll({{"W,H\n1 in,2 cm\n3,4", "mm: 25.4x20; 3x4"},
            {"W,H\n3,4", "mm: 3x4"},
            {"W (cm),H (cm)\n3,4", "mm: 30x40"},
            {R"({"unit": "in", "parts": [{"w": 1, "h": 2}]})", "mm: 25.4x50.8"}},
           options);
  options.unit = "cubits";
  CHECK_THAT(remarks("W,H\n1 in,2 in", options), Contains("cannot be converted"));
}

TEST_CASE("A typed list has a size, a count and a label on each line") {
  checkAll({
      {"4 x 30x20 poster\n25 × 40\n12.5x18 x3", "30x20*4 poster; 25x40; 12.5x18*3"},
      {"4 30x20\n30X20 4\n4x 30 x 20\n30 x 20 x4\n30x20 x 4\n30*20 4x",
       "30x20*4; 30x20*4; 30x20*4; 30x20*4; 30x20*4; 30x20*4"},
      {"4 pcs 30x20\n30x20 (4)\n30x20, qty: 4\n4 @ 30 by 20\n30x20 4 Stk.",
       "30x20*4; 30x20*4; 30x20*4; 30x20*4; 30x20*4"},
      {"30x20 4 big poster\n30x20 big poster x4\n30x20 xmas card\n30x20 4 xmas",
       "30x20*4 big poster; 30x20*4 big poster; 30x20 xmas card; 30x20*4 xmas"},
      {"Door: 30x20 x2\nDoor 2: 30x20\n2 x Door 30x20\nDoor (30x20) 2\nA4 21x29.7",
       "30x20*2 Door; 30x20 Door 2; 30x20*2 Door; 30x20*2 Door; 21x29.7 A4"},
      {"Door\t30x20\t4\nDoor 2;30x20;4\n4,Door,30x20", "30x20*4 Door; 30x20*4 Door 2; 30x20*4 Door"},
      {"- 30x20\n* 30x20\n1. 30x20\n2) 4 x 30x20", "30x20; 30x20; 30x20; 30x20*4"},
      {"4 x 30x20 2 sided\n30x20 3D print\n30x20 3 mm ply\n30x20 door 2",
       "30x20*4 2 sided; 30x20 3D print; 30x20 3 mm ply; 30x20 door 2"},
      {"12,5x18,5\n2 x 29,7 x 21cm", "needs-columns at 2:1"},
      {"12,5x18,5\n29,7 x 21", "12.5x18.5; 29.7x21"},
      {"30x20cm\n300mmx200mm\n2 x 1m x 50cm", "mm: 300x200; 300x200; 1000x500*2"},
      {"2 10 1/2\" x 12\" front\n3½ x 3-3/4 x4", "in: 10.5x12*2 front; 3.5x3.75*4"},
      {"30x20 M\n30x20 \"Mine\"", "30x20 M; 30x20 \"Mine\""},
      {"2 x 600x400x18\n600x300x18mm side", "mm: 600x400*2; 600x300 side"},
      {"Order 1042\nAll sizes in cm\n\n# 9x9\nKitchen:\n30x20\nTotal 1 piece", "cm: 30x20"},
      {"Size\n30x20\n10x5", "30x20; 10x5"},
      {"4 x 30 × 20\n30 × 20 x 4\n30 x 20 cm x 4\n4 of 30x20", "cm: 30x20*4; 30x20*4; 30x20*4; 30x20*4"},
      {"24\"W x 36\"H\n4 x 36\"H x 24\"W sign", "in: 24x36; 24x36*4 sign"},
      {"L600 x W400\nw=30 h=20 qty=2\n20 high x 30 wide", "400x600; 30x20*2; 30x20"},
      {"W 30 H 20\nH 5 W 10", "30x20; 10x5"},
      {"Shirt L 30x20", "30x20 Shirt L"},
      {"30x20=4\nCut 12 squares 5x5\nCut 2: 5x5", "30x20*4; 5x5*12 squares; 5x5 Cut 2"},
      {"Roll: 22 x 120\n4 x 3x3", "3x3*4"},
      {"4no. 30x20\n30x20 4 no glue", "30x20*4; 30x20*4 no glue"},
      {"Height x Width (cm)\n30x20 x2", "cm: 20x30*2"},
      {"Qty x L x W\n2 x 30 x 20", "20x30*2"},
  });
  CHECK(readJob("Roll width: 61 cm\n30x20").job.width == Decimal(61));
  for (const char* line :
       {"30x20 door 2", "Please 4 posters 30x20", "Poster x4 matte 30x20", "30x20 poster [4]"})
    CHECK_THAT(remarks(line), Contains("part of the label"));
  CHECK_THAT(remarks("Roll: 22 x 120\n4 x 3x3"), Contains("size of the stock: line 1"));
}

TEST_CASE("A typed line that can be read in two ways is refused") {
  checkAll({
      {"30x20x3", "needs-columns at 1:1"},
      {"10x10\n4 x 30 x 20", "needs-columns at 2:1"},
      {"30x20,4\n10x5,2", "needs-decimal-mark at 1:4"},
      {"1,250 x 600", "needs-decimal-mark at 1:1"},
      {"2 x 600x400x18\n2 x 600x400x8", "needs-material at 2"},
      {"1 30x20 4", "invalid at 1:9"},
      {"Door 2 30x20", "invalid at 1:6"},
      {"30x20, 40x10", "invalid at 1:1"},
      {"30x20\n30 20\n10x5", "invalid at 2:1"},
      {"3O x 20\n10x5", "invalid at 1:1"},
      {"30x2O", "invalid at 1:5"},
      {"30x0", "invalid at 1:4"},
      {"10x10\n30x1e999", "invalid at 2:4"},
      {"2.5 x 30x20", "invalid at 1:1"},
  });
  ReadOptions options = wide();
  options.decimalMark = '.';
  options.columns = {"quantity", "w", "h"};
  CHECK(outcome("4 x 30 x 20\n10x5", options) == "30x20*4; 10x5");
  CHECK(outcome("30x20,4\n10x5,2", options) == "30x20*4; 10x5*2");
}

TEST_CASE("Sizes in different units are compared as lengths") {
  checkAll({{"1.2m x 2.4m x 18mm", "m: 1.2x2.4"},
            {"2.4 x 1.2 m x 18 mm", "m: 2.4x1.2"},
            {"18mm x 1.2m x 2.4m", "m: 1.2x2.4"},
            {"Size,Qty\n2 m x 1 m x 18 mm,3", "m: 2x1*3"},
            {"Length (m),Width (m),Height (mm)\n2,1,18", "m: 1x2"},
            {"Width (mm),Length (mm),Height (m)\n600,400,2", "needs-columns at 1"},
            {"W,H,Thickness\n3,4,2 mm\n5,6,2 cm", "invalid at 3"}});
  CHECK(stockIn("Name,W,H,Unit\nSheet,1.2,2.4,m\nDoor,300,400,mm") == "1200x2400");
  CHECK(stockIn("Sheet: 2.44 m x 1220 mm\nWidth,Length\n300mm,400mm") == "1220x2440");
}

TEST_CASE("Of three numbers, one with no unit is a side if they make a sheet, and else a count") {
  checkAll({{"4 x 8 ft x 18 mm", "ft: 4x8"},
            {"4x8ftx18mm", "ft: 4x8"},
            {"4 x 8' x 3/4\"", "ft: 4x8"},
            {"1 x 2 m x 18 mm", "m: 1x2"},
            {"600 x 400 mm x 18 mm", "mm: 600x400"},
            {"18 mm x 4 ft x 8", "ft: 4x8"},
            {"(2) 4 x 8 ft x 18 mm", "ft: 4x8*2"},
            {"600 x 45mm x 18mm, 2 pcs", "mm: 600x45*2"},
            {"4x 2400 mm x 18 mm", "mm: 2400x18*4"},
            {"2 x 600mm x 18mm", "mm: 600x18*2"},
            {"4 x 30cm x 20cm", "cm: 30x20*4"},
            {"10 x 3\" x 2\"", "in: 3x2*10"},
            {"100 x 50mm x 25mm", "mm: 50x25*100"},
            {"100 x 64px x 2px", "px: 64x2*100"},
            {"30mm x 200mm x 4", "mm: 30x200*4"}});
  CHECK_THAT(remarks("4 x 8 ft x 18 mm"), Contains("taken as the thickness"));
  CHECK_THAT(remarks("100 x 50mm x 25mm"), Contains("taken as a count"));
  CHECK_THAT(remarks("4 x 30cm x 20cm"), !Contains("taken as"));
  CHECK(stockIn("Sheet: 4 x 8 ft x 18 mm\n12x30 in") == "48x96");
  CHECK(stockIn("Sheet: 1220 x 2440 mm x 18 mm\n300x400") == "1220x2440");
}

TEST_CASE("Three numbers that may be one board or several strips are a question") {
  for (const char* line : {"2 x 1m x 50mm", "10 x 2m x 25mm", "24 x 3\" x 3/4\"", "18mm x 100mm x 400",
                           "1,000 x 100mm x 18mm"}) {
    CAPTURE(line);
    CHECK(outcome(line) == "needs-columns at 1:1");
  }
  CHECK(outcome("24 x 3\" x 3/4\"", withColumns({"quantity", "w", "h"})) == "in: 3x0.75*24");
  CHECK(outcome("24 x 3\" x 3/4\"", withColumns({"w", "h", "thickness"})) == "in: 24x3");
  checkAll({{"Qty x W x H\n4 x 8 ft x 1 in", "in: 96x1*4"},
            {"W x H x Thickness\n600 x 45mm x 18mm", "mm: 600x45"}});
}

TEST_CASE("A side with a thousands separator is not taken for the thickness") {
  checkAll({{"1,220 x 600 x 18 mm", "needs-columns at 1:1"},
            {"1.220 x 600 x 18 mm", "needs-columns at 1:1"},
            {"Size;Qty\n1,220 x 600 x 18;2", "invalid at 2:1"},
            {"Width;Length;Height\n600;400;1,200", "needs-columns at 1"},
            {"1.125 x 36 x 11 in", "in: 36x11"},
            {"300 x 200 x 3.175 mm", "mm: 300x200"}});
}
