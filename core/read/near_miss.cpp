#include "settings.hpp"
#include "text/text.hpp"

namespace snugpack::read {
namespace {

/// A miss by less than this share of the room is far below what any tool can cut.
constexpr std::int64_t kNoiseRatio = 1'000'000'000'000;

bool hasManyDigits(Decimal size) {
  constexpr std::size_t kManyCharacters = 15;
  return size.ticks() % Decimal::kTicksPerUnit != 0 && size.toString().size() >= kManyCharacters;
}

/// "4 pieces of part 1 side by side miss 49.2 by 0.000001", if some number of them misses by noise alone.
std::optional<std::string> missOf(const Job& job, std::size_t part, Decimal side, Decimal room) {
  const Decimal::Ticks pitch = (side + job.spacing).ticks();
  const Decimal::Ticks over = pitch - (room + job.spacing).ticks() % pitch;
  const Decimal::Ticks pieces = (room + job.spacing).ticks() / pitch + 1;
  if (over > room.ticks() / kNoiseRatio || pieces > job.parts[part].quantity) return std::nullopt;
  return "A row of " + counted(static_cast<std::size_t>(pieces), "piece") + " of part " +
         std::to_string(part + 1) + " misses the room of " + room.toString() + " by only " +
         Decimal::fromTicks(over).toString() + (job.unit.empty() ? "" : " " + job.unit) + ".";
}

}  // namespace

std::optional<std::string> noteOnNearMiss(const Job& job) {
  constexpr std::size_t kMostParts = 1'000;
  const std::string remedy =
      " Sizes are taken exactly: if these were converted, give them in their first unit, or round the stock "
      "up.";
  const std::vector<Stock> stock = stockOf(job);
  bool noisy = false;
  for (std::size_t index = 0; index < std::min(job.parts.size(), kMostParts); ++index) {
    const Part& part = job.parts[index];
    if (!part.outline.empty()) continue;
    const auto [w, h] = cutSizeOf(job, part);
    for (const std::int32_t entry : stockFor(stock, part.material)) {
      const Stock& sheet = stock[static_cast<std::size_t>(entry)];
      const Margins margins = marginsOf(job, sheet);
      for (const bool turned : {false, true}) {
        if (turned && !job.mayRotate(part)) continue;
        std::optional<std::string> miss =
            missOf(job, index, turned ? h : w, sheet.w - margins.left - margins.right);
        if (!miss && sheet.h)
          miss = missOf(job, index, turned ? w : h, *sheet.h - margins.bottom - margins.top);
        if (miss) return *miss + remedy;
      }
    }
    noisy = noisy || (hasManyDigits(part.w) && hasManyDigits(stock.front().w));
  }
  if (!noisy) return std::nullopt;
  return "The sizes have so many digits that pieces which should fit exactly may miss in the last of them." +
         remedy;
}

}  // namespace snugpack::read
