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
