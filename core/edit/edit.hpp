#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "../run/carry_over.hpp"

// What a person does to a plan at the saw. Each function takes a valid job with a valid plan whose bounds
// have been proved, and gives the new job with a verified plan, in which all else has stayed where it was. An
// act on a layout of several sheets concerns one of them. What cannot be done throws InputError with the code
// "refused".
namespace snugpack {

struct Edited : JobAndPlan {
  std::optional<std::size_t> layout{};  ///< Of the sheet concerned, unless it has no pieces left.
  std::optional<std::size_t> piece{};   ///< In that layout, of a piece that was moved or added.
};

/// What cutting a sheet does to a rack. The same sheet of a job of the same name gives the same ids.
struct RackChange {
  std::string cutId;
  std::string taken;           ///< The id of the entry that is cut, if it has one.
  std::vector<Stock> offcuts;  ///< Owned, each with an id.
};

struct EditedWithRack : Edited {
  RackChange rack{};
};

/// The sheet becomes an entry of stock of its own that is `cut`, and so never changes. Those of its offcuts
/// that can hold a part are added to the stock.
EditedWithRack markCut(JobAndPlan from, std::size_t layout, const std::string& name = "");

/// Takes the offcuts out of the stock again, unless one of them is cut. Gives the change that is undone.
EditedWithRack undoCut(JobAndPlan from, std::size_t layout);

/// Asks for one more piece of a part, with the rest of its grain run. It goes on the smallest leftover or
/// owned stock that takes it, or else on the least new stock, or else is unplaced.
Edited cutAgain(JobAndPlan from, std::int32_t part);

struct PieceIndex {
  std::size_t layout = 0;
  std::size_t piece = 0;
};

struct Destination {
  Decimal x;
  Decimal y;
  std::optional<bool> rotated{};        ///< As it was, if absent.
  std::optional<std::size_t> layout{};  ///< Its own, if absent.
  std::optional<Decimal> angle{};       ///< In place of `rotated`.
  bool turn = false;  ///< In place of both: to the part's next angle, or by a quarter if it allows any.
};

/// A grain run is pinned, freed and moved as a whole.
Edited pinPiece(JobAndPlan from, PieceIndex at, bool pinned = true);

/// The piece is pinned at its new place.
Edited movePiece(JobAndPlan from, PieceIndex at, const Destination& to);

/// Why `movePiece` would refuse, or nothing. It is much quicker, since it proves no bounds.
std::optional<std::string> whyNotMove(JobAndPlan from, PieceIndex at, const Destination& to);

/// Pieces that lie on it become unplaced. A sheet that must be set apart from its entry for this becomes
/// `owned`, or the search would buy a clean one in its place.
Edited addDefect(JobAndPlan from, std::size_t layout, Defect defect);
Edited removeDefect(JobAndPlan from, std::size_t stock, std::size_t defect);

}  // namespace snugpack
