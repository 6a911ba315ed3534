#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "summary.hpp"

namespace snugpack {

/// A rectangle on the stock, by its lower left corner.
struct Region {
  Decimal x;
  Decimal y;
  Decimal w;
  Decimal h;

  bool operator==(const Region&) const = default;
};

/// One cut: which panel to take, what to set, and what comes off.
struct SawStep {
  int stage = 1;
  Direction direction = Direction::Across;
  Region panel{};
  Region kerf{};      ///< What the blade takes of the panel.
  Region measured{};  ///< The side at the fence. It is the near one, unless the blade only shaves that edge.
  Decimal measure{};  ///< The width of that side.
  bool movesFence = true;
  std::vector<Placement> pieces{};  ///< Those that this cut finishes.
  std::vector<Offcut> offcuts{};
};

/// How to cut one layout.
struct LayoutSteps {
  std::int32_t layout = 0;  ///< An index into the plan's.
  std::string material{};
  std::string label{};  ///< The stock's.
  StockKind kind = StockKind::Sheet;
  Decimal w{};
  Decimal h{};
  std::int64_t firstSheet = 1;  ///< Each material's sheets, bars and strips are numbered from 1.
  std::int64_t lastSheet = 1;
  std::int64_t sheetsOfMaterial = 1;
  bool alreadyCut = false;
  Margins trim{};                ///< Comes off before the first step,
  Region usable{};               ///< and leaves this.
  std::vector<SawStep> steps{};  ///< None where pieces are cut freely.
};

/// The plan must be a valid one of this job. Throws InputError if it has no such layout.
LayoutSteps stepsOf(const Job& job, const Plan& plan, std::int64_t layout);

/// For each layout, in the plan's order.
std::vector<LayoutSteps> stepsOf(const Job& job, const Plan& plan);

}  // namespace snugpack
