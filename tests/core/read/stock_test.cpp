#include <catch2/catch.hpp>

#include "problem/limits.hpp"
#include "reading.hpp"
#include "write/write.hpp"

using namespace snugpack;
using namespace snugpack::testing;
using Catch::Contains;

namespace {

const std::string kJobOnSheets =
    R"({"version": 2, "unit": "cm", "spacing": 1, "margin": {"left": 2, "top": 3},
  "cuts": "guillotine", "stages": 3, "firstCut": "along",
  "stock": [{"w": 50, "h": 90, "quantity": 4, "cost": 52, "label": "Full", "material": "Oak"}, {"w": 40, "cost": 2}],
  "parts": [{"w": 3, "h": 2, "material": "Oak", "picture": "a.png"}, {"w": 3, "h": 2, "material": "Ash"}]})";

std::string withParts(const std::string& settings) {
  return "{" + settings + R"(, "parts": [{"w": 3, "h": 2}]})";
}

}  // namespace

TEST_CASE("Job JSON of version 2 is read whole") {
  const Job job = readJob(kJobOnSheets).job;
  CHECK(stockIn(kJobOnSheets) == "50x90*4 at 52 <Oak>; 40 at 2");
  CHECK(partsOf(job) == "cm: 3x2 <Oak>; 3x2 <Ash>");
  CHECK(job.parts[0].picture == "a.png");
  CHECK(job.margins == Margins{Decimal(2), Decimal(), Decimal(), Decimal(3)});
  CHECK((job.cuts == Cuts::Guillotine && job.stages == 3 && job.firstCut == Direction::Along));
  CHECK(readJob(writeJob(job)).job == job);
  CHECK(stockIn(kJobOnSheets, {.unit = "mm"}) == "500x900*4 at 52 <Oak>; 400 at 0.2");
  CHECK(readJob(withParts(R"("stock": [{"w": 9}], "margin": {})")).job ==
        readJob(withParts(R"("width": 9)")).job);
}

TEST_CASE("Job JSON with no version is of version 2 only if it has stock or cuts") {
  const std::string parts = R"("parts": [{"w": 3, "h": 2, "material": "Oak"}]})";
  CHECK(outcome(R"({"cuts": "free", )" + parts) == "3x2 <Oak>");
  CHECK(outcome("{" + parts) == "3x2");
  CHECK(outcome(R"({"version": 1, "cuts": "laser", )" + parts) == "3x2");
  CHECK(outcome(withParts(R"("margin": {"left": 1})")) == "invalid at 1:12");
}

TEST_CASE("Faulty stock and cutting rules are refused with their place") {
  const auto [settings, expected] = GENERATE(table<const char*, const char*>({
      {R"("stock": [])", "invalid at 1:11"},
      {R"("stock": [{"h": 9}])", "invalid at 1:12"},
      {R"("stock": [{"w": 9, "h": 0}])", "invalid at 1:12"},
      {R"("stock": [{"w": 9, "heigth": 9}])", "invalid at 1:31"},
      {R"("stock": [{"w": 9, "h": 9, "quantiy": 1}])", "invalid at 1:40"},
      {R"("stock": [{"w": 9}], "width": 9)", "invalid at 1:32"},
      {R"("stock": [{"w": 9, "material": "Oak"}])", "no-stock at 1:52"},
      {R"("width": 9, "cuts": "saw")", "invalid at 1:22"},
      {R"("width": 9, "cuts": "guillotine", "stages": 1)", "invalid at 1:46"},
      {R"("width": 9, "cuts": "guillotine", "firstCut": "x")", "invalid at 1:48"},
      {R"("width": 9, "cuts": "free", "margin": {"lef": 1})", "invalid at 1:48"},
  }));
  CAPTURE(settings);
  CHECK(outcome(withParts(settings), {}) == expected);
}

TEST_CASE("Stock and materials past their limits are refused") {
  std::string sheets = R"({"w": 9, "h": 9})";
  std::string rows = "W,H\n3,2\nStock\nW,H\n9,9\n";
  std::string materials = "W,H,Material\n";
  for (std::size_t i = 0; i < kMaxStockKinds; ++i) {
    sheets += R"(, {"w": 9, "h": 9})";
    rows += "9,9\n";
    materials += "3,2,M" + std::to_string(i) + '\n';
  }
  CHECK(stockIn(withParts("\"stock\": [" + sheets + "]")) == "limit");
  CHECK(stockIn(rows) == "limit");
  CHECK(stockIn(materials, onSheets()) == "limit");
}

TEST_CASE("Options override a file's stock, margins and cuts") {
  CHECK(stockIn(kJobOnSheets, {.width = Decimal(20)}) == "20");
  CHECK(stockIn(kJobOnSheets, onSheets()) == "100000x100000");
  const Job free = readJob(kJobOnSheets, {.cuts = Cuts::Free, .marginRight = Decimal(5)}).job;
  CHECK((free.cuts == Cuts::Free && !free.stages && !free.firstCut));
  CHECK(free.margins == Margins{Decimal(2), Decimal(5), Decimal(), Decimal(3)});
  CHECK(readJob(kJobOnSheets, {.margin = Decimal(1), .marginTop = Decimal()}).job.margins ==
        Margins{Decimal(1), Decimal(1), Decimal(1), Decimal()});
  CHECK_THAT(remarks(kJobOnSheets, {.width = Decimal(20), .ownSheets = true}), Contains("only one of"));
}

TEST_CASE("A benchmark instance is cut from its own sheets only on request") {
  const auto [file, strip, sheets] = GENERATE(table<const char*, const char*, const char*>({
      {"2\n10 20\n3 2\n4 5", "10", "10x20"},
      {"2\n20 10\n2 3 6\n5 4 20", "10", "10x20"},
      {"1 PROBLEM CLASS\n1\n1 1\n20 10\n2 3", "10", "10x20"},
      {"2\n10 -1\n1 3 2 1 1 0\n2 4 5 1 1 0", "10", "invalid"},
      {R"({"Objects": [{"Length": 10, "Height": 20, "Stock": 2, "Cost": 7}, {"Length": 5, "Height": 6, "Stock": null, "Cost": 3}],
           "Items": [{"Length": 3, "Height": 2, "Demand": 1}]})",
       "10", "10x20*2 at 7; 5x6 at 3"},
  }));
  CAPTURE(file);
  CHECK(stockIn(file) == strip);
  CHECK(stockIn(file, {.ownSheets = true}) == sheets);
}

TEST_CASE("OR-Datasets' note says which side is the strip's") {
  const std::string file =
      R"({"Objects": [{"Length": 10, "Height": 20}], "Items": [{"Length": 3, "Height": 2, "Demand": 0, "DemandMax": 4}]})";
  CHECK(outcome(file, {}) == "3x2*4");
  CHECK_THAT(remarks(file, {}), Contains("The side \"Length\" was taken to lie across the strip: 10") &&
                                    Contains("\"DemandMax\" was taken"));
}

TEST_CASE("On sheets, or on a strip each, materials and thicknesses become the parts' materials") {
  const std::string file = "W,H,Material,Thickness (mm)\n1,1,Oak,18\n2,2,oak,18.0\n3,3,Oak,8\n4,4,MDF,18";
  const std::string apart = "1x1 <Oak 18 mm>; 2x2 <Oak 18 mm>; 3x3 <Oak 8 mm>; 4x4 <MDF 18 mm>";
  CHECK(outcome(file, onSheets()) == apart);
  CHECK(outcome(file, {.width = Decimal(9), .eachMaterial = true}) == apart);
  ReadOptions options = onSheets();
  options.material = "*";
  CHECK(outcome(file, options) == "1x1; 2x2; 3x3; 4x4");
  options.material = "Oak 8 mm";
  CHECK(outcome(file, options) == "3x3 <Oak 8 mm>");
  checkAll({{"W,H,Material\n1,1,Oak\n2,2,", "1x1 <Oak>; 2x2"},
            {"W,H,Material\n1,1,Oak\n2,2,\n3,3,Ash", "1x1 <Oak>; 2x2; 3x3 <Ash>"},
            {"W,H,Material,Thickness\n1,1,Ply 18mm,18", "1x1 <Ply 18mm>"},
            {"2 x 60x40x18\n2 x 60x40x8", "60x40*2 <18>; 60x40*2 <8>"}},
           onSheets());
}

TEST_CASE("A list's own stock is taken where no option gives any") {
  const auto [file, stock] = GENERATE(table<const char*, const char*>({
      {"Sheet: 48 x 96\n12x30", "48x96"},
      {"12x30\nSheets: 3 x 48x96", "48x96*3"},
      {"Roll: 22 x 120\n12x30", "22x120"},
      {"Sheet: 4' x 8'\n12x30 in", "48x96"},
      {"Sheet size;96;48\nLength;Width\n30;12", "48x96"},
      {"W,H\n12,30\n\nSheet size (L x W): 96 x 48", "48x96"},
      {"Stock:\n48x96\n20x40 offcut\n\nParts:\n12x30", "48x96; 20x40*1"},
      {"[Stock]\nW,H,Qty,Price\n48,96,2,$52.50\n60,60,,40\n[Parts]\nW,H,Qty,Price\n12,30,1,0",
       "48x96*2 at 52.5; 60x60 at 40"},
      {"Sheet width,Sheet length\n48,96\nWidth,Length\n12,30", "48x96"},
      {"Type,W,H,Qty\nSheet,48,96,2\nPart,12,30,1", "48x96*2"},
      {"Name,W,H\nSheet,48,96\nDoor,12,30", "48x96"},
      {"W,H,Material\n12,30,Oak\nStock\nW,H,Material\n48,96,oak\n50,50,Pine", "48x96 <Oak>"},
      {"Roll width: 40\nSheet: 48 x 96\n12x30", "40"},
  }));
  CAPTURE(file);
  CHECK(stockIn(file) == stock);
  CHECK_THAT(outcome(file, {}), Contains("12x30") && !Contains(";"));
  CHECK_THAT(outcome(file), Contains("12x30") && !Contains(";"));
  CHECK(stockIn(file, wide()) == "100000");
}

TEST_CASE("A list's stock serves the materials that it names") {
  const std::string parts = "W,H,Material,Thickness\n3,2,Oak,18\n3,2,Oak,8\n3,2,MDF,18\nStock\n";
  CHECK(stockIn(parts + "Name,W,H\nOak,9,9\nMDF 18mm,8,8") == "9x9 <Oak 18>; 9x9 <Oak 8>; 8x8 <MDF 18>");
  CHECK(stockIn(parts + "W,H,Thickness\n9,9,18\n8,8,8") == "9x9 <Oak 18>; 9x9 <MDF 18>; 8x8 <Oak 8>");
  CHECK(stockIn(parts + "W,H,Material\n9,9,Oak") == "no-stock");
  CHECK(stockIn("Oak:\nSheet: 9x9\n3x2\nMDF:\nSheet: 8x8\n3x2") == "9x9 <Oak>; 8x8 <MDF>");
}

TEST_CASE("What only looks like stock is a part, or a question") {
  checkAll({{"Sheet 1: 30x20\nSheet 2: 10x5", "30x20 Sheet 1; 10x5 Sheet 2"},
            {"Sheet 30x20 x4\nSticker sheet: 10x5", "30x20*4 Sheet; 10x5 Sticker sheet"},
            {"Sheet: 30x20", "30x20 Sheet"},
            {"Stock\nW,H\n48,96\nParts\nW,H\nNaN,30", "invalid at 6:1"},
            {"Stock\nW,H\n48,96\nParts\nW,H", "empty"},
            {"Name,W,H\nSheet,3,2\nPoster,30,20", "3x2 Sheet; 30x20 Poster"}});
  CHECK(questionOf("Sheet: 4' x 8'\n12x30", {}).choices == std::vector<std::string>{"in", "ft"});
  CHECK(stockIn("Sheet: 4' x 8'\n12x30", {.unit = "in"}) == "48x96");
}

TEST_CASE("A job's plan is kept only if it is valid for the job") {
  const auto fileWith = [](const std::string& x) {
    return withParts(
        R"("stock": [{"w": 4, "h": 5}], "plan": {"cost": 20, "lowerBound": 20, "unplaced": [], "layouts": [
      {"stock": 0, "repeat": 1, "w": 4, "h": 5, "placements": [{"part": 0, "x": )" +
        x + R"(, "y": 0, "w": 3, "h": 2}]}]})");
  };
  CHECK(readJob(fileWith("1")).plan.value_or(Plan()).layouts.size() == 1);
  CHECK_THAT(remarks(fileWith("2"), {}), Contains("plan, which is not valid"));
  CHECK_FALSE(readJob(fileWith("1"), {.cuts = Cuts::Guillotine}).plan);
}

TEST_CASE("A price keeps its sign and its decimal mark") {
  const auto priced = [](const std::string& price, const ReadOptions& options = {}) {
    return stockIn("Stock\nW;H;Price\n9;9;" + price + "\nParts\nW;H\n3;2", options);
  };
  CHECK(priced("$.50") == "9x9 at 0.5");
  CHECK(priced("Fr.50") == "9x9 at 50");
  CHECK(priced("1.250 €") == "9x9 at 1250");
  CHECK(priced("1,250", {.decimalMark = ','}) == "9x9 at 1.25");
  CHECK(priced("-5") == "invalid");
  CHECK(stockIn("Stock\nW,H,Price\n9,9,52.125\nParts\nW,H\n3,2") == "9x9 at 52.125");
}

TEST_CASE("A layout in another unit is left out as such, and not as faulty") {
  const std::string file = withParts(R"("unit": "cm", "width": 4, "solution": {"width": 4, "height": 2,
    "placements": [{"part": 0, "x": 0, "y": 0, "w": 3, "h": 2}]})");
  CHECK(readJob(file).solution);
  CHECK_FALSE(readJob(file, {.unit = "mm"}).solution);
  CHECK_THAT(remarks(file, {.unit = "mm"}), Contains("layout, which is in cm."));
}
