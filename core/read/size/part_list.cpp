#include "part_list.hpp"

#include <utility>

#include "../../problem/limits.hpp"

namespace snugpack::read {
namespace {

constexpr std::int64_t kThousand = 1000;

std::optional<PlacedError> faultOfSize(const WrittenNumber& size) {
  const auto& [measure, place] = size;
  if (measure.value > Decimal(kMaxSize)) return errorAt(place, outOfRange(measure.text));
  if (measure.value > Decimal()) return std::nullopt;
  return errorAt(place, parseMeasure(measure.text)
                            ? "A size must be above zero, not " + quote(measure.text) + "."
                            : notASize(measure.text));
}

std::optional<PlacedError> faultOfQuantity(const WrittenNumber& quantity) {
  const auto& [measure, place] = quantity;
  if (measure.value <= Decimal() || (!isWhole(measure.value) && measure.doubtfulMark == 0))
    return errorAt(place, quote(measure.text) + " is not a quantity. Write a whole number above zero.");
  if (measure.value <= Decimal(kMaxPieces)) return std::nullopt;
  return errorAt(place,
                 "The quantity " + excerpt(measure.text) + " is above the limit of " +
                     counted(kMaxPieces, "piece") + ".",
                 "limit");
}

/// Makes the numbers of a part that cannot be used harmless, and gives them as they were written.
std::optional<RowFault> takeFault(WrittenPart& part) {
  std::optional<RowFault> fault;
  if (part.error) fault = {0, *part.error};
  const auto check = [&](WrittenNumber& number, const auto& faultOf, auto cell, int harmless) {
    const std::optional<PlacedError> error = faultOf(number);
    if (!error) return;
    if (!fault) fault = {0, *error};
    (*fault).*cell = number.measure.text;
    number.measure = {Decimal(harmless)};
  };
  check(part.w, faultOfSize, &RowFault::w, 0);
  check(part.h, faultOfSize, &RowFault::h, 0);
  if (part.quantity) check(*part.quantity, faultOfQuantity, &RowFault::quantity, 1);
  return fault;
}

/// A doubtful number as it was written: it always has three digits after its mark.
std::string written(Decimal value, char mark) {
  std::string digits = (value * kThousand).toString();
  return digits.insert(digits.size() - 3, 1, mark);
}

}  // namespace

std::string notASize(std::string_view text) {
  if (trim(text).empty()) return "A size is missing.";
  return quote(text) + " is not a size. Write a number such as 12.5, 10 1/2 or 30 cm.";
}

std::string outOfRange(std::string_view text) {
  return quote(text) + " is out of range. The limit of a size is " + std::to_string(kMaxSize) + ".";
}

WrittenNumber sizeIn(std::string_view cell, Place place) {
  return {parseMeasure(cell).value_or(Measure{.value = Decimal(-1), .text = cell}), place};
}

WrittenNumber quantityIn(std::string_view cell, Place place) {
  return {parseCount(cell).value_or(Measure{.value = Decimal(-1), .text = cell}), place};
}

bool PartList::add(WrittenPart part) {
  if (part.quantity && part.quantity->measure.value == Decimal()) {
    draft_.leaveOut("with a quantity of 0", part.w.place.line);
    return false;
  }
  checkPartCount(origins_.size() + 1, part.w.place);
  if (std::optional<RowFault> fault = takeFault(part)) {
    if (!options_.keepFaultyRows) throw InputError(fault->error);
    fault->part = origins_.size();
    draft_.addFault(std::move(*fault));
  }
  if (part.shape == Shape::Spanning) draft_.spanning.push_back(origins_.size());
  giveSectionUnit(part);
  sawHalfBare_ = sawHalfBare_ || (part.w.measure.unit == Unit::None) != (part.h.measure.unit == Unit::None);
  take(part.w, Field::W);
  take(part.h, Field::H);
  if (part.quantity) take(*part.quantity, Field::Quantity);
  origins_.push_back({part.w.place, part.w.measure.unit, part.h.measure.unit, part.shape == Shape::Bar});
  draft_.job.parts.push_back({part.w.measure.value,
                              part.h.measure.value,
                              part.quantity ? wholeOf(part.quantity->measure.value) : 1,
                              std::move(part.label),
                              part.rotate,
                              {},
                              {},
                              part.edges});
  return true;
}

void PartList::giveSectionUnit(WrittenPart& part) const {
  for (Unit* unit : {&part.w.measure.unit, &part.h.measure.unit}) {
    if (*unit == Unit::None && sectionUnit_ != plainUnit_) *unit = sectionUnit_;
  }
}

void PartList::addStock(WrittenStock added) {
  checkStockCount(stock.size() + 1, added.sheet.w.place);
  if (const std::optional<RowFault> fault = takeFault(added.sheet)) throw InputError(fault->error);
  giveSectionUnit(added.sheet);
  stock.push_back(std::move(added));
}

bool PartList::setWidth(const WrittenNumber& width) {
  if (options_.width || !options_.stock.empty()) return false;
  if (const std::optional<PlacedError> error = faultOfSize(width)) throw InputError(*error);
  if (width_ && width_->w.measure.value != width.measure.value)
    ask("needs-width", width.place,
        "The file gives several strip widths. Give the one to use for all parts.");
  giveSectionUnit(width_.emplace(WrittenPart{width, width}));
  return draft_.hasWidth = true;
}

bool PartList::setSpacing(const WrittenNumber& spacing) {
  if (options_.spacing) return false;
  if (spacing_ && spacing_->measure.value != spacing.measure.value)
    failAt(spacing.place,
           "The file gives several kerfs. Keep one, or give the spacing to use for all parts.");
  spacing_ = spacing;
  return true;
}

/// Lists in inches and in centimetres give their kerf in mm too, so its unit says nothing of theirs.
void PartList::settleSpacing() {
  if (!spacing_) return;
  const auto& [kerf, place] = *spacing_;
  const Unit unit = unitNamed(options_.unit.value_or(draft_.job.unit));
  draft_.job.spacing = convertToFit(kerf.value, kerf.unit == Unit::None ? plainUnit_ : kerf.unit, unit);
  if (unit != Unit::None || kerf.unit == Unit::None || options_.unit) return;
  constexpr int kKerfsPerSide = 20;
  if (kerf.value * kKerfsPerSide > leastSureSize_)
    ask("needs-unit", place,
        "The kerf is in " + symbolOf(kerf.unit) + ", and the sizes have no unit. Give the job's unit.",
        {"mm", "cm", "in"});
  draft_.notes.push_back("The sizes have no unit, and were taken to be in that of the kerf, " +
                         symbolOf(kerf.unit) + ".");
}

void PartList::setPlainUnit(Unit unit, int line) {
  if (plainUnit_ == Unit::None) {
    plainUnit_ = unit;
    draft_.notes.push_back("Line " + std::to_string(line) + " gives the unit, " + symbolOf(unit) + ".");
  } else if (unit != sectionUnit_) {
    draft_.noteLine("The unit changes for the parts that follow", line);
  }
  sectionUnit_ = unit;
}

void PartList::take(const WrittenNumber& number, Field field) {
  const Measure& measure = number.measure;
  if (measure.value == Decimal()) return;
  sawDecimalPoint_ = sawDecimalPoint_ || measure.provenMark == '.';
  sawDecimalComma_ = sawDecimalComma_ || measure.provenMark == ',';
  if (measure.doubtfulMark != 0) {
    doubts_.push_back({origins_.size(), field, measure.doubtfulMark, measure.value, number.place});
  }
  if (field == Field::Quantity) return;
  if (measure.followsUnit && measure.unit != Unit::None)
    draft_.noteLine("A second side with no unit was taken as " + symbolOf(measure.unit), number.place.line);
  if (measure.doubtfulMark == 0 && partCount_ == 0)
    leastSureSize_ = std::min(leastSureSize_.value_or(measure.value), measure.value);
  if (measure.unit == Unit::None) {
    if (!firstWithoutUnit_) firstWithoutUnit_ = number.place;
  } else if (!contains(units_, measure.unit)) {
    units_.push_back(measure.unit);
  }
}

void PartList::finish(PointHabit habit) {
  std::vector<Part>& parts = draft_.job.parts;
  if (parts.empty()) return;
  partCount_ = parts.size();
  const bool partsHaveUnit = !units_.empty();
  // The strip and the stock share the parts' decimal mark and unit, so they are settled among them.
  sectionUnit_ = plainUnit_;
  if (width_) add(*width_);
  for (const WrittenStock& written : stock) add(written.sheet);
  settleDoubts(habit);
  settleUnits(partsHaveUnit);
  giveBarsTheirWidth();
  settleSpacing();
  if (width_) draft_.job.width = parts[partCount_].w;
  if (!stock.empty()) separateStock(parts.size() - stock.size());
  parts.resize(partCount_);
  draft_.placeOfPart = [origins = std::move(origins_)](std::size_t part) { return origins.at(part).place; };
}

/// The search needs one, and any will do that is far below the length of the stock.
void PartList::giveBarsTheirWidth() {
  constexpr int kSlenderness = 20;
  std::vector<Part>& parts = draft_.job.parts;
  Decimal width(kMaxSize);
  draft_.onlyBars = true;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    draft_.onlyBars = draft_.onlyBars && (i >= partCount_ || origins_[i].isBar);
    while (i >= partCount_ && origins_[i].isBar && width * kSlenderness > parts[i].h &&
           width != width.timesRatio(1, 10))
      width = width.timesRatio(1, 10);
  }
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (!origins_[i].isBar) continue;
    parts[i].w = width;
    parts[i].rotate = false;
  }
}

void PartList::separateStock(std::size_t first) {
  Job& job = draft_.job;
  const bool allHaveCosts = allOf(stock, [](const WrittenStock& s) { return s.cost || s.owned; });
  if (!allHaveCosts && anyOf(stock, [](const WrittenStock& s) { return s.cost; }))
    draft_.notes.emplace_back("Left out: the costs of the stock, since some of it has none.");
  Mentions sheets;
  for (const WrittenStock& written : stock) {
    const Part& sheet = job.parts[first++];
    const Place place = written.sheet.w.place;
    for (const std::string& material : written.serves) {
      const bool isBar = written.sheet.shape == Shape::Bar;
      (isBar ? draft_.bars : job.stock)
          .push_back({sheet.w, sheet.h, written.sheet.quantity ? std::optional(sheet.quantity) : std::nullopt,
                      allHaveCosts ? written.cost : std::nullopt, sheet.label, material, written.owned});
      if (!isBar) draft_.placesOfStock.push_back(place);
    }
    sheets.add((written.sheet.shape == Shape::Bar ? "bars of " : sheet.w.toString() + " wide by ") +
               sheet.h.toString() + (job.unit.empty() ? "" : " ") + job.unit + " (line " +
               std::to_string(place.line) + ")");
  }
  draft_.notes.push_back("The file gives the stock: " + sheets.toString() + ".");
}

char PartList::decimalMarkFor(const Doubt& doubt, PointHabit habit) const {
  if (options_.decimalMark) return *options_.decimalMark;
  if (sawDecimalPoint_ != sawDecimalComma_) return sawDecimalPoint_ ? '.' : ',';
  if (doubt.field == Field::Quantity && !isWhole(doubt.value)) return doubt.mark == '.' ? ',' : '.';
  // Stock of 1.37 mm would hold no part.
  const bool ofStock = doubt.part >= partCount_ && doubt.field != Field::Quantity;
  if (ofStock && origins_[doubt.part].w == Unit::Mm && doubt.value < leastSureSize_)
    return doubt.mark == '.' ? ',' : '.';
  if (doubt.mark == '.' && !sawDecimalComma_) {
    // Beside sizes such as 600, and no small ones, 1.250 is as likely to be 1250.
    const bool amongLargeSizes = leastSureSize_ && *leastSureSize_ >= doubt.value * 20;
    const bool mayGroup = amongLargeSizes || doubt.field == Field::Quantity || contains(units_, Unit::Mm) ||
                          contains(units_, Unit::Px);
    if (habit == PointHabit::Decimal || (habit == PointHabit::Unknown && !mayGroup)) return '.';
  }
  ask("needs-decimal-mark", doubt.place,
      quote(written(doubt.value, doubt.mark)) + " is ambiguous: " + doubt.value.toString() +
          " with a decimal mark, or " + (doubt.value * kThousand).toString() +
          " with a thousands separator. Say whether the decimal mark is a point or a comma.",
      {".", ","});
}

void PartList::settleDoubts(PointHabit habit) {
  bool noted = options_.decimalMark.has_value();
  for (const Doubt& doubt : doubts_) {
    const bool isDecimal = decimalMarkFor(doubt, habit) == doubt.mark;
    const Decimal value = isDecimal ? doubt.value : doubt.value * kThousand;
    Part& part = draft_.job.parts[doubt.part];
    if (doubt.field == Field::W) part.w = value;
    if (doubt.field == Field::H) part.h = value;
    if (doubt.field == Field::Quantity && !isWhole(value))
      failAt(doubt.place, "A quantity must be a whole number, not " + value.toString() + ".");
    if (doubt.field == Field::Quantity) part.quantity = wholeOf(value);
    if (!noted && (!isDecimal || doubt.mark == ',' || (habit != PointHabit::Decimal && !sawDecimalPoint_))) {
      draft_.notes.push_back("Read " + quote(written(doubt.value, doubt.mark)) + " in line " +
                             std::to_string(doubt.place.line) + " as " + value.toString() +
                             ", and others like it alike.");
      noted = true;
    }
  }
}

void PartList::settleUnits(bool partsHaveUnit) {
  if (firstWithoutUnit_ && plainUnit_ != Unit::None && !contains(units_, plainUnit_))
    units_.push_back(plainUnit_);
  if (units_.empty()) return;
  std::sort(units_.begin(), units_.end());
  const Unit asked = options_.unit ? unitNamed(*options_.unit) : Unit::None;
  const Unit target = asked != Unit::None ? asked : units_.front();
  Mentions found;
  std::vector<std::string> symbols;
  for (const Unit unit : units_) found.add(symbols.emplace_back(symbolOf(unit)));

  if (firstWithoutUnit_ && plainUnit_ == Unit::None) {
    // Sheets of 4 x 8 feet say nothing of the unit of parts of 12 x 30, nor "1.2 m x 800" of its 800.
    const bool tooCoarse =
        (!partsHaveUnit || sawHalfBare_) && contains(std::array{Unit::M, Unit::Ft, Unit::Yd}, units_.front());
    if (tooCoarse) symbols.insert(symbols.begin(), units_.front() == Unit::M ? "mm" : "in");
    plainUnit_ = units_.size() == 1 && !tooCoarse ? units_.front() : asked;
    if (plainUnit_ == Unit::None) {
      ask("needs-unit", *firstWithoutUnit_,
          "This size has no unit, and others are in " + found.toString() + ". Give the job's unit.", symbols);
    }
    draft_.notes.push_back("Sizes with no unit were taken as " + symbolOf(plainUnit_) + ".");
  }

  Job& job = draft_.job;
  job.unit = symbolOf(target);
  if (units_.size() == 1 && units_.front() == target) {
    if (asked == Unit::None && (options_.width || !options_.stock.empty()))
      draft_.notes.push_back("The file's unit, " + job.unit + ", was taken for the stock that you gave too.");
    return;
  }
  for (std::size_t i = 0; i < origins_.size(); ++i) {
    for (const auto& [size, unit] :
         {std::pair(&job.parts[i].w, origins_[i].w), {&job.parts[i].h, origins_[i].h}})
      *size = convertToFit(*size, unit == Unit::None ? plainUnit_ : unit, target, i >= partCount_);
  }
  draft_.notes.push_back("Sizes in " + found.toString() + " were converted to " + job.unit +
                         ", which is also the unit of the strip's width, the spacing and the margin.");
  if (target == Unit::Px || contains(units_, Unit::Px))
    draft_.notes.emplace_back("96 px were taken as one inch.");
}

}  // namespace snugpack::read
