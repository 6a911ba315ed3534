#include "search/strip/opening.hpp"

#include "paper/decoder/starting_orders.hpp"
#include "paper/rsra.hpp"

namespace snugpack {
namespace {

class Opening final : public Method {
 public:
  Opening(const Instance& instance, const Rules& rules, int first, int count)
      : instance_(instance), decoder_(makeDecoder(instance, rules)), next_(first), end_(first + count) {}

  void step(Record& record) override {
    const auto order = static_cast<StartingOrder>(next_++);
    record.offer(decoder_->decode(startingOrder(instance_, order, *decoder_)));
    record.spend(startingOrderCost(instance_, order) + instance_.pieceCount());
  }

  bool exhausted() const override { return next_ == end_; }

 private:
  const Instance& instance_;
  std::unique_ptr<Decoder> decoder_;
  int next_;
  int end_;
};

}  // namespace

std::unique_ptr<Method> makeOpening(const Instance& instance, const SearchOptions& options) {
  return std::make_unique<Opening>(instance, rulesFor(options.forRsra()), options.lane % kStartingOrders,
                                   options.lane == 0 ? kStartingOrders : 1);
}

}  // namespace snugpack
