#pragma once

#include "field_values.hpp"

// Stock<string> of src/types/job.ts.
namespace snugpack::js {

inline val toJs(const Defect& defect) {
  return object({{"x", val(defect.x.toString())},
                 {"y", val(defect.y.toString())},
                 {"w", val(defect.w.toString())},
                 {"h", val(defect.h.toString())}});
}

inline val toJs(const Pin& pin) {
  val result = object({{"part", val(pin.part)},
                       {"x", val(pin.x.toString())},
                       {"y", val(pin.y.toString())},
                       {"rotated", val(pin.rotated)}});
  if (pin.angle) result.set("angle", pin.angle->toDouble());
  return result;
}

inline val toJs(const CutRecord& record) {
  val result =
      object({{"spacing", val(record.rules.spacing.toString())}, {"margin", toJs(record.rules.margins)}});
  addCutting(result, record.rules);
  if (!record.id.empty()) result.set("id", record.id);
  if (record.pinnedBefore > 0) result.set("pinnedBefore", record.pinnedBefore);
  return result;
}

inline val toJs(const Stock& stock) {
  val entry = object({{"w", val(stock.w.toString())}});
  if (stock.h) entry.set("h", stock.h->toString());
  if (stock.quantity) entry.set("quantity", count(*stock.quantity));
  if (stock.cost) entry.set("cost", stock.cost->toString());
  if (!stock.label.empty()) entry.set("label", stock.label);
  if (!stock.material.empty()) entry.set("material", stock.material);
  if (stock.owned) entry.set("owned", true);
  if (stock.fromRoll) entry.set("fromRoll", true);
  if (!stock.id.empty()) entry.set("id", stock.id);
  if (stock.margins) entry.set("margin", toJs(*stock.margins));
  if (stock.cut) entry.set("cut", toJs(*stock.cut));
  const auto convert = [](const auto& one) { return toJs(one); };
  if (!stock.defects.empty()) entry.set("defects", arrayOf(stock.defects, convert));
  if (!stock.pinned.empty()) entry.set("pinned", arrayOf(stock.pinned, convert));
  return entry;
}

inline val toJs(const std::vector<Stock>& stock) {
  return arrayOf(stock, [](const Stock& entry) { return toJs(entry); });
}

inline CutRecord cutRecordOf(const val& source, Owner owner) {
  CutRecord record{.id = optionalText(source["id"]).value_or("")};
  record.rules.spacing = optionalSize(source["spacing"], "spacing", owner).value_or(Decimal());
  record.rules.margins = marginsOf(source["margin"], owner).value_or(Margins{});
  readCutting(source, record.rules);
  if (!isAbsent(source["pinnedBefore"]))
    record.pinnedBefore = indexOf(source["pinnedBefore"], "pinnedBefore", owner);
  return record;
}

inline Stock entryOf(const val& source, Owner owner) {
  Stock entry{.w = sizeOf(textOf(source["w"]), "width", owner),
              .h = optionalSize(source["h"], "height", owner),
              .quantity = optionalWhole(source["quantity"], "quantity", owner),
              .cost = optionalSize(source["cost"], "cost", owner),
              .label = optionalText(source["label"]).value_or(""),
              .material = optionalText(source["material"]).value_or(""),
              .owned = source["owned"].isTrue(),
              .fromRoll = source["fromRoll"].isTrue(),
              .margins = marginsOf(source["margin"], owner),
              .id = optionalText(source["id"]).value_or("")};
  const auto exact = [&](const val& value, const char* field) {
    return sizeOf(textOf(value), field, owner, Decimal::parseExact);
  };
  for (const val& box : elementsOf(source["defects"])) {
    entry.defects.push_back({exact(box["x"], "defect"), exact(box["y"], "defect"), exact(box["w"], "defect"),
                             exact(box["h"], "defect")});
  }
  for (const val& pin : elementsOf(source["pinned"])) {
    entry.pinned.push_back({indexOf(pin["part"], "pinned part", owner), exact(pin["x"], "pin"),
                            exact(pin["y"], "pin"), pin["rotated"].isTrue()});
    if (!isAbsent(pin["angle"])) entry.pinned.back().angle = exact(pin["angle"], "pin's angle");
  }
  if (!isAbsent(source["cut"])) entry.cut = cutRecordOf(source["cut"], owner);
  return entry;
}

inline std::vector<Stock> stockOf(const val& source) {
  std::vector<Stock> stock;
  for (const val& entry : elementsOf(source["stock"]))
    stock.push_back(entryOf(entry, {Owner::SomeStock, stock.size()}));
  return stock;
}

}  // namespace snugpack::js
