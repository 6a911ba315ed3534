#pragma once

#include <string>

#include "../problem/job.hpp"
#include "../problem/plan.hpp"
#include "../problem/solution.hpp"

namespace snugpack {

enum class Format {
  Json,    ///< A solution where one says it all, and otherwise a plan.
  Layout,  ///< The same together with the job.
  Csv,     ///< The pieces.
  Svg,
  Dxf,
  Plan,  ///< A plan in JSON, whatever the job.
  Cuts   ///< The cuts in CSV.
};

/// "json", "plan", "layout", "csv", "cuts", "svg" or "dxf". Throws InputError for any other name.
Format formatNamed(const std::string& name);

/// In the oldest version of job JSON that can express the job.
std::string writeJob(const Job& job);

/// The plan must be one of this job, in which `findPlanFault` finds nothing.
std::string writePlan(const Job& job, const Plan& plan, Format format = Format::Plan);

/// The solution must be one of this job, in which `findFault` finds nothing.
std::string writeSolution(const Job& job, const Solution& solution, Format format = Format::Json);

/// Whether `toSolution` gives all of this valid plan.
bool isSolution(const Job& job, const Plan& plan);

}  // namespace snugpack
