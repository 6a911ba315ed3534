#pragma once

#include "materials.hpp"

namespace snugpack::read {

/// What the tables and lists of one file add up to.
class Listing {
 public:
  Listing(const ReadOptions& options, Draft& draft)
      : options(options), draft(draft), parts(options, draft), materials_(options, draft) {}

  /// If its row names no material, its label or its `heading` may.
  void add(WrittenPart part, Material material, const std::string& heading);
  void addStock(WrittenStock stock);
  bool takesSheets() const { return !options.width && options.stock.empty(); }
  bool takesLengths() const { return hasBars || !partWidths.empty(); }
  /// Runs the step that reads a row. If it fails, the row is kept as a fault or refused, as the user wishes.
  void readRow(std::string_view text, int line, const std::function<void()>& step,
               std::optional<std::string_view> count = {});
  /// Gives the parts their materials, and the materials their stock.
  void finish(PointHabit habit);

  const ReadOptions& options;
  Draft& draft;
  PartList parts;
  bool hasPanelStock = false;  ///< The file or the user gives a strip or sheets.
  bool hasBars = false;        ///< The file has stock for lengths.
  std::vector<WrittenNumber>
      partWidths;  ///< Each is for the lengths below it, and the first for those above too.

 private:
  std::string_view assign(WrittenStock& stock);

  Materials materials_;
  std::vector<std::size_t> materialOfPart_;
  std::vector<bool> toCut_;
};

}  // namespace snugpack::read
