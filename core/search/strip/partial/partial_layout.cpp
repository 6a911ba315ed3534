#include "search/strip/partial/partial_layout.hpp"

#include <cassert>

#include "fill/beam/descent.hpp"

namespace snugpack {
namespace {

class Completion final : public Method {
 public:
  Completion(const Instance& instance, std::unique_ptr<PartialLayoutSource> source,
             const SearchParameters& parameters, std::uint64_t seed)
      : instance_(instance),
        parameters_(parameters.strip.completion),
        beamParameters_(parameters.beam),
        source_(std::move(source)),
        random_(seed) {}

  void step(Record& record) override {
    record.spend(1);
    if (!descent_) return awaitPartialLayout(record);
    if (descent_->least() >= record.height() || descent_->failuresInRow() > patience_) {
      patience_ = std::min(parameters_.mostPatience, patience_ + parameters_.patienceGrowth);
      descent_.reset();
    } else if (const auto top = descent_->step(record)) {
      offer(*top, record);
    }
  }

 private:
  void awaitPartialLayout(Record& record) {
    std::optional<PartialLayout> partial = source_->step(record);
    if (!partial) return;
    base_ = {partial->skyline.top(), std::move(partial->positions)};
    Load load = loadOf(instance_, partial->remaining, partial->skyline.segments());
    if (load.items.empty()) return offer({}, record);
    descent_.emplace(std::move(load), Growth::Upwards, beamParameters_, random_.next());
  }

  void offer(const Layout& top, Record& record) const {
    Layout layout = base_;
    layout.height = std::max(layout.height, top.height);
    layout.positions.insert(layout.positions.end(), top.positions.begin(), top.positions.end());
    assert(std::ssize(layout.positions) == instance_.pieceCount());
    record.offer(layout);
    record.spend(static_cast<Effort>(layout.positions.size()) / 4);
  }

  const Instance& instance_;
  CompletionParameters parameters_;
  BeamParameters beamParameters_;
  std::unique_ptr<PartialLayoutSource> source_;
  Random random_;
  Layout base_;
  std::optional<Descent> descent_;
  double patience_ = parameters_.firstPatience;
};

}  // namespace

std::unique_ptr<Method> makeCompletion(const Instance& instance, std::unique_ptr<PartialLayoutSource> source,
                                       const SearchParameters& parameters, std::uint64_t seed) {
  return std::make_unique<Completion>(instance, std::move(source), parameters, seed);
}

}  // namespace snugpack
