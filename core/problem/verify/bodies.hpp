#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "problem/plan.hpp"
#include "problem/plane/figure.hpp"

namespace snugpack {

/// Pieces by their outlines, and rectangles, where they lie on the stock. They are numbered as they are
/// added.
class Bodies {
 public:
  /// The job must outlive this.
  explicit Bodies(const Job& job) : job_(job) {}

  /// The piece must have the size of its turned box, and lie within the range of any stock.
  std::size_t add(const Placement& piece, Decimal degrees);
  std::size_t add(const Defect& rectangle);

  /// True if they overlap, or are less than `gap` apart. It is exact at right angles. At others it is also
  /// true where they are within a millionth of a millionth of their sizes of that, unless their boxes are far
  /// enough.
  bool areCloser(std::size_t first, std::size_t second, Decimal gap);

  /// A promise not to ask about it again, which bounds the memory where every piece has an angle of its own.
  void release(std::size_t body);

  plane::Bounds boundsOf(std::size_t body) const { return bodies_[body].bounds; }

 private:
  /// A part at an angle, or a rectangle, with its box at 0, 0.
  struct Form {
    const Part* part = nullptr;
    Decimal degrees{};
    std::size_t users = 0;
    Decimal error{};                        ///< No point of the figure is further from where it should be.
    std::optional<plane::Figure> figure{};  ///< Made when it is first needed.
  };

  struct Body {
    plane::Bounds bounds;
    std::size_t form;
  };

  const Form& formOf(const Body& body);

  const Job& job_;
  std::vector<Body> bodies_;
  std::vector<Form> forms_;
  std::map<std::pair<std::int32_t, Decimal>, std::size_t> formOfPose_;
};

}  // namespace snugpack
