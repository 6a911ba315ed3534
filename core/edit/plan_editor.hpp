#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "edit/edit.hpp"

namespace snugpack {

/// A job and its plan while they are changed together. The job lists its stock, also a plain strip.
struct PlanEditor : JobAndPlan {
  explicit PlanEditor(JobAndPlan from);

  [[noreturn]] static void refuse(const std::string& cause);

  /// Refuses an index that the plan has not.
  StockLayout& layoutAt(std::size_t layout);
  Stock& entryOf(std::size_t layout) { return job.stock[layoutAt(layout).stock]; }

  /// Refuses a layout that is cut.
  void requireUncut(std::size_t layout);

  /// Leaves the layout with one sheet, and puts its others after it. True if later layouts have moved.
  bool takeOneSheet(std::size_t layout);

  /// Gives a layout of one sheet an entry that nothing else uses. True if that is a new one.
  bool giveOwnEntry(std::size_t layout);

  /// The reverse of both, where the entry has become like another. Layouts keep their places, one that is
  /// merged away with no sheets. Returns the layout that has the sheet now.
  std::size_t rejoin(std::size_t layout);

  /// The layouts on it keep their places, with no sheets.
  void eraseEntry(std::size_t stock);

  /// Derives the size, cuts and offcuts of a layout whose pieces or stock have changed. Returns its fault, if
  /// any.
  std::optional<std::string> refit(StockLayout& layout) const;

  /// Pieces that are on no layout become unplaced.
  Edited finish(std::optional<std::size_t> layout, std::optional<std::size_t> piece = {}) &&;

  bool boundsHold = true;  ///< False once the job allows a plan that it did not allow before.
};

}  // namespace snugpack
