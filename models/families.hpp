#pragma once

#include <span>
#include <string_view>

#include "problem/instance.hpp"
#include "support/random.hpp"

namespace snugpack {

/// A kind of generated job on a strip. No file of a benchmark goes into any.
struct Family {
  std::string_view name;
  Instance (*generate)(Random& random);
  bool heldOut = false;  ///< Nothing is tuned or trained on it.
};

std::span<const Family> families();

/// Throws InputError if there is none.
const Family& familyNamed(std::string_view name);

/// Of any family that is not held out.
Instance drawTrainingJob(Random& random);

/// A rectangle cut into 25 to 150 pieces, with sides in whole units.
Instance cutUp(Random& random);

/// The job in hundredths of its unit, with every side shorter by 0 to 9 of them. It can only be easier.
Instance shortened(const Instance& exact, Random& random);

}  // namespace snugpack
