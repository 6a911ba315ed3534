#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "arrange/arrangement.hpp"
#include "problem/scaling.hpp"
#include "search/search.hpp"

namespace snugpack::arrange {

/// Equal sheets that offer these panels, each of which the search sees as a sheet. A panel that runs to the
/// end of a strip it sees as a strip, and that must be the only one.
struct Host {
  Sheet sheet;
  std::vector<Panel> panels;
  bool isPaid = false;  ///< If not, its panels share its cost.
};

/// The ordinary search, for some of the blocks on free panels.
class PanelSearch {
 public:
  /// `rest` has the sheets that are no hosts. `offered` says by block how many of those that it has left the
  /// search is to place. Null if none of them fits a panel.
  static std::unique_ptr<PanelSearch> of(const Inventory& inventory, Arrangement rest,
                                         std::vector<Host> hosts, const std::vector<std::int64_t>& offered,
                                         const Cutting& cutting, const SearchOptions& options);

  /// Goes on from these sheets, which hold just the offered blocks, in hosts of one panel and by the rules of
  /// this search. With `isCheapest` it takes their cost as proved.
  void startFrom(const std::vector<Sheet>& sheets, bool isCheapest);

  Search& search() { return *search_; }

  /// The best so far, less the blocks that lie on a defect or where cuts cannot free them.
  Arrangement result() const;

 private:
  explicit PanelSearch(const Inventory& inventory) : inventory_(inventory) {}

  Job jobOf(const std::vector<std::int64_t>& offered, const Cutting& cutting);
  void addSheets(const Host& host, std::size_t firstPanel, std::vector<std::vector<StockLayout>>& layouts,
                 Arrangement& result) const;

  const Inventory& inventory_;
  Arrangement rest_;
  std::vector<Host> hosts_;
  std::vector<Sizes> origins_;        ///< By entry of the search's stock: where it lies on its sheet.
  std::vector<std::int32_t> blocks_;  ///< By part of the search's job.
  std::optional<Scaling> scaling_;
  SearchOptions options_;
  std::optional<Search> search_;
};

/// The parts of a job of one material that fit its stock, or nothing if none does.
std::optional<Scaling> scaleWhatFits(Job job);

}  // namespace snugpack::arrange
