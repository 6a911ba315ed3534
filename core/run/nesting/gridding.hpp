#pragma once

#include <map>
#include <optional>
#include <tuple>
#include <vector>

#include "nest/parameters.hpp"
#include "nest/shapes/shapes.hpp"
#include "nest/task.hpp"
#include "run/nesting/drafts.hpp"

namespace snugpack::nesting {

/// An order as the search's task, and the way between the terms of the two. The first figures are the kinds,
/// and the supplies are the grounds.
class Gridding {
 public:
  /// The order must have pieces, and outlive this.
  Gridding(const Order& order, const nest::Parameters& parameters);

  const nest::Task& task() const { return task_; }

  /// Nothing if a piece that is as large as its stock in doubles is larger in truth.
  std::optional<std::vector<Draft>> draftsOf(const nest::Nesting& nesting, const nest::Shapes& shapes,
                                             Drafter& drafter) const;

  /// The nearest poses, which may overlap. For drafts of `draftsOf` they are the same again.
  nest::Nesting nestingOf(const std::vector<Draft>& drafts, const nest::Shapes& shapes) const;

 private:
  double cellsOf(Decimal length) const;
  bool isWhole(const std::vector<Ring>& rings) const;
  nest::Rings ringsInCells(const std::vector<Ring>& rings) const;
  std::vector<Decimal> searchedAnglesOf(const Kind& kind) const;
  Decimal degreesOf(const nest::Shape& shape) const;
  nest::Supply supplyOf(const Ground& ground);
  nest::Obstacle obstacleOf(const Ground& ground, std::size_t piece);
  void addDefect(const Ground& ground, const Defect& defect, nest::Bin& bin);

  const Order& order_;
  Decimal cell_;
  double radius_ = 0;  ///< Of every piece. All figures are shifted by as much.
  bool isExact_ = false;
  std::vector<std::vector<Decimal>> angles_;  ///< By kind. None stands for any.
  /// The figures of fixed pieces, by their part, angle and shift.
  std::map<std::tuple<std::int32_t, Decimal, double, double>, std::int32_t> fixedFigures_;
  nest::Task task_;
};

}  // namespace snugpack::nesting
