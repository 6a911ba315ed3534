#include "fill/beam/prices.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "fill/beam/bin.hpp"
#include "support/rough_log2.hpp"

namespace snugpack {
namespace {

/// For an exponent below 1, by square roots: unlike std::pow, they are the same on every platform.
double power(double base, double exponent) {
  double result = 1;
  for (int digit = 0; digit < 7; ++digit) {
    base = std::sqrt(base);
    exponent *= 2;
    if (exponent < 1) continue;
    result *= base;
    exponent -= 1;
  }
  return result;
}

double firstPrice(const Item& item, const PriceParameters& parameters) {
  const double ratio = real(std::max(item.w, item.h)) / real(std::min(item.w, item.h));
  return areaOf(item) * power(real(item.w), parameters.widthPower) *
         power(real(item.h), parameters.heightPower) * power(ratio, parameters.ratioPower);
}

}  // namespace

Prices::Prices(const std::vector<Item>& items, const PriceParameters& parameters) : parameters_(parameters) {
  for (const Item& item : items) {
    counts_.push_back(item.count);
    area_ += areaOf(item) * item.count;
    pieces_ += item.count;
    learnt_.push_back(firstPrice(item, parameters));
  }
  rescale();
  first_ = learnt_;
  const double side = std::sqrt(area_ / pieces_);
  for (const Item& item : items) {
    const auto bounded = [](double value) { return static_cast<float>(std::clamp(value, -3.0, 3.0) / 4); };
    const double w = roughLog2(real(item.mayTurn ? std::max(item.w, item.h) : item.w) / side);
    const double h = roughLog2(real(item.mayTurn ? std::min(item.w, item.h) : item.h) / side);
    traits_.push_back({bounded(w), bounded(h), bounded(std::abs(w - h)), bounded(std::abs(w + h))});
  }
}

void Prices::learn(const std::vector<std::int32_t>& leftOut) {
  assert(leftOut.size() == learnt_.size());
  for (std::size_t i = 0; i < learnt_.size(); ++i) {
    const double share =
        std::min(1.0, static_cast<double>(leftOut[i]) / std::min(counts_[i], parameters_.manyLeftOut));
    learnt_[i] += share * (parameters_.gainOfOwn * learnt_[i] + parameters_.gainOfMean * area_ / pieces_ +
                           parameters_.gainOfFirst * first_[i]);
    learnt_[i] += parameters_.forgetting * (first_[i] - learnt_[i]);
  }
  rescale();
}

const std::vector<double>& Prices::quote(double scale, Random& random, const Advice& advice) {
  const double noise = 1 + parameters_.noise * advice.factor(Adjustment::PriceNoise);
  quoted_ = learnt_;
  double total = 0;
  for (std::size_t i = 0; i < quoted_.size(); ++i) {
    const auto [w, h, ratio, size] = traits_[i];
    quoted_[i] *=
        jitter(random, noise) * Advice::factorOf(w * advice.logFactor(Adjustment::PriceOfWidth) +
                                                 h * advice.logFactor(Adjustment::PriceOfHeight) +
                                                 ratio * advice.logFactor(Adjustment::PriceOfRatio) +
                                                 size * advice.logFactor(Adjustment::PriceOfSize));
    total += quoted_[i] * counts_[i];
  }
  for (double& price : quoted_) price *= scale * area_ / total;
  return quoted_;
}

void Prices::rescale() {
  double total = 0;
  for (std::size_t i = 0; i < learnt_.size(); ++i) total += learnt_[i] * counts_[i];
  for (double& price : learnt_) price *= area_ / total;
}

}  // namespace snugpack
