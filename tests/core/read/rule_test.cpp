#include <catch2/catch.hpp>

#include "reading.hpp"

using namespace snugpack;
using namespace snugpack::testing;
using Catch::Contains;

TEST_CASE("A line that names a width gives the strip") {
  for (const char* line : {"Roll width 1370", "Width: 1370", "Roll: 1370", "Fabric is 1370 wide.",
                           "Vinyl width;1370", "Roll width: 1,370 mm"}) {
    CAPTURE(line);
    CHECK(stockIn(line + std::string("\n2 x 700x450")) == "1370");
    CHECK(stockIn("Name;W;H\nBanner;700;450\n" + std::string(line)) == "1370");
  }
  CHECK(stockIn("Roll width 1370\nBanner\t700\t450\t6", {.columns = {"label", "w", "h", "quantity"}}) ==
        "1370");
  CHECK(stockIn("Width: 600\nHeight: 720\n2 x 700x450") == "needs-width");
  CHECK(stockIn("Roll width: 50\n3x2\nRoll width: 60\n3x2") == "needs-width");
  CHECK_THAT(remarks("Roll width: 50\n3x2"),
             Contains("that you override: line 1") && !Contains("is given by"));
}

TEST_CASE("A kerf is the spacing, and no setting is a material") {
  const std::string file =
      "## 18 mm oak\nKerf: 0.3 cm\nMargin: 5 mm\n- 30x20 mm\n## 6 mm oak\nEdge banding: 2 mm\n- 30x20 mm";
  CHECK(outcome(file, onSheets()) == "mm: 30x20 <18 mm oak>; 30x20 <6 mm oak>");
  CHECK(readJob(file, onSheets()).job.spacing == Decimal(3));
  CHECK(readJob("W,H,Qty\n30,20,1\nKerf,3", wide()).job.spacing == Decimal(3));
  CHECK(readJob("Kerf 3\n30x20", {.width = Decimal(99), .spacing = Decimal(1)}).job.spacing == Decimal(1));
  CHECK(outcome("Kerf 3\n30x20\nKerf 4") == "invalid at 3");
}

TEST_CASE("Units and materials never mix in silence") {
  CHECK_THAT(remarks("Fabric width: 42\n4 1/2\" x 3\"", {}), Contains("no unit were taken as in"));
  CHECK_THAT(remarks("4 1/2\" x 3\""), Contains("in, was taken for the stock that you gave too"));
  CHECK(outcome("3x2\nOak:\n4x2") == "needs-material at 3");
  CHECK_THAT(remarks("W,H,Material\n1,1,Oak\n2,2,", onSheets()),
             Contains("packed apart from the others, from: line 3"));
}

TEST_CASE("A label may give a count or a material, or show that its row is no part") {
  checkAll(
      {{"Name,W,H\nRail (x3),9,2\nLeg 4 pcs,9,2\nDoor (2),9,2\nPhoto 10 x 15,9,2",
        "9x2*3 Rail; 9x2*4 Leg; 9x2 Door (2); 9x2 Photo 10 x 15"},
       {"Name,W,H,Qty\nRail (x3),9,2,6", "9x2*6 Rail (x3)"},
       {"Name,W,H\nLid (6 mm MDF),9,2\nLogo (2 in),9,2", "9x2 Lid (6 mm MDF) <6 mm MDF>; 9x2 Logo (2 in)"},
       {"Sleeve 30x20 (cut 2)", "30x20*2 Sleeve"},
       {"Name,W,H\nLid with edge band,90,20\nEdge band left,90,2", "90x20 Lid with edge band"},
       {"30x20\n45x70 batten, 2.4 m\nRod Ø 8 x 500\n60x40 sign for a 3 m pole",
        "30x20; 60x40 sign for a 3 m pole"}},
      onSheets());
  CHECK_THAT(remarks("Tray (make 3)\nW,H\n9,2"), Contains("\"Tray (make 3)\" was not applied"));
}

TEST_CASE("A side may stand elsewhere than in its row") {
  checkAll({{"All slats are 40 wide\nName,Length,Qty\nA,300,2\nAll rails are 60 wide\nB,500,1",
             "40x300*2 A; 60x500 B"},
            {"Section,Size,Length\nA,20 x 95,800", "95x800"},
            {"Name;Cut size (cm);;Qty\n;Width;Height;\nA;3;2;1", "cm: 3x2 A"},
            {"2 x 1500 mm\n4 x 800 mm", "needs-columns at 1:5"}});
  CHECK(outcome("2 x 1500 mm\n4 x 800 mm", withColumns({"w", "h"})) == "mm: 2x1500; 4x800");
  CHECK(outcome("(2) 3\" x WOF", {.width = Decimal(44), .margin = Decimal(1)}) == "in: 42x3*2");
}

TEST_CASE("Positions are no sizes where a file has sizes, and a second size is not passed over") {
  checkAll({{"Name,W,H\nA,30,20\n\nHoles\nName,X,Y\nPin,3,4", "30x20 A"},
            {"X,Y,X size,Y size\n1,1,30,20", "30x20"},
            {"W,H,Copies required\n30,20,150", "30x20*150"},
            {"Width,Height,Padded width,Padded height\n300,200,304,204", "needs-columns at 1"}});
}

TEST_CASE("Two numbers above rows of three are the sheet") {
  const ReadOptions told{.columns = {"quantity", "w", "h"}};
  CHECK(stockIn("100 200\n7 10 20\n3 15 25", told) == "100x200");
  CHECK(outcome("100,200\n7,10,20\n3,15,25", told) == "10x20*7; 15x25*3");
  CHECK(outcome("10,20\n300,200,4\n150,250,1", withColumns({"w", "h", "quantity"})) == "invalid at 1");
}

TEST_CASE("Stock is found below a comment and under other keys, and a loose match is named") {
  CHECK(stockIn("Stock\n# cut from these\n90x90\n# old\n80x80\nParts\n3x2") == "90x90; 80x80");
  CHECK(stockIn(R"({"job": {"cutList": [{"w": 3, "h": 2}], "stockSheets": [{"w": 9, "h": 8}]}})") == "9x8");
  CHECK(stockIn("Stock\nAs counted in May\n\nW,H\n90,90\n\nParts\nW,H\n3,2") == "90x90");
  const std::string parts = "W,H,Material,Thickness\n3,2,Ash,12\nStock\nW,H,Material\n";
  CHECK(stockIn(parts + "9,9,Ash12mm") == "9x9 <Ash 12>");
  CHECK_THAT(remarks(parts + "9,9,Ash12mm", {}), !Contains("taken to serve"));
  CHECK_THAT(remarks("W,H,Material\n3,2,Ash\nStock\nW,H,Material\n9,9,Ash 12", {}),
             Contains("\"Ash 12\" was taken to serve the parts of \"Ash\""));
  CHECK(stockIn(parts + "9,9,Ash faced ply 12") == "needs-width");
  CHECK_THAT(remarks(parts + "9,9,Pine", {}), Contains("No part is of the material of this stock"));
}

TEST_CASE("Parts never go on stock whose name is only like that of their material") {
  const std::string parts = "W,H,Material\n3,2,Oak\n3,2,Wenge\nStock\nName,W,H\n";
  CHECK(stockIn(parts + "Oak veneer MDF,9,9\nWenge,8,8") == "no-stock");
  CHECK(stockIn(parts + "Oak,9,9\nWenge veneer,8,8") == "no-stock");
  CHECK(stockIn(parts + "Oak veneer MDF,9,9\nOak sheet,7,7\nWenge,8,8") == "7x7 <Oak>; 8x8 <Wenge>");
}

TEST_CASE("A number that may be a count or a size is not taken in silence") {
  checkAll({{"3000 x 100mm x 75mm", "needs-columns at 1:1"}, {"600 x 400 mm x 18", "needs-columns at 1:1"}});
  for (const char* line : {"200 x 100mm x 75mm", "600mm x 400mm x 18", "30 x 20 cm x 4"})
    CHECK_THAT(remarks(line), Contains("taken as a count"));
}

TEST_CASE("A measure below a material's heading is no material") {
  checkAll({{"Oak 18 mm\nTrim: 10 mm\n30x80\nBirch 12 mm\nTrim: 10 mm\n30x70",
             "30x80 <Oak 18 mm>; 30x70 <Birch 12 mm>"},
            {"## Oak 18 mm\nReveal: 2 mm\n- 30x80\n## Birch 12 mm\nReveal: 2 mm\n- 30x70",
             "30x80 <Oak 18 mm>; 30x70 <Birch 12 mm>"},
            {"Doors: 18 mm\n30x80\nBacks: 6 mm\n30x70", "30x80 <18 mm>; 30x70 <6 mm>"}},
           onSheets());
  CHECK_THAT(remarks("Kerf: 3 mm, trim 10 mm\nMargin 5\n30x20"),
             Contains("not read from a list: lines 1 and 2"));
}

TEST_CASE("A kerf's unit never chooses that of the sizes") {
  CHECK(outcome("Kerf: 3 mm\n12 x 30") == "needs-unit at 1");
  const Job job = readJob("30 x 80 cm\nBlade: 3 mm", wide()).job;
  CHECK((job.unit == "cm" && job.spacing == Decimal::parse("0.3")));
}

TEST_CASE("A count that starts a label is taken, and one beside a quantity is named") {
  CHECK(outcome("Name,W,H\n4x Side,3,2\n2 x Door,3,2\n2 of 4,3,2\n2x4 block,3,2") ==
        "3x2*4 Side; 3x2*2 Door; 3x2 2 of 4; 3x2 2x4 block");
  CHECK_THAT(remarks("Name,W,H,Qty\nShelf (x4),3,2,1"), Contains("not the count in the label: line 2"));
}

TEST_CASE("What fits in one unit fits in another") {
  for (const char* file :
       {"Roll width: 1210 mm\nKerf: 5 mm\n3 x 400x500 mm",
        R"({"unit": "mm", "width": 1210, "spacing": 5, "parts": [{"w": 400, "h": 500}]})"}) {
    const Job job = readJob(file, {.unit = "in"}).job;
    CHECK(job.parts.at(0).w.toString() == "15.7480314");
    CHECK(job.parts.at(0).w * 3 + job.spacing * 2 <= job.width);
  }
}

TEST_CASE("Converted pieces that fill a roll get no note on a near miss") {
  CHECK_THAT(remarks("Roll width: 1200 mm\nw (mm),h (mm),qty\n400,500,3\n100,100,12", {.unit = "in"}),
             Contains("converted to in") && !Contains("miss"));
}

TEST_CASE("The unit of one side does not pass to the other in silence") {
  const ReadOptions inMm{.width = Decimal(2500), .unit = "mm"};
  checkAll({{"1.2m x 800", "mm: 1200x800"},
            {"800 x 1.2m", "mm: 800x1200"},
            {"1.2m H x 800 W", "mm: 800x1200"},
            {"Size,Qty\n1.2m x 800,1", "mm: 1200x800"},
            {"1.2m x 2.4", "mm: 1200x2400"}},
           inMm);
  CHECK_THAT(remarks("1.2m x 800", inMm), Contains("no unit were taken as mm"));
  CHECK_THAT(remarks("60cm x 90\n600 x 400mm"), Contains("no unit was taken as cm: line 1"));
  CHECK(questionOf("Banner 1.2m x 800").code == "needs-unit");
  CHECK(questionOf("Banner 1.2m x 800\nSign 600 x 400mm").code == "needs-unit");
}

TEST_CASE("A count in words is named, and so is a setting") {
  CHECK_THAT(remarks("Name,W,H,Qty\nRail (pair),3,2,1\nTwo doors,3,2,\nTwo legs,3,2,2"),
             Contains("may mean several: lines 2 and 3."));
  for (const std::string name : {"Blade ", "Blade: ", "Gap "})
    CHECK(readJob(name + "3mm\nTrim: 10 mm\n600 x 400", wide()).job.spacing == Decimal(3));
  CHECK(outcome("Trim: 10 mm\nSheet size 2440 x 1220\n2 @ 600 x 400", {}) == "600x400*2");
}

TEST_CASE("A typed price that may be a thousand times as much is refused") {
  CHECK_THROWS_WITH(readPrice("1.250 kr"), Contains("Write 1.25 or 1250."));
  CHECK_THROWS_WITH(readPrice("1.125"), Contains("Write 1.1250 or 1125."));
  CHECK(readPrice("1.1250").toString() == "1.125");
  CHECK(readPrice("0.125").toString() == "0.125");
}

TEST_CASE("Sheets and bars share a table, and their material is not their label too") {
  const std::string file =
      "Name,Length,Width,Material\nDoor,700,500,Oak\nRail,900,,Ash\n\n"
      "Stock\nMaterial,Length,Width\nOak,2440,1220\nAsh,2400,";
  CHECK(stockIn(file) == "1220x2440 <Oak>; 100x2400 <Ash>");
  const Job job = readJob(file).job;
  for (const Stock& entry : job.stock) CHECK(entry.label.empty());
}
