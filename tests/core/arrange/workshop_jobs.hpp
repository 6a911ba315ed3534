#pragma once

#include <algorithm>
#include <string>

#include "problem/error.hpp"
#include "problem/pinned.hpp"
#include "support/jobs.hpp"

// Seeded jobs with any mix of a workshop's rules.
namespace snugpack::testing {

/// In whole numbers of `unit`.
struct JobScale {
  Decimal unit = 0.1_d;
  std::int64_t shortestStock = 20;
  std::int64_t longestStock = 60;
  std::int64_t longestPart = 25;
  std::int64_t widestGap = 2;  ///< Of the spacing and the margins.
  std::int64_t mostParts = 7;
  std::int64_t mostCopies = 5;
  std::int64_t mostMaterials = 2;
};

class WorkshopJobs {
 public:
  explicit WorkshopJobs(std::uint64_t seed, JobScale scale = {}) : random_(seed), scale_(scale) {}

  Job next() {
    do {
      makePlainJob();
    } while (!isValid(job_));
    for (int tries = 0; tries < 3; ++tries) {
      propose(0.25, &WorkshopJobs::addRun);
      propose(0.2, &WorkshopJobs::addBanding);
      propose(0.4, &WorkshopJobs::addDefect);
    }
    for (int tries = random_.chance(0.6) ? 6 : 0; tries > 0; --tries) propose(0.5, &WorkshopJobs::addPin);
    propose(0.3, &WorkshopJobs::markAsCut);
    return job_;
  }

 private:
  static bool isValid(const Job& job) {
    try {
      validate(job);
      return true;
    } catch (const InputError&) {
      return false;
    }
  }

  void propose(double chance, void (WorkshopJobs::*change)()) {
    if (!random_.chance(chance)) return;
    const Job before = job_;
    (this->*change)();
    if (!isValid(job_)) job_ = before;
  }

  Decimal size(std::int64_t least, std::int64_t most) { return scale_.unit * random_.between(least, most); }
  Decimal gap() { return random_.chance(0.5) ? size(1, scale_.widestGap) : Decimal(); }
  Decimal place() { return size(0, random_.between(0, scale_.longestStock - 1)); }
  Stock& anyStock() { return job_.stock[random_.below(job_.stock.size())]; }
  std::int32_t anyPart() { return static_cast<std::int32_t>(random_.below(job_.parts.size())); }

  void makePlainJob() {
    job_ = {};
    job_.spacing = gap();
    if (random_.chance(0.4)) job_.margins = {gap(), gap(), gap(), gap()};
    job_.rotate = random_.chance(0.5);
    if (random_.chance(0.7)) {
      job_.cuts = Cuts::Guillotine;
      if (random_.chance(0.6)) job_.stages = random_.between(2, 4);
      if (random_.chance(0.6)) job_.firstCut = random_.chance(0.5) ? Direction::Across : Direction::Along;
      if (random_.chance(0.3)) job_.prefer = Preference::Offcut;
    }
    if (random_.chance(0.3)) job_.minOffcut = {size(1, 3), size(3, 8)};
    const bool priced = random_.chance(0.5);
    for (std::int64_t count = random_.between(1, scale_.mostMaterials); count > 0; --count) {
      const std::string material = count == 1 ? "" : "Oak";
      for (std::int64_t kinds = random_.between(count == 1 ? 1 : 0, 3); kinds > 0; --kinds)
        addStock(material, priced);
      for (std::int64_t parts = random_.between(1, scale_.mostParts); parts > 0; --parts) {
        job_.parts.push_back(
            {size(1, scale_.longestPart), size(1, scale_.longestPart), random_.between(1, scale_.mostCopies),
             "", random_.chance(0.3) ? std::optional(random_.chance(0.5)) : std::nullopt, material});
      }
    }
  }

  void addStock(const std::string& material, bool priced) {
    Stock& entry = job_.stock.emplace_back(
        Stock{.w = size(scale_.shortestStock, scale_.longestStock), .material = material});
    if (random_.chance(0.7)) entry.h = size(scale_.shortestStock, scale_.longestStock);
    if (entry.h && random_.chance(0.4)) entry.quantity = random_.between(1, 3);
    entry.owned = random_.chance(0.15);
    if (priced && !entry.owned) entry.cost = 0.1_d * random_.between(0, 20);
    if (random_.chance(0.2)) entry.margins = {gap(), gap(), gap(), gap()};
  }

  void addRun() {
    GrainRun run{{}, random_.chance(0.5) ? Direction::Across : Direction::Along};
    for (std::int64_t parts = random_.between(2, 3); parts > 0; --parts) run.parts.push_back(anyPart());
    const Part first = job_.parts[run.parts.front()];
    const auto level = run.direction == Direction::Along ? &Part::w : &Part::h;
    const bool even = random_.chance(0.5);
    for (const std::int32_t part : run.parts) {
      job_.parts[part].quantity = first.quantity;
      if (even) job_.parts[part].*level = first.*level;
    }
    job_.runs.push_back(run);
  }

  void addBanding() {
    job_.banding = {{"Edge", scale_.unit}};
    const auto edge = [&] { return static_cast<std::uint8_t>(random_.below(2)); };
    const Edges edges{edge(), edge(), edge(), edge()};
    job_.parts[anyPart()].edges = edges;
  }

  void addDefect() {
    const Defect defect{place(), place(), size(1, scale_.longestPart), size(1, 1 + scale_.longestPart / 4)};
    anyStock().defects.push_back(defect);
  }

  void addPin() {
    const Pin pin{anyPart(), place(), place(), random_.chance(0.2)};
    Stock& entry = anyStock();
    entry.pinned.push_back(pin);
    if (entry.h) entry.quantity = 1;
  }

  void markAsCut() {
    Stock& entry = anyStock();
    const std::vector<Placement> pieces = pinnedPieces(job_, entry);
    if (pieces.empty()) return;
    entry.pinned.clear();
    for (const Placement& piece : pieces) entry.pinned.push_back(pinOf(piece));
    entry.cut = CutRecord{rulesOf(job_, entry)};
  }

  Random random_;
  JobScale scale_;
  Job job_;
};

}  // namespace snugpack::testing
