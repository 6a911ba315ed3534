#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "../job.hpp"
#include "../plan.hpp"

namespace snugpack {

/// The verifier for one layout at a time: all the rules but those that count pieces and stock over a plan.
/// Each function gives the first broken rule in words, or nothing.
class LayoutChecker {
 public:
  /// The job must outlive this.
  explicit LayoutChecker(const Job& job);

  /// Of its stock, its size, and the places of its pieces and offcuts.
  std::optional<std::string> findFaultOfPlaces(const StockLayout& layout) const;

  /// Only after `findFaultOfPlaces` found nothing.
  std::optional<std::string> findFaultOfCuts(const StockLayout& layout) const;

  std::optional<std::string> findFault(const StockLayout& layout) const;

  bool isOfOutlines(const std::string& material) const { return nested_.contains(material); }
  const Job& job() const { return job_; }
  const std::vector<Stock>& stock() const { return stock_; }

 private:
  std::optional<std::string> findWrongStock(const StockLayout& layout) const;

  const Job& job_;
  std::vector<Stock> stock_;
  std::set<std::string> nested_;         ///< Materials.
  std::vector<std::int32_t> runOfPart_;  ///< -1 for none. Empty if the job has no runs.
};

}  // namespace snugpack
