#include <array>
#include <limits>

#include "../../problem/versions.hpp"
#include "../outline_text.hpp"
#include "../text/text.hpp"
#include "json_formats.hpp"
#include "key_checker.hpp"

namespace snugpack::read {
namespace {

using Kind = Json::Kind;

constexpr std::string_view kTurning =
    "rotation|rotated|rotatable|turn|canrotate|allowrotate|allowrotation|mayrotate|mayturn|oriented|grain";

constexpr std::string_view kAngles = "rotations|orientations|allowedorientations";

constexpr std::array kJobKeys = {
    Key{"parts", "items|pieces|rects|rectangles"},
    Key{"width", "stripWidth|strip_width", "w|rollwidth"},
    Key{"spacing", "", "gap|kerf|padding|space|distance"},
    Key{"margin", "", "border|trim|edge"},
    Key{"rotate", "", kTurning},
    Key{"unit", "units"},
    Key{"name"},
    Key{"format"},
    Key{"version"},
    Key{"solution"},
    Key{"notes"},
    Key{"readAs"},
    Key{"stock", "", "sheet|sheets|bins", 2},
    Key{"cuts", "", "cutting|guillotine", 2},
    Key{"stages", "", "maxstages", 2},
    Key{"firstCut", "", "firstcut|direction", 2},
    Key{"plan", "", "", 2},
    Key{"prefer", "", "preference", 3, Kind::String},
    Key{"minOffcut", "", "minoffcut", 3, Kind::List},
    Key{"banding", "", "edgebanding|bands", 3, Kind::List},
    Key{"runs", "", "grainruns", 3, Kind::List},
    Key{"angles", "", kAngles, 3, Kind::List},
};

constexpr std::array kPartKeys = {
    Key{"w", "width|W|Width"},
    Key{"h", "height|length|H|Height|Length"},
    Key{"quantity", "qty|count|copies|demand|Quantity|Qty", "q|n|num|number|amount|qnty|qt|quant|pieces|pcs"},
    Key{"label", "name|Label|Name"},
    Key{"rotate", "", kTurning},
    Key{"material", "", "", 2},
    Key{"picture", "", "image", 2},
    Key{"edges", "", "banding", 3, Kind::Object},
    Key{"outline", "", "polygon|contour|rings", 3, Kind::List},
    Key{"angles", "", kAngles, 3, Kind::List},
    Key{"drawing", "", "", 3},
};

// A misspelt height would make a strip of a sheet.
constexpr std::array kStockKeys = {
    kPartKeys[0],
    Key{"h", kPartKeys[1].aliases, "heigth|hight|lenght|len|l"},
    kPartKeys[2],
    kPartKeys[3],
    Key{"material"},
    Key{"cost", "price"},
    Key{"owned", "", "", 3, Kind::Boolean},
    Key{"fromRoll", "", "fromroll", 3, Kind::Boolean},
    Key{"margin", "", "trim", 3, Kind::Number},
    Key{"defects", "", "", 3, Kind::List},
    Key{"pinned", "", "pins", 3, Kind::List},
    Key{"id", "", "", 3},
    Key{"cut", "", "", 3},
};

constexpr std::array kCutKeys = {Key{"id"},     Key{"spacing"},   Key{"margin"},
                                 Key{"cuts"},   Key{"stages"},    Key{"firstCut"},
                                 Key{"prefer"}, Key{"minOffcut"}, Key{"pinnedBefore"}};
constexpr std::array kPinKeys = {Key{"part"}, Key{"x"}, Key{"y"}, Key{"rotated", "", "rotate|turned"},
                                 Key{"angle"}};
constexpr std::array kBandingKeys = {Key{"name", "label"}, Key{"thickness"}};
constexpr std::array kRunKeys = {Key{"parts"}, Key{"direction"}};

/// Margins or Edges. A side that is absent keeps its default.
template <typename Sides>
Sides readSides(const Json& object, const auto& readSide) {
  for (const Json& member : object.members()) {
    if (!isOneOf(member.key(), "left|right|bottom|top"))
      member.fail("Unknown side " + quote(member.key()) + ". The sides are left, right, bottom and top.");
  }
  const auto side = [&](std::string_view name) {
    return object.find(name) != nullptr ? readSide(object.at(name)) : Sides().left;
  };
  return {side("left"), side("right"), side("bottom"), side("top")};
}

/// One size for all sides, or an object of sides.
Margins readMargins(const Json& value) {
  if (value.is(Kind::Object)) return readSides<Margins>(value, std::mem_fn(&Json::decimal));
  return {value.decimal(), value.decimal(), value.decimal(), value.decimal()};
}

/// Whether a value is the second of the two words that it may be.
bool isSecond(const Json& value, std::string_view first, std::string_view second) {
  if (!value.is(Kind::String) || (value.text() != first && value.text() != second))
    value.fail(quote(value.key()) + " must be " + quote(first) + " or " + quote(second) + ", not " +
               excerpt(value.source()) + ".");
  return value.text() == second;
}

int readStages(const Json& value) {
  if (value.whole() < 2 || value.whole() > std::numeric_limits<int>::max())
    value.fail("\"stages\" must be 2 or more, or absent for no limit, not " + excerpt(value.source()) + ".");
  return static_cast<int>(value.whole());
}

MinOffcut readMinOffcut(const Json& list) {
  if (list.size() != 2) list.fail("\"minOffcut\" must list two sizes: the shorter side and the longer.");
  const auto sides = listOf(&list, [](const Json& side) { return side.decimal(); });
  return {std::min(sides[0], sides[1]), std::max(sides[0], sides[1])};
}

/// The rules that a job and the record of a cut sheet have in common. Each value may be null.
void readCutting(auto& rules, const Json* cuts, const Json* stages, const Json* firstCut, const Json* prefer,
                 const Json* minOffcut) {
  if (cuts != nullptr && isSecond(*cuts, "free", "guillotine")) rules.cuts = Cuts::Guillotine;
  if (stages != nullptr) rules.stages = readStages(*stages);
  if (firstCut != nullptr) rules.firstCut = readDirection(*firstCut);
  if (prefer != nullptr && isSecond(*prefer, "work", "offcut")) rules.prefer = Preference::Offcut;
  if (minOffcut != nullptr) rules.minOffcut = readMinOffcut(*minOffcut);
}

Edges readEdges(const Json& object, const std::vector<Banding>& banding) {
  return readSides<Edges>(object, [&](const Json& band) -> std::uint8_t {
    if (band.text().empty()) return 0;
    const std::uint8_t number = bandingNumber(banding, band.text());
    if (number == 0) band.fail("The job's \"banding\" lists none named " + quote(band.text()) + ".");
    return number;
  });
}

/// Either side may be null.
Part partOfOutline(const Json& outline, const Json* w, const Json* h, std::size_t& pointsSoFar) {
  const auto stated = [](const Json* side) {
    return side != nullptr ? std::optional(side->decimal()) : std::nullopt;
  };
  const auto [statedW, statedH] = std::pair(stated(w), stated(h));
  Part part;
  part.outline = readOutline(outline, pointsSoFar);
  try {
    sizeByOutline(part, statedW, statedH);
  } catch (const InputError& error) {
    outline.fail(error.what());
  }
  return part;
}

Part readPart(const Json& object, const Job& job, KeyChecker& checker, std::size_t& pointsSoFar) {
  const auto [w, h, quantity, label, rotate, material, picture, edges, outline, angles, drawing] =
      checker.sort(object, kPartKeys);
  if (outline == nullptr && (w == nullptr || h == nullptr)) {
    object.fail(std::string("This part has no ") + (w == nullptr ? "\"w\"." : "\"h\".") +
                (object.find("outline") != nullptr ? " An outline needs \"version\": 3." : ""));
  }
  if (const Json* holes = object.find("holes");
      outline != nullptr && holes != nullptr && holes->is(Kind::List))
    holes->fail("Holes are further rings of \"outline\". Move them there.");
  Part part =
      outline != nullptr ? partOfOutline(*outline, w, h, pointsSoFar) : Part{w->decimal(), h->decimal()};
  if (angles != nullptr) part.angles = readAnglesJson(*angles);
  if (drawing != nullptr) part.drawing = drawing->text();
  if (quantity != nullptr) part.quantity = quantity->whole();
  if (label != nullptr) part.label = label->text();
  if (rotate != nullptr) part.rotate = rotate->boolean();
  if (material != nullptr) part.material = material->text();
  if (picture != nullptr) part.picture = picture->text();
  if (edges != nullptr) part.edges = readEdges(*edges, job.banding);
  return part;
}

Pin readPin(const Json& object, KeyChecker& checker) {
  const auto [part, x, y, rotated, angle] = checker.sort(object, kPinKeys);
  return {readIndex(object.at("part")), object.at("x").exactDecimal(), object.at("y").exactDecimal(),
          rotated != nullptr && rotated->boolean(),
          angle != nullptr ? std::optional(angle->exactDecimal()) : std::nullopt};
}

CutRecord readCutRecord(const Json& object, KeyChecker& checker) {
  const auto [id, spacing, margin, cuts, stages, firstCut, prefer, minOffcut, pinnedBefore] =
      checker.sort(object, kCutKeys);
  CutRecord record;
  if (id != nullptr) record.id = id->text();
  if (spacing != nullptr) record.rules.spacing = spacing->decimal();
  if (margin != nullptr) record.rules.margins = readMargins(*margin);
  readCutting(record.rules, cuts, stages, firstCut, prefer, minOffcut);
  if (pinnedBefore != nullptr) record.pinnedBefore = readIndex(*pinnedBefore);
  return record;
}

Stock readEntry(const Json& object, KeyChecker& checker) {
  const auto [w, h, quantity, label, material, cost, owned, fromRoll, margin, defects, pinned, id, cut] =
      checker.sort(object, kStockKeys);
  if (w == nullptr) object.fail("This stock has no \"w\".");
  Stock entry{w->decimal()};
  if (h != nullptr) entry.h = h->decimal();
  if (quantity != nullptr) entry.quantity = quantity->whole();
  if (cost != nullptr) entry.cost = cost->decimal();
  if (label != nullptr) entry.label = label->text();
  if (material != nullptr) entry.material = material->text();
  if (owned != nullptr) entry.owned = owned->boolean();
  if (fromRoll != nullptr) entry.fromRoll = fromRoll->boolean();
  if (margin != nullptr) entry.margins = readMargins(*margin);
  entry.defects = listOf(defects, readRectangle<Defect>);
  entry.pinned = listOf(pinned, [&](const Json& pin) { return readPin(pin, checker); });
  if (id != nullptr) entry.id = id->text();
  if (cut != nullptr) entry.cut = readCutRecord(*cut, checker);
  return entry;
}

Banding readBanding(const Json& object, KeyChecker& checker) {
  const auto [name, thickness] = checker.sort(object, kBandingKeys);
  if (name == nullptr) object.fail("This banding has no \"name\".");
  return {name->text(), thickness != nullptr ? thickness->decimal() : Decimal()};
}

GrainRun readRun(const Json& object, KeyChecker& checker) {
  const Json* direction = checker.sort(object, kRunKeys).back();
  return {listOf(&object.at("parts"), readIndex),
          direction != nullptr ? readDirection(*direction) : Direction::Along};
}

int statedVersion(const Json& root) {
  if (root.is(Kind::List)) return hasOutlineKeys(root) ? 3 : 1;
  checkFormat(root, "snugpack-job", kNewestJobVersion);
  if (const Json* version = root.find("version")) return static_cast<int>(version->whole());
  if (hasOutlineKeys(root)) return 3;
  const auto lists = [&](std::string_view key) {
    return root.find(key) != nullptr && root.at(key).is(Kind::List);
  };
  return root.find("stock") != nullptr || root.find("cuts") != nullptr || lists("banding") || lists("runs")
             ? 2
             : 1;
}

/// Reads all but the parts, and gives their list.
const Json& readSettings(const Json& root, int stated, Draft& draft) {
  KeyChecker checker(stated);
  const auto [parts, width, spacing, margin, rotate, unit, name, format, version, solution, notes, readAs,
              stock, cuts, stages, firstCut, plan, prefer, minOffcut, banding, runs, angles] =
      checker.sort(root, kJobKeys);
  if (parts == nullptr) root.fail("This JSON has no \"parts\", so it is not a job.", "unknown-format");
  if (stock != nullptr && width != nullptr)
    width->fail("\"stock\" stands in place of " + quote(width->key()) + ". Remove one.");
  if (stock != nullptr && stock->size() == 0)
    stock->fail("\"stock\" is empty. List a strip or sheets in it.");
  if (stock != nullptr)
    readStock(*stock, draft, [&](const Json& entry) { return readEntry(entry, checker); });
  Job& job = draft.job;
  job.banding = listOf(banding, [&](const Json& band) { return readBanding(band, checker); });
  job.runs = listOf(runs, [&](const Json& run) { return readRun(run, checker); });
  checker.note(draft.notes);
  if (width != nullptr) draft.setWidth(width->decimal());
  if (spacing != nullptr) job.spacing = spacing->decimal();
  if (margin != nullptr && margin->is(Kind::Object) && stated > 1) {
    job.margins = readMargins(*margin);
  } else if (margin != nullptr) {
    job.margin = margin->decimal();
  }
  readCutting(job, cuts, stages, firstCut, prefer, minOffcut);
  if (rotate != nullptr) job.rotate = rotate->boolean();
  if (angles != nullptr) job.angles = readAnglesJson(*angles);
  if (unit != nullptr) job.unit = unit->text();
  if (name != nullptr) job.name = name->text();
  if (solution != nullptr) draft.solution = readSolutionJson(*solution).solution;
  if (plan != nullptr) draft.plan = readPlanJson(*plan).plan;
  return *parts;
}

}  // namespace

Direction readDirection(const Json& value) {
  return isSecond(value, "across", "along") ? Direction::Along : Direction::Across;
}

bool isJobKey(std::string_view key) {
  return anyOf(kJobKeys, [&](const Key& k) { return k.isCalled(key); });
}

bool isPartKey(std::string_view key) {
  return anyOf(kPartKeys, [&](const Key& k) { return k.since == 1 && k.isCalled(key); });
}

void readJobJson(const Json& root, Draft& draft) {
  const bool onlyParts = root.is(Kind::List);
  const int version = statedVersion(root);
  KeyChecker checker(version);
  std::size_t points = 0;
  bool dropsOutlines = false;
  readParts(onlyParts ? root : readSettings(root, version, draft), draft, [&](const Json& object) {
    Part part = readPart(object, draft.job, checker, points);
    const Json* outline = object.find("outline");
    dropsOutlines = dropsOutlines || (part.outline.empty() && outline != nullptr && outline->is(Kind::List));
    return part;
  });
  if (dropsOutlines)
    draft.notes.emplace_back("The parts are packed as rectangles. An outline needs \"version\": 3.");
  draft.job = fromStored(std::move(draft.job));
  checker.note(draft.notes);
  draft.format = onlyParts        ? "a JSON list of parts"
                 : draft.solution ? "job JSON with a layout"
                 : draft.plan     ? "job JSON with a plan"
                                  : "job JSON";
}

}  // namespace snugpack::read
