#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "decimal.hpp"

namespace snugpack {

struct Margins {
  Decimal left{};
  Decimal right{};
  Decimal bottom{};
  Decimal top{};

  bool even() const { return left == right && left == bottom && left == top; }
  bool operator==(const Margins&) const = default;
};

/// The banding on a part's edges as it lies unturned: its place in `Job::banding` from 1, or 0 for none.
struct Edges {
  std::uint8_t left = 0;
  std::uint8_t right = 0;
  std::uint8_t bottom = 0;
  std::uint8_t top = 0;

  bool any() const { return *this != Edges{}; }
  bool operator==(const Edges&) const = default;
};

struct Banding {
  std::string name;
  Decimal thickness{};

  bool operator==(const Banding&) const = default;
};

struct Vertex {
  Decimal x;
  Decimal y;

  bool operator==(const Vertex&) const = default;
};

/// A closed line, in either direction.
using Ring = std::vector<Vertex>;

/// The degrees by which a piece may be turned, anticlockwise. Nothing is ever mirrored.
struct Angles {
  std::vector<Decimal> degrees{};
  bool any = false;

  bool operator==(const Angles&) const = default;
};

/// A row of the job. `w` lies across the stock and `h` along it.
struct Part {
  Decimal w;
  Decimal h;
  std::int64_t quantity = 1;
  std::string label{};
  std::optional<bool> rotate{};  ///< Overrides the job's.
  std::string material{};
  std::string picture{};  ///< The name of an image file, which the core only carries.
  Edges edges{};          ///< `w` and `h` are the finished size, with this banding. See `cutSizeOf`.
  /// A point inside an odd number of these rings is material, and `w` and `h` are their box. A rectangle has
  /// none.
  std::vector<Ring> outline{};
  std::optional<Angles> angles{};  ///< Overrides `rotate`, and the job's. Read it through `anglesOf`.
  std::string drawing{};  ///< The name of the drawing that the outline is of, which the core only carries.

  bool operator==(const Part&) const = default;
};

/// A rectangle of stock that no piece or offcut may overlap. A cut may pass through it.
struct Defect {
  Decimal x;
  Decimal y;
  Decimal w;
  Decimal h;

  bool operator==(const Defect&) const = default;
};

/// A piece that lies at this place in every plan.
struct Pin {
  std::int32_t part = 0;
  Decimal x{};
  Decimal y{};
  bool rotated = false;
  std::optional<Decimal>
      angle{};  ///< In place of `rotated`. `x` and `y` are the lower left of the turned box.

  Decimal degrees() const { return angle.value_or(Decimal(rotated ? 90 : 0)); }
  bool operator==(const Pin&) const = default;
};

enum class Cuts { Free, Guillotine };

/// A cut across the stock is a line of one y, and a cut along it a line of one x.
enum class Direction { Across, Along };

/// Parts through which the grain runs. Their pieces lie unturned, in order, one blade apart.
struct GrainRun {
  std::vector<std::int32_t> parts;
  Direction direction = Direction::Along;

  bool operator==(const GrainRun&) const = default;
};

/// A leftover with a side below one of these is waste.
struct MinOffcut {
  Decimal shorter;
  Decimal longer;

  bool operator==(const MinOffcut&) const = default;
};

/// Among guillotine plans of one cost: less work at the saw, or a larger offcut.
enum class Preference { Work, Offcut };

/// How one entry of stock is cut. The fields mean what the job's do.
struct CuttingRules {
  Decimal spacing{};
  Margins margins{};
  Cuts cuts = Cuts::Free;
  std::optional<int> stages{};
  std::optional<Direction> firstCut{};
  Preference prefer = Preference::Work;
  std::optional<MinOffcut> minOffcut{};

  bool operator==(const CuttingRules&) const = default;
};

/// Of a sheet or a length of strip that has been cut.
struct CutRecord {
  CuttingRules rules{};           ///< As they were then. They hold in place of the job's.
  std::string id{};               ///< The ids of its offcuts begin with this.
  std::int32_t pinnedBefore = 0;  ///< So many of the first pins stay if the cut is undone.

  bool operator==(const CutRecord&) const = default;
};

/// A size of sheet, or a strip. It is never turned.
struct Stock {
  Decimal w;
  std::optional<Decimal> h{};              ///< A strip has none.
  std::optional<std::int64_t> quantity{};  ///< Of sheets. Unlimited if absent.
  std::optional<Decimal> cost{};  ///< Of a sheet, or of a unit of a strip's length. By default the area.
  std::string label{};
  std::string material{};  ///< If empty, it serves every material that has no stock of its own, each in full.
  bool owned = false;      ///< On the rack: free unless it has a cost, and never to buy.
  bool fromRoll = false;   ///< Its sheets are lengths of one roll, none longer than `h`.
  std::optional<Margins> margins{};  ///< In place of the job's.
  std::vector<Defect> defects{};
  std::vector<Pin> pinned{};       ///< Only on a strip, or on an entry with a quantity of 1.
  std::string id{};                ///< By which a rack knows it. The core only carries it.
  std::optional<CutRecord> cut{};  ///< It has been cut into its pinned pieces, and takes no others.

  bool operator==(const Stock&) const = default;
};

/// What to pack, in the user's terms. Read its stock and margins through `stockOf` and `marginsOf`.
struct Job {
  std::string name;
  std::string unit;
  Decimal width;    ///< Of the one strip, where `stock` is empty.
  Decimal spacing;  ///< Between pieces, never at an edge. The width of the blade.
  Decimal margin;   ///< On all four sides, where `margins` is absent.
  bool rotate = false;
  std::vector<Part> parts;
  std::vector<Stock> stock{};
  std::optional<Margins> margins{};
  Cuts cuts = Cuts::Free;
  std::optional<int> stages{};          ///< Of guillotine cuts: 2 or more. One more cut may trim a piece.
  std::optional<Direction> firstCut{};  ///< If absent, each layout chooses.
  Preference prefer = Preference::Work;
  std::optional<MinOffcut> minOffcut{};
  std::vector<Banding> banding{};
  std::vector<GrainRun> runs{};
  std::optional<Angles> angles{};  ///< Overrides `rotate`.

  /// Whether a rectangle may lie turned by a quarter.
  bool mayRotate(const Part& part) const;
  Decimal usableWidth() const { return width - margin * 2; }
  bool operator==(const Job&) const = default;
};

std::vector<Stock> stockOf(const Job& job);
Margins marginsOf(const Job& job);

/// What holds on one entry: the job's rules with the entry's own margins, or those that it was cut under.
CuttingRules rulesOf(const Job& job, const Stock& stock);
Margins marginsOf(const Job& job, const Stock& stock);

struct CutSize {
  Decimal w;
  Decimal h;

  bool operator==(const CutSize&) const = default;
};

/// The size at which a part is placed and cut, unturned: its own, less the banding on its edges.
CutSize cutSizeOf(const Job& job, const Part& part);

/// The number by which `Edges` names a banding, or 0 if there is none of this name.
std::uint8_t bandingNumber(const std::vector<Banding>& banding, std::string_view name);

/// True if the stock that is bought has prices. If not, a cost is an area.
bool isPriced(const Job& job);

/// The parts' materials in the order of their first parts. Having none is the material "".
std::vector<std::string> materialsOf(const Job& job);

/// The entries of `stock` that serve a material, as indices: those that name it, and those that name none
/// unless it has stock of its own that is not `owned`. Some of them may be `cut` already.
std::vector<std::int32_t> stockFor(const std::vector<Stock>& stock, const std::string& material);

/// True if a material is only cut to length: each of its parts takes the whole usable width of each entry of
/// its stock, and that is slender and of fixed lengths.
bool isBars(const Job& job, const std::string& material);

/// The same job, with `width` in place of one plain strip and `margin` in place of even margins.
Job simplified(Job job);

/// False for one strip with no cost, cut freely, with even margins, one material and none of a workshop's
/// rules: a Solution says it all.
bool needsPlan(const Job& job);

/// True if version 1 of job files and links can express the job.
bool fitsVersionOne(const Job& job);

/// Throws InputError, naming the part or the stock and the cause, unless the job is within the limits and
/// every part fits some of its stock.
void validate(const Job& job);

}  // namespace snugpack
