// The reader never guesses in silence: what it does not understand, and may change the job, is a question.
#include <array>
#include <set>

#include "table.hpp"

namespace snugpack::read {
namespace {

/// The shorter and the longer side of a row, or zeros.
std::pair<double, double> sidesIn(const Table& table, const Row& row) {
  const std::optional<Size> size = parseSize(table.cell(row, Role::Size));
  const double w = size ? size->w.value.toDouble() : valueIn(table.cell(row, Role::Width));
  const double h = size ? size->h.value.toDouble() : valueIn(table.cell(row, Role::Height));
  return {std::min(w, h), std::max(w, h)};
}

/// A column that has no role.
class UnknownColumn {
 public:
  UnknownColumn(const Table& table, std::size_t column) : table_(table), column_(column) {
    for (const Row& row : table.sample) {
      if (!row.cell(column).empty()) values_.insert(foldWords(row.cell(column)));
    }
  }

  /// To take every part once, when a column says how often, would be the worst of misreads.
  bool mayBeQuantity() const {
    const Column& named = table_.columns[column_];
    const bool open = !named.known || (named.mayCount && (column_ > 0 || repeats()) &&
                                       (named.role == Role::Skip || repeats() || isBareNumber()));
    return open && !table_.find(Role::Quantity) && table_.mostly(column_, holdsCount) && !isIndex() &&
           table_.count(column_, [](std::string_view cell) { return cell == "1"; }) < table_.sample.size();
  }

  /// What it may be, to follow "may", or nothing if it is harmless.
  std::string_view suspicion() const {
    const bool varies = values_.size() > 1;
    if (isIndex()) return {};
    if (holdsAnswers()) return "say which parts turn, or which are wanted";
    if (table_.mostly(column_, holdsSize)) return "hold the sizes to cut";
    if (!table_.mostly(column_, holdsNumber)) {
      // Words that never repeat are names, unless a header gives the names another column.
      const bool likely = table_.holdsMaterials(column_) ||
                          (hasFewValues() && (repeats() || (hasLabel() && table_.header && column_ > 0)));
      return varies && likely && !table_.find(Role::Material) ? "name materials" : "";
    }
    constexpr double kMostAllowance = 1.15;
    constexpr double kThin = 8;
    const auto nearly = [&](double value, double side) {
      return value >= side && value <= side * kMostAllowance;
    };
    if (always([&](double value, double a, double b) { return nearly(value, a) || nearly(value, b); }) &&
        !always([](double value, double a, double b) { return value == a || value == b; }))
      return "be a size to cut";
    if (always([&](double value, double a, double b) {
          return a * kThin <= b && value > a * 2 && value <= b;
        }) &&
        !hasPlainSides())
      return "be a side";
    if (varies && hasFewValues() && !table_.find(Role::Thickness) &&
        always([](double value, double a, double) { return value < a; }))
      return "be the thickness";
    constexpr std::int64_t kSmall = 100;
    const auto isSmall = [&](std::string_view cell) { return wholeIn(cell).value_or(kSmall) < kSmall; };
    return varies && table_.count(column_, isSmall) == table_.filled(column_) ? "count sets or layers" : "";
  }

  bool mayBeLabel() const { return !hasLabel() && !table_.mostly(column_, holdsNumber) && !holdsAnswers(); }

 private:
  /// "No.", where "Part no." is more likely a label.
  bool isBareNumber() const { return wordsIn(table_.columns[column_].name).size() <= 1; }
  bool isIndex() const { return table_.countsUp(column_) && (column_ == 0 || table_.sample.size() > 3); }
  bool repeats() const { return values_.size() < table_.filled(column_); }
  bool hasFewValues() const { return values_.size() <= std::max<std::size_t>(3, table_.sample.size() / 2); }
  bool hasLabel() const {
    const std::optional<std::size_t> label = table_.find(Role::Label);
    return label && !table_.mostly(*label, wholeIn);
  }
  /// Beside Length and Width a Height is the thickness, so beside one of them it may be too.
  bool hasPlainSides() const {
    const auto named = [&](Role role) {
      return columnNamed(table_.columns[table_.find(role).value_or(0)].name).role;
    };
    return table_.find(Role::Size) ||
           (named(Role::Width) == Role::Width && named(Role::Height) == Role::Length);
  }

  bool holdsAnswers() const {
    const auto isAnswer = [](const std::string& word) {
      constexpr std::array kAnswers = {Term::Yes,      Term::No,      Term::MayTurn,  Term::MayNotTurn,
                                       Term::AsTheJob, Term::NoGrain, Term::Direction};
      return word.empty() || anyOf(kAnswers, [&](Term term) { return means(word, term); });
    };
    const bool idleCount = values_ == std::set<std::string>{"1"} && !table_.find(Role::Quantity);
    return !idleCount && values_ != std::set<std::string>{""} && allOf(values_, isAnswer);
  }

  /// Whether every number passes a test with the shorter and the longer side of its row.
  bool always(const auto& test) const {
    return allOf(table_.sample, [&](const Row& row) {
      const auto [shorter, longer] = sidesIn(table_, row);
      return !holdsNumber(row.cell(column_)) || test(valueIn(row.cell(column_)), shorter, longer);
    });
  }

  const Table& table_;
  std::size_t column_;
  std::set<std::string> values_;
};

}  // namespace

void checkOtherColumns(Table& table, std::vector<std::string>& notes) {
  std::optional<std::size_t> label;
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    Column& column = table.columns[i];
    if ((column.role != Role::Skip && !(column.role == Role::Label && column.mayCount)) ||
        table.filled(i) == 0)
      continue;
    // Our own list of placed pieces numbers their parts and their layouts.
    if (table.hasPositions() && isOneOf(column.name, "number|layout")) continue;
    const UnknownColumn unknown(table, i);
    if (unknown.mayBeQuantity())
      table.askColumns("No column is named as the quantity, and the column " + table.nameOf(i) +
                       " might be it.");
    if (column.known || table.ofStock) continue;
    if (!table.find(Role::Unit) && table.count(i, [](std::string_view cell) {
          return cell.size() > 1 && unitNamed(cell) != Unit::None;
        }) == table.filled(i)) {
      column.role = Role::Unit;
    } else if (const std::string_view suspicion = unknown.suspicion(); !suspicion.empty()) {
      table.askColumns("The column " + table.nameOf(i) + " is not understood, and may " +
                       std::string(suspicion) + ".");
    } else if (unknown.mayBeLabel()) {
      if (label && !table.find(Role::Material))
        table.askColumns("The columns " + table.nameOf(*label) + " and " + table.nameOf(i) +
                         " are not understood, and may hold labels or materials.");
      if (!label) label = i;
    }
  }
  if (!label) return;
  if (const std::optional<std::size_t> number = table.find(Role::Label))
    table.columns[*number].role = Role::Skip;
  table.columns[*label].role = Role::Label;
  notes.push_back("The column " + table.nameOf(*label) + " was taken as the label.");
}

void checkFirstRows(const Table& table, bool told, Draft& draft) {
  if (table.header || table.sample.size() < 2) return;
  const Row& first = table.sample[0];
  if (first.count(holdsNumber) < first.filledCells()) return;
  // Benchmark files give the sheet and the number of rows on one line, or on two that are shorter.
  const std::size_t usual = table.sample.back().filledCells();
  const bool shorter =
      std::all_of(table.sample.begin() + (table.sample.size() > 2 ? 2 : 1), table.sample.end(),
                  [&](const Row& row) { return row.filledCells() > first.filledCells(); });
  if (table.sample.size() < 3 && !shorter) return;
  const std::size_t heads = shorter && table.sample[1].filledCells() < usual ? 2 : 1;
  const Row& sheet = table.sample[heads - 1];
  const bool counts = first.any([&](const std::string& cell) {
    return wholeIn(cell) == static_cast<std::int64_t>(table.rowCount - heads);
  });
  const auto [narrow, wide] = sidesIn(table, sheet);
  bool holdsAll = true;
  bool spansAll = true;
  double largest = 0;
  for (std::size_t i = heads; i < table.sample.size(); ++i) {
    const auto [a, b] = sidesIn(table, table.sample[i]);
    holdsAll = holdsAll && a <= narrow && b <= wide;
    spansAll = spansAll && valueIn(table.cell(table.sample[i], Role::Width)) <= wide;
    largest = std::max(largest, a * b);
  }
  const bool dwarfs = holdsAll && narrow * wide >= 4 * largest;
  const std::string doubt =
      "This row is unlike the rest, and may give the sheet or the number of rows. If so, put # before " +
      std::string(heads == 1 ? "it." : "it and the next.");
  if (usual > 2 && (shorter || (counts && dwarfs)))
    failAt({first.line},
           doubt + " If it is a part, name the columns in a row above it, such as Width, Height, Quantity.");
  if (!told && table.sample.size() > 4 && (dwarfs || (counts && spansAll)))
    table.askColumns(doubt + " If it is a part, confirm the columns.");
  if (counts)
    draft.notes.emplace_back(
        "The first row was taken as a part. If it gives the strip's width and a count, remove it.");
}

}  // namespace snugpack::read
