#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "run/engine.hpp"
#include "run/nesting/drafts.hpp"
#include "search/search.hpp"

namespace snugpack::nesting {

/// An order as a job of rectangles: each kind is its box, and each fixed piece a defect. The plans of that
/// job hold for the order, and its bounds do not.
class Boxing {
 public:
  /// The order must outlive this.
  Boxing(const Order& order, const SearchOptions& options);

  /// Null if there is nothing to pack.
  std::unique_ptr<Engine> engineFor(int lane) const { return engine_ ? engine_->sibling(lane) : nullptr; }

  /// Of the best layouts of such an engine.
  std::vector<Draft> draftsOf(const Engine& engine) const;

 private:
  /// What a part of the job of rectangles stands for.
  struct Source {
    std::int32_t kind = 0;
    Decimal degrees{};
    std::optional<Decimal> turned{};  ///< The degrees of the box when it is turned.
    CutSize size{};
  };

  static std::optional<Source> sourceOf(const Order& order, std::int32_t kind);

  std::vector<Source> sources_;
  std::unique_ptr<Engine> engine_;  ///< It makes no step, and only has siblings.
};

}  // namespace snugpack::nesting
