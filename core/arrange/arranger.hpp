#pragma once

#include <array>
#include <memory>
#include <optional>

#include "arrange/pass.hpp"
#include "arrange/rearranging.hpp"
#include "arrange/relaxation.hpp"

namespace snugpack::arrange {

/// An arrangement with what it means.
struct Finding {
  Arrangement arrangement;
  Outlay outlay;
  Plan plan;
  Tally tally;
};

/// The search of an Inventory. It shares its time among the ordinary search on free panels, ruin and recreate
/// on the real stock, and the provers on the relaxation. Its course does not depend on how it is sliced.
class Arranger {
 public:
  /// Both must outlive it. With no relaxation, it proves only what the fixed pieces cost.
  Arranger(const Inventory& inventory, const Relaxation* relaxation, const SearchOptions& options);

  /// The first gives an arrangement that adds to the fixed pieces as little as is quickly found.
  void step();
  bool finished() const { return phase_ == Phase::Done; }
  Effort effort() const { return effort_; }

  /// Null before the first step or offer.
  const std::shared_ptr<const Finding>& best() const { return best_; }
  std::int64_t revision() const { return revision_; }

  /// Each keeps what is better than the best.
  void offer(Arrangement arrangement);
  void offer(std::shared_ptr<const Finding> finding);

  const MaterialBound& bound() const { return bound_; }
  std::int64_t boundRevision() const { return boundRevision_; }
  void raiseBound(const MaterialBound& proved);

  /// What another lane has reached.
  void learn(const Tally& reached);

  bool isProved() const { return best_ && meetsBound(best_->tally); }

 private:
  enum class Phase { Start, Open, Tidying, Polishing, Done };
  enum Method : std::uint8_t { kImproving, kAfresh, kRearranging, kBounding, kMethods };

  /// A pass, and when its arrangement was last looked at.
  struct Slot {
    std::unique_ptr<Pass> pass;
    std::int64_t revisionSeen = 0;
    Effort sinceSeen = 0;
    std::int64_t rounds = 0;
  };

  void start();
  Arrangement runThrough(std::unique_ptr<Pass> pass);
  void advancePhase();
  double shareOf(Method method) const;
  void stepSlot(Slot& slot);
  void improve();
  void placeAfresh();
  void rearrange();
  void prove();
  Pass::Settings settingsWith(Effort patience);
  bool meetsBound(const Tally& tally) const;

  const Inventory& inventory_;
  const Relaxation* relaxation_;
  SearchOptions options_;
  Random random_;
  Phase phase_ = Phase::Start;
  Effort effort_ = 0;
  Effort endOfTidying_ = 0;
  std::array<double, kMethods> due_{};  ///< Each method's effort, divided by its share. The least goes next.
  bool hasChoiceOfPanels_ = false;

  std::shared_ptr<const Finding> best_;
  std::int64_t revision_ = 0;
  MaterialBound bound_;
  std::int64_t boundRevision_ = 0;
  std::optional<Tally> rival_;

  Slot improving_;
  Slot afresh_;
  Outlay improvedFrom_;  ///< The least that the improving pass knows of.
  Rearranging rearranging_;
  std::optional<Outlay> rearrangedFrom_;
  std::optional<Search> prover_;
};

}  // namespace snugpack::arrange
