#pragma once

#include <map>
#include <utility>
#include <vector>

#include "run/nesting/order.hpp"

namespace snugpack::nesting {

/// A piece of a kind, with the lower left of its turned box on the stock.
struct Spot {
  std::int32_t kind = 0;
  Decimal x;
  Decimal y;
  Decimal degrees;
};

/// What a search adds to each of some equal grounds.
struct Draft {
  std::int32_t ground = 0;
  std::int64_t repeat = 1;
  std::vector<Spot> spots{};
};

/// One material's share of a plan.
struct Result {
  std::vector<Draft> drafts;
  Plan share;
  Tally tally;
};

/// Turns drafts into layouts of the job.
class Drafter {
 public:
  explicit Drafter(const Order& order) : order_(order) {}

  /// With the fixed pieces, the offcuts and what is left unplaced. Not verified.
  Result resultOf(std::vector<Draft> drafts);

  /// Of the turned box.
  const CutSize& sizeOf(std::int32_t kind, Decimal degrees);

 private:
  class Dealer;

  void finish(StockLayout& layout) const;

  const Order& order_;
  std::map<std::pair<std::int32_t, Decimal>, CutSize> sizes_;
};

/// The material's share of a valid plan, as it is. The order must keep no layouts.
Result resultIn(const Order& order, const Plan& plan);

}  // namespace snugpack::nesting
