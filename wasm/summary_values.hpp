#pragma once

#include "explain/batch.hpp"
#include "explain/saving.hpp"
#include "explain/steps.hpp"
#include "explain/summary.hpp"
#include "records.hpp"

// The types of src/types/meaning.ts, and the tallies and shares of src/columns.ts.
namespace snugpack::js {

template <>
inline constexpr auto kNames<Preference> = std::array{"work", "offcut"};
template <>
inline constexpr auto kNames<Direction> = std::array{"across", "along"};
template <>
inline constexpr auto kNames<Measure> = std::array{"height", "sheets", "cost"};
template <>
inline constexpr auto kNames<StockKind> = std::array{"sheet", "strip", "length", "bar"};
template <>
inline constexpr auto kNames<PlanVerdict> =
    std::array{"incomplete",    "shortest",   "fewest",   "cheapest", "least-material",
               "within-sheets", "within-gap", "unproved", "covered"};

/// Lanes compare what crosses here, so the binding makes a field that is left out a compile error.
void fieldsOf(Tally& of, auto& field) {
  auto& [material, unplacedArea, cost, length, largestOffcut, layouts, cuts, sheets, settings, stockArea,
         netWork, prefer] = of;
  field("material", material);
  field("unplacedArea", unplacedArea);
  field("cost", cost);
  field("length", length);
  field("largestOffcut", largestOffcut);
  field("layouts", layouts);
  field("cuts", cuts);
  field("sheets", sheets);
  field("settings", settings);
  field("stockArea", stockArea);
  field("netWork", netWork);
  field("prefer", prefer);
}

void fieldsOf(MaterialBound& of, auto& field) {
  field("cost", of.cost);
  field("length", of.length);
}

void fieldsOf(Offcut& of, auto& field) {
  field("x", of.x);
  field("y", of.y);
  field("w", of.w);
  field("h", of.h);
}

void fieldsOf(Region& of, auto& field) {
  field("x", of.x);
  field("y", of.y);
  field("w", of.w);
  field("h", of.h);
}

void fieldsOf(Placement& of, auto& field) {
  field("part", of.part);
  field("x", of.x);
  field("y", of.y);
  field("w", of.w);
  field("h", of.h);
  field("rotated", of.rotated);
}

void fieldsOf(Margins& of, auto& field) {
  field("left", of.left);
  field("right", of.right);
  field("bottom", of.bottom);
  field("top", of.top);
}

void fieldsOf(StockUse& of, auto& field) {
  field("stock", of.stock);
  field("material", of.material);
  field("label", of.label);
  field("kind", of.kind);
  field("owned", of.owned);
  field("w", of.w);
  field("h", of.h);
  field("count", of.count);
  field("alreadyCut", of.alreadyCut);
  field("length", of.length);
  field("lastLength", of.lastLength);
  field("price", of.price);
}

void fieldsOf(BandingUse& of, auto& field) {
  field("banding", of.banding);
  field("name", of.name);
  field("thickness", of.thickness);
  field("length", of.length);
}

void fieldsOf(Shortage& of, auto& field) {
  field("material", of.material);
  field("pieces", of.pieces);
  field("w", of.w);
  field("h", of.h);
}

void fieldsOf(Amounts& of, auto& field) {
  field("cost", of.cost);
  field("sheets", of.sheets);
  field("strips", of.strips);
  field("length", of.length);
  field("placed", of.placed);
  field("unplaced", of.unplaced);
  field("placedArea", of.placedArea);
  field("unplacedArea", of.unplacedArea);
  field("stockArea", of.stockArea);
  field("cuts", of.cuts);
  field("settings", of.settings);
  field("cutLength", of.cutLength);
  field("offcuts", of.offcuts);
  field("largestOffcut", of.largestOffcut);
  field("nested", of.nested);
}

void fieldsOf(MaterialShare& of, auto& field) {
  fieldsOf(static_cast<Amounts&>(of), field);
  field("measure", of.measure);
  field("priced", of.priced);
  field("sheetCost", of.sheetCost);
  field("stock", of.stock);
  field("banding", of.banding);
  field("shortage", of.shortage);
}

void fieldsOf(Summary& of, auto& field) {
  fieldsOf(static_cast<Amounts&>(of), field);
  field("measure", of.measure);
  field("priced", of.priced);
  field("lowerBound", of.lowerBound);
  field("lengthBound", of.lengthBound);
  field("fewestSheets", of.fewestSheets);
  field("verdict", of.verdict);
  field("proved", of.proved);
  field("gap", of.gap);
  field("shareUsed", of.shareUsed);
  field("price", of.price);
  field("toBuy", of.toBuy);
  field("fromRack", of.fromRack);
  field("banding", of.banding);
  field("shortages", of.shortages);
}

void fieldsOf(SawStep& of, auto& field) {
  field("stage", of.stage);
  field("direction", of.direction);
  field("panel", of.panel);
  field("kerf", of.kerf);
  field("measured", of.measured);
  field("measure", of.measure);
  field("movesFence", of.movesFence);
  field("pieces", of.pieces);
  field("offcuts", of.offcuts);
}

void fieldsOf(LayoutSteps& of, auto& field) {
  field("layout", of.layout);
  field("material", of.material);
  field("label", of.label);
  field("kind", of.kind);
  field("w", of.w);
  field("h", of.h);
  field("firstSheet", of.firstSheet);
  field("lastSheet", of.lastSheet);
  field("sheetsOfMaterial", of.sheetsOfMaterial);
  field("alreadyCut", of.alreadyCut);
  field("trim", of.trim);
  field("usable", of.usable);
  field("steps", of.steps);
}

void fieldsOf(RunFigures& of, auto& field) {
  field("pieces", of.pieces);
  field("measure", of.measure);
  field("height", of.height);
  field("sheets", of.sheets);
  field("cost", of.cost);
  field("bound", of.bound);
  field("gap", of.gap);
  field("proved", of.proved);
  field("time", of.time);
  field("unplaced", of.unplaced);
  field("rank", of.rank);
  field("covered", of.covered);
  field("timeToBest", of.timeToBest);
}

void fieldsOf(Saving& of, auto& field) {
  field("length", of.length);
  field("sheets", of.sheets);
  field("price", of.price);
  field("share", of.share);
}

void fieldsOf(BatchRow& of, auto& field) {
  field("instance", of.instance);
  field("problem", of.problem);
  field("algorithm", of.algorithm);
  field("seed", of.seed);
  field("pieces", of.pieces);
  field("figures", of.figures);
}

void fieldsOf(BatchMeans& of, auto& field) {
  field("algorithm", of.algorithm);
  field("solved", of.solved);
  field("proved", of.proved);
  field("pieces", of.pieces);
  field("height", of.height);
  field("sheets", of.sheets);
  field("cost", of.cost);
  field("bound", of.bound);
  field("gap", of.gap);
  field("time", of.time);
  field("unplaced", of.unplaced);
  field("covered", of.covered);
}

}  // namespace snugpack::js
