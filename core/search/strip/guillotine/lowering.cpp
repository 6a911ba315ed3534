#include "search/strip/guillotine/lowering.hpp"

#include "fill/guillotine/ruin_recreate.hpp"
#include "fill/guillotine/slices.hpp"
#include "method/packings.hpp"

namespace snugpack {
namespace {

/// Putting a large layout together takes a while, so the search goes on so many times as long before the
/// next.
constexpr Effort kEffortBetweenOffers = 20;

void stack(Layout& below, const Layout& above) {
  for (Position position : above.positions) {
    position.y += below.height;
    below.positions.push_back(position);
  }
  below.height += above.height;
}

class Lowering final : public Method {
 public:
  Lowering(const Instance& instance, const SheetParameters& parameters, std::uint64_t seed)
      : instance_(instance),
        parameters_(parameters),
        pieces_(instance.pieceCount()),
        random_(seed),
        search_(instance, parameters.recreateStrip, random_.next()) {}

  void step(Record& record) override {
    if (record.best().height < height_ || (!inBands_ && record.height() <= ceiling_)) adopt(record);
    if (effortLeft_ <= 0) startRound(record);
    const Effort effort = search_.advance(kEffortInStep);
    record.spend(effort);
    effortLeft_ -= effort;
    if (search_.placedAll()) takeWindow(search_.packing().front());
    if (height_ < record.best().height &&
        (!inBands_ || height_ <= record.lowerBound() || record.effort() >= nextOffer_)) {
      offer(record);
    }
  }

 private:
  /// Bands can be exchanged only if the layout may start with the cuts between them.
  Cutting cuttingOfBands() const {
    const Cutting& rules = instance_.cutting;
    return {true, rules.stages - (rules.mayStartAcross ? 0 : 1), true, false};
  }

  void adopt(Record& record) {
    const Layout& best = record.best();
    inBands_ = pieces_ > parameters_.mostStripPieces && cuttingOfBands().stages > 1 &&
               CutTree({}, cuttingOfBands()).assign(best.positions, instance_.items);
    bands_.clear();
    window_.clear();
    height_ = 0;
    addBands(best);
    record.spend(10 * pieces_);
  }

  void addBands(Layout layout) {
    effortLeft_ = 0;
    if (!inBands_) {
      height_ += layout.height;
      return bands_.push_back(std::move(layout));
    }
    for (const std::span<Position> slice : slicesOf(layout.positions, instance_.items, 1)) {
      Layout& band = bands_.emplace_back(Layout{0, {slice.begin(), slice.end()}});
      for (Position& position : band.positions) position.y -= slice.front().y;
      band.height = heightReached(band.positions, instance_.items);
      height_ += band.height;
    }
  }

  double wasteOf(const Layout& band) const {
    const double waste =
        static_cast<double>(Area{band.height} * instance_.width) - coveredArea(instance_, band);
    return waste / static_cast<double>(band.positions.size());
  }

  void startRound(Record& record) {
    bands_.insert(bands_.end(), window_.begin(), window_.end());
    window_.clear();
    Layout whole;
    const std::size_t most = parameters_.mostStripPieces / (1 + random_.below(8));
    while (!bands_.empty() && (window_.size() < 2 || whole.positions.size() < most)) {
      std::size_t chosen = random_.below(bands_.size());
      for (std::size_t rivals = window_.size() % 2 == 0 ? 6 : 0; rivals > 0; --rivals) {
        const std::size_t rival = random_.below(bands_.size());
        if (wasteOf(bands_[rival]) > wasteOf(bands_[chosen])) chosen = rival;
      }
      std::swap(bands_[chosen], bands_.back());
      stack(whole, window_.emplace_back(std::move(bands_.back())));
      bands_.pop_back();
    }
    ceiling_ = (inBands_ ? whole.height : std::min(whole.height, record.height())) - 1;
    search_.reset({{{instance_.width, ceiling_, 1, 0}}, 0, inBands_ ? cuttingOfBands() : instance_.cutting});
    search_.addBinOrPieces(whole, 0);
    search_.begin();
    const auto pieces = static_cast<Effort>(whole.positions.size());
    effortLeft_ =
        inBands_ ? (parameters_.effortOfStripRound * pieces) << random_.below(4) : Record::kNoHeight;
  }

  void takeWindow(const Layout& lower) {
    for (const Layout& band : window_) height_ -= band.height;
    window_.clear();
    addBands(lower);
  }

  void offer(Record& record) {
    Layout layout;
    layout.positions.reserve(pieces_);
    for (const Layout& band : bands_) stack(layout, band);
    for (const Layout& band : window_) stack(layout, band);
    record.offer(layout);
    record.spend(pieces_ / 2);
    nextOffer_ = record.effort() + kEffortBetweenOffers * pieces_ / 2;
  }

  const Instance& instance_;
  SheetParameters parameters_;
  std::int64_t pieces_;
  Random random_;
  RuinRecreate search_;
  bool inBands_ = false;
  std::vector<Layout> bands_;          ///< Those that rest. If not `inBands_`, the whole layout is one band.
  std::vector<Layout> window_;         ///< Those of the round, as they were.
  Length height_ = Record::kNoHeight;  ///< Of both together.
  Length ceiling_ = 0;
  Effort effortLeft_ = 0;
  Effort nextOffer_ = 0;
};

}  // namespace

std::unique_ptr<Method> makeLowering(const Instance& instance, const SheetParameters& parameters,
                                     std::uint64_t seed) {
  return std::make_unique<Lowering>(instance, parameters, seed);
}

}  // namespace snugpack
