#pragma once

#include <emscripten/bind.h>

#include "edit/edit.hpp"
#include "job_values.hpp"
#include "link/link.hpp"
#include "outcome.hpp"
#include "plan_values.hpp"

// src/worker/editing.ts has the types of these functions.
namespace snugpack::js::editing {

inline JobAndPlan plannedOf(const val& source) {
  Job job = jobOf(source["job"]);
  Plan plan = planOf(job, source["plan"]);
  requireValid(job, plan);
  return {std::move(job), std::move(plan)};
}

/// What is no index becomes one that no list has.
inline std::size_t placeOf(const val& index, const char* field) {
  return static_cast<std::size_t>(indexOf(index, field));
}

inline PieceIndex pieceOf(const val& at) {
  return {placeOf(at["layout"], "layout"), placeOf(at["piece"], "piece")};
}

inline Decimal lengthOf(const val& source, const char* field) {
  return Decimal::parse(textOf(source[field]));
}

inline Destination destinationOf(const val& source) {
  Destination to{lengthOf(source, "x"), lengthOf(source, "y")};
  if (!isAbsent(source["rotated"])) to.rotated = source["rotated"].isTrue();
  if (!isAbsent(source["layout"])) to.layout = placeOf(source["layout"], "layout");
  if (!isAbsent(source["angle"])) to.angle = Decimal::parseExact(textOf(source["angle"]));
  to.turn = source["turn"].isTrue();
  return to;
}

inline val resultOf(const JobAndPlan& planned) {
  return object({{"job", toJs(planned.job)}, {"plan", toJs(planned.job, planned.plan)}});
}

inline val resultOf(const Edited& edited) {
  val result = resultOf(static_cast<const JobAndPlan&>(edited));
  if (edited.layout) result.set("layout", *edited.layout);
  if (edited.piece) result.set("piece", *edited.piece);
  return result;
}

inline val resultOf(const EditedWithRack& edited) {
  val result = resultOf(static_cast<const Edited&>(edited));
  result.set("cutId", edited.rack.cutId);
  if (!edited.rack.taken.empty()) result.set("taken", edited.rack.taken);
  result.set("offcuts", toJs(edited.rack.offcuts));
  return result;
}

inline val editJob(const val& from, const val& job, const val& rows) {
  return resultOf(snugpack::editJob(plannedOf(from), claimedJobOf(job), vectorOf<std::int32_t>(rows)));
}

inline val carryOver(const val& from, const val& jobColumns) {
  const Job job = claimedJobOf(jobColumns);
  const std::optional<Plan> carried = snugpack::carryOver(plannedOf(from), job);
  return carried ? toJs(job, *carried) : val::undefined();
}

inline val markCut(const val& from, const val& layout, const val& name) {
  return resultOf(snugpack::markCut(plannedOf(from), placeOf(layout, "layout"), textOf(name)));
}

inline val undoCut(const val& from, const val& layout) {
  return resultOf(snugpack::undoCut(plannedOf(from), placeOf(layout, "layout")));
}

inline val cutAgain(const val& from, const val& part) {
  return resultOf(snugpack::cutAgain(plannedOf(from), indexOf(part, "part")));
}

inline val pinPiece(const val& from, const val& at, const val& pinned) {
  return resultOf(snugpack::pinPiece(plannedOf(from), pieceOf(at), pinned.isTrue()));
}

inline val movePiece(const val& from, const val& at, const val& to) {
  return resultOf(snugpack::movePiece(plannedOf(from), pieceOf(at), destinationOf(to)));
}

inline val whyNotMove(const val& from, const val& at, const val& to) {
  return val(snugpack::whyNotMove(plannedOf(from), pieceOf(at), destinationOf(to)).value_or(""));
}

inline val addDefect(const val& from, const val& layout, const val& box) {
  const Defect defect{lengthOf(box, "x"), lengthOf(box, "y"), lengthOf(box, "w"), lengthOf(box, "h")};
  return resultOf(snugpack::addDefect(plannedOf(from), placeOf(layout, "layout"), defect));
}

inline val removeDefect(const val& from, const val& stock, const val& defect) {
  return resultOf(
      snugpack::removeDefect(plannedOf(from), placeOf(stock, "stock"), placeOf(defect, "defect")));
}

inline void bind() {
  using emscripten::function;
  function("editJob", &guarded<editJob, val, val, val>);
  function("carryOver", &guarded<carryOver, val, val>);
  function("markCut", &guarded<markCut, val, val, val>);
  function("undoCut", &guarded<undoCut, val, val>);
  function("cutAgain", &guarded<cutAgain, val, val>);
  function("pinPiece", &guarded<pinPiece, val, val, val>);
  function("movePiece", &guarded<movePiece, val, val, val>);
  function("whyNotMove", &guarded<whyNotMove, val, val, val>);
  function("addDefect", &guarded<addDefect, val, val, val>);
  function("removeDefect", &guarded<removeDefect, val, val, val>);
}

}  // namespace snugpack::js::editing
