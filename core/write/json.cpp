#include <cmath>

#include "write/formats.hpp"
#include "write/json_text.hpp"
#include "write/write.hpp"

namespace snugpack {
namespace {

void appendPlacement(std::string& out, const Placement& piece) {
  append(out, R"({"part": )", std::to_string(piece.part), R"(, "x": )", piece.x.toString(), R"(, "y": )",
         piece.y.toString(), R"(, "w": )", piece.w.toString(), R"(, "h": )", piece.h.toString(),
         R"(, "rotated": )", jsonBool(piece.rotated), '}');
}

void appendCut(std::string& out, const Cut& cut) {
  append(out, R"({"stage": )", std::to_string(cut.stage), R"(, "direction": )", jsonDirection(cut.direction),
         R"(, "at": )", cut.at.toString(), R"(, "from": )", cut.from.toString(), R"(, "to": )",
         cut.to.toString(), '}');
}

void appendUnplaced(std::string& out, const UnplacedPart& unplaced) {
  append(out, R"({"part": )", std::to_string(unplaced.part), R"(, "quantity": )",
         std::to_string(unplaced.quantity), '}');
}

void addNotes(Block& answer, const std::vector<std::string>& notes) {
  if (notes.empty()) return;
  std::string list;
  for (const std::string& note : notes) append(list, list.empty() ? "[" : ", ", jsonString(note));
  answer.value("notes", list + ']');
}

std::string jsonStats(const Stats& stats) {
  const bool timed = stats.seconds > 0 && stats.seconds < 1e12;
  const Decimal seconds = Decimal(timed ? std::llround(stats.seconds * 1000) : 0).timesRatio(1, 1000);
  std::string out;
  append(out, R"({"algorithm": )", jsonString(stats.algorithm), R"(, "seed": )", std::to_string(stats.seed),
         R"(, "seconds": )", seconds.toString(), R"(, "work": )", std::to_string(stats.work), '}');
  return out;
}

void appendSolution(std::string& out, const Plan& plan, const std::string& indent) {
  // The placements, which may be a million, are not copied.
  const StockLayout& layout = plan.layouts.front();
  const Solution solution = toSolution({plan.cost,
                                        plan.lowerBound,
                                        {{.w = layout.w, .h = layout.h}},
                                        {},
                                        plan.bounds,
                                        plan.stats,
                                        plan.notes});
  Block answer(out, indent);
  answer.value("format", R"("snugpack-solution")");
  answer.value("version", "1");
  answer.value("width", solution.width.toString());
  answer.value("height", solution.height.toString());
  answer.value("lowerBound", solution.lowerBound.toString());
  answer.value("optimal", jsonBool(solution.optimal()));
  addNotes(answer, solution.notes);
  answer.list("placements", layout.placements, appendPlacement);
  answer.value("stats", jsonStats(solution.stats));
  answer.close();
}

void appendLayout(std::string& out, const StockLayout& layout, Cuts cuts, const std::string& indent) {
  Block block(out, indent);
  block.value("stock", std::to_string(layout.stock));
  block.textUnlessEmpty("material", layout.material);
  block.value("repeat", std::to_string(layout.repeat));
  block.value("w", layout.w.toString());
  block.value("h", layout.h.toString());
  auto angle = layout.angles.begin();
  block.list("placements", layout.placements, [&](std::string& text, const Placement& piece) {
    appendPlacement(text, piece);
    if (angle != layout.angles.end()) text.insert(text.size() - 1, R"(, "angle": )" + (angle++)->toString());
  });
  if (cuts == Cuts::Guillotine) block.list("cuts", layout.cuts, appendCut);
  block.list("offcuts", layout.offcuts, appendRectangle<Offcut>);
  block.close();
}

void addBounds(Block& answer, const Job& job, const std::vector<MaterialBound>& bounds) {
  const std::vector<std::string> materials = materialsOf(job);
  if (bounds.size() != materials.size()) return;
  auto material = materials.begin();
  answer.list("materials", bounds, [&](std::string& out, const MaterialBound& bound) {
    out += '{';
    if (!material->empty()) append(out, R"("material": )", jsonString(*material), ", ");
    append(out, R"("lowerBound": )", bound.cost.toString());
    if (bound.length != Decimal()) append(out, R"(, "lengthBound": )", bound.length.toString());
    out += '}';
    ++material;
  });
}

void appendPlan(std::string& out, const Job& job, const Plan& plan, const std::string& indent) {
  Block answer(out, indent);
  answer.value("format", R"("snugpack-plan")");
  answer.value("version", "1");
  answer.value("cost", plan.cost.toString());
  answer.value("lowerBound", plan.lowerBound.toString());
  answer.value("optimal", jsonBool(plan.optimal()));
  addNotes(answer, plan.notes);
  addBounds(answer, job, plan.bounds);
  const std::vector<Stock> stock = stockOf(job);
  answer.list("layouts", plan.layouts, [&](std::string& text, const StockLayout& layout) {
    appendLayout(text, layout, rulesOf(job, stock[layout.stock]).cuts, indent + "    ");
  });
  answer.list("unplaced", plan.unplaced, appendUnplaced);
  answer.value("stats", jsonStats(plan.stats));
  answer.close();
}

void appendAnswer(std::string& out, const Job& job, const Plan& plan, View view, const std::string& indent) {
  return view == View::Solution ? appendSolution(out, plan, indent) : appendPlan(out, job, plan, indent);
}

}  // namespace

std::string writeAnswerJson(const Job& job, const Plan& plan, View view) {
  std::string out;
  appendAnswer(out, job, plan, view, "");
  out += '\n';
  return out;
}

std::string writeLayoutFile(const Job& job, const Plan& plan, View view) {
  std::string out;
  Block file(out, "");
  addJob(file, job);
  appendAnswer(out, job, plan, view, file.key(view == View::Solution ? "solution" : "plan"));
  file.close();
  out += '\n';
  return out;
}

}  // namespace snugpack
