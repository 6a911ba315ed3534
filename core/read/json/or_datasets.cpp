#include "../text/text.hpp"
#include "json_formats.hpp"

namespace snugpack::read {
namespace {

void readObjectsAsStrip(const Json& objects, Draft& draft) {
  objects.forEach([&](const Json& object) {
    if (!draft.hasWidth) draft.setWidth(object.at("Length").decimal());
  });
  if (!draft.hasWidth) return;
  // This format and OR-Library's text disagree, and the two strips have different optima.
  draft.notes.push_back(
      "The side \"Length\" was taken to lie across the strip: " + draft.job.width.toString() + " for the " +
      (objects.size() > 1 ? "first of the " + counted(objects.size(), "object") : "object") +
      ". Other files of the same instance may have the sides exchanged.");
}

Stock readSheet(const Json& object) {
  Stock sheet{object.at("Length").decimal(), object.at("Height").decimal()};
  if (const Json* quantity = object.find("Stock")) sheet.quantity = quantity->whole();
  if (const Json* cost = object.find("Cost")) sheet.cost = cost->decimal();
  return sheet;
}

}  // namespace

void readOrDatasets(const Json& root, const ReadOptions& options, Draft& draft) {
  draft.format = "OR-Datasets JSON";
  if (const Json* name = root.find("Name")) draft.job.name = name->text();

  if (options.ownSheets) readStock(root.at("Objects"), draft, readSheet);
  if (!options.ownSheets && options.stock.empty()) readObjectsAsStrip(root.at("Objects"), draft);

  std::size_t withRange = 0;
  readParts(root.at("Items"), draft, [&](const Json& item) {
    if (item.find("Depth") != nullptr) item.fail("This item has a depth, and only rectangles can be packed.");
    Part part{item.at("Length").decimal(), item.at("Height").decimal(), item.at("Demand").whole()};
    const Json* most = item.find("DemandMax");
    if (most != nullptr && part.quantity == 0) {
      part.quantity = most->whole();
      draft.noteOnce("Where \"Demand\" is 0, \"DemandMax\" was taken as the quantity.");
    }
    if (most != nullptr && most->whole() != part.quantity) ++withRange;
    return part;
  });
  draft.notes.emplace_back(options.ownSheets ? "Left out: the items' values."
                                             : "Left out: the objects' heights, and all costs and values.");
  if (withRange > 0) draft.notes.push_back("Left out: \"DemandMax\" of " + counted(withRange, "item") + ".");
}

}  // namespace snugpack::read
