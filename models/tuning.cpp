#include "tuning.hpp"

#include <cmath>
#include <sstream>

#include "families.hpp"
#include "problem/error.hpp"
#include "statistics.hpp"

namespace snugpack {
namespace {

constexpr double kPerturbation = 0.5;
constexpr double kFirstGain = 0.15;      ///< The step for a point of gap. It falls evenly to a fifth.
constexpr double kMostDifference = 0.4;  ///< In points of gap, so that one lucky search does not decide.

struct Tuned {
  NamedParameter parameter;
  double logarithm;
  double mean = 0;

  double valueAt(double at) const {
    const double value = std::clamp(std::exp(at), parameter.least, parameter.most);
    return parameter.whole ? std::round(value) : value;
  }
};

/// Switches, and parameters that are 0, have no scale to search on.
std::vector<Tuned> chosen(SearchParameters& parameters, const std::vector<std::string>& prefixes) {
  std::vector<Tuned> all;
  for (const std::string& prefix : prefixes) {
    const std::size_t before = all.size();
    for (const NamedParameter& parameter : parameterTable(parameters)) {
      const bool isSwitch = parameter.whole && parameter.most == 1;
      if (parameter.name.starts_with(prefix) && parameter.value > 0 && !isSwitch)
        all.push_back({parameter, std::log(parameter.value)});
    }
    if (all.size() == before)
      throw InputError("No parameter that can be tuned starts with \"" + prefix + "\".");
  }
  return all;
}

}  // namespace

std::vector<double> gapsAfter(const Instance& job, const SearchOptions& options,
                              const std::vector<Effort>& efforts) {
  const auto bound = static_cast<double>(quickBound(job));
  Search search(job, options);
  search.step();
  std::vector<double> gaps;
  for (const Effort effort : efforts) {
    while (search.record().effort() < effort && !search.finished()) search.step();
    gaps.push_back(100 * (static_cast<double>(search.record().height()) / bound - 1));
  }
  return gaps;
}

std::vector<std::string> tune(SearchParameters start, const Tuning& tuning,
                              const std::function<void(int)>& onStep) {
  SearchOptions options{.parameters = start};
  std::vector<Tuned> all = chosen(options.parameters, tuning.prefixes);
  Random random(tuning.seed);
  std::vector<double> signs(all.size());
  for (int step = 0; step < tuning.steps; ++step) {
    Instance job = drawTrainingJob(random);
    job.cutting.guillotine = tuning.guillotine;
    options.seed = random.next();
    for (double& sign : signs) sign = random.chance(0.5) ? 1 : -1;
    const auto gapWith = [&](double by) {
      for (std::size_t i = 0; i < all.size(); ++i)
        all[i].parameter.set(all[i].valueAt(all[i].logarithm + by * signs[i]));
      // The mean over the search's last part is less noisy than its end.
      return meanOf(gapsAfter(job, options, {tuning.effort / 2, tuning.effort * 3 / 4, tuning.effort}));
    };
    const double above = gapWith(kPerturbation);
    const double rise = std::clamp(above - gapWith(-kPerturbation), -kMostDifference, kMostDifference);
    const double gain = kFirstGain * (1 - 0.8 * step / tuning.steps);
    for (std::size_t i = 0; i < all.size(); ++i) {
      Tuned& tuned = all[i];
      tuned.logarithm = std::min(tuned.logarithm - gain * rise * signs[i], std::log(tuned.parameter.most));
      tuned.mean += (tuned.logarithm - tuned.mean) * 3 / (step + 3);
    }
    onStep(step + 1);
  }

  std::vector<std::string> assignments;
  for (const Tuned& tuned : all) {
    std::ostringstream text;
    text.precision(tuned.parameter.whole ? 15 : 2);
    text << tuned.parameter.name << '=' << tuned.valueAt(tuned.mean);
    assignments.push_back(text.str());
  }
  return assignments;
}

}  // namespace snugpack
