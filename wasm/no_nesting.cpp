// Stands in snugpack.wasm for core/run/nesting, which only nesting.wasm has.
#include <stdexcept>

#include "run/nesting_engine.hpp"

namespace snugpack {

std::unique_ptr<Engine> makeNestingEngine(const std::shared_ptr<const Job>& /*job*/,
                                          const MaterialGroup& /*group*/, const SearchOptions& /*options*/,
                                          const Plan* /*kept*/) {
  throw std::logic_error("Outlines are nested by nesting.wasm, and this worker has snugpack.wasm.");
}

}  // namespace snugpack
