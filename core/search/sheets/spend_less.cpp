#include "search/sheets/spend_less.hpp"

#include "fill/guillotine/ruin_recreate.hpp"
#include "method/packings.hpp"
#include "search/sheets/reopening.hpp"
#include "search/sheets/repacking.hpp"

namespace snugpack {
namespace {

/// A round tries to find room for so many of the unplaced pieces, and so many of one size.
constexpr std::size_t kMostUnplacedTried = 200;
constexpr std::int32_t kMostUnplacedCopies = 20;

class SpendLess final : public Method {
 public:
  SpendLess(const Instance& instance, const SearchOptions& options, std::uint64_t seed)
      : instance_(instance),
        parameters_(options.parameters.sheets),
        random_(seed),
        search_(instance, parameters_.recreate, random_.next()) {
    if (!instance.cutting.guillotine && options.uses("beam"))
      repacking_.emplace(instance, options.parameters, random_.next());
  }

  void step(Record& record) override {
    if (aim_ != aimOf(record) || effortLeft_ <= 0) startRound(record);
    const Effort before = record.effort();
    const bool repacks = repacking_ && random_.chance(parameters_.repack.share);
    if (const std::optional<Packing> better = repacks ? repack(record) : recreate(record)) {
      record.offer(reopening_.joinedWith(*better));
      record.spend(instance_.pieceCount() / 4);
      effortLeft_ = 0;
    }
    effortLeft_ -= record.effort() - before;
  }

 private:
  static std::pair<double, std::int64_t> aimOf(const Record& record) {
    return {record.score().unplaced, record.cost()};
  }

  bool beatsRecord(std::span<const std::int32_t> leftOut) const {
    return leftOut.empty() || netArea(instance_, leftOut) < leftOutToBeat_;
  }

  std::optional<Packing> recreate(Record& record) {
    record.spend(search_.advance(kEffortInStep, leftOutToBeat_));
    if (beatsRecord(search_.leftOut())) return search_.packing();
    return std::nullopt;
  }

  std::optional<Packing> repack(Record& record) {
    if (--stepsToCompare_ <= 0) {
      stepsToCompare_ = parameters_.repack.stepsToCompare;
      if (netArea(instance_, search_.leftOut()) <
          parameters_.repack.takeOver * netArea(instance_, repacking_->leftOut()))
        repacking_->assign(search_.packing(false), search_.leftOut());
    }
    record.spend(repacking_->advance(kEffortInStep));
    if (beatsRecord(repacking_->leftOut())) return repacking_->packing();
    return std::nullopt;
  }

  void startRound(Record& record) {
    aim_ = aimOf(record);
    search_.reset({instance_.sheets, record.cost() - 1, instance_.cutting});
    Packing sheets;
    reopening_ = reopen(instance_, record.packing(), parameters_, random_, [&](const Layout& layout) {
      if (repacking_) sheets.emplace_back(layout).repeat = 1;
      search_.addBinOrPieces(layout, layout.sheet);
      return true;
    });
    std::vector<std::int32_t> leftOut;
    const bool tookAll = record.score().unplaced == 0 || chooseUnplaced(record.packing(), leftOut);
    for (const std::int32_t item : leftOut) search_.leaveOut(item);
    search_.begin(reopening_.untouched);
    leftOutToBeat_ = record.cost() == Record::kNoHeight ? netArea(instance_, leftOut) * (1 - 1e-12) : 0;
    effortLeft_ =
        reopening_.whole && tookAll ? Record::kNoHeight : parameters_.effortOfRound * (1 + reopening_.pieces);
    if (repacking_)
      startRepacking(std::move(sheets), std::move(leftOut), record.score().cost - record.cost() + 1);
    record.spend(instance_.pieceCount() / 4);
  }

  /// Gives up the emptiest sheets until so much is saved. If that is more than enough, the largest sheet that
  /// the rest pays for takes their place.
  void startRepacking(Packing sheets, std::vector<std::int32_t> leftOut, std::int64_t saving) {
    std::vector<SheetKind> kinds = instance_.sheets;
    std::stable_sort(sheets.begin(), sheets.end(), [&](const Layout& a, const Layout& b) {
      return coveredArea(instance_, a) > coveredArea(instance_, b);
    });
    for (; saving > 0 && !sheets.empty(); sheets.pop_back()) {
      saving -= kinds[sheets.back().sheet].cost;
      for (const Position& position : sheets.back().positions) leftOut.push_back(position.item);
    }
    for (const Layout& layout : reopening_.joinedWith(sheets)) kinds[layout.sheet].count -= layout.repeat;
    std::optional<std::int32_t> largest;
    for (std::int32_t kind = 0; kind < std::ssize(kinds); ++kind) {
      if (kinds[kind].count > 0 && kinds[kind].cost <= -saving &&
          (!largest || kinds[kind].area() > kinds[*largest].area()))
        largest = kind;
    }
    if (largest) sheets.push_back({0, {}, *largest});
    repacking_->assign(std::move(sheets), leftOut);
  }

  /// False if they are too many to take all.
  bool chooseUnplaced(const Packing& packing, std::vector<std::int32_t>& pieces) {
    std::size_t all = 0;
    for (std::int32_t item = 0; const std::int32_t count : unplacedCounts(instance_, packing)) {
      pieces.insert(pieces.end(), std::min(count, kMostUnplacedCopies), item++);
      all += count;
    }
    random_.shuffle(pieces);
    pieces.resize(std::min(pieces.size(), kMostUnplacedTried));
    return pieces.size() == all;
  }

  const Instance& instance_;
  const SheetParameters& parameters_;
  Random random_;
  RuinRecreate search_;
  std::optional<Repacking> repacking_;
  Reopening reopening_;
  std::pair<double, std::int64_t> aim_;  ///< The unplaced area and the cost that this round set out to beat.
  double leftOutToBeat_ = 0;
  Effort effortLeft_ = 0;
  int stepsToCompare_ = 0;
};

}  // namespace

std::unique_ptr<Method> makeSpendLess(const Instance& instance, const SearchOptions& options,
                                      std::uint64_t seed) {
  return std::make_unique<SpendLess>(instance, options, seed);
}

}  // namespace snugpack
