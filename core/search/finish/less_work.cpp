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
  std::stable_sort(waiting_.begin(), waiting_.end(), [&](std::size_t a, std::size_t b) {
    return sheets_[a].layout.repeat < sheets_[b].layout.repeat;
  });
  record.spend(std::ssize(sheets_));
}

/// Pieces can change places only between layouts that are cut equally often.
void LessWork::beginWindow(Record& record) {
  const auto [reach, effortOfPiece] = passes_.back();
  const std::size_t mostSheets = reach == Reach::Sorting ? 1
                                 : reach == Reach::Wide
                                     ? sheets_.size()
                                     : parameters_.sheetsInNarrowWindow - 1 + random_.below(3);
  const std::int32_t repeat = sheets_[waiting_.back()].layout.repeat;
  SawRound round{.heat = reach == Reach::Wide     ? 1
                         : reach == Reach::Narrow ? parameters_.narrowHeat
                                                  : 0,
                 .appraiser = reach == Reach::Appraising ? &*appraiser_ : nullptr};
  std::vector<SawnSheet> taken;
  std::int64_t pieces = 0;
  while (!waiting_.empty() && taken.size() < mostSheets && pieces < parameters_.mostPiecesInWindow &&
         sheets_[waiting_.back()].layout.repeat == repeat) {
    const std::size_t index = waiting_.back();
    waiting_.pop_back();
    const Layout& layout = sheets_[index].layout;
    SawnSheet sheet{{}, appraiser_->roomOf(layout)};
    if (reach != Reach::Sorting && layout.positions.size() > kMostPiecesToAnneal) continue;
    record.spend(4 * std::ssize(layout.positions));
    if (!sheet.tree.assign(instance_, layout)) continue;
    if (index == leader_ && !instance_.isStrip()) round.offcutSheet = taken.size();
    pieces += std::ssize(layout.positions);
    window_.push_back(index);
    taken.push_back(std::move(sheet));
  }
  if (window_.empty()) return;
  const bool prefersOffcut = instance_.finish.prefersOffcut;
  round.effort = effortOfPiece * pieces;
  round.offcutWorth = (prefersOffcut ? parameters_.saw.preferredOffcut : -netWorkOf(0, 1)) /
                      appraiser_->largestSheet() / repeat;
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
    layout.repeat = old.repeat;
    const Appraisal appraisal = appraiser_->of(layout);
    record.spend(Appraiser::kEffortForPiece * std::ssize(layout.positions));
    if (order == 0 || appraiser_->rankOf(appraisal) < appraiser_->rankOf(best.appraisal))
      best = {std::move(layout), appraisal};
  }
  return best;
}

double LessWork::offcutBeside(const std::vector<std::size_t>& window) const {
  double largest = 0;
  for (std::size_t index = 0; index < sheets_.size(); ++index) {
    const double offcut = sheets_[index].appraisal.offcut;
    if (offcut > largest && std::count(window.begin(), window.end(), index) == 0) largest = offcut;
  }
  return largest;
}

void LessWork::endWindow(Record& record) {
  Appraisal before{.offcut = offcutBeside(window_)};
  Appraisal after = before;
  record.spend(std::ssize(sheets_) / 32);
  std::vector<Sheet> found;
  for (const std::size_t index : window_) {
    const Sheet& old = sheets_[index];
    found.push_back(sorted(annealer_.best()[found.size()], old.layout, record));
    before.add(old.appraisal, old.layout.repeat);
    after.add(found.back().appraisal, old.layout.repeat);
  }
  if (appraiser_->rankOf(after) < appraiser_->rankOf(before)) {
    for (std::size_t place = 0; place < found.size(); ++place)
      sheets_[window_[place]] = std::move(found[place]);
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
