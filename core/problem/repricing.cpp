#include "problem/repricing.hpp"

#include "problem/limits.hpp"

namespace snugpack {

Plan repriced(const Job& job, Plan plan) {
  const std::vector<Stock> stock = stockOf(job);
  plan.bounds.clear();
  plan.cost = plan.lowerBound = Cost();
  for (const StockLayout& layout : plan.layouts) {
    // The verifier names these faults before it looks at the cost.
    if (layout.stock < 0 || layout.stock >= std::ssize(stock)) continue;
    if (layout.repeat < 1 || layout.repeat > kMaxSheets) continue;
    plan.cost = plan.cost + costOf(stock[layout.stock], layout.h) * layout.repeat;
  }
  return plan;
}

}  // namespace snugpack
