#include "search/finish/less_stock.hpp"

#include <algorithm>

#include "method/appraisal.hpp"
#include "method/method.hpp"
#include "method/packings.hpp"

namespace snugpack {
namespace {

constexpr std::size_t kMostExchanged = 3;
constexpr int kDrawsOfExchange = 3000;

/// For each piece, times a power of two up to 16.
constexpr Effort kEffortOfExchange = 100;

/// False if less area always costs less, so that the search for cost does this job.
bool mayTieInCost(const std::vector<SheetKind>& kinds) {
  const SheetKind& first = kinds.front();
  return std::any_of(kinds.begin(), kinds.end(), [&](const SheetKind& kind) {
    const double ratio = real(kind.cost) * stockAreaOf(first) / (real(first.cost) * stockAreaOf(kind) + 1e-9);
    return kind.cost == 0 || std::abs(ratio - 1) > 1e-6;
  });
}

}  // namespace

LessStock::LessStock(const Instance& instance, const SearchParameters& parameters, std::uint64_t seed)
    : instance_(instance),
      parameters_(parameters),
      random_(seed),
      search_(instance, parameters.sheets.recreate, random_.next()),
      suits_(mayTieInCost(instance.sheets)) {}

void LessStock::step(Record& record) {
  if (std::exchange(cost_, record.score().cost) != record.score().cost) {
    const FinishParameters& limits = parameters_.finish;
    effortLeft_ = std::min<Effort>(limits.stockEffort * instance_.pieceCount(), limits.mostStockEffort);
    roundLeft_ = 0;
  }
  const Effort before = record.effort();
  record.spend(1);
  if ((roundLeft_ <= 0 || stockArea_ != record.score().stockArea) && !startRound(record)) {
    effortLeft_ = 0;
    return;
  }
  const Effort effort = search_.advance(std::min(roundLeft_, kEffortInStep));
  record.spend(effort);
  roundLeft_ -= effort;
  if (search_.placedAll()) {
    record.offer(reopening_.joinedWith(search_.packing(false)));
    roundLeft_ = 0;
  }
  effortLeft_ -= record.effort() - before;
}

/// Of a few exchanges that cost no more, save area and have room for the pieces, the one with the most room.
std::optional<LessStock::Counts> LessStock::drawExchange(const Packing& packing, const Counts& inUse,
                                                         Record& record) {
  const std::vector<SheetKind>& kinds = instance_.sheets;
  Area spare = -instance_.area();
  for (const Layout& layout : packing) spare += kinds[layout.sheet].area() * layout.repeat;
  std::optional<Counts> best;
  Area mostRoom = -1;
  Counts counts = inUse;
  std::vector<std::pair<std::size_t, int>> changes;
  for (int draw = 0, wanted = 1 << random_.below(4); draw < kDrawsOfExchange && wanted > 0; ++draw) {
    for (std::size_t left = 1 + random_.below(kMostExchanged); left > 0; --left)
      changes.emplace_back(packing[random_.below(packing.size())].sheet, -1);
    for (std::size_t left = random_.below(kMostExchanged + 1); left > 0; --left)
      changes.emplace_back(random_.below(kinds.size()), 1);
    std::int64_t cost = 0;
    double area = 0;
    Area room = spare;
    bool isAtHand = true;
    for (const auto& [kind, change] : changes) {
      counts[kind] += change;
      isAtHand = isAtHand && counts[kind] >= 0 && counts[kind] <= kinds[kind].count;
      cost += change * kinds[kind].cost;
      area += change * stockAreaOf(kinds[kind]);
      room += change * kinds[kind].area();
    }
    if (isAtHand && cost <= 0 && area < -1e-12 * stockArea_ && room >= 0) {
      --wanted;
      if (room > mostRoom) std::tie(mostRoom, best) = std::pair(room, counts);
    }
    for (const auto& [kind, change] : changes) counts[kind] -= change;
    changes.clear();
    record.spend(2);
  }
  return best;
}

bool LessStock::startRound(Record& record) {
  stockArea_ = record.score().stockArea;
  Packing packing = record.packing();
  Counts inUse(instance_.sheets.size());
  for (const Layout& layout : packing) inUse[layout.sheet] += layout.repeat;
  const std::optional<Counts> counts = drawExchange(packing, inUse, record);
  if (!counts) return false;

  Allowance allowance{instance_.sheets, cost_, instance_.cutting};
  for (std::size_t kind = 0; kind < inUse.size(); ++kind) allowance.kinds[kind].count = (*counts)[kind];
  search_.reset(std::move(allowance));
  // The emptiest layouts are the last.
  std::int64_t pieces = 0;
  for (std::size_t index = packing.size(); index-- > 0;) {
    Layout& layout = packing[index];
    for (; layout.repeat > 0 && inUse[layout.sheet] > (*counts)[layout.sheet]; --layout.repeat) {
      --inUse[layout.sheet];
      for (const Position& position : layout.positions) search_.leaveOut(position.item);
      pieces += std::ssize(layout.positions);
    }
  }
  if (pieces > parameters_.sheets.mostPieces) return false;
  reopening_ = reopen(instance_, std::move(packing), parameters_.sheets, random_,
                      [this](const Layout& layout) { return search_.addBin(layout, layout.sheet); });
  search_.begin(reopening_.untouched);
  roundLeft_ = (kEffortOfExchange * (pieces + reopening_.pieces)) << random_.below(5);
  record.spend(piecesShown(record.packing()));
  return true;
}

}  // namespace snugpack
