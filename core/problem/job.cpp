#include "problem/job.hpp"

#include <algorithm>
#include <set>
#include <string_view>

#include "problem/limits.hpp"
#include "problem/outline.hpp"

namespace snugpack {
namespace {

/// The longest of a material's bars is at least this many times as long as it is wide.
constexpr int kWidthsPerBar = 5;

bool isPlainStrip(const std::vector<Stock>& stock) {
  return stock.size() == 1 && stock.front() == Stock{stock.front().w};
}

}  // namespace

std::vector<Stock> stockOf(const Job& job) {
  return job.stock.empty() ? std::vector{Stock{job.width}} : job.stock;
}

Margins marginsOf(const Job& job) {
  return job.margins.value_or(Margins{job.margin, job.margin, job.margin, job.margin});
}

CuttingRules rulesOf(const Job& job, const Stock& stock) {
  if (stock.cut) return stock.cut->rules;
  return {job.spacing, marginsOf(job, stock), job.cuts, job.stages, job.firstCut, job.prefer, job.minOffcut};
}

Margins marginsOf(const Job& job, const Stock& stock) {
  return stock.cut ? stock.cut->rules.margins : stock.margins.value_or(marginsOf(job));
}

CutSize cutSizeOf(const Job& job, const Part& part) {
  const auto band = [&](std::uint8_t number) {
    return number == 0 ? Decimal() : job.banding[number - 1].thickness;
  };
  const auto [left, right, bottom, top] = part.edges;
  return {part.w - band(left) - band(right), part.h - band(bottom) - band(top)};
}

std::uint8_t bandingNumber(const std::vector<Banding>& banding, std::string_view name) {
  for (std::size_t index = 0; index < std::min(banding.size(), kMaxBandings); ++index) {
    if (banding[index].name == name) return static_cast<std::uint8_t>(index + 1);
  }
  return 0;
}

bool isPriced(const Job& job) {
  return std::any_of(job.stock.begin(), job.stock.end(),
                     [](const Stock& entry) { return entry.cost && !entry.owned; });
}

std::vector<std::string> materialsOf(const Job& job) {
  std::vector<std::string> materials;
  std::set<std::string_view> seen;
  for (const Part& part : job.parts) {
    if (seen.insert(part.material).second) materials.push_back(part.material);
  }
  return materials;
}

std::vector<std::int32_t> stockFor(const std::vector<Stock>& stock, const std::string& material) {
  const bool hasItsOwn = std::any_of(stock.begin(), stock.end(), [&](const Stock& entry) {
    return entry.material == material && !entry.owned;
  });
  std::vector<std::int32_t> serving;
  for (std::size_t index = 0; index < stock.size(); ++index) {
    const std::string& named = stock[index].material;
    if (named == material || (named.empty() && !hasItsOwn))
      serving.push_back(static_cast<std::int32_t>(index));
  }
  return serving;
}

bool isBars(const Job& job, const std::string& material) {
  std::optional<Decimal> width;
  bool isSlender = false;
  for (const std::int32_t index : stockFor(job.stock, material)) {
    const Stock& entry = job.stock[index];
    const Margins margins = marginsOf(job, entry);
    const Decimal usable = entry.w - margins.left - margins.right;
    if (!entry.h || entry.fromRoll || usable != width.value_or(usable)) return false;
    width = usable;
    isSlender = isSlender || *entry.h >= entry.w * kWidthsPerBar;
  }
  return isSlender && std::all_of(job.parts.begin(), job.parts.end(), [&](const Part& part) {
           return part.material != material || (cutSizeOf(job, part).w == width && !isNested(job, part));
         });
}

Job simplified(Job job) {
  for (Part& part : job.parts) takeSizeOfOutline(part);
  const Margins margins = marginsOf(job);
  job.margin = margins.even() ? margins.left : Decimal();
  if (margins.even()) job.margins.reset();
  if (job.stock.empty()) return job;
  job.width = isPlainStrip(job.stock) ? job.stock.front().w : Decimal();
  if (isPlainStrip(job.stock)) job.stock.clear();
  return job;
}

bool needsPlan(const Job& job) {
  const std::vector<Stock> stock = stockOf(job);
  const Stock& first = stock.front();
  const bool isBareStrip =
      first == Stock{.w = first.w, .label = first.label, .material = first.material, .id = first.id};
  const auto isBanded = [](const Part& part) { return part.edges.any(); };
  return stock.size() > 1 || !isBareStrip || job.cuts != Cuts::Free || !marginsOf(job).even() ||
         !job.runs.empty() || std::any_of(job.parts.begin(), job.parts.end(), isBanded) ||
         materialsOf(job).size() > 1 || isNested(job);
}

bool fitsVersionOne(const Job& job) {
  const auto plain = [](const Part& part) {
    return part.material.empty() && part.picture.empty() && part.drawing.empty() && !part.angles;
  };
  return !needsPlan(job) && isPlainStrip(stockOf(job)) && job.banding.empty() && !job.minOffcut &&
         !job.angles && job.prefer == Preference::Work &&
         std::all_of(job.parts.begin(), job.parts.end(), plain);
}

}  // namespace snugpack
