#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "bounds/exact/dead_ends.hpp"
#include "bounds/exact/parameters.hpp"
#include "bounds/exact/price_pool.hpp"
#include "bounds/exact/room_checks.hpp"
#include "bounds/row_lp.hpp"
#include "method/record.hpp"

namespace snugpack {

/// A piece with a position along the box and none yet across it.
struct AssignedPiece {
  Length y = 0;
  std::int32_t kind = 0;
  int way = 0;
};

/// Searches depth first for a *row assignment*: a y for every piece such that no row holds more than the
/// box's width. Every layout has one. A line sweeps upwards; each move starts a piece on it, or takes it to
/// the next top.
///
/// A row boundary that no piece crosses cuts an assignment into blocks, which can be reordered and turned
/// upside down. So each block is made to hold a chosen piece, its anchor, and early. docs/bounds.md has the
/// argument.
class RowSearch {
 public:
  static constexpr std::int64_t kMostPieces = 128;

  enum class Goal : std::uint8_t {
    AnyAssignment,  ///< Skips assignments that lower ones improve on, though only they might give a layout.
    EveryLayout,    ///< Reaches the assignment of some layout, if there is a layout.
  };
  enum class State : std::uint8_t { Searching, Found, Finished };

  /// Kinds are tried in the order of the box, which each shape must fit.
  RowSearch(Box box, Goal goal, const ProverParameters& parameters = {});
  RowSearch(const RowSearch&) = delete;
  RowSearch& operator=(const RowSearch&) = delete;

  /// Searches until `budget`, which it lowers by what it spends, runs out. After Found, call `reject` to go
  /// on.
  State advance(Effort& budget);

  /// From the bottom up.
  const std::vector<AssignedPiece>& assignment() const { return assignment_; }

  /// Leaves all assignments that begin with the same `pieces` as the one found.
  void reject(std::size_t pieces);

  const Box& box() const { return box_; }

 private:
  /// A state, and how far its moves have been tried.
  struct Frame {
    Length y = 0;
    Length free = 0;
    Length freeBelow = 0;             ///< In the row under the line. 0 where a block starts.
    Length anchorY = 0;               ///< Where the block's anchor starts, once it is placed.
    std::uint64_t scope = 0;          ///< Names the block.
    std::int64_t foundBefore = 0;     ///< Assignments found when the frame was entered.
    std::uint32_t firstCrossing = 0;  ///< Its profile in `crossings_`.
    std::uint32_t crossingCount = 0;
    std::uint32_t pieces = 0;      ///< Placed so far.
    std::uint32_t lineFrame = 0;   ///< The frame in which the line came to `y`.
    std::uint32_t blockFrame = 0;  ///< The frame in which the block began.
    std::uint32_t nextMove = 0;    ///< An index of `moves_`; one past them moves the line.
    std::uint32_t endMove = 0;
    std::int32_t anchor = -1;  ///< The kind that the block still lacks.
  };

  struct Move {
    Length w;
    Length h;
    std::int32_t kind;
    int way;
  };

  Effort tryNextMove();
  void startPiece(std::uint32_t move);
  Effort moveLine();
  void beginBlock(Frame& frame);
  bool leavesHole(Length top) const;
  bool agreesWithAssignment() const;
  void take(std::int32_t kind);
  void putBack();
  void pop();
  Profile profileOf(const Frame& frame) const;

  Effort startLp();
  Effort continueLp();

  Box box_;
  Goal goal_;
  Effort searchPerLp_;
  std::vector<Move> moves_;
  std::vector<Frame> frames_;
  std::vector<Crossing> crossings_;
  std::vector<AssignedPiece> assignment_;
  std::int64_t found_ = 0;
  std::uint64_t scopes_ = 0;

  std::vector<std::int32_t> left_;      ///< Unplaced pieces of each kind.
  std::vector<PiecesLeft> remaining_;   ///< The same in no order, the kinds that are used up last.
  std::vector<std::uint32_t> placeOf_;  ///< Where each kind is in `remaining_`.
  std::uint32_t kindsLeft_ = 0;
  std::vector<std::uint32_t> firstBit_;
  std::array<std::uint64_t, 2> placed_{};

  DeadEnds deadEnds_;
  PricePool pool_;
  std::optional<RowLp> lp_;
  std::vector<std::size_t> lpKinds_;
  std::size_t framesPassed_ = 0;  ///< So many frames from the root have survived their programme.
  Effort lpCredit_ = 0;
};

}  // namespace snugpack
