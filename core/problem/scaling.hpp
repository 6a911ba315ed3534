#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "grid.hpp"
#include "job.hpp"
#include "layout.hpp"
#include "plan.hpp"

namespace snugpack {

/// One material of a job with its Instance, and the way between the terms of the two. Where the grid is not
/// exact, sizes are rounded up: layouts of the instance then hold for the job, but its lower bounds do not.
/// The instance's cost is the height of a strip, or the sum of the sheets' costs.
class Scaling {
 public:
  /// The job must have passed `validate`. The group's stock is one strip, or sheets, and is taken as clear of
  /// pins and defects. Grain runs are ignored.
  Scaling(std::shared_ptr<const Job> job, MaterialGroup group);

  const Job& job() const { return *job_; }
  const std::string& material() const { return group_.material; }
  const Instance& instance() const { return instance_; }
  bool exact() const { return grid_.exact(); }

  /// The instance with its sizes rounded down instead, whose lower bounds hold for the job. It may be empty.
  Instance relaxed() const;

  /// What the user should know of the rounding, if there was any.
  std::vector<std::string> notes() const;

  /// A strip's length, with its margins.
  Decimal toJobHeight(Length height) const;
  Length toInstanceHeight(Decimal height) const;

  /// What a lower bound of the instance, or of the relaxed one, says of the job.
  MaterialBound toJobBound(std::int64_t bound) const;
  std::int64_t toInstanceCost(const Cost& cost, Decimal length) const;

  /// Roughly what a unit of the instance's cost is worth.
  double worthOfUnit() const { return worthOfUnit_; }

  /// Only the unplaced area, the cost, the length, the sheets and their area, which are quick to tell.
  Tally tallyOf(const Packing& packing) const;

  /// Adds the layouts, at their true sizes and with no cuts, and what they leave unplaced. Not verified.
  void addToPlan(const Packing& packing, Plan& plan) const;

  /// This material's share of a valid plan, or nothing if the instance cannot express it.
  std::optional<Packing> toPacking(const Plan& plan) const;

 private:
  /// A part's item, and whether the item unturned is the part turned.
  struct Source {
    std::int32_t item = 0;
    bool rotated = false;
  };

  class Dealer;

  void scaleStock();
  void scaleParts();
  Decimal marginsAlong() const { return margins_.front().bottom + margins_.front().top; }
  Item itemOf(Footprint& footprint) const;
  std::optional<Layout> toLayout(const StockLayout& layout) const;

  std::shared_ptr<const Job> job_;
  MaterialGroup group_;
  std::vector<Stock> stock_;      ///< The group's.
  std::vector<Margins> margins_;  ///< Beside `stock_`.
  Grid grid_;
  Cost costUnit_;
  double worthOfUnit_ = 0;
  Instance instance_;
  std::vector<Source> sources_;          ///< For each of the group's parts.
  std::vector<std::int32_t> parts_;      ///< The job's indices, sorted by item.
  std::vector<std::int32_t> firstPart_;  ///< By item: where its parts begin in `parts_`.
  std::vector<bool> rotated_;            ///< Beside `parts_`, as in Source.
};

Cutting cuttingOf(const Job& job);

/// The greatest amount that measures all the costs or, if they are then too many units, a power of ten.
Cost unitOfCosts(const std::vector<Cost>& costs);

/// A scaling for each of `materialsOf(job)`. Throws InputError unless the job passes `validate`.
std::vector<Scaling> scale(Job job);

}  // namespace snugpack
