#include "edit/plan_editor.hpp"

#include <algorithm>
#include <utility>

#include "problem/error.hpp"
#include "problem/pinned.hpp"
#include "run/carry/settle.hpp"

namespace snugpack {
namespace {

/// The materials that are served by the stock that names none.
std::vector<std::string> sharingMaterials(const Job& job) {
  std::vector<std::string> materials = materialsOf(job);
  std::erase_if(materials, [&](const std::string& material) {
    const std::vector<std::int32_t> serving = stockFor(job.stock, material);
    return std::none_of(serving.begin(), serving.end(),
                        [&](std::int32_t index) { return job.stock[index].material.empty(); });
  });
  return materials;
}

/// Stock that names no material serves each in full. This gives each its own copy of it.
void separateMaterials(Job& job, Plan& plan, const std::vector<std::string>& materials) {
  const std::string keeper = *std::min_element(materials.begin(), materials.end());
  for (std::int32_t index = 0, end = static_cast<std::int32_t>(job.stock.size()); index < end; ++index) {
    const Stock common = job.stock[index];
    if (!common.material.empty()) continue;
    const std::string& owner =
        common.pinned.empty() ? keeper : job.parts[common.pinned.front().part].material;
    job.stock[index].material = owner;
    for (const std::string& material : materials) {
      if (material == owner || common.cut) continue;
      for (StockLayout& layout : plan.layouts) {
        if (layout.stock == index && layout.material == material)
          layout.stock = static_cast<std::int32_t>(job.stock.size());
      }
      Stock& copy = job.stock.emplace_back(common);
      copy.material = material;
      copy.pinned.clear();
    }
  }
}

bool haveSamePieces(const StockLayout& a, const StockLayout& b) {
  if (a.placements.size() != b.placements.size()) return false;
  const auto pinsOf = [](const StockLayout& layout) {
    std::vector<Pin> pins(layout.placements.size());
    for (std::size_t index = 0; index < pins.size(); ++index) pins[index] = pinOf(layout, index);
    return pins;
  };
  const std::vector<Pin> ofA = pinsOf(a);
  return std::is_permutation(ofA.begin(), ofA.end(), pinsOf(b).begin());
}

}  // namespace

PlanEditor::PlanEditor(JobAndPlan from) : JobAndPlan(std::move(from)) {
  if (job.stock.empty()) job.stock = stockOf(job);
}

void PlanEditor::refuse(const std::string& cause) {
  throw InputError(cause, "refused");
}

StockLayout& PlanEditor::layoutAt(std::size_t layout) {
  if (layout >= plan.layouts.size()) refuse("The plan has no such layout.");
  return plan.layouts[layout];
}

void PlanEditor::requireUncut(std::size_t layout) {
  if (entryOf(layout).cut) refuse("This sheet is marked as cut, so it does not change.");
}

bool PlanEditor::takeOneSheet(std::size_t layout) {
  if (layoutAt(layout).repeat == 1) return false;
  StockLayout others = plan.layouts[layout];
  --others.repeat;
  plan.layouts[layout].repeat = 1;
  plan.layouts.insert(plan.layouts.begin() + static_cast<std::ptrdiff_t>(layout) + 1, std::move(others));
  return true;
}

bool PlanEditor::giveOwnEntry(std::size_t layout) {
  // Taking a sheet from unlimited stock leaves the other materials all that they had, and its offcuts can
  // name their material unless that has no name.
  const bool isEndless =
      entryOf(layout).h && !entryOf(layout).quantity && !plan.layouts[layout].material.empty();
  if (entryOf(layout).material.empty() && !isEndless) {
    if (const std::vector<std::string> materials = sharingMaterials(job); materials.size() > 1) {
      separateMaterials(job, plan, materials);
      boundsHold = false;
    }
  }
  Stock& entry = entryOf(layout);
  if (!entry.h || entry.quantity == 1) return false;
  Stock sheet = entry;
  sheet.quantity = 1;
  if (entry.quantity) --*entry.quantity;
  plan.layouts[layout].stock = static_cast<std::int32_t>(job.stock.size());
  job.stock.push_back(std::move(sheet));
  return true;
}

std::size_t PlanEditor::rejoin(std::size_t layout) {
  const std::int32_t own = layoutAt(layout).stock;
  const Stock& entry = job.stock[own];
  if (!entry.h || !entry.pinned.empty()) return layout;
  const auto home = std::find_if(job.stock.begin(), job.stock.end(), [&](const Stock& other) {
    Stock sheet = other;
    sheet.quantity = entry.quantity;
    return &other != &entry && sheet == entry;
  });
  if (home == job.stock.end()) return layout;
  if (home->quantity) ++*home->quantity;
  for (StockLayout& other : plan.layouts) {
    if (other.stock == own) other.stock = static_cast<std::int32_t>(home - job.stock.begin());
  }
  eraseEntry(own);

  StockLayout& sheet = plan.layouts[layout];
  for (std::size_t index = 0; index < plan.layouts.size(); ++index) {
    StockLayout& other = plan.layouts[index];
    if (index == layout || other.repeat == 0 || other.stock != sheet.stock || !haveSamePieces(other, sheet))
      continue;
    other.repeat += std::exchange(sheet.repeat, 0);
    return index;
  }
  return layout;
}

void PlanEditor::eraseEntry(std::size_t stock) {
  job.stock.erase(job.stock.begin() + static_cast<std::ptrdiff_t>(stock));
  for (StockLayout& layout : plan.layouts) {
    if (std::cmp_equal(layout.stock, stock)) layout = {.repeat = 0};
    if (std::cmp_greater(layout.stock, stock)) --layout.stock;
  }
}

std::optional<std::string> PlanEditor::refit(StockLayout& layout) const {
  return finishLayout(LayoutChecker(job), layout);
}

Edited PlanEditor::finish(std::optional<std::size_t> layout, std::optional<std::size_t> piece) && {
  validate(job);
  std::vector<carry::Proposal> proposals;
  for (StockLayout& one : plan.layouts) {
    const std::int32_t stock = one.stock;
    proposals.push_back({std::move(one), {stock}, rulesOf(job, job.stock[stock])});
  }
  job = simplified(std::move(job));
  auto [settled, origins] = carry::settle(job, std::move(proposals));
  std::vector<std::optional<MaterialBound>> known;
  if (boundsHold) known.assign(plan.bounds.begin(), plan.bounds.end());
  carry::addBounds(job, settled, known);
  settled.stats = std::move(plan.stats);

  Edited edited{{std::move(job), std::move(settled)}};
  const auto found = std::find(origins.begin(), origins.end(), layout);
  if (found == origins.end()) return edited;
  edited.layout = found - origins.begin();
  edited.piece = piece;
  return edited;
}

}  // namespace snugpack
