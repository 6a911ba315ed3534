#pragma once

#include "problem/pinned.hpp"
#include "problem/plan.hpp"
#include "support/jobs.hpp"

namespace snugpack {

/// Uses all that version 3 adds, but for a cut sheet. The door is cut 38 x 49.
inline Job workshopJob() {
  Job job =
      jobOn({{.w = 100_d, .h = 120_d, .cost = 30_d, .label = "Full"},
             {.w = 60_d,
              .h = 90_d,
              .quantity = 1,
              .material = "Oak",
              .owned = true,
              .margins = Margins{},
              .defects = {{50_d, 0_d, 10_d, 6_d}},
              .pinned = {{0, 0_d, 10.5_d}},
              .id = "rack 7"}},
            {{.w = 40_d, .h = 50_d, .quantity = 2, .label = "Door", .material = "Oak", .edges = {1, 1, 0, 1}},
             {.w = 50_d, .h = 14_d, .label = "Top drawer", .material = "Oak"},
             {.w = 50_d, .h = 28_d, .label = "Low drawer", .material = "Oak"}},
            Cuts::Guillotine);
  job.unit = "cm";
  job.spacing = 1_d;
  job.margin = 2_d;
  job.prefer = Preference::Offcut;
  job.minOffcut = MinOffcut{10_d, 20_d};
  job.banding = {{"Oak edge", 1_d}};
  job.runs = {{{1, 2}}};
  return job;
}

inline StockLayout layoutOf(const Job& job, std::int32_t stock, const std::vector<Pin>& pieces,
                            std::int64_t repeat = 1) {
  StockLayout layout{.stock = stock, .material = job.parts[pieces.front().part].material, .repeat = repeat};
  for (const Pin& piece : pieces) layout.placements.push_back(placementOf(job, piece));
  const auto fault = finishLayout(LayoutChecker(job), layout);
  if (fault) throw std::logic_error("A test's layout is not valid: " + *fault);
  return layout;
}

/// With its cost, and no bound.
inline Plan planOf(const Job& job, std::vector<StockLayout> layouts) {
  Plan plan;
  plan.layouts = std::move(layouts);
  for (const Tally& tally : talliesOf(job, plan)) plan.cost = plan.cost + tally.cost;
  return plan;
}

inline Plan workshopPlan() {
  const Job job = workshopJob();
  return planOf(job, {layoutOf(job, 0, {{1, 2_d, 2_d}, {2, 2_d, 17_d}, {0, 53_d, 2_d}}),
                      layoutOf(job, 1, {{0, 0_d, 10.5_d}})});
}

}  // namespace snugpack
