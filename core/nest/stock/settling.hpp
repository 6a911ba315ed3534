#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "nest/overlap/separator.hpp"
#include "nest/stock/yard.hpp"

namespace snugpack::nest {

/// A nesting in which the pieces of some nests may overlap or stick out. It may have too many pieces.
struct Proposal {
  Nesting nesting;
  std::vector<std::size_t> loose;  ///< Those nests.
  int idleRounds = 0;              ///< As for the Separator.
  bool stretchesStrips = false;    ///< A strip may grow a little.
};

/// Separates the loose nests of a proposal one by one, and then takes any surplus off the emptiest nests.
class Settling final : public Attempt {
 public:
  Settling(Yard& yard, Proposal proposal);

  std::optional<Nesting> step() override;
  bool isOver() const override { return isOver_; }

 private:
  void begin(const Nest& nest);
  void dropSurplus();

  Yard& yard_;
  Proposal proposal_;
  Separator separator_;
  bool isSeparating_ = false;
  int stretches_ = 0;  ///< Of the nest at hand.
  Effort limit_ = 0;
  bool isOver_ = false;
};

}  // namespace snugpack::nest
