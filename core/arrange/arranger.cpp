#include "arrange/arranger.hpp"

#include <algorithm>
#include <bit>
#include <cassert>
#include <utility>

#include "arrange/parameters.hpp"

namespace snugpack::arrange {
namespace {

constexpr ArrangingParameters kShares;

/// What it costs to list the cuts of a piece and to count them.
constexpr Effort kEffortToPlanPiece = 60;

/// Up to so many blocks, the first step also tries them one by one, and searches a little.
constexpr std::int64_t kFewBlocks = 200;
constexpr Effort kFirstPatience = 20'000;

/// 1, 1, 2, 1, 1, 2, 4, ...: restarts that suit a search whose right length is not known.
std::int64_t lubyTerm(std::uint64_t index) {
  while (!std::has_single_bit(index + 1)) index -= std::bit_floor(index) - 1;
  return static_cast<std::int64_t>((index + 1) / 2);
}

Effort patienceFor(const Inventory& inventory) {
  const std::int64_t blocks =
      std::min(inventory.blockCount, kShares.mostCopies * std::ssize(inventory.blocks));
  return kShares.patience + kShares.patienceForBlock * blocks;
}

SearchOptions forCostAlone(SearchOptions options) {
  options.without.insert(options.without.end(), {"less-work", "less-stock", "larger-offcut"});
  return options;
}

}  // namespace

Arranger::Arranger(const Inventory& inventory, const Relaxation* relaxation, const SearchOptions& options)
    : inventory_(inventory),
      relaxation_(relaxation),
      options_(options),
      random_(scramble(options.seed) + static_cast<std::uint64_t>(options.lane)),
      bound_(relaxation != nullptr ? relaxation->quickBound() : costOfFixed(inventory)),
      rearranging_(inventory, random_.next()) {
  if (relaxation != nullptr && relaxation->instance() != nullptr)
    prover_.emplace(*relaxation->instance(), forCostAlone(options_));
  hasChoiceOfPanels_ = (inventory.hasRuns && isStaged(inventory.cutting)) ||
                       std::any_of(inventory.blanks.begin(), inventory.blanks.end(), [&](const Blank& blank) {
                         return !blank.isClear() || (blank.isStrip() && inventory.blanks.size() > 1);
                       });
}

void Arranger::step() {
  ++effort_;
  if (phase_ == Phase::Start) {
    start();
  } else if (phase_ != Phase::Done) {
    std::optional<Method> next;
    for (const Method method : {kImproving, kAfresh, kRearranging, kBounding}) {
      if (shareOf(method) > 0 && (!next || due_[method] < due_[*next])) next = method;
    }
    const double share = shareOf(next.value());
    const Effort before = effort_ - 1;
    if (next == kImproving) improve();
    if (next == kAfresh) placeAfresh();
    if (next == kRearranging) rearrange();
    if (next == kBounding) prove();
    // A method that has rested has no claim to the time that it missed.
    for (double& due : due_) due = std::max(due, due_[*next]);
    due_[*next] += static_cast<double>(effort_ - before) / share;
  }
  advancePhase();
}

void Arranger::start() {
  const bool few = inventory_.blockCount <= kFewBlocks;
  Arrangement begun = emptyArrangement(inventory_);
  if (few) {
    offer(runThrough(Pass::inserting(inventory_, begun, true)));
    begun = runThrough(Pass::inserting(inventory_, std::move(begun), false));
  }
  offer(runThrough(Pass::placing(inventory_, std::move(begun), settingsWith(few ? kFirstPatience : 0))));
  phase_ = Phase::Open;
}

Arrangement Arranger::runThrough(std::unique_ptr<Pass> pass) {
  while (!pass->isOver()) effort_ += pass->step();
  return pass->arrangement();
}

void Arranger::advancePhase() {
  if (inventory_.blocks.empty() || inventory_.blanks.empty()) phase_ = Phase::Done;
  if (phase_ == Phase::Open && isProved()) {
    phase_ = Phase::Tidying;
    endOfTidying_ = effort_ + std::min(kShares.mostTidying, kShares.tidyingForBlock * inventory_.blockCount);
    afresh_ = {};
  }
  if (phase_ == Phase::Open && rival_ && meetsBound(*rival_)) phase_ = Phase::Done;
  if (phase_ == Phase::Tidying && (effort_ >= endOfTidying_ || !hasChoiceOfPanels_)) {
    phase_ = Phase::Polishing;
    improving_ = {};
  }
  if (phase_ == Phase::Polishing && improving_.pass && improving_.pass->isOver()) phase_ = Phase::Done;
}

double Arranger::shareOf(Method method) const {
  if (phase_ == Phase::Polishing) return method == kImproving ? 1 : 0;
  const bool isOpen = phase_ == Phase::Open;
  if (method == kAfresh) return hasChoiceOfPanels_ ? kShares.afreshShare : 0;
  if (method == kRearranging) return kShares.rearrangingShare * (hasChoiceOfPanels_ && isOpen ? 1 : 0.2);
  if (method == kBounding)
    return isOpen && prover_ && !(prover_->started() && prover_->record().proved()) ? kShares.boundShare : 0;
  if (!isOpen || (improving_.pass && improving_.pass->wasThorough() && improvedFrom_ <= best_->outlay))
    return 0;
  return kShares.improvingShare + (hasChoiceOfPanels_ ? 0 : kShares.afreshShare + kShares.rearrangingShare);
}

Pass::Settings Arranger::settingsWith(Effort patience) {
  Pass::Settings settings{options_, patience};
  settings.search.seed = random_.next();
  // On a strip only the first lane tries everything, and each search here has pieces of its own.
  settings.search.lane = 0;
  return settings;
}

/// Looking at an arrangement is dear, so most of the time goes to the search.
void Arranger::stepSlot(Slot& slot) {
  const Effort effort = slot.pass->step();
  effort_ += effort;
  slot.sinceSeen += effort;
  if (slot.pass->revision() == slot.revisionSeen) return;
  if (!slot.pass->isOver() && slot.sinceSeen < 10 * kEffortToPlanPiece * inventory_.blockCount) return;
  slot.revisionSeen = slot.pass->revision();
  slot.sinceSeen = 0;
  offer(slot.pass->arrangement());
}

void Arranger::improve() {
  if (!improving_.pass || improving_.pass->isOver() || best_->outlay < improvedFrom_) {
    const bool isLast = phase_ == Phase::Polishing;
    if (improving_.pass && improving_.pass->isOver()) ++improving_.rounds;
    const Effort patience = patienceFor(inventory_) << std::min<std::int64_t>(3 + improving_.rounds, 20);
    Pass::Settings settings = settingsWith(isLast ? kShares.mostPolishing : patience);
    settings.isCheapest = isLast;
    improving_ = {Pass::improving(inventory_, best_->arrangement, std::move(settings)), 0, 0,
                  improving_.rounds};
  }
  stepSlot(improving_);
  improvedFrom_ = best_->outlay;
}

/// Starts from nothing, or from what ruin and recreate has put on the stock with pins or defects.
void Arranger::placeAfresh() {
  if (!afresh_.pass || afresh_.pass->isOver()) {
    const bool borrows = rearrangedFrom_ && phase_ == Phase::Open && random_.chance(0.3);
    Arrangement begun = borrows ? rearranging_.arrangement() : best_->arrangement;
    const bool paysAgain = random_.chance(0.7);
    for (Sheet& sheet : begun.sheets) {
      const Blank& blank = inventory_.blanks[sheet.blank];
      if (borrows && !blank.isClear() && !blank.isStrip()) continue;
      vacate(sheet, begun);
      if (blank.isTaken()) continue;
      if (!paysAgain || blank.count > 1 || blank.isClear() || blank.isStrip()) sheet.repeat = 0;
    }
    std::erase_if(begun.sheets, [](const Sheet& sheet) { return sheet.repeat == 0; });
    const std::int64_t rounds = afresh_.rounds + 1;
    Pass::Settings settings = settingsWith(lubyTerm(rounds) * patienceFor(inventory_));
    if (phase_ == Phase::Open) settings.search = forCostAlone(settings.search);
    settings.varies = rounds > 1 || options_.lane > 0;
    afresh_ = {Pass::placing(inventory_, std::move(begun), std::move(settings)), 0, 0, rounds};
  }
  stepSlot(afresh_);
}

void Arranger::rearrange() {
  if (rearranging_.isOver() || rearrangedFrom_ != best_->outlay) {
    rearranging_.begin(best_->arrangement);
    rearrangedFrom_ = best_->outlay;
    effort_ += 100 + inventory_.blockCount;
  }
  effort_ += rearranging_.advance(kEffortInStep);
  if (rearranging_.hasWon()) offer(rearranging_.arrangement());
}

void Arranger::prove() {
  Record& record = prover_->record();
  const Effort before = record.effort();
  const std::int64_t known = prover_->started() ? record.lowerBound() : -1;
  prover_->step();
  effort_ += record.effort() - before;
  if (record.lowerBound() > known) raiseBound(relaxation_->boundFrom(record.lowerBound()));
}

void Arranger::offer(Arrangement arrangement) {
  dropEmptySheets(inventory_, arrangement);
  assert(addsUp(inventory_, arrangement));
  const Outlay outlay = outlayOf(inventory_, arrangement);
  effort_ += 10 * std::ssize(arrangement.sheets) + inventory_.blockCount;
  if (best_ && outlay > best_->outlay) return;
  Plan plan = planOf(inventory_, arrangement);
  for (const StockLayout& layout : plan.layouts)
    effort_ += kEffortToPlanPiece * std::ssize(layout.placements);
  const std::vector<Tally> tallies = talliesOf(*inventory_.job, plan);
  const Tally& tally = *std::find_if(tallies.begin(), tallies.end(),
                                     [&](const Tally& of) { return of.material == inventory_.material; });
  offer(std::make_shared<const Finding>(Finding{std::move(arrangement), outlay, std::move(plan), tally}));
}

void Arranger::offer(std::shared_ptr<const Finding> finding) {
  if (best_ && !finding->tally.betterThan(best_->tally)) return;
  assert(!finding->plan.unplaced.empty() || finding->tally.cost >= bound_.cost);
  best_ = std::move(finding);
  ++revision_;
  // A prover then asks only about cheaper plans.
  if (prover_ && best_->plan.unplaced.empty())
    prover_->record().learnCost(relaxation_->instanceCostOf(best_->tally));
}

void Arranger::raiseBound(const MaterialBound& proved) {
  const MaterialBound raised{std::max(bound_.cost, proved.cost), std::max(bound_.length, proved.length)};
  if (raised != std::exchange(bound_, raised)) ++boundRevision_;
}

void Arranger::learn(const Tally& reached) {
  if (!rival_ || reached.betterThan(*rival_)) rival_ = reached;
  if (phase_ != Phase::Start) advancePhase();
}

/// One strip is to be short even if it costs nothing.
bool Arranger::meetsBound(const Tally& tally) const {
  const bool isOneStrip = inventory_.blanks.size() == 1 && inventory_.blanks.front().isStrip();
  return tally.unplacedArea == Cost() && tally.cost <= bound_.cost &&
         (!isOneStrip || tally.length <= bound_.length);
}

}  // namespace snugpack::arrange
