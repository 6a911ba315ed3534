#include "explain/saving.hpp"

namespace snugpack {
namespace {

Decimal lengthOffRolls(const Summary& summary) {
  Decimal length;
  for (const auto* uses : {&summary.toBuy, &summary.fromRack}) {
    for (const StockUse& use : *uses) {
      if (use.kind == StockKind::Strip || use.kind == StockKind::RollLength) length = length + use.length;
    }
  }
  return length;
}

}  // namespace

std::optional<Saving> savingOf(const Summary& plan, const Summary& other) {
  if (plan.unplaced > 0 || other.unplaced > 0) return std::nullopt;
  Saving saving{lengthOffRolls(other) - lengthOffRolls(plan), other.sheets - plan.sheets};
  if (plan.price && other.price) saving.price = other.price->toDouble() - plan.price->toDouble();
  if (other.stockArea > Cost()) saving.share = 1 - plan.stockArea.toDouble() / other.stockArea.toDouble();
  return saving;
}

}  // namespace snugpack
