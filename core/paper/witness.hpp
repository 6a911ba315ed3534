#pragma once

#include <cstdint>
#include <memory>

#include "paper/decoder/rules.hpp"
#include "paper/rsra.hpp"

namespace snugpack {

/// Where a sequence of Algorithm 1 comes from. The first five are the values of StartingOrder.
enum class RsraStage : std::uint8_t { Perimeter, Area, Height, Width, ScorerTwo, Ls, Sra };

/// Is told of every sequence that `rsra` judges. A search has none, and a replay of one has.
class RsraWitness {
 public:
  virtual ~RsraWitness() = default;
  virtual void see(RsraStage stage, const Sequence& sequence, Length height) = 0;
};

/// Takes the course that `makeRsra` takes. The instance and the witness must outlive it.
std::unique_ptr<Method> makeWitnessedRsra(const Instance& instance, const RsraOptions& options,
                                          RsraWitness& witness);

}  // namespace snugpack
