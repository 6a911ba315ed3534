#pragma once

#include <limits>
#include <optional>
#include <vector>

#include "arrange/arrangement.hpp"
#include "method/record.hpp"
#include "support/random.hpp"

namespace snugpack::arrange {

/// A sheet with what is kept up to date for placing blocks on it.
struct Bin {
  Sheet sheet;
  std::vector<Panel> boxes{};
  std::vector<Panel> rooms{};  ///< The maximal free rectangles, if it `isSurveyed`.
  bool isSurveyed = false;
  Decimal top{};
  double freeArea = 0;
  double price = 0;  ///< Of one sheet, or of the strip up to `top`. 0 if it holds nothing.
};

/// Places blocks one at a time, by one rule for pins, defects, runs and every way of cutting: a block goes
/// into a free rectangle, where the sheet can still be cut.
class Placer {
 public:
  static constexpr double kAnyPrice = std::numeric_limits<double>::infinity();

  /// `atHand` says by blank how many more sheets it may start. With `random`, its choices vary.
  Placer(const Inventory& inventory, std::vector<Sheet> sheets, std::vector<std::int64_t> atHand,
         Random* random = nullptr);

  /// Where it adds least to the price, and of those places where it fits best. False if there is none for
  /// `allowance` or less.
  bool insert(std::int32_t block, double allowance);

  /// Takes a spot off a bin that is not repeated, and returns its block.
  std::int32_t remove(std::size_t bin, std::size_t spot);

  /// Some may hold nothing.
  const std::vector<Bin>& bins() const { return bins_; }
  const Bin& surveyed(std::size_t bin);
  std::vector<Sheet> sheets() const;
  double price() const;

  /// The bins that have changed since either of the next two was called.
  std::span<const std::size_t> touched() const { return touched_; }
  void commit() { touched_.clear(); }
  void undo();

  /// Since it was last asked.
  Effort takeEffort();

 private:
  struct Offer {
    double extra;  ///< What it adds to the price, as it is weighed.
    double misfit;
    std::size_t bin;  ///< Past the bins, a blank.
    std::size_t room;
    bool turned;
  };

  Bin binOf(Sheet sheet);
  void measure(Bin& bin);
  void survey(Bin& bin);
  Bin& surveyedBlank(std::size_t blank);
  void addOffers(const Bin& bin, std::size_t index, const Block& block, double allowance);
  std::optional<Spot> findSpot(Bin& bin, const Offer& offer, std::int32_t block, double allowance);
  void put(std::size_t index, const Spot& spot);
  Bin& touch(std::size_t bin);
  void count(const Bin& bin, int sign);

  /// Compares what a surveyed bin stores with its spots, for assertions.
  bool isSound(const Bin& bin) const;

  const Inventory& inventory_;
  Random* random_;
  std::vector<Bin> bins_;
  std::vector<std::optional<Bin>> blanks_;  ///< Each with no spots, once it is needed.
  std::vector<std::int64_t> atHand_;
  std::vector<Offer> offers_;
  std::vector<std::size_t> touched_;
  std::vector<Bin> saved_;  ///< Beside `touched_`, and longer, to keep its memory.
  CutCheck check_;
  std::int64_t visits_ = 0;
};

}  // namespace snugpack::arrange
