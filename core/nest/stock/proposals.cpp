#include "nest/stock/proposals.hpp"

#include <algorithm>
#include <utility>

#include "nest/bottom_left.hpp"

namespace snugpack::nest {
namespace {

constexpr int kTradesDrawn = 24;
/// How much fuller than the fullest nest a proposal may hope to make one.
constexpr double kMostHope = 0.06;
constexpr double kFull = 1 + 1e-9;
/// Trades between any two nests stir the pieces that the tail may choose from.
constexpr double kShareOfStirring = 0.3;
constexpr int kFewestIdleRounds = 8;
constexpr int kMostIdleRounds = 80;

struct Trade {
  std::size_t target = 0;
  std::vector<std::size_t> in{};   ///< Among the pieces on offer.
  std::vector<std::size_t> out{};  ///< Among the target's.
  double fill = 0;                 ///< Of the target afterwards.
};

int drawIdleRounds(Random& random) {
  return kFewestIdleRounds + static_cast<int>(random.unit() * random.unit() * kMostIdleRounds);
}

double drawHopedFill(Yard& yard, const Nesting& nesting) {
  double fullest = 0;
  for (const Nest& nest : nesting) fullest = std::max(fullest, yard.fillOf(nest));
  return fullest + kMostHope * yard.random.unit();
}

/// Up to two that differ, the higher first.
std::vector<std::size_t> drawIndices(Random& random, std::size_t size, std::size_t count) {
  if (size == 0 || count == 0) return {};
  const std::size_t one = random.below(size);
  const std::size_t other = count > 1 ? random.below(size) : one;
  if (one == other) return {one};
  return {std::max(one, other), std::min(one, other)};
}

/// The first that would not overfill its target, or else the one that would least.
std::optional<Trade> drawTrade(Yard& yard, const Nesting& nesting, const std::vector<Pose>& offered,
                               std::optional<std::size_t> source) {
  const double hoped = drawHopedFill(yard, nesting);
  std::optional<Trade> best;
  for (int draw = 0; draw < kTradesDrawn && !(best && best->fill <= hoped); ++draw) {
    Trade trade{yard.random.below(nesting.size())};
    const Nest& target = nesting[trade.target];
    if (trade.target == source && target.repeat == 1) continue;
    trade.in = drawIndices(yard.random, offered.size(), yard.random.chance(0.25) ? 2 : 1);
    trade.out = drawIndices(yard.random, target.poses.size(), yard.random.below(3));
    const Bin bin = yard.binOf(target);
    double gain = 0;
    bool fits = true;
    for (const std::size_t piece : trade.in) {
      gain += yard.task.areas[yard.figureOf(offered[piece])];
      fits = fits && yard.fittedInto(bin, offered[piece]);
    }
    for (const std::size_t piece : trade.out) gain -= yard.task.areas[yard.figureOf(target.poses[piece])];
    yard.spent += 4 + std::ssize(target.poses) / 8;
    if (!fits || gain <= 0) continue;
    trade.fill = yard.fillOf(target) + gain / (bin.w * bin.h);
    if (trade.fill <= (best ? best->fill : kFull)) best = std::move(trade);
  }
  return best;
}

/// False if the pieces find no room.
bool exchangeIn(Yard& yard, Nest& source, const std::vector<std::size_t>& leaving,
                const std::vector<Pose>& coming) {
  BottomLeft placer(yard.shapes, yard.binOf(source));
  for (const std::size_t piece : leaving)
    source.poses.erase(source.poses.begin() + static_cast<std::ptrdiff_t>(piece));
  for (const Pose& pose : source.poses) placer.add(pose);
  const bool hasRoom = std::all_of(coming.begin(), coming.end(), [&](const Pose& piece) {
    const std::optional<Pose> pose = placer.place(yard.figureOf(piece));
    if (pose) source.poses.push_back(*pose);
    return pose.has_value();
  });
  yard.spent += placer.effort();
  return hasRoom;
}

std::vector<Pose> unplacedPieces(const Yard& yard, const Nesting& nesting) {
  std::vector<Pose> pieces;
  for (std::int32_t figure = 0; const std::int64_t left : yard.unplacedOf(nesting)) {
    const Pose piece{yard.shapes.turnsOf(figure++).usual.front()};
    pieces.insert(pieces.end(), static_cast<std::size_t>(std::min<std::int64_t>(left, 2)), piece);
  }
  return pieces;
}

}  // namespace

std::optional<std::size_t> pickTail(Yard& yard, const Nesting& nesting) {
  std::vector<std::size_t> tails;
  std::optional<std::size_t> sheet;
  std::pair<double, double> most;
  for (std::size_t index = 0; index < nesting.size(); ++index) {
    const Nest& nest = nesting[index];
    if (nest.poses.empty()) continue;
    const double price = yard.priceOf(nest);
    if (yard.supplyOf(nest).isStrip) {
      if (price > 0) tails.push_back(index);
    } else if (const std::pair rate(price / yard.areaOf(nest.poses), -yard.fillOf(nest));
               !sheet || rate > most) {
      sheet = index;
      most = rate;
    }
  }
  if (sheet && (tails.empty() || most.first > 0)) tails.push_back(*sheet);
  if (tails.empty()) return std::nullopt;
  return tails[yard.random.below(tails.size())];
}

std::optional<Proposal> proposeTrade(Yard& yard, const Nesting& nesting) {
  if (nesting.empty()) return std::nullopt;
  std::vector<Pose> offered = unplacedPieces(yard, nesting);
  std::optional<std::size_t> source;
  const bool stirs = nesting.size() > 2 && yard.random.chance(kShareOfStirring);
  if (offered.empty() || stirs) {
    source = stirs ? yard.random.below(nesting.size()) : pickTail(yard, nesting);
    if (!source) return std::nullopt;
    offered = nesting[*source].poses;
  }
  const std::optional<Trade> trade = drawTrade(yard, nesting, offered, source);
  if (!trade || (stirs && (trade->out.empty() || trade->fill <= yard.fillOf(nesting[*source]))))
    return std::nullopt;

  // What is only added goes on all copies, and Settling takes it off elsewhere.
  Proposal proposal{nesting, {trade->target}, drawIdleRounds(yard.random)};
  std::vector<Pose> out;
  for (const std::size_t piece : trade->out) out.push_back(nesting[trade->target].poses[piece]);
  if (!out.empty() || (source && nesting[trade->target].repeat == 1)) {
    if (source == trade->target) return std::nullopt;
    std::int64_t copies = nesting[trade->target].repeat;
    if (source) {
      copies = std::min(copies, nesting[*source].repeat);
      splitOff(proposal.nesting, *source, copies);
      if (!exchangeIn(yard, proposal.nesting[*source], trade->in, out)) return std::nullopt;
    } else {
      const std::vector<std::int64_t> left = yard.unplacedOf(nesting);
      for (const std::size_t piece : trade->in)
        copies = std::min(copies, left[yard.figureOf(offered[piece])] / std::ssize(trade->in));
    }
    splitOff(proposal.nesting, trade->target, std::max<std::int64_t>(copies, 1));
  }
  Nest& target = proposal.nesting[trade->target];
  const Bin bin = yard.binOf(target);
  for (const std::size_t piece : trade->out)
    target.poses.erase(target.poses.begin() + static_cast<std::ptrdiff_t>(piece));
  for (const std::size_t piece : trade->in) {
    Pose pose{offered[piece].shape, 0, static_cast<std::int32_t>(yard.random.unit() * bin.w),
              static_cast<std::int32_t>(yard.random.unit() * bin.h / kCellsInRow)};
    if (!out.empty()) pose = turnedInPlace(yard.shapes, out[yard.random.below(out.size())], pose.shape);
    target.poses.push_back(yard.fittedInto(bin, pose).value_or(pose));
  }
  return proposal;
}

std::optional<Proposal> proposeCheaperSheet(Yard& yard, const Nesting& nesting) {
  std::vector<std::size_t> sources = drawIndices(yard.random, nesting.size(), 1 + yard.random.below(2));
  std::vector<std::int64_t> stock = yard.stockLeftBy(nesting);
  double price = 0;
  double area = 0;
  for (const std::size_t index : sources) {
    if (yard.supplyOf(nesting[index]).isTaken) return std::nullopt;
    price += yard.priceOf(nesting[index]);
    area += yard.areaOf(nesting[index].poses);
    ++stock[nesting[index].supply];
  }
  // In two statements, since compilers may draw for the terms of a sum in either order.
  double hoped = drawHopedFill(yard, nesting);
  hoped = std::min(kFull, hoped + yard.random.unit() * yard.random.unit());
  std::vector<std::int32_t> cheaper;
  for (std::int32_t index = 0; index < std::ssize(stock); ++index) {
    const Supply& supply = yard.task.supplies[index];
    if (stock[index] > 0 && !supply.isStrip && area <= hoped * supply.bin.w * supply.bin.h &&
        yard.priceOf({index}) < price)
      cheaper.push_back(index);
  }
  if (cheaper.empty()) return std::nullopt;

  Nest joined{cheaper[yard.random.below(cheaper.size())]};
  const Bin& bin = yard.supplyOf(joined).bin;
  joined.repeat = std::max<std::int64_t>(1, stock[joined.supply] - 1);
  for (const std::size_t index : sources) joined.repeat = std::min(joined.repeat, nesting[index].repeat);
  Proposal proposal{nesting, {nesting.size()}, drawIdleRounds(yard.random)};
  double bottom = 0;
  for (const std::size_t index : sources) {
    const Nest& source = nesting[index];
    const double length = bin.h * yard.areaOf(source.poses) / area;
    const double across = std::min(1.0, bin.w / yard.supplyOf(source).bin.w);
    const double along = std::min(1.0, length / yard.lengthOf(source));
    for (const Pose& pose : source.poses) {
      joined.poses.push_back({pose.shape, 0, static_cast<std::int32_t>(pose.x * across),
                              static_cast<std::int32_t>(bottom / kCellsInRow + pose.row * along)});
    }
    bottom += length;
    proposal.nesting[index].repeat -= joined.repeat;
  }
  proposal.nesting.push_back(std::move(joined));
  return proposal;
}

}  // namespace snugpack::nest
