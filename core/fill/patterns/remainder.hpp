#pragma once

#include <cstdint>
#include <vector>

#include "problem/layout.hpp"

namespace snugpack {

/// A packing that grows by whole patterns, and the pieces and sheets that it leaves. The instance must
/// outlive it.
class Remainder {
 public:
  explicit Remainder(const Instance& instance)
      : instance_(&instance),
        items_(instance.items),
        sheets_(instance.sheets),
        pieces_(instance.pieceCount()) {}

  const std::vector<Item>& items() const { return items_; }
  const std::vector<SheetKind>& sheets() const { return sheets_; }
  const Packing& packing() const { return packing_; }
  std::int64_t pieces() const { return pieces_; }
  std::int64_t cost() const { return cost_; }

  /// How often the pattern can be cut whole.
  std::int32_t mostRepeats(const Layout& pattern) const;

  /// Cuts the pattern up to `repeat` times, as far as there is stock, leaving out the pieces that are no
  /// longer wanted. False if that placed nothing.
  bool cut(Layout pattern, std::int64_t repeat);

 private:
  bool agreesWithPacking() const;

  const Instance* instance_;
  std::vector<Item> items_;
  std::vector<SheetKind> sheets_;
  Packing packing_;
  std::int64_t pieces_;
  std::int64_t cost_ = 0;
};

}  // namespace snugpack
