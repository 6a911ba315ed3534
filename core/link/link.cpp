#include "link/link.hpp"

#include <algorithm>
#include <utility>

#include "link/envelope.hpp"
#include "problem/error.hpp"
#include "problem/outline.hpp"
#include "problem/plan_cuts.hpp"
#include "problem/verify.hpp"
#include "problem/verify/layout_checker.hpp"
#include "run/run.hpp"
#include "write/words.hpp"
#include "write/write.hpp"

namespace snugpack {
namespace {

using Bounds = std::vector<MaterialBound>;

/// A fraction of a second: enough for most proofs that a search finds at all.
constexpr std::int64_t kProofTicks = 3'000'000;

/// By material. Of a plan that gives only their sum, they are known if it claims to be optimal.
Bounds claimedBounds(const Job& job, const Plan& plan) {
  if (!plan.bounds.empty()) return plan.bounds;
  Bounds bounds;
  for (const Tally& tally : talliesOf(job, plan)) {
    bounds.push_back(plan.optimal() ? MaterialBound{tally.cost, tally.length} : MaterialBound{});
  }
  if (bounds.size() == 1) bounds.front().cost = plan.lowerBound;
  return bounds;
}

bool reaches(const MaterialBound& bound, const MaterialBound& other) {
  return bound.cost >= other.cost && bound.length >= other.length;
}

Bounds proveAgain(const Job& job, const Plan& plan) {
  const Bounds claimed = claimedBounds(job, plan);
  const auto suffice = [&](const Bounds& bounds) {
    return std::equal(bounds.begin(), bounds.end(), claimed.begin(), claimed.end(), reaches);
  };
  Bounds proved = quickBounds(job);
  // Nesting proves nothing more, and the module that opens links has no engine for it.
  if (suffice(proved) || isNested(job)) return proved;

  Run run(job, {});
  run.resume(plan);
  run.advance(kProofTicks / piecesOf(job), [&] { return suffice(run.bounds()); });
  const Bounds searched = run.bounds();
  for (std::size_t index = 0; index < proved.size(); ++index) {
    if (reaches(searched[index], proved[index])) proved[index] = searched[index];
  }
  return proved;
}

void addCuts(const Job& job, Plan& plan) {
  const LayoutChecker checker(job);
  for (StockLayout& layout : plan.layouts) {
    // `planCuts` takes only pieces that lie apart and within their stock.
    if (checker.findFaultOfPlaces(layout)) requireValid(job, plan);
    planCuts(job, layout);
  }
}

std::string_view fragmentOf(std::string_view address) {
  constexpr std::string_view kBlank = " \t\r\n";
  address.remove_prefix(address.find('#') + 1);
  address.remove_prefix(std::min(address.find_first_not_of(kBlank), address.size()));
  return address.substr(0, address.find_last_not_of(kBlank) + 1);
}

}  // namespace

void requireValid(const Job& job, const Plan& plan) {
  validate(job);
  if (const auto fault = findPlanFault(job, plan)) {
    throw InputError("The layout is not valid for its job: " + *fault + ".", "invalid-solution");
  }
}

Plan admit(const Job& job, Plan plan) {
  requireValid(job, plan);
  const bool byHeight = isSolution(job, plan) && !plan.bounds.empty();
  const std::string claim =
      byHeight ? plan.bounds.front().length.toString() : plan.lowerBound.toString() + " on its cost";
  plan.bounds = proveAgain(job, plan);
  const Cost claimed = std::exchange(plan.lowerBound, Cost());
  for (const MaterialBound& bound : plan.bounds) plan.lowerBound = plan.lowerBound + bound.cost;
  if (plan.lowerBound < claimed) {
    plan.notes.push_back("This layout came with a lower bound of " + claim +
                         ", which has not been proved here. Searching on may prove it.");
  }
  return plan;
}

std::string writeLink(const Job& job, const Plan& plan) {
  requireValid(job, plan);
  LinkedPlan content{job, plan};
  content.plan.bounds = claimedBounds(job, plan);
  return link::seal(link::compress(std::move(content)));
}

LinkedPlan readLink(std::string_view address) {
  const link::Payload payload = link::unseal(fragmentOf(address));
  try {
    LinkedPlan content = link::expand(payload);
    if (payload.version > 1) addCuts(content.job, content.plan);
    content.plan = admit(content.job, std::move(content.plan));
    return content;
  } catch (const InputError& error) {
    if (error.code.starts_with("link-")) throw;
    throw InputError(std::string("This link was altered or damaged. ") + error.what(), "link-damaged");
  }
}

}  // namespace snugpack
