#pragma once

#include <array>

#include "../size/listing.hpp"
#include "table.hpp"

namespace snugpack::read {

/// Reads the rows of a table whose roles are settled. `heading` is the material of rows that name none.
class TableReader {
 public:
  TableReader(const Table& table, Listing& listing)
      : table_(table), listing_(listing), filled_(table.columns.size()) {}

  void read(Rows rows, const std::string& heading);
  /// Notes what concerns the whole table, and gives the columns that held something and were left out.
  std::vector<int> finish() const;

  std::string format() const;
  PointHabit habit() const;
  /// Whether a part's length lies along the stock, so that a sheet's should too.
  bool hasLengthAlong() const;

 private:
  /// Whether its sizes are those of bars, beside their lengths.
  bool hasSections() const {
    return listing_.hasBars && table_.find(Role::Size) && table_.find(Role::Height);
  }
  Material materialOf(const Row& row) const;
  Size sizeCell(const Row& row) const;
  WrittenNumber withUnit(WrittenNumber number, const Row& row, std::size_t column) const;
  WrittenNumber sizeAt(const Row& row, std::size_t column) const;
  std::string labelOf(const Row& row, std::size_t column) const;
  void readEdge(const Row& row, std::size_t column, Edges& edges) const;
  void readCell(const Row& row, std::size_t column, WrittenPart& part);
  WrittenPart cellsOf(const Row& row);
  bool sumsUp(const WrittenPart& part);
  void readPart(const Row& row, const std::string& heading);
  void readStock(const Row& row, const std::string& heading);

  const Table& table_;
  Listing& listing_;
  std::array<Decimal, 3> sums_;
  std::size_t parts_ = 0;
  std::size_t remarks_ = 0;
  std::vector<bool> filled_;
  /// The parts that equal placed pieces count towards.
  std::map<std::tuple<Decimal, Decimal, std::string, std::string, std::string, std::string>, std::size_t>
      placed_;
};

}  // namespace snugpack::read
