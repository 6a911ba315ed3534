#pragma once

#include <cstdint>
#include <memory>

#include "method/record.hpp"
#include "problem/plan.hpp"

namespace snugpack {

/// What is quick to tell of the best layouts so far.
struct Totals {
  Cost cost;
  Decimal length;
  std::int64_t sheets = 0;
  std::int64_t unplaced = 0;  ///< Pieces.
  Cost unplacedArea{};
  Cost stockArea{};
};

/// One lane's search for one material, in the job's terms. It is all that a Run knows of a kind of piece.
class Engine {
 public:
  virtual ~Engine() = default;

  /// The smallest slice of the search. The first gives layouts and a bound.
  virtual void step() = 0;

  /// True once nothing better can be found than the best of all lanes.
  virtual bool finished() const = 0;

  /// Spent since the first step.
  virtual Effort effort() const = 0;

  /// Changes whenever the best layouts do.
  virtual std::int64_t revision() const = 0;
  virtual Totals totals() const = 0;

  /// Adds the best layouts with their cuts and offcuts, what they leave unplaced, and notes. Not verified.
  virtual void addTo(Plan& plan) const = 0;

  /// Changes whenever the bound does, and is much quicker to tell.
  virtual std::int64_t boundRevision() const = 0;
  virtual MaterialBound bound() const = 0;

  /// Roughly the money that further search might save.
  virtual double worthOfGap() const = 0;

  /// Takes its material's share of a valid plan. False if its own best may still be worse than that.
  virtual bool adopt(const Plan& plan) = 0;

  /// What another lane has reached, or proved.
  virtual void learn(const Tally& reached) = 0;
  virtual void learn(const MaterialBound& proved) = 0;

  /// A new engine on the same material, for another thread. It may be asked for while this one searches.
  virtual std::unique_ptr<Engine> sibling(int lane) const = 0;

  /// Leaves its best layouts and its bound for its siblings, and takes theirs where they are better.
  virtual void meetSiblings() = 0;
};

}  // namespace snugpack
