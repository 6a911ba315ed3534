#include "nest/overlap/arrangement.hpp"

#include <algorithm>
#include <cassert>

#include "support/rebuild_check.hpp"

namespace snugpack::nest {
namespace {

/// A weight below this is forgotten, and none grows beyond the other.
constexpr float kFadedWeight = 1.02F;
constexpr float kMostWeight = 1e15F;
constexpr double kBandsInPiece = 16;

}  // namespace

void Arrangement::reset(const std::vector<Bin>& bins, const std::vector<Pose>& poses) {
  upkeep_ = effort() - occupancy_.effort();
  looks_ = 0;
  bins_ = bins;
  poses_ = poses;
  double overhang = 0;
  for (const Figure& figure : shapes_.figures()) overhang = std::max(overhang, 3 * figure.radius);
  std::vector<Pose> all = poses;
  std::array<std::int32_t, 2> size{};
  firstRows_.clear();
  for (const Bin& bin : bins) {
    firstRows_.push_back(size[1]);
    auto rows = static_cast<std::int32_t>(bin.h / kCellsInRow);
    for (const auto& [figure, x, row, turn] : bin.obstacles) {
      all.push_back(
          {shapes_.turnsOf(figure).first + turn, static_cast<std::int32_t>(firstRows_.size()) - 1, x, row});
      const Slab& box = shapes_.withRasters(all.back().shape).rows.box;
      firstRows_.back() = std::max(firstRows_.back(), size[1] - row - box.firstRow);
      rows = std::max(rows, row + box.endRow);
    }
    size = {std::max(size[0], static_cast<std::int32_t>(bin.w + overhang)),
            firstRows_.back() + rows + static_cast<std::int32_t>(overhang / kCellsInRow) + 4};
  }
  const auto band = static_cast<std::int32_t>(shapes_.typicalSize() / kBandsInPiece);
  index_.reset(all.size(), size, {band, band / kCellsInRow});
  occupancy_.reset(size);
  bodies_.clear();
  for (const Pose& pose : all) {
    bodies_.push_back(bodyOf(pose));
    index_.move(bodies_.size() - 1, {}, bodies_.back().extent);
    paint(bodies_.back(), 1);
  }
  contacts_.resize(all.size());
  for (auto& contacts : contacts_) contacts.clear();
  weights_.assign(all.size(), 1);
  for (std::int32_t piece = 0; piece < std::ssize(poses); ++piece) findContacts(piece);
  upkeep_ += 10 * std::ssize(all);
}

void Arrangement::lift(std::int32_t piece) {
  lifted_ = piece;
  paint(bodies_[piece], -1);
  for (const Contact& contact : contacts_[piece]) weights_[contact.other] = contact.weight;
}

void Arrangement::put(const Pose& pose) {
  assert(pose.x >= 0 && pose.x <= reachOf(shapes_[pose.shape], bins_[pose.bin]).x);
  assert(pose.row >= 0 && pose.row <= reachOf(shapes_[pose.shape], bins_[pose.bin]).row);
  const std::int32_t piece = lifted_;
  for (const Contact& contact : contacts_[piece]) weights_[contact.other] = 1;
  const Body body = bodyOf(pose);
  paint(body, 1);
  if (pose == poses_[piece]) return;
  for (Contact& contact : contacts_[piece]) {
    if (contact.loss == 0) continue;
    contact.loss = 0;
    setLoss(contact.other, piece, 0);
  }
  index_.move(piece, bodies_[piece].extent, body.extent);
  bodies_[piece] = body;
  poses_[piece] = pose;
  findContacts(piece);
  upkeep_ += 4;
  SNUGPACK_CHECK_REBUILD(isConsistent(piece));
}

void Arrangement::setLoss(std::int32_t piece, std::int32_t other, float loss) {
  std::vector<Contact>& contacts = contacts_[piece];
  const auto found = std::find_if(contacts.begin(), contacts.end(),
                                  [&](const Contact& contact) { return contact.other == other; });
  (found == contacts.end() ? contacts.emplace_back(Contact{other}) : *found).loss = loss;
}

void Arrangement::findContacts(std::int32_t piece) {
  const Body& body = bodies_[piece];
  ++looks_;
  index_.forEachNear(body.extent, [&](std::int32_t other) {
    if (other == piece || !body.extent.meets(bodies_[other].extent)) return true;
    if (const float loss = lossOf(body, bodies_[other]); loss > 0) {
      setLoss(piece, other, loss);
      setLoss(other, piece, loss);
    }
    return true;
  });
}

bool Arrangement::overlaps(std::int32_t piece) const {
  return std::any_of(contacts_[piece].begin(), contacts_[piece].end(),
                     [](const Contact& contact) { return contact.loss > 0; });
}

double Arrangement::loss() const {
  double twice = 0;
  for (const auto& contacts : contacts_) {
    for (const Contact& contact : contacts) twice += contact.loss;
  }
  return twice / 2;
}

void Arrangement::adjustWeights() {
  float worst = 0;
  for (const auto& contacts : contacts_) {
    for (const Contact& contact : contacts) worst = std::max(worst, contact.loss);
  }
  const auto least = static_cast<float>(parameters_.leastGrowth);
  const auto range = static_cast<float>(parameters_.mostGrowth - parameters_.leastGrowth);
  const auto fading = static_cast<float>(parameters_.fading);
  for (auto& contacts : contacts_) {
    for (Contact& contact : contacts) {
      const float factor = contact.loss > 0 ? least + range * contact.loss / worst : fading;
      contact.weight = std::min(contact.weight * factor, kMostWeight);
    }
    std::erase_if(contacts,
                  [](const Contact& contact) { return contact.loss == 0 && contact.weight < kFadedWeight; });
  }
  upkeep_ += 1 + std::ssize(contacts_) / 2;
}

bool Arrangement::isConsistent(std::int32_t piece) {
  const Body body = bodyOf(poses_[piece]);
  const auto keptLoss = [&](std::int32_t one, std::int32_t other) {
    const auto found = std::find_if(contacts_[one].begin(), contacts_[one].end(),
                                    [&](const Contact& contact) { return contact.other == other; });
    return found == contacts_[one].end() ? 0 : found->loss;
  };
  for (std::int32_t other = 0; other < std::ssize(bodies_); ++other) {
    const bool mayOverlap = other != piece && body.extent.meets(bodies_[other].extent);
    const bool overlap =
        mayOverlap && gauge_.overlap(body.shape, bodies_[other].shape, bodies_[other].x - body.x,
                                     bodies_[other].row - body.row);
    if (overlap != (keptLoss(piece, other) > 0) || keptLoss(piece, other) != keptLoss(other, piece))
      return false;
  }
  return true;
}

}  // namespace snugpack::nest
