#include "search/finish/less_work.hpp"

#include <algorithm>
#include <numeric>

#include "method/method.hpp"
#include "method/packings.hpp"
#include "problem/saw_work.hpp"

namespace snugpack {
namespace {

/// The wide passes' parts of their share. The short ones come first, since the search may be stopped.
constexpr std::array kWideParts{0.05, 0.2, 0.75};
constexpr int kNarrowPassesAfterWide = 4;
constexpr int kAppraisingPasses = 2;
constexpr Effort kLeastEffortOfPiece = 100;

constexpr double kTwiceRate = 0.3;

/// Equal sheets come to differ only where that saves, for each further layout, this much work and one part in
/// so many of the window's.
constexpr std::int64_t kWorkOfLayout = 10;
constexpr std::int64_t kWorkPerLayout = 50;

/// A move takes too long on a layout of more pieces.
constexpr std::size_t kMostPiecesToAnneal = 2000;

}  // namespace

LessWork::LessWork(const Instance& instance, const FinishParameters& parameters, std::uint64_t seed)
    : instance_(instance),
      parameters_(parameters),
      random_(seed),
      annealer_(instance, parameters.saw, random_.next()) {}

void LessWork::step(Record& record) {
  record.spend(1);
  if (spent_ != record.score().spent()) return planPasses(record);
  if (window_.empty()) {
    if (waiting_.empty()) beginPass(record);
    beginWindow(record);
  } else if (!annealer_.ended()) {
    record.spend(annealer_.advance(kEffortInStep));
  } else {
    endWindow(record);
  }
  if (!window_.empty()) return;
  if (improved_ && (waiting_.empty() || instance_.pieceCount() <= parameters_.mostPiecesInWindow))
    offer(record);
  if (waiting_.empty()) passes_.pop_back();
}

void LessWork::planPasses(const Record& record) {
  spent_ = record.score().spent();
  passes_.clear();
  waiting_.clear();
  window_.clear();
  revision_ = -1;
  improved_ = false;
  if (!isAppraised(instance_, record.packing())) return;
  mostLayouts_ = 4 + std::ssize(record.packing()) * 3 / 2;
  appraiser_.emplace(instance_, record.packing());
  const std::int64_t pieces = instance_.pieceCount() <= parameters_.mostPiecesInWindow
                                  ? instance_.pieceCount()
                                  : piecesShown(record.packing());
  const Effort effortOfPiece = std::min(parameters_.workEffort * pieces, parameters_.mostWorkEffort / pieces);
  const auto add = [&](Reach reach, int count, double share) {
    const auto effort = static_cast<Effort>(static_cast<double>(effortOfPiece) * share / count);
    if (effort >= kLeastEffortOfPiece) passes_.insert(passes_.begin(), count, {reach, effort});
  };
  passes_.push_back({Reach::Sorting, 0});
  for (const double part : kWideParts) {
    add(Reach::Wide, 1, part * parameters_.wideShare);
    add(Reach::Narrow, kNarrowPassesAfterWide,
        part * (1 - parameters_.wideShare - parameters_.appraisingShare));
  }
  add(Reach::Appraising, kAppraisingPasses, parameters_.appraisingShare);
}

void LessWork::beginPass(Record& record) {
  if (std::exchange(revision_, record.revision()) != record.revision()) {
    // In a small job, equal sheets may come to differ.
    const bool splits = instance_.pieceCount() <= parameters_.mostPiecesInWindow;
    sheets_.clear();
    for (const Layout& layout : record.packing()) {
      Sheet sheet{layout, appraiser_->of(layout)};
      if (splits) sheet.layout.repeat = 1;
      sheets_.insert(sheets_.end(), splits ? layout.repeat : 1, sheet);
    }
    record.spend(Appraiser::kEffortForPiece * piecesShown(record.packing()));
  }
  const auto promiseOf = [&](const Sheet& sheet) {
    const bool mayChange = passes_.back().reach == Reach::Wide && !instance_.finish.prefersOffcut;
    return mayChange && !instance_.isStrip() ? freeArea(instance_, sheet.layout) : sheet.appraisal.offcut;
  };
  leader_ = std::max_element(sheets_.begin(), sheets_.end(),
                             [&](const Sheet& a, const Sheet& b) { return promiseOf(a) < promiseOf(b); }) -
            sheets_.begin();
  waiting_.resize(sheets_.size());
  std::iota(waiting_.begin(), waiting_.end(), 0);
  random_.shuffle(waiting_);
  if (passes_.back().reach != Reach::Narrow) {
    std::stable_sort(waiting_.begin(), waiting_.end(), [&](std::size_t a, std::size_t b) {
      return sheets_[a].layout.repeat < sheets_[b].layout.repeat;
    });
  }
  record.spend(std::ssize(sheets_));
}

/// Each sheet of a window stands for `repeat_` equal ones. A narrow window may take only some sheets of a
/// layout, and may take a layout twice. The others take whole layouts that are cut equally often.
std::vector<SawnSheet> LessWork::takeWindow(Reach reach, Record& record) {
  const std::size_t mostSheets = reach == Reach::Sorting ? 1
                                 : reach == Reach::Wide
                                     ? sheets_.size()
                                     : parameters_.sheetsInNarrowWindow - 1 + random_.below(3);
  std::vector<SawnSheet> taken;
  repeat_ = sheets_[waiting_.back()].layout.repeat;
  for (std::int64_t pieces = 0;
       !waiting_.empty() && taken.size() < mostSheets && pieces < parameters_.mostPiecesInWindow;) {
    const std::size_t index = waiting_.back();
    const Layout& layout = sheets_[index].layout;
    if (reach != Reach::Narrow && layout.repeat != repeat_) break;
    waiting_.pop_back();
    if (reach != Reach::Sorting && layout.positions.size() > kMostPiecesToAnneal) continue;
    record.spend(4 * std::ssize(layout.positions));
    SawnSheet sheet{{}, appraiser_->roomOf(layout)};
    if (!sheet.tree.assign(instance_, layout)) continue;
    const int copies = reach == Reach::Narrow && layout.repeat > 1 && random_.chance(kTwiceRate) ? 2 : 1;
    repeat_ = std::min(repeat_, layout.repeat / copies);
    pieces += copies * std::ssize(layout.positions);
    window_.insert(window_.end(), copies, index);
    taken.insert(taken.end(), copies, sheet);
  }
  return taken;
}

void LessWork::beginWindow(Record& record) {
  const auto [reach, effortOfPiece] = passes_.back();
  std::vector<SawnSheet> taken = takeWindow(reach, record);
  if (taken.empty()) return;
  SawRound round{.heat = reach == Reach::Wide     ? 1
                         : reach == Reach::Narrow ? parameters_.narrowHeat
                                                  : 0,
                 .appraiser = reach == Reach::Appraising ? &*appraiser_ : nullptr};
  for (std::size_t place = 0; place < taken.size(); ++place) {
    round.effort += effortOfPiece * std::ssize(taken[place].tree.leaves);
    if (window_[place] == leader_ && !instance_.isStrip()) round.offcutSheet = place;
  }
  const bool prefersOffcut = instance_.finish.prefersOffcut;
  round.offcutWorth = (prefersOffcut ? parameters_.saw.preferredOffcut : -netWorkOf(0, 1)) /
                      appraiser_->largestSheet() / repeat_;
  round.keepsOffcut = prefersOffcut;
  annealer_.begin(std::move(taken), round);
}

/// The best of the tree as it is, and in its two orders.
LessWork::Sheet LessWork::sorted(FlatTree tree, const Layout& old, Record& record) const {
  Sheet best;
  for (const int order : {0, 1, 2}) {
    if (order > 0) tree.sort(order == 2);
    Layout layout = tree.layout();
    layout.sheet = old.sheet;
    layout.repeat = repeat_;
    const Appraisal appraisal = appraiser_->of(layout);
    record.spend(Appraiser::kEffortForPiece * std::ssize(layout.positions));
    if (order == 0 || appraiser_->rankOf(appraisal) < appraiser_->rankOf(best.appraisal))
      best = {std::move(layout), appraisal};
  }
  return best;
}

/// Of the layout's sheets, those that are not in the window.
std::int32_t LessWork::restOf(std::size_t index) const {
  return sheets_[index].layout.repeat -
         repeat_ * static_cast<std::int32_t>(std::count(window_.begin(), window_.end(), index));
}

void LessWork::endWindow(Record& record) {
  Appraisal before;
  for (std::size_t index = 0; index < sheets_.size(); ++index) {
    const double offcut = sheets_[index].appraisal.offcut;
    if (offcut > before.offcut && restOf(index) > 0) before.offcut = offcut;
  }
  record.spend(std::ssize(sheets_) / 32);
  Appraisal after = before;
  std::vector<Sheet> found;
  std::int64_t added = 0;  // Layouts.
  for (const std::size_t index : window_) {
    const Sheet& old = sheets_[index];
    const bool isAgain = !found.empty() && window_[found.size() - 1] == index;
    found.push_back(sorted(annealer_.best()[found.size()], old.layout, record));
    before.add(old.appraisal, repeat_);
    after.add(found.back().appraisal, repeat_);
    if (isAgain || restOf(index) > 0) ++added;
  }
  after.work += added * std::max(kWorkOfLayout, before.work / kWorkPerLayout);
  if ((added == 0 || std::ssize(sheets_) + added <= mostLayouts_) &&
      appraiser_->rankOf(after) < appraiser_->rankOf(before)) {
    for (std::size_t place = 0; place < found.size(); ++place) {
      Sheet& old = sheets_[window_[place]];
      old.layout.repeat -= repeat_;
      (old.layout.repeat == 0 ? old : sheets_.emplace_back()) = std::move(found[place]);
    }
    improved_ = true;
  }
  window_.clear();
}

void LessWork::offer(Record& record) {
  Packing packing;
  packing.reserve(sheets_.size());
  for (const Sheet& sheet : sheets_) packing.push_back(sheet.layout);
  const bool wasCurrent = revision_ == record.revision();
  record.offer(packing);
  record.spend(Appraiser::kEffortForPiece * piecesShown(packing));
  if (wasCurrent) revision_ = record.revision();
  improved_ = false;
}

}  // namespace snugpack
