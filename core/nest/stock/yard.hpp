#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "nest/overlap/depth_gauge.hpp"
#include "nest/parameters.hpp"
#include "nest/task.hpp"
#include "support/random.hpp"

namespace snugpack::nest {

/// What a nesting spends, by a plan's order of aims.
struct Spending {
  double unplaced = 0;  ///< Area.
  double cost = 0;
  double area = 0;
  double freeEnd = 0;  ///< The largest area above the pieces of a sheet.

  /// Sums that differ by rounding alone are equal.
  bool isLessThan(const Spending& other) const;
  bool betterThan(const Spending& other) const;
};

/// What all attempts of one search share: the task with its shapes, the random numbers and the clock.
struct Yard {
  /// The task and the parameters must outlive this.
  Yard(const Task& task, const Parameters& parameters, std::uint64_t seed)
      : task(task),
        parameters(parameters),
        shapes(task.figures),
        gauge(shapes, parameters.tableLines),
        random(seed) {}

  Effort effort() const { return spent + shapes.effort() + gauge.effort(); }

  const Supply& supplyOf(const Nest& nest) const { return task.supplies[nest.supply]; }
  std::int32_t figureOf(const Pose& pose) const { return shapes[pose.shape].figure; }
  double topOf(const Pose& pose) const { return pose.row * kCellsInRow + shapes[pose.shape].h; }
  double lengthOf(const Nest& nest) const;
  double areaOf(const std::vector<Pose>& poses) const;

  /// A sheet's bin, or as much of a strip's as is paid for.
  Bin binOf(const Nest& nest) const;

  /// The share of `binOf` that the pieces cover.
  double fillOf(const Nest& nest) const;

  /// Of one copy: its cost, and a trace for its area.
  double priceOf(const Nest& nest) const;

  Spending spendingOf(const Nesting& nesting) const;

  /// By figure. A surplus is negative.
  std::vector<std::int64_t> unplacedOf(const Nesting& nesting) const;

  /// By supply.
  std::vector<std::int64_t> stockLeftBy(const Nesting& nesting) const;

  /// The nearest pose within the bin, at another angle if need be.
  std::optional<Pose> fittedInto(const Bin& bin, Pose pose) const;

  /// Drops the nests that are not needed, and cuts all sheets with the same pieces as the shortest of them.
  void tidy(Nesting& nesting) const;

  const Task& task;
  const Parameters& parameters;
  Shapes shapes;
  DepthGauge gauge;
  Random random;
  Effort spent = 0;
};

/// Leaves so many copies at `index`, and moves the others to a new nest at the end.
void splitOff(Nesting& nesting, std::size_t index, std::int64_t copies = 1);

/// Of one copy of each nest.
std::int64_t posesIn(const Nesting& nesting);

/// One try at a better nesting, in short steps.
class Attempt {
 public:
  virtual ~Attempt() = default;

  /// May give a nesting without overlap.
  virtual std::optional<Nesting> step() = 0;
  virtual bool isOver() const = 0;
};

}  // namespace snugpack::nest
