#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "problem/job.hpp"
#include "problem/plan.hpp"

// The verifier's parts. They share no code with the search, nor with `planCuts`.
namespace snugpack {

/// A broken rule in words, or nothing.
using Fault = std::optional<std::string>;

/// The pieces and then the offcuts, as one list.
class Rectangles {
 public:
  Rectangles(std::span<const Placement> pieces, std::span<const Offcut> offcuts)
      : pieces_(pieces), offcuts_(offcuts) {}

  std::size_t size() const { return pieces_.size() + offcuts_.size(); }

  Offcut operator[](std::size_t index) const {
    if (index >= pieces_.size()) return offcuts_[index - pieces_.size()];
    return {pieces_[index].x, pieces_[index].y, pieces_[index].w, pieces_[index].h};
  }

  std::string describe(std::size_t index) const {
    const auto [x, y, w, h] = (*this)[index];
    return (index < pieces_.size() ? "piece " + std::to_string(index + 1)
                                   : "offcut " + std::to_string(index + 1 - pieces_.size())) +
           " (" + w.toString() + " x " + h.toString() + " at " + x.toString() + ", " + y.toString() + ")";
  }

  std::string describeClash(std::size_t first, std::size_t second, Decimal spacing) const {
    return describe(first) + " and " + describe(second) +
           (spacing > Decimal() ? " overlap or are less than " + spacing.toString() + " apart" : " overlap");
  }

 private:
  std::span<const Placement> pieces_;
  std::span<const Offcut> offcuts_;
};

/// What follows the name of a piece or an offcut that is not inside the margins.
Fault findOutside(const Margins& margins, const Stock& stock, const Offcut& box);

/// Checks that pieces belong to parts, and lie at angles that these allow.
Fault findWrongAngle(const Job& job, const StockLayout& layout);

/// What `findMisplaced` and `findOverlap` check, by outlines. Only after `findWrongAngle` found nothing.
Fault findFaultOfNesting(const Job& job, const Stock& stock, const StockLayout& layout);

/// Checks that pieces have their parts' sizes, and that they and the offcuts lie inside the margins and
/// clear of defects.
Fault findMisplaced(const Job& job, const Stock& stock, std::span<const Placement> pieces,
                    std::span<const Offcut> offcuts);

/// Checks that they lie the spacing apart. Only after `findMisplaced` found nothing.
Fault findOverlap(Decimal spacing, std::span<const Placement> pieces, std::span<const Offcut> offcuts);

/// The top of the highest piece, with the margin above it. Only after `findMisplaced` found nothing.
Decimal lengthUsed(const Margins& margins, std::span<const Placement> pieces);

/// Makes the layout's cuts one by one. Only after `findMisplaced` found nothing.
Fault findWrongCut(const CuttingRules& rules, const StockLayout& layout);

/// Checks that there are as many of each part as the job asks for. `holder` comes before the wrong count.
Fault findWrongCount(const Job& job, const std::vector<std::int64_t>& counts, const std::string& holder);

}  // namespace snugpack
