#include "trace/decoder_steps.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

namespace snugpack {
namespace {

/// A step looks at every unplaced piece, so a huge job gets fewer.
constexpr std::size_t kMostPiecesLookedAt = 20'000'000;

TieVerdict verdictOn(Size size, const Situation& situation, const Rules& rules) {
  const auto features =
      featuresOf(situation, splat(static_cast<float>(size.w)), splat(static_cast<float>(size.h)));
  const float output = rules.scorerTwo->scores(features)[0];
  return {featuresOf(situation, Length{size.w}, Length{size.h}), output,
          rules.levels > 0 ? std::trunc(output * static_cast<float>(rules.levels)) : output};
}

Decider deciderOf(const DecoderStep& step) {
  if (step.byScore[step.candidates.front().score] == 1) return Decider::ScorerOne;
  std::size_t asGood = 0;
  for (const TieVerdict& tie : step.verdicts) asGood += tie.level == step.verdicts[step.chosen].level ? 1 : 0;
  if (asGood == step.verdicts.size()) return Decider::Sequence;
  return asGood == 1 ? Decider::ScorerTwo : Decider::ScorerTwoThenSequence;
}

DecoderStep nextStepOf(const PlainDecoder& decoder, const Rules& rules) {
  const Situation situation = decoder.situation();
  DecoderStep step;
  step.skyline = decoder.skyline().segments();
  step.gap = situation.gap;

  const std::vector<PlainDecoder::Candidate> ties = decoder.ties();
  if (ties.size() > 1) {
    for (const auto& tie : ties) step.verdicts.push_back(verdictOn(tie.size, situation, rules));
  }
  const std::vector<PlainDecoder::Candidate> all = decoder.candidates();
  const PlainDecoder::Candidate choice = decoder.choice();
  const std::size_t listed = std::max(kMostTracedCandidates, ties.size());
  for (int score = choice.score; score >= 0; --score) {
    for (const auto& candidate : all) {
      if (candidate.score != score) continue;
      ++step.byScore[score];
      if (candidate.index == choice.index && candidate.turned == choice.turned)
        step.chosen = step.candidates.size();
      if (step.candidates.size() < listed) step.candidates.push_back(candidate);
    }
  }
  step.decider = deciderOf(step);
  return step;
}

}  // namespace

std::vector<DecoderStep> decoderSteps(const Instance& instance, const Sequence& sequence, const Rules& rules,
                                      const Layout& layout) {
  const std::size_t count =
      std::min({sequence.size(), kMostTracedSteps, kMostPiecesLookedAt / sequence.size()});
  PlainDecoder decoder(instance, sequence, rules);
  std::vector<DecoderStep> steps;
  std::vector<Gap> givenUp;
  for (std::size_t index = 0; index < count; ++index) {
    DecoderStep& step = steps.emplace_back(nextStepOf(decoder, rules));
    step.givenUp = std::exchange(givenUp, decoder.place(step.candidates.at(step.chosen)));
    if (decoder.layout().positions.back() != layout.positions.at(index))
      throw std::logic_error("snugpack withheld a trace that is not the layout's. Please report this job.");
  }
  return steps;
}

}  // namespace snugpack
