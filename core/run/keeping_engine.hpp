#pragma once

#include <memory>

#include "run/engine.hpp"

namespace snugpack {

/// Shares the time between an engine that keeps some layouts and one that need not, neither of which has
/// made a step. It gives the first one's plan, unless the other's leaves less unplaced, costs less or takes
/// less stock. It has a plan at once.
std::unique_ptr<Engine> makeKeepingEngine(std::unique_ptr<Engine> completing, std::unique_ptr<Engine> free);

}  // namespace snugpack
