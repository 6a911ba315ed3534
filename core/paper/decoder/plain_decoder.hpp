#pragma once

#include <cstddef>
#include <vector>

#include "paper/decoder/rules.hpp"
#include "problem/layout.hpp"
#include "support/skyline.hpp"

namespace snugpack {

/// The skyline algorithm as the paper words it: for every gap, look at every unplaced piece. It is the
/// reference for Decoder. It also goes piece by piece and can be copied half way, which the roll-outs of
/// training need.
class PlainDecoder {
 public:
  struct Candidate {
    std::size_t index = 0;  ///< Among the unplaced pieces.
    bool turned = false;
    Size size;
    std::int32_t item = 0;
    int score = 0;  ///< By Scorer I.
  };

  /// The instance must outlive the decoder.
  PlainDecoder(const Instance& instance, Sequence sequence, const Rules& rules);

  std::size_t unplaced() const { return unplaced_.size(); }
  Situation situation() const;
  const Skyline& skyline() const { return skyline_; }
  const Layout& layout() const { return layout_; }

  /// All that fit the gap, in the order of the sequence.
  std::vector<Candidate> candidates() const;

  /// What Scorer II would choose among. Never empty while a piece is unplaced.
  std::vector<Candidate> ties() const;

  /// The one of them that the rules choose.
  Candidate choice() const;

  /// Returns the gaps that are then given up, because nothing fits them.
  std::vector<Gap> place(const Candidate& candidate);
  void placeNext() { place(choice()); }

  /// Places all that is left.
  const Layout& finish();

 private:
  /// Visits each unplaced piece, each way round that fits, and says whether its size has come before.
  template <typename Visit>
  void forEachFitting(Visit visit) const;

  /// The widths of the two narrowest unplaced pieces; the second is 0 if there is only one.
  std::pair<Length, Length> twoNarrowest() const;

  const Instance* instance_;
  Rules rules_;
  Sequence unplaced_;
  Skyline skyline_;
  Layout layout_;
};

}  // namespace snugpack
