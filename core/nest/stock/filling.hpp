#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "nest/bottom_left.hpp"
#include "nest/lattice/lattices.hpp"
#include "nest/stock/yard.hpp"

namespace snugpack::nest {

/// Places what a nesting leaves unplaced on the stock that it leaves, one sheet or strip after the other.
/// Each time it fills a few supplies from the bottom left, the largest pieces first, with and without
/// lattices. It takes the one that is cheapest for the area that it holds, as often as the pieces last.
class Filling final : public Attempt {
 public:
  /// Sizes and prices are disturbed by factors up to `noise`, which is 1 for none.
  Filling(Yard& yard, Lattices& lattices, Nesting start, double noise);

  std::optional<Nesting> step() override;
  bool isOver() const override { return isOver_; }

 private:
  struct Choice {
    std::int32_t supply = 0;
    bool withLattices = false;
  };

  /// One bin as it is being filled.
  struct Trial {
    Nest nest;
    BottomLeft placer;
    std::vector<std::int64_t> left;
    std::size_t nextLattice = 0;  ///< In `order_`, as the next.
    std::size_t next = 0;
    std::size_t failures = 0;
    double freeArea = 0;
  };

  void listChoices();
  void begin(Choice choice);
  bool preparesShape(const Trial& trial);
  void layLattice(Trial& trial);
  void placePiece(Trial& trial);
  void judge(Nest nest);
  void commit();

  Yard& yard_;
  Lattices& lattices_;
  Nesting nesting_;
  double noise_;
  std::vector<std::int64_t> left_;   ///< By figure.
  std::vector<std::int64_t> stock_;  ///< By supply.
  std::vector<std::int32_t> order_;  ///< The figures that have pieces left.
  std::vector<Choice> choices_;      ///< The last is next.
  std::optional<Trial> trial_;
  std::optional<Nest> chosen_;
  double chosenRate_ = 0;
  bool isOver_ = false;
};

}  // namespace snugpack::nest
