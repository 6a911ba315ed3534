#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace snugpack::read {

// clang-format off
/// What a word may mean. vocabulary.cpp has the words of each, in every language that is read.
enum class Term : std::uint8_t {
  // In the order of `Unit`.
  Mm, Cm, M, Px, Pt, In, Ft, Yd,
  // Names of columns. The first six are also found inside longer names.
  Width, Height, Length, Quantity, Thickness, Size,
  ShortWidth, ShortHeight, ShortLength, ShortQuantity, ShortThickness, ShortSize,
  Depth, Amount, Label, Name, Part, Description, Id, Rotate, Turned, Fixed, Grain, Material, MaterialKind,
  Enabled, Unit, StripWidth, Kind, Cost, X, Y,
  // What else such a name may say.
  MaybeMaterial, CountsIfWhole, GroupsWithPoint, Filler, Answers, OfPart, Number, Counted, HintsAtCount,
  NotCounted, ToCut, Finished, Qualifier, OtherThing, Bystander,
  // Cells.
  Yes, No, MayTurn, MayNotTurn, AsTheJob, NoGrain, Direction, NotApplicable, Multiplies, Total, PartRow,
  // Lines and headings.
  Pieces, Verb, Square, Wide, High, Long, AnnouncesUnit, Substance, Stock, Offcut, StockHeading, PartsHeading,
  Aside, Kerf, Roll, Allowance, Banding, Edge, Bar, Instance,
};
// clang-format on
inline constexpr std::size_t kTerms = static_cast<std::size_t>(Term::Instance) + 1;

struct Meaning {
  Term term;
  std::string_view words;  ///< Parted by '|'.
};

std::span<const Meaning> vocabulary();

}  // namespace snugpack::read
