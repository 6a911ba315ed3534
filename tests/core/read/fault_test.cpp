#include <catch2/catch.hpp>

#include "reading.hpp"

using namespace snugpack;
using namespace snugpack::testing;

namespace {

/// The parts, and then each fault as "part@line code" with its cells.
std::string withFaults(std::string_view file) {
  const Reading reading = readJob(file, {.width = Decimal(100), .keepFaultyRows = true});
  std::string text = partsOf(reading.job);
  for (const RowFault& fault : reading.faults) {
    text +=
        " | " + std::to_string(fault.part) + '@' + std::to_string(fault.error.line) + ' ' + fault.error.code;
    for (const auto& cell : {fault.w, fault.h, fault.quantity}) text += cell ? " '" + *cell + "'" : "";
  }
  return text;
}

}  // namespace

TEST_CASE("A faulty row can stay in its place") {
  CHECK(withFaults("Name,W,H,Qty\nA,300,2,1\nB,6OO,2,2.5\nC,3,2,4\nD,3,,1") ==
        "300x2 A; 0x2 B; 3x2*4 C; 3x0 D | 0@2 too-wide | 1@3 invalid '6OO' '2.5' | 3@5 invalid ''");
  CHECK(withFaults("W (cm),H (mm)\n1,2\n3,x") == "mm: 10x2; 30x0 | 1@3 invalid 'x'");
  CHECK(withFaults("W,H\n3,2\n29,7,10,5") == "3x2; 0x0 29,7,10,5 | 1@3 invalid '' ''");
  CHECK(withFaults("3x2\n30x2O\n30 20\n4x5") ==
        "3x2; 0x0 30x2O; 0x0 30 20; 4x5 | 1@2 invalid '' '' | 2@3 invalid '' '' '?'");
  CHECK(withFaults(R"([{"w": 3, "h": 2}, {"w": 300, "h": 2}])") == "3x2; 300x2 | 1@1 too-wide");
}

TEST_CASE("A row that cannot be read keeps its count, or has that cell marked too") {
  CHECK(withFaults("3x2\n10 x A3 posters") == "3x2; 0x0*10 A3 posters | 1@2 invalid '' ''");
  CHECK(withFaults("3x2\n4 x 30x2O") == "3x2; 0x0 4 x 30x2O | 1@2 invalid '' '' '?'");
  CHECK(withFaults("Size,Qty\n3x2,1\nA3,10") == "3x2; 0x0*10 A3,10 | 1@3 invalid '' ''");
  CHECK(withFaults("W,H,Qty\n3,2,1\n29,7,10,5") == "3x2; 0x0 29,7,10,5 | 1@3 invalid '' '' '?'");
}

TEST_CASE("A fault gives its cause apart from its place") {
  const Reading reading = readJob("W,H\n3,2\n3,", {.width = Decimal(9), .keepFaultyRows = true});
  CHECK(reading.faults.at(0).error.cause == "A size is missing.");
  CHECK(std::string(reading.faults.at(0).error.what()) == "Line 3, column 2: A size is missing.");
}

TEST_CASE("A part that does not fit is refused with its index and its place") {
  CHECK_THROWS_MATCHES(
      readJob("W,H\n3,2\n300,2", {.width = Decimal(9)}), PartError,
      Catch::Predicate<PartError>([](const PartError& error) { return error.part == 1 && error.line == 3; }));
}

TEST_CASE("A faulty part or stock of JSON is refused with its index and its place") {
  const auto second = [](const auto& error, std::size_t index) { return index == 1 && error.line == 2; };
  for (const std::string part :
       {R"({"w": 3})", R"({"w": 3, "h": "x"})", R"({"w": 3, "h": 2, "quantity": 1.5})",
        R"({"w": 3, "h": 2, "edges": {"top": "Oak"}})"}) {
    CHECK_THROWS_MATCHES(
        readJob("{\"version\": 3, \"width\": 9, \"parts\": [{\"w\": 3, \"h\": 2},\n" + part + "]}"),
        PartError,
        Catch::Predicate<PartError>([&](const PartError& error) { return second(error, error.part); }));
  }
  CHECK_THROWS_MATCHES(
      readJob("{\"parts\": [], \"stock\": [{\"w\": 9},\n{\"h\": 9}]}"), StockError,
      Catch::Predicate<StockError>([&](const StockError& error) { return second(error, error.stock); }));
}

TEST_CASE("An error names a code page that was guessed") {
  ReadOptions options = wide();
  options.guessEncoding = [](std::string_view) { return "windows-1251"; };
  for (const std::string_view file :
       {"Name;L\xE4nge;Breite\nA;3;2", "Name;W;H\nT\xFCr;3;x", "Name;W;H\nT\xFCr;300000;2"})
    CHECK_THAT(remarks(file, options),
               Catch::Contains("guessed to be windows-1251") && Catch::Contains("--encoding"));
  CHECK(questionOf("Name;L\xE4nge;Breite\nA;3;2", options).code == "needs-columns");
  options.encoding = "windows-1252";
  CHECK_THAT(remarks("Name;W;H\nT\xFCr;3;x", options), !Catch::Contains("guessed"));
}

TEST_CASE("The numbers in our own list of placed pieces are no quantities") {
  CHECK(outcome("label,part,x,y,w,h,rotated,number\nA,0,0,0,3,2,false,1\nB,1,3,0,5,4,false,2\nA,0,8,0,3,2,"
                "false,1") == "3x2*2 A; 5x4 B");
  CHECK(outcome("label,part,x,y,w,h,rotated,sheet,layout,material,number\nA,0,0,0,3,2,false,1,1,,1\nB,1,0,0,"
                "5,4,false,2,2,,2\nB,1,0,0,5,4,false,3,2,,2") == "3x2 A; 5x4*2 B");
}

TEST_CASE("A question, a list with no good row, and too many faults are still refused") {
  const ReadOptions options{.width = Decimal(100), .keepFaultyRows = true};
  std::string many = "W,H\n3,2\n";
  for (int row = 0; row <= 1'000; ++row) many += "3,x\n";
  checkAll({{"3x2\n30x20x3", "needs-columns at 2:1"},
            {"W,H\n300,2\n3,x", "too-wide at 2:1"},
            {many, "invalid at 3:2"}},
           options);
}
