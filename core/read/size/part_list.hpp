#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "../draft.hpp"
#include "../text/text.hpp"
#include "measure.hpp"

namespace snugpack::read {

struct WrittenNumber {
  Measure measure;
  Place place;
};

enum class Shape : std::uint8_t {
  Panel,
  Spanning,  ///< As wide as the stock.
  Length,    ///< It has no `w`.
  Bar,       ///< It has no `w`, and its material names its section.
};

struct WrittenPart {
  WrittenNumber w;
  WrittenNumber h;
  std::optional<WrittenNumber> quantity{};
  std::string label{};
  std::optional<bool> rotate{};
  std::optional<PlacedError> error{};  ///< Why its row could not be read.
  Shape shape = Shape::Panel;
  Edges edges{};
  bool toCut = false;  ///< Its sizes are without its banding.
};

/// What a row says that it is cut from. Either may be empty.
struct Material {
  std::string name{};
  std::string thickness{};
  Unit unit = Unit::None;  ///< Of the thickness.
  bool ofBars = false;

  bool empty() const { return name.empty() && thickness.empty(); }
  std::string toString() const { return std::string(trim(name + ' ' + thickness)); }
  void setThickness(const Measure& measure) {
    thickness = measure.value.toString();
    unit = measure.unit;
  }
};

struct WrittenStock {
  WrittenPart sheet;
  std::optional<Decimal> cost{};
  Material named{};  ///< By its own row. If that says nothing, its label or its `heading` may.
  std::string heading{};
  bool owned = false;
  std::vector<std::string> serves{""};  ///< The job has an entry for each of these materials.
};

/// What a file's form says about a number such as 1.250, where no other number settles it.
enum class PointHabit : std::uint8_t { Decimal, Unknown, MayGroupThousands };

/// Gathers the parts of a text file. Decimal marks and units are settled at the end, because the last row
/// may show how the first is meant.
class PartList {
 public:
  PartList(const ReadOptions& options, Draft& draft) : options_(options), draft_(draft) {}

  /// False for a row whose quantity is 0.
  bool add(WrittenPart part);
  void addStock(WrittenStock added);
  /// The strip's width and the kerf, as the file gives them. False if the user overrides it.
  bool setWidth(const WrittenNumber& width);
  bool setSpacing(const WrittenNumber& spacing);
  /// The unit of sizes that have none of their own, where a line gives it. The first such line also speaks
  /// for the parts above it.
  void setPlainUnit(Unit unit, int line);

  /// Leaves the parts, the stock, their unit and the notes in the draft.
  void finish(PointHabit habit);

  std::vector<WrittenStock> stock;

 private:
  enum class Field : std::uint8_t { W, H, Quantity };
  struct Doubt {
    std::size_t part;
    Field field;
    char mark;
    Decimal value;
    Place place;
  };
  struct Origin {
    Place place;
    Unit w;
    Unit h;
    bool isBar;
  };

  void settleSpacing();
  void take(const WrittenNumber& number, Field field);
  char decimalMarkFor(const Doubt& doubt, PointHabit habit) const;
  void settleDoubts(PointHabit habit);
  void settleUnits(bool partsHaveUnit);
  void giveBarsTheirWidth();
  void separateStock(std::size_t first);
  void giveSectionUnit(WrittenPart& part) const;

  const ReadOptions& options_;
  Draft& draft_;
  std::vector<Origin> origins_;
  std::vector<Doubt> doubts_;
  bool sawDecimalPoint_ = false;
  bool sawDecimalComma_ = false;
  bool sawHalfBare_ = false;  ///< A part with a unit on one side only.
  std::optional<Decimal> leastSureSize_;
  std::vector<Unit> units_;
  Unit plainUnit_ = Unit::None;
  Unit sectionUnit_ = Unit::None;  ///< Given by the latest line, which may differ from the first.
  std::optional<Place> firstWithoutUnit_;
  std::optional<WrittenPart> width_;
  std::optional<WrittenNumber> spacing_;
  std::size_t partCount_ = 0;
};

/// The message for a text that should be a size.
std::string notASize(std::string_view text);
std::string outOfRange(std::string_view text);

/// A cell that must be a size, or a quantity. If it is none, `PartList` refuses it.
WrittenNumber sizeIn(std::string_view cell, Place place);
WrittenNumber quantityIn(std::string_view cell, Place place);

}  // namespace snugpack::read
