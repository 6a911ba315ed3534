#include "part_list.hpp"

#include <utility>

#include "../../problem/limits.hpp"

namespace snugpack::read {
namespace {

constexpr std::int64_t kThousand = 1000;

std::int64_t wholeQuantity(Decimal value, Place place) {
  if (!isWhole(value) || value < Decimal()) {
    failAt(place, "A quantity must be a whole number above zero, not " + value.toString() + ".");
  }
  if (value > Decimal(kMaxPieces)) {
    failAt(place,
           "The quantity " + value.toString() + " is above the limit of " + std::to_string(kMaxPieces) +
               " pieces.",
           "limit");
  }
  return static_cast<std::int64_t>(value.ticks() / Decimal::kTicksPerUnit);
}

/// A doubtful number as it was written: it always has three digits after its mark.
std::string written(Decimal value, char mark) {
  std::string digits = (value * kThousand).toString();
  return digits.insert(digits.size() - 3, 1, mark);
}

[[noreturn]] void askDecimalMark(Decimal value, char mark, Place place, const Preview& preview) {
  ask("needs-decimal-mark", place,
      quote(written(value, mark)) + " is ambiguous: " + value.toString() + " with a decimal mark, or " +
          (value * kThousand).toString() +
          " with a thousands separator. Say whether the decimal mark is a point or a comma.",
      {".", ","}, preview);
}

}  // namespace

std::string notASize(std::string_view text) {
  if (trim(text).empty()) return "A size is missing.";
  return quote(text) + " is not a size. Write a number such as 12.5, 10 1/2 or 30 cm.";
}

WrittenNumber sizeIn(std::string_view cell, Place place) {
  const std::optional<Measure> size = atPlace(place, [&] { return parseMeasure(cell); });
  if (!size) failAt(place, notASize(cell));
  return {*size, place};
}

WrittenNumber quantityIn(std::string_view cell, Place place) {
  const std::optional<Measure> count = atPlace(place, [&] { return parseCount(cell); });
  if (!count) failAt(place, quote(cell) + " is not a quantity. Write a whole number.");
  return {*count, place};
}

void PartList::add(WrittenPart part) {
  if (part.quantity && part.quantity->measure.value == Decimal()) {
    leaveOutUnwanted(part.w.place.line);
    return;
  }
  checkPartCount(origins_.size() + 1, part.w.place);
  giveSectionUnit(part);
  take(part.w, Field::W);
  take(part.h, Field::H);
  std::int64_t quantity = 1;
  if (part.quantity) {
    take(*part.quantity, Field::Quantity);
    const auto& [measure, place] = *part.quantity;
    if (measure.doubtfulMark == 0) quantity = wholeQuantity(measure.value, place);
  }
  origins_.push_back({part.w.place, part.w.measure.unit, part.h.measure.unit});
  draft_.job.parts.push_back({part.w.measure.value, part.h.measure.value, quantity, std::move(part.label),
                              part.rotate, std::move(part.material)});
}

void PartList::giveSectionUnit(WrittenPart& part) const {
  for (Unit* unit : {&part.w.measure.unit, &part.h.measure.unit}) {
    if (*unit == Unit::None && sectionUnit_ != plainUnit_) *unit = sectionUnit_;
  }
}

void PartList::addStock(WrittenStock stock) {
  WrittenPart& sheet = stock.sheet;
  checkStockCount(stock_.size() + 1, sheet.w.place);
  giveSectionUnit(sheet);
  // These numbers outlive the text of their row, which a message would quote.
  for (WrittenNumber* number : {&sheet.w, &sheet.h, sheet.quantity ? &*sheet.quantity : &sheet.w}) {
    if (number->measure.value <= Decimal())
      failAt(number->place, "The sizes and the quantity of stock must be above zero.");
    number->measure.text = {};
  }
  stock_.push_back(std::move(stock));
}

void PartList::setWidth(const WrittenNumber& width) {
  draft_.setWidth(width.measure.value);
  if (options_.width || !options_.stock.empty()) return;
  take(width, Field::StripWidth);
  widthUnit_ = width.measure.unit;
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
  if (measure.value <= Decimal()) {
    const char* what = field == Field::Quantity     ? "A quantity"
                       : field == Field::StripWidth ? "The strip's width"
                                                    : "A size";
    failAt(number.place, std::string(what) + " must be above zero, not " + quote(measure.text) + ".");
  }
  sawDecimalPoint_ = sawDecimalPoint_ || measure.provenMark == '.';
  sawDecimalComma_ = sawDecimalComma_ || measure.provenMark == ',';
  if (measure.doubtfulMark != 0) {
    doubts_.push_back({origins_.size(), field, measure.doubtfulMark, measure.value, number.place});
  }
  if (field == Field::Quantity) return;
  if (measure.doubtfulMark == 0)
    leastSureSize_ = std::min(leastSureSize_.value_or(measure.value), measure.value);
  if (measure.unit == Unit::None) {
    if (!firstWithoutUnit_) firstWithoutUnit_ = number.place;
  } else if (!contains(units_, measure.unit)) {
    units_.push_back(measure.unit);
  }
}

void PartList::finish(PointHabit habit) {
  const bool partsHaveUnit = !units_.empty();
  // The stock shares the parts' decimal mark and unit, so it is settled among them.
  sectionUnit_ = plainUnit_;
  for (const WrittenStock& stock : stock_) add(stock.sheet);
  settleDoubts(habit);
  settleUnits(partsHaveUnit);
  if (!stock_.empty()) separateStock();
  draft_.placeOfPart = [origins = std::move(origins_)](std::size_t part) { return origins.at(part).place; };
}

void PartList::separateStock() {
  Job& job = draft_.job;
  const std::size_t parts = job.parts.size() - stock_.size();
  const auto hasCost = [](const WrittenStock& stock) { return stock.cost.has_value(); };
  const bool allHaveCosts = std::all_of(stock_.begin(), stock_.end(), hasCost);
  if (!allHaveCosts && std::any_of(stock_.begin(), stock_.end(), hasCost))
    draft_.notes.emplace_back("Left out: the costs of the stock, since some of it has none.");
  Mentions sheets;
  for (std::size_t i = 0; i < stock_.size(); ++i) {
    const Part& sheet = job.parts[parts + i];
    const Place place = stock_[i].sheet.w.place;
    job.stock.push_back({sheet.w, sheet.h,
                         stock_[i].sheet.quantity ? std::optional(sheet.quantity) : std::nullopt,
                         allHaveCosts ? stock_[i].cost : std::nullopt, sheet.label, sheet.material});
    if (i == 0 || place.line != draft_.placesOfStock.back().line)
      sheets.add(sheet.w.toString() + " wide by " + sheet.h.toString() + (job.unit.empty() ? "" : " ") +
                 job.unit + " (line " + std::to_string(place.line) + ")");
    draft_.placesOfStock.push_back(place);
  }
  job.parts.resize(parts);
  draft_.notes.push_back("The file gives the stock: " + sheets.toString() + ".");
}

char PartList::decimalMarkFor(const Doubt& doubt, PointHabit habit) const {
  if (options_.decimalMark) return *options_.decimalMark;
  if (sawDecimalPoint_ != sawDecimalComma_) return sawDecimalPoint_ ? '.' : ',';
  if (doubt.field == Field::Quantity && !isWhole(doubt.value)) return doubt.mark == '.' ? ',' : '.';
  if (doubt.mark == '.' && !sawDecimalComma_) {
    // Beside sizes such as 600, and no small ones, 1.250 is as likely to be 1250.
    const bool amongLargeSizes = leastSureSize_ && *leastSureSize_ >= doubt.value * 20;
    const bool mayGroup = amongLargeSizes || doubt.field == Field::Quantity || contains(units_, Unit::Mm) ||
                          contains(units_, Unit::Px);
    if (habit == PointHabit::Decimal || (habit == PointHabit::Unknown && !mayGroup)) return '.';
  }
  askDecimalMark(doubt.value, doubt.mark, doubt.place, draft_.preview);
}

void PartList::settleDoubts(PointHabit habit) {
  bool noted = options_.decimalMark.has_value();
  for (const Doubt& doubt : doubts_) {
    const bool isDecimal = decimalMarkFor(doubt, habit) == doubt.mark;
    const Decimal value = isDecimal ? doubt.value : doubt.value * kThousand;
    if (doubt.field == Field::StripWidth) draft_.job.width = value;
    if (doubt.field == Field::W) draft_.job.parts[doubt.part].w = value;
    if (doubt.field == Field::H) draft_.job.parts[doubt.part].h = value;
    if (doubt.field == Field::Quantity)
      draft_.job.parts[doubt.part].quantity = wholeQuantity(value, doubt.place);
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
    // Sheets of 4 x 8 feet say nothing of the unit of parts of 12 x 30.
    const bool onlyOfSheets =
        !partsHaveUnit && contains(std::array{Unit::M, Unit::Ft, Unit::Yd}, units_.front());
    if (onlyOfSheets) symbols.insert(symbols.begin(), units_.front() == Unit::M ? "mm" : "in");
    plainUnit_ = units_.size() == 1 && !onlyOfSheets ? units_.front() : asked;
    if (plainUnit_ == Unit::None) {
      ask("needs-unit", *firstWithoutUnit_,
          "This size has no unit, and others are in " + found.toString() + ". Give the job's unit.", symbols,
          draft_.preview);
    }
    draft_.notes.push_back("Sizes with no unit were taken as " + symbolOf(plainUnit_) + ".");
  }

  Job& job = draft_.job;
  job.unit = symbolOf(target);
  if (units_.size() == 1 && units_.front() == target) return;
  const auto inTarget = [&](Decimal size, Unit unit) {
    return convert(size, unit == Unit::None ? plainUnit_ : unit, target);
  };
  job.width = inTarget(job.width, widthUnit_);
  for (std::size_t i = 0; i < origins_.size(); ++i) {
    atPlace(origins_[i].place, [&] {
      job.parts[i].w = inTarget(job.parts[i].w, origins_[i].w);
      job.parts[i].h = inTarget(job.parts[i].h, origins_[i].h);
    });
  }
  draft_.notes.push_back("Sizes in " + found.toString() + " were converted to " + job.unit +
                         ", which is also the unit of the strip's width, the spacing and the margin.");
  if (target == Unit::Px || contains(units_, Unit::Px))
    draft_.notes.emplace_back("96 px were taken as one inch.");
}

}  // namespace snugpack::read
