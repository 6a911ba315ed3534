#include "link/payload.hpp"

#include <algorithm>
#include <utility>

#include "link/job_format.hpp"
#include "link/placement_format.hpp"
#include "problem/versions.hpp"

namespace snugpack::link {
namespace {

/// A job, then its layouts and bounds. What follows from those is left out: costs, cuts, offcuts, and which
/// pieces are unplaced.
template <typename Coder>
class PayloadFormat {
 public:
  PayloadFormat(Fields<Coder>& fields, LinkedPlan& content)
      : fields_(fields), job_(content.job), plan_(content.plan), nestedPlacements_(fields, job_) {}

  void code(int version, bool sideways) {
    JobFormat jobFormat(fields_, version);
    jobFormat.code(job_, sideways);
    validate(job_);
    stock_ = stockOf(job_);
    PlacementFormat placements(fields_, job_, stock_, sideways);
    if (version == 1) {
      codeOneStrip(placements, jobFormat.pieces());
    } else {
      codeLayouts(placements, jobFormat.pieces(), jobFormat.hasOutlines());
      codeBounds();
    }
  }

 private:
  void codeOneStrip(PlacementFormat<Coder>& placements, int pieces) {
    plan_.layouts.resize(1);
    plan_.bounds.resize(1);
    StockLayout& layout = plan_.layouts.front();
    MaterialBound& bound = plan_.bounds.front();
    layout.w = job_.width;
    fields_.codeDecimal(layout.h);
    fields_.codeDecimal(bound.length);
    bound.cost = costOf(stock_.front(), bound.length);
    placements.codeGrid(plan_.layouts);
    layout.placements.resize(pieces);
    placements.code(layout);
  }

  void codeLayouts(PlacementFormat<Coder>& placements, int piecesLeft, bool mayBeNested) {
    plan_.layouts.resize(fields_.codeIndex(fields_.settings, plan_.layouts.size(), piecesLeft + 1));
    placements.codeGrid(plan_.layouts);
    for (StockLayout& layout : plan_.layouts) {
      layout.stock = fields_.codeIndex(stockIndices_, layout.stock, stock_.size());
      const Stock& stock = stock_[layout.stock];
      layout.w = stock.w;
      layout.h = stock.h.value_or(layout.h);
      if (!stock.h) fields_.codeDecimal(layout.h);

      const int pieces = 1 + fields_.codeIndex(sizes_, std::ssize(layout.placements) - 1, piecesLeft);
      layout.repeat = 1 + fields_.codeIndex(repeats_, layout.repeat - 1, piecesLeft / pieces);
      piecesLeft -= pieces * static_cast<int>(layout.repeat);
      layout.placements.resize(pieces);
      if (mayBeNested && fields_.codeFlag(!Coder::kReads && isNested(job_, layout.material))) {
        nestedPlacements_.code(layout);
      } else {
        placements.code(layout);
      }
      layout.material = job_.parts[layout.placements.front().part].material;
      fields_.countText(layout.material);
    }
  }

  void codeBounds() {
    const std::vector<Tally> tallies = talliesOf(job_, plan_);
    plan_.bounds.resize(tallies.size());
    for (std::size_t index = 0; index < tallies.size(); ++index) {
      MaterialBound& bound = plan_.bounds[index];
      const MaterialBound reached{tallies[index].cost, tallies[index].length};
      if (fields_.codeFlag(bound == reached)) {
        bound = reached;
        continue;
      }
      std::string cost = bound.cost.toString();
      fields_.codeText(cost, {});
      bound.cost = Cost::parse(cost);
      fields_.codeDecimal(bound.length);
    }
  }

  Fields<Coder>& fields_;
  Job& job_;
  Plan& plan_;
  NestedPlacementFormat<Coder> nestedPlacements_;
  std::vector<Stock> stock_;
  Numbers stockIndices_, sizes_, repeats_;
};

void addTotals(const Job& job, Plan& plan) {
  std::vector<std::int64_t> placed(job.parts.size());
  for (const StockLayout& layout : plan.layouts) {
    for (const Placement& piece : layout.placements) placed[piece.part] += layout.repeat;
  }
  for (std::size_t part = 0; part < placed.size(); ++part) {
    const std::int64_t missing = job.parts[part].quantity - placed[part];
    if (missing > 0) plan.unplaced.push_back({static_cast<std::int32_t>(part), missing});
  }
  for (const Tally& tally : talliesOf(job, plan)) plan.cost = plan.cost + tally.cost;
  for (const MaterialBound& bound : plan.bounds) plan.lowerBound = plan.lowerBound + bound.cost;
}

}  // namespace

Payload compress(LinkedPlan content) {
  content.job = simplified(std::move(content.job));
  // Version 1 has no place for unplaced pieces.
  Payload shortest{std::max(versionOf(content.job), content.plan.unplaced.empty() ? 1 : 2), {}};
  content.job.stock = storedStock(content.job);
  for (const bool sideways : {false, true}) {
    if (sideways && isNested(content.job)) break;
    Fields fields{Encoder()};
    PayloadFormat(fields, content).code(shortest.version, sideways);
    std::string bytes = fields.coder.finish();
    if (shortest.bytes.empty() || bytes.size() < shortest.bytes.size()) shortest.bytes = std::move(bytes);
  }
  return shortest;
}

LinkedPlan expand(const Payload& payload) {
  Fields fields{Decoder(payload.bytes)};
  LinkedPlan content;
  PayloadFormat(fields, content).code(payload.version, false);
  if (!fields.coder.atEnd()) throwDamaged();
  content.job = fromStored(std::move(content.job));
  addTotals(content.job, content.plan);
  return content;
}

}  // namespace snugpack::link
