#pragma once

#include <memory>
#include <string>
#include <vector>

#include "arrange/boxes.hpp"
#include "problem/grid.hpp"
#include "problem/plan.hpp"

namespace snugpack::arrange {

/// What is placed as one: a piece, or the pieces of a grain run.
struct Block {
  std::vector<Placement> pieces;  ///< Unturned, from its own corner.
  Sizes size{};                   ///< Of its box.
  bool mayTurn = false;
  std::int64_t count = 0;  ///< Of those that are not fixed.
  int axis = 1;            ///< On which the pieces of a run follow each other.
  double area = 0;         ///< Of its pieces, without the spacing.

  bool isRun() const { return pieces.size() > 1; }
  Sizes sizeIf(bool turned) const { return turned ? Sizes{size[1], size[0]} : size; }
  bool fits(const Panel& room) const { return holds(room, size) || (mayTurn && holds(room, sizeIf(true))); }
};

/// A kind of sheet, or a strip, with what lies on it before the search begins.
struct Blank {
  std::int32_t stock = 0;
  Stock entry{};           ///< With its margins, and with no pins or defects.
  std::int64_t count = 1;  ///< A plan takes all of them if they have fixed pieces.
  Panel usable{};          ///< A strip's is longer than any layout.
  std::vector<Placement> fixed{};
  std::vector<Panel> defects{};  ///< What no box may overlap. Below the spacing, a side is negative.
  Decimal overhang{};            ///< What a strip's length has beyond the top of its boxes.
  double price = 0;              ///< Of a sheet or a unit of length: its cost, and a trace for its area.

  bool isStrip() const { return !entry.h; }
  bool isTaken() const { return !fixed.empty(); }
  bool isClear() const { return fixed.empty() && defects.empty(); }
};

/// One material of a job: the blocks that are to be placed, and the blanks that they may go on. Neither
/// depends on the order of the job's rows.
struct Inventory {
  /// The job must have passed `validate`. The pieces of `kept`, a valid plan, are fixed as the pins are.
  Inventory(std::shared_ptr<const Job> job, const MaterialGroup& group, const Plan* kept = nullptr);

  Panel boxOf(const Placement& piece) const {
    return boxAt(piece.x, piece.y, {piece.w + job->spacing, piece.h + job->spacing});
  }

  /// A job with the same rules of cutting, and as yet no stock and no parts.
  Job bareJob() const;

  std::shared_ptr<const Job> job;
  std::string material;
  Cutting cutting;
  std::vector<Block> blocks;  ///< The largest first.
  std::vector<Blank> blanks;
  std::vector<StockLayout> cut;  ///< Of the stock that has been cut, which is no blank.
  std::int64_t blockCount = 0;
  Sizes least{};  ///< No block fits a room with a shorter side.
  bool hasRuns = false;
};

/// False if the material's pieces are all loose, on clear sheets or on one clear strip: an Instance says it
/// all.
bool needsArranging(const Job& job, const MaterialGroup& group);

}  // namespace snugpack::arrange
