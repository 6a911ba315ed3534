#include <catch2/catch.hpp>
#include <fstream>
#include <iterator>

#include "problem/error.hpp"
#include "read/read_job.hpp"
#include "read/read_solution.hpp"
#include "support/jobs.hpp"
#include "write/words.hpp"
#include "write/write.hpp"

namespace snugpack {
namespace {

using Catch::Contains;

/// Three doors, and two boards that hold one each.
Job doors(const std::string& material = "Oak") {
  Job job = jobOf({}, {{4_d, 6_d, 3, "Door", {}, material}});
  job.stock = {{10_d, 6_d, 2, 26.5_d}};
  job.spacing = 3_d;
  job.cuts = Cuts::Guillotine;
  return job;
}

Plan planOfDoors(const std::string& material = "Oak") {
  Plan plan;
  plan.cost = Cost(53_d);
  plan.lowerBound = Cost(79.5_d);
  plan.layouts = {{0,
                   material,
                   2,
                   10_d,
                   6_d,
                   {{0, {}, {}, 4_d, 6_d}},
                   {{1, Direction::Along, 4_d, {}, 6_d}},
                   {{7_d, {}, 3_d, 6_d}}}};
  plan.unplaced = {{0, 1}};
  plan.bounds = {{plan.lowerBound}};
  plan.notes = {"A \"note\"."};
  return plan;
}

std::string golden(const std::string& name) {
  std::ifstream file(SNUGPACK_ROOT "/tests/cli/golden/" + name, std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

/// The part's number came after the released columns.
std::string withoutLastColumn(const std::string& table) {
  std::string rest;
  for (std::size_t start = 0; start < table.size();) {
    const std::size_t end = table.find("\r\n", start);
    rest += table.substr(start, table.rfind(',', end) - start) + "\r\n";
    start = end + 2;
  }
  return rest;
}

}  // namespace

TEST_CASE("the golden plan is written again byte for byte, in every format") {
  const auto [format, name] = GENERATE(table<Format, std::string>({{Format::Plan, "plan.json"},
                                                                   {Format::Layout, "layout-2.json"},
                                                                   {Format::Csv, "pieces.csv"},
                                                                   {Format::Cuts, "cuts.csv"},
                                                                   {Format::Svg, "plan.svg"},
                                                                   {Format::Dxf, "plan.dxf"}}));
  const Job job = readJob(golden("job-2.json")).job;
  const std::string written = writePlan(job, readPlan(golden("plan.json"), job).plan, format);
  CHECK((format == Format::Csv ? withoutLastColumn(written) : written) == golden(name));
}

TEST_CASE("a job has the oldest version that can express it, and reads back the same") {
  Job job = jobOf(10_d, {{1_d, 2_d}});
  const std::string plain = writeJob(job);
  CHECK_THAT(plain, Contains(R"("version": 1)"));
  job.stock = {{10_d}};
  job.margins = Margins{};
  CHECK(writeJob(job) == plain);

  const auto change = GENERATE(
      as<void (*)(Job&)>{}, [](Job& job) { job.parts[0].picture = "a.png"; },
      [](Job& job) { job.parts[0].material = "Oak"; }, [](Job& job) { job.stock[0].label = "Roll"; },
      [](Job& job) { job.stock[0].cost = Decimal(); }, [](Job& job) { job.stock[0].h = 5_d; },
      [](Job& job) { job.margins->top = 1_d; }, [](Job& job) { job.cuts = Cuts::Guillotine; });
  change(job);
  CHECK_THAT(writeJob(job), Contains(R"("version": 2)"));
  CHECK(readJob(writeJob(job)).job == simplified(job));
}

TEST_CASE("a plan reads back the same, alone or with its job") {
  const Plan plan = planOfDoors();
  const std::string text = writePlan(doors(), plan, GENERATE(Format::Json, Format::Plan, Format::Layout));
  const auto [read, optimal] = readPlan(text, doors());
  CHECK(read.layouts == plan.layouts);
  CHECK(read.unplaced == plan.unplaced);
  CHECK(read.bounds == plan.bounds);
  CHECK(read.notes == plan.notes);
  CHECK(std::pair(read.cost, read.lowerBound) == std::pair(plan.cost, plan.lowerBound));
  CHECK(optimal == false);
  CHECK_THROWS_WITH(readSolution(text), Contains("a plan, not a solution"));
}

TEST_CASE("a faulty plan file is refused with its place and cause") {
  const auto [from, to, cause] = GENERATE(table<std::string, std::string, std::string>({
      {R"("version": 1)", R"("version": 2)", "newer snugpack"},
      {R"("cost": 53)", R"("cost": -53)", "\"cost\""},
      {R"("stock": 0)", R"("stock": 4294967296)", "No job has a stock"},
      {R"("repeat": 2)", R"("repeat": 1e17)", "\"repeat\""},
      {R"("along")", R"("diagonal")", R"("across" or "along")"},
      {R"("placements")", R"("pieces")", "\"placements\" is missing"},
  }));
  std::string text = writePlan(doors(), planOfDoors());
  text.replace(text.find(from), from.size(), to);
  CHECK_THROWS_WITH(readPlan(text, doors()), Contains("Line ") && Contains(cause));
}

TEST_CASE("CSV has a row for every piece on every sheet, and for those with no place") {
  CHECK(writePlan(doors(), planOfDoors(), Format::Csv) ==
        "label,part,x,y,w,h,rotated,sheet,layout,material,number\r\n"
        "\"Door\",0,0,0,4,6,false,1,1,\"Oak\",1\r\n"
        "\"Door\",0,0,0,4,6,false,2,1,\"Oak\",1\r\n"
        "\"Door\",0,,,4,6,,,,\"Oak\",1\r\n");
}

TEST_CASE("no part of a material is a formula, even where a spreadsheet splits at semicolons") {
  const std::string material = "=1;=2;x\n@3";
  CHECK_THAT(writePlan(doors(material), planOfDoors(material), Format::Csv),
             Contains("\"'=1;'=2;x\n'@3\",1\r\n"));
}

TEST_CASE("only guillotine cuts have a list") {
  Job job = doors();
  CHECK(writePlan(job, planOfDoors(), Format::Cuts) ==
        "material,layout,repeat,cut,stage,direction,at,from,to,length\r\n\"Oak\",1,2,1,1,along,4,0,6,6\r\n");
  job.cuts = Cuts::Free;
  CHECK_THROWS_AS(writePlan(job, planOfDoors(), Format::Cuts), InputError);
}

TEST_CASE("one sheet that holds everything is the whole drawing") {
  Plan plan = planOfDoors();
  plan.layouts.front().repeat = 1;
  CHECK_THAT(writePlan(doors(), plan, Format::Svg),
             Contains(R"(viewBox="0 0 10 8")") && Contains(">Not placed: 1 piece<"));
  plan.unplaced.clear();
  CHECK_THAT(writePlan(doors(), plan, Format::Svg),
             Contains(R"(viewBox="0 0 10 6")") && !Contains("captions"));
}

TEST_CASE("a caption rounds converted sizes, and escapes the user's text") {
  Job job = doors("<b>");
  Plan plan = planOfDoors("<b>");
  plan.layouts.front().w = job.stock.front().w = Decimal(1220).timesRatio(10, 254);
  CHECK_THAT(writePlan(job, plan, Format::Svg), Contains(">Layout 1: 2 sheets of 48.0315 x 6, &lt;b&gt;<"));
  CHECK(readable(11.015625_d) == "11.015625");
  CHECK(readable(Decimal(1).timesRatio(1, 3000)) == "0.000333333");
  CHECK(readable(Decimal(20'000'000).timesRatio(1, 3)) == "6666667");
}

}  // namespace snugpack
