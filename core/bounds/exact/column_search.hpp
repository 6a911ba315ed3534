#pragma once

#include <cstdint>
#include <vector>

#include "method/record.hpp"

namespace snugpack {

/// Given where each piece lies along a box, finds where it lies across, or that there is no way. It tries
/// every layout whose pieces are pushed to the left, placing them in the order of their left edges.
class ColumnSearch {
 public:
  struct Piece {
    Length y = 0;
    Length w = 0;
    Length h = 0;

    bool operator==(const Piece&) const = default;
  };
  enum class State : std::uint8_t { Searching, Found, Impossible };

  /// Equal pieces should follow each other: their orders are then tried only once.
  ColumnSearch(Length width, std::vector<Piece> pieces);

  /// Searches until `budget`, which it lowers by what it spends, runs out.
  State advance(Effort& budget);

  /// After Found.
  Length xOf(std::size_t piece) const { return x_[piece]; }

 private:
  static constexpr Length kUnplaced = -1;

  /// The bands that one piece covers. A band starts at each y where some piece does.
  struct Reach {
    std::size_t first;
    std::size_t end;
  };
  struct Choice {
    Length x;
    std::size_t piece;
  };
  struct Frame {
    std::vector<Length> edge;     ///< For each band, the right edge of its placed pieces.
    std::vector<Choice> choices;  ///< Those not yet tried, the best last.
    Choice taken{0, 0};
  };

  void listChoices();
  bool agreesWithPlaces() const;
  void place(const Choice& choice);
  void lift(std::size_t piece);

  Length width_;
  std::vector<Piece> pieces_;
  std::vector<Reach> reach_;
  std::vector<Length> x_;
  std::vector<Length> owed_;      ///< For each band, the widths of its unplaced pieces.
  std::vector<Length> earliest_;  ///< For each band, the least x open to one of them.
  std::vector<Frame> frames_;
  std::size_t depth_ = 0;
  Effort nodeEffort_ = 2;
};

}  // namespace snugpack
