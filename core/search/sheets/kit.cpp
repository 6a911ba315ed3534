#include "search/sheets/kit.hpp"

#include <algorithm>
#include <numeric>

#include "search/sheets/portfolio.hpp"

namespace snugpack {
namespace {

Instance oneKitOf(Instance instance, std::int32_t kits) {
  for (Item& item : instance.items) item.count /= kits;
  for (SheetKind& kind : instance.sheets) kind.count /= kits;
  std::erase_if(instance.sheets, [](const SheetKind& kind) { return kind.count == 0; });
  return instance;
}

class KitSearch final : public Method {
 public:
  KitSearch(const Instance& instance, const SearchOptions& options)
      : kits_(kitsIn(instance)), kit_(oneKitOf(instance, kits_)), own_(kit_) {
    for (std::int32_t kind = 0; kind < std::ssize(instance.sheets); ++kind) {
      if (instance.sheets[kind].count >= kits_) kinds_.push_back(kind);
    }
    const auto fits = [&](const Item& item, bool turned) {
      return std::any_of(kit_.sheets.begin(), kit_.sheets.end(),
                         [&](const SheetKind& kind) { return kind.holds(item, turned); });
    };
    const auto hasSheet = [&](const Item& item) { return fits(item, false) && fits(item, item.mayTurn); };
    if (!std::all_of(kit_.items.begin(), kit_.items.end(), hasSheet)) return;
    portfolio_ = makeSheetPortfolio(kit_, options);
    own_.raiseBound(quickBound(kit_));
  }

  void step(Record& record) override {
    // Only a kit that costs less than its share of the record is of use.
    if (record.cost() < Record::kNoHeight) own_.learnCost((record.cost() + kits_ - 1) / kits_);
    const Effort effort = own_.effort();
    const std::int64_t revision = own_.revision();
    portfolio_->step(own_);
    record.spend(own_.effort() - effort);
    if (own_.revision() == revision) return;
    Packing packing = own_.packing();
    for (Layout& layout : packing) {
      layout.sheet = kinds_[layout.sheet];
      layout.repeat *= kits_;
    }
    record.offer(packing);
  }

  bool exhausted() const override { return !portfolio_ || own_.lowerBound() >= own_.cost(); }

 private:
  std::int32_t kits_;
  Instance kit_;
  std::vector<std::int32_t> kinds_;  ///< For each of its kinds of sheet, that of the whole instance.
  Record own_;
  std::unique_ptr<Method> portfolio_;
};

}  // namespace

std::int32_t kitsIn(const Instance& instance) {
  std::int32_t kits = 0;
  for (const Item& item : instance.items) kits = std::gcd(kits, item.count);
  return kits;
}

std::unique_ptr<Method> makeKitSearch(const Instance& instance, const SearchOptions& options) {
  return std::make_unique<KitSearch>(instance, options);
}

}  // namespace snugpack
