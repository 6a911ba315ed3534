#include "arrange/pass.hpp"

#include <utility>

namespace snugpack::arrange {
namespace {

/// What setting up a search and its first bound cost, which its own clock does not count.
constexpr Effort kEffortToSetUp = 15'000;
constexpr Effort kEffortToSetUpBlock = 20;

/// For placing blocks one by one. What is then still left goes beyond the end of a strip, or waits.
constexpr Effort kMostEffortToInsert = 10'000'000;

}  // namespace

Pass::Pass(const Inventory& inventory, Arrangement start, Settings settings)
    : inventory_(inventory),
      held_(std::move(start)),
      settings_(std::move(settings)),
      random_(settings_.search.seed) {}

std::unique_ptr<Pass> Pass::placing(const Inventory& inventory, Arrangement start, Settings settings) {
  auto pass = std::make_unique<Pass>(inventory, std::move(start), std::move(settings));
  pass->allotment_ = allot(inventory, pass->variation());
  pass->tasks_.push_back({Kind::Sheets});
  pass->addForEachStrip({Kind::Below, Kind::Above});
  pass->tasks_.push_back({Kind::MoreSheets});
  pass->tasks_.push_back({Kind::Insert});
  pass->addForEachStrip({Kind::Beyond});
  return pass;
}

std::unique_ptr<Pass> Pass::inserting(const Inventory& inventory, Arrangement start, bool atAnyPrice) {
  auto pass = std::make_unique<Pass>(inventory, std::move(start), Settings{});
  pass->tasks_.push_back({atAnyPrice ? Kind::Insert : Kind::InsertFree});
  return pass;
}

std::unique_ptr<Pass> Pass::improving(const Inventory& inventory, Arrangement start, Settings settings) {
  auto pass = std::make_unique<Pass>(inventory, std::move(start), std::move(settings));
  pass->tasks_.push_back({Kind::UsedSheets});
  if (inventory.hasRuns && isStaged(inventory.cutting)) pass->tasks_.push_back({Kind::UsedWithoutRuns});
  pass->addForEachStrip({Kind::UsedStrip});
  return pass;
}

void Pass::addForEachStrip(std::initializer_list<Kind> kinds) {
  for (std::int32_t blank = 0; blank < std::ssize(inventory_.blanks); ++blank) {
    if (!inventory_.blanks[blank].isStrip()) continue;
    for (const Kind kind : kinds) tasks_.push_back({kind, blank});
  }
}

Effort Pass::step() {
  const Task task = tasks_.front();
  if (task.kind == Kind::Insert) return insertSome(Placer::kAnyPrice);
  if (task.kind == Kind::InsertFree) return insertSome(0);
  Effort effort = 0;
  if (!search_) {
    search_ = searchOf(task);
    if (!search_) {
      endTask();
      return 1 + std::ssize(inventory_.blocks) / 4;
    }
    effort = kEffortToSetUp + kEffortToSetUpBlock * inventory_.blockCount;
  }
  Search& search = search_->search();
  const Effort before = search.record().effort();
  const std::int64_t revision = search.started() ? search.record().revision() : -1;
  search.step();
  effort += search.record().effort() - before;
  if (search.record().revision() != revision) ++revision_;
  if (search.finished() || search.effortSinceStart() >= settings_.patience) {
    ranOut_ = ranOut_ || !search.finished();
    const std::int64_t left = held_.leftCount();
    held_ = arrangement();
    endTask();
    // Panels of one sheet may be taken unevenly, so more sheets can be needed than their area says.
    const std::int64_t stillLeft = held_.leftCount();
    if (task.kind == Kind::MoreSheets && stillLeft > 0 && stillLeft < left - left / 8)
      tasks_.push_front(task);
  }
  return effort;
}

Effort Pass::insertSome(double allowance) {
  if (!placer_) {
    if (held_.leftCount() == 0) {
      endTask();
      return 1;
    }
    placer_.emplace(inventory_, held_.sheets, blanksAtHand(inventory_, held_));
  }
  Effort effort = 0;
  while (nextBlock_ < held_.left.size() && effort < kEffortInStep) {
    if (held_.left[nextBlock_] > 0 && placer_->insert(static_cast<std::int32_t>(nextBlock_), allowance)) {
      --held_.left[nextBlock_];
    } else {
      ++nextBlock_;
    }
    placer_->commit();
    effort += placer_->takeEffort();
  }
  spentOnTask_ += effort;
  if (nextBlock_ == held_.left.size() || spentOnTask_ > kMostEffortToInsert) {
    held_.sheets = placer_->sheets();
    endTask();
  }
  return effort;
}

void Pass::endTask() {
  dropEmptySheets(inventory_, held_);
  tasks_.pop_front();
  search_.reset();
  placer_.reset();
  nextBlock_ = 0;
  spentOnTask_ = 0;
  if (tasks_.empty()) ++revision_;
}

Arrangement Pass::arrangement() const {
  if (placer_) return {placer_->sheets(), held_.left};
  if (!search_) return held_;
  Arrangement found = search_->result();
  return outlayOf(inventory_, found) <= outlayOf(inventory_, held_) ? found : held_;
}

}  // namespace snugpack::arrange
