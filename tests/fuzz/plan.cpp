#include <cstdint>

#include "checks.hpp"
#include "problem/plan_cuts.hpp"
#include "problem/verify.hpp"
#include "read/read_job.hpp"
#include "read/read_solution.hpp"
#include "write/write.hpp"

using namespace snugpack;

namespace {

/// The job of the seed plan.json, so that mutants get far into the verifier.
constexpr const char* kJob =
    R"({"unit": "cm", "spacing": 0.4, "margin": {"left": 1, "right": 0.5, "bottom": 1},
  "cuts": "guillotine", "stages": 3, "firstCut": "across",
  "stock": [{"w": 60, "h": 90, "quantity": 2, "cost": 27.5, "material": "Érable"},
            {"w": 60, "h": 40, "quantity": 1, "cost": 4, "material": "Érable"},
            {"w": 30, "cost": 0.5, "material": "Felt"}],
  "parts": [{"w": 45, "h": 70.5, "quantity": 3, "label": "Tür", "material": "Érable"},
            {"w": 35, "h": 50, "rotate": true, "material": "Érable"},
            {"w": 14, "h": 10, "quantity": 4, "material": "Felt"}]})";

void requireUsable(const Job& job, Plan plan) {
  for (const Format format : {Format::Csv, Format::Cuts, Format::Svg, Format::Dxf}) {
    requireWholeCharacters(writePlan(job, plan, format));
  }
  require(readPlan(writePlan(job, plan), job).plan.layouts == plan.layouts, "a plan reads back the same");
  for (StockLayout& layout : plan.layouts) planCuts(job, layout);
  require(!findPlanFault(job, plan), "a link can derive the cuts of any valid plan");
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const Job job = readJob(kJob).job;
  Plan plan;
  try {
    plan = readPlan({reinterpret_cast<const char*>(data), size}, job).plan;
  } catch (const InputError& error) {
    requireUsable(error, size);
    return 0;
  }
  if (const auto fault = findPlanFault(job, plan)) {
    requireWholeCharacters(*fault);
  } else {
    require(!plan.unplaced.empty(), "no valid plan uses more stock than there is");
    requireUsable(job, plan);
  }
  return 0;
}
