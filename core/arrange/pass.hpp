#pragma once

#include <deque>
#include <memory>
#include <optional>

#include "arrange/allotment.hpp"
#include "arrange/panel_search.hpp"
#include "arrange/placer.hpp"

namespace snugpack::arrange {

/// Takes an arrangement through a list of tasks, most of which are a PanelSearch.
class Pass {
 public:
  struct Settings {
    SearchOptions search;
    Effort patience = 0;      ///< For each search, beyond its first step.
    bool varies = false;      ///< Whether stock is chosen and divided at random.
    bool isCheapest = false;  ///< Whether the start's cost is proved.
  };

  /// Places the blocks that are left: on the sheets, and then on each strip. Sheets that hold nothing count
  /// as paid for.
  static std::unique_ptr<Pass> placing(const Inventory& inventory, Arrangement start, Settings settings);

  /// Places them one by one instead, at any price or only in stock that is taken.
  static std::unique_ptr<Pass> inserting(const Inventory& inventory, Arrangement start, bool atAnyPrice);

  /// Searches the clear sheets again, and then the end of each strip, going on from their layouts.
  static std::unique_ptr<Pass> improving(const Inventory& inventory, Arrangement start, Settings settings);

  Pass(const Inventory& inventory, Arrangement start, Settings settings);

  Effort step();
  bool isOver() const { return tasks_.empty(); }

  /// True if it is over, and every search ended by itself.
  bool wasThorough() const { return isOver() && !ranOut_; }

  /// Changes whenever `arrangement()` may have.
  std::int64_t revision() const { return revision_; }
  Arrangement arrangement() const;

 private:
  enum class Kind {
    Sheets,
    MoreSheets,
    Below,
    Above,
    Beyond,
    Insert,
    InsertFree,
    UsedSheets,
    UsedWithoutRuns,
    UsedStrip
  };

  struct Task {
    Kind kind;
    std::int32_t strip = -1;
  };

  void addForEachStrip(std::initializer_list<Kind> kinds);
  Effort insertSome(double allowance);
  void endTask();

  // In pass_searches.cpp.
  std::unique_ptr<PanelSearch> searchOf(const Task& task);
  std::unique_ptr<PanelSearch> searchSheets(bool takesAny);
  std::unique_ptr<PanelSearch> searchStrip(const Task& task);
  std::unique_ptr<PanelSearch> searchUsedSheets(bool withRuns);
  std::unique_ptr<PanelSearch> searchUsedStrip(std::int32_t blank);
  std::unique_ptr<PanelSearch> searchOn(Arrangement rest, std::vector<Host> hosts,
                                        const std::vector<std::int64_t>& offered, const Cutting& cutting);
  Random* variation() { return settings_.varies ? &random_ : nullptr; }

  const Inventory& inventory_;
  Arrangement held_;
  Settings settings_;
  Random random_;
  Allotment allotment_;
  std::deque<Task> tasks_;
  std::unique_ptr<PanelSearch> search_;
  std::optional<Placer> placer_;
  std::size_t nextBlock_ = 0;  ///< For the placer.
  Effort spentOnTask_ = 0;
  Decimal reach_;  ///< How far the strip at hand is expected to be used.
  std::int64_t revision_ = 0;
  bool ranOut_ = false;
};

}  // namespace snugpack::arrange
