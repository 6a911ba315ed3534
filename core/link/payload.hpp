#pragma once

#include "link/envelope.hpp"
#include "problem/job.hpp"
#include "problem/plan.hpp"

namespace snugpack {

struct LinkedPlan {
  Job job;
  Plan plan;
};

namespace link {

/// Limits on what a link unpacks to, since a few characters can describe a great many equal pieces.
inline constexpr int kMaxPieces = 200'000;
inline constexpr std::size_t kMaxPointsInLink = 100'000;
inline constexpr int kMaxAllText = 4'000'000;

/// Takes a valid job and a plan of its parts and stock, with a bound for each material. The version is the
/// oldest that can express them.
Payload compress(LinkedPlan content);

/// Gives a valid job. The layouts and bounds are mere claims, and have no cuts or offcuts. Throws InputError.
LinkedPlan expand(const Payload& payload);

}  // namespace link
}  // namespace snugpack
