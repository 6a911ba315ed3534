#include "write/write.hpp"

#include <algorithm>

#include "problem/error.hpp"
#include "write/formats.hpp"

namespace snugpack {

Format formatNamed(const std::string& name) {
  if (name == "json") return Format::Json;
  if (name == "plan") return Format::Plan;
  if (name == "layout") return Format::Layout;
  if (name == "csv") return Format::Csv;
  if (name == "cuts") return Format::Cuts;
  if (name == "svg") return Format::Svg;
  if (name == "dxf") return Format::Dxf;
  throw InputError("There is no format \"" + name + "\". Choose json, plan, layout, csv, cuts, svg or dxf.");
}

bool isSolution(const Job& job, const Plan& plan) {
  return !needsPlan(job) && plan.unplaced.empty() && plan.layouts.size() == 1;
}

void checkFormatSuits(const Job& job, Format format) {
  const auto wasSawn = [&](const Stock& entry) { return rulesOf(job, entry).cuts == Cuts::Guillotine; };
  if (format == Format::Cuts && job.cuts != Cuts::Guillotine &&
      std::none_of(job.stock.begin(), job.stock.end(), wasSawn)) {
    throw InputError("Only a job with guillotine cuts has a list of cuts.", "needs-guillotine");
  }
}

std::string writePlan(const Job& job, const Plan& plan, Format format) {
  checkFormatSuits(job, format);
  const View view = format != Format::Plan && isSolution(job, plan) ? View::Solution : View::Plan;
  switch (format) {
    case Format::Layout:
      return writeLayoutFile(job, plan, view);
    case Format::Csv:
      return writePiecesCsv(job, plan, view);
    case Format::Cuts:
      return writeCutsCsv(plan);
    case Format::Svg:
      return writeSvg(job, plan);
    case Format::Dxf:
      return writeDxf(job, plan);
    case Format::Json:
    case Format::Plan:
      break;
  }
  return writeAnswerJson(job, plan, view);
}

std::string writeSolution(const Job& job, const Solution& solution, Format format) {
  return writePlan(job, toPlan(job, solution), format);
}

}  // namespace snugpack
