#include "bounds/exact/column_search.hpp"

#include <algorithm>
#include <cassert>
#include <tuple>

#include "support/rebuild_check.hpp"

namespace snugpack {

ColumnSearch::ColumnSearch(Length width, std::vector<Piece> pieces)
    : width_(width), pieces_(std::move(pieces)), x_(pieces_.size(), kUnplaced), frames_(pieces_.size() + 1) {
  std::vector<Length> lines;
  lines.reserve(pieces_.size());
  for (const Piece& piece : pieces_) lines.push_back(piece.y);
  std::sort(lines.begin(), lines.end());
  lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
  // Pieces that share a row share one in which a piece starts.
  const auto bandAt = [&](Length y) {
    return static_cast<std::size_t>(std::lower_bound(lines.begin(), lines.end(), y) - lines.begin());
  };
  owed_.assign(lines.size(), 0);
  Effort covered = 0;
  for (const Piece& piece : pieces_) {
    reach_.push_back({bandAt(piece.y), bandAt(piece.y + piece.h)});
    for (std::size_t band = reach_.back().first; band < reach_.back().end; ++band, ++covered)
      owed_[band] += piece.w;
  }
  nodeEffort_ += (covered + 2 * static_cast<Effort>(pieces_.size())) / 25;
  frames_[0].edge.assign(lines.size(), 0);
  listChoices();
}

ColumnSearch::State ColumnSearch::advance(Effort& budget) {
  while (depth_ < pieces_.size()) {
    if (budget <= 0) return State::Searching;
    std::vector<Choice>& choices = frames_[depth_].choices;
    if (choices.empty()) {
      if (depth_ == 0) return State::Impossible;
      lift(frames_[depth_--].taken.piece);
      continue;
    }
    place(choices.back());
    choices.pop_back();
    SNUGPACK_CHECK_REBUILD(agreesWithPlaces());
    listChoices();
    budget -= nodeEffort_;
  }
  assert(std::count(owed_.begin(), owed_.end(), 0) == std::ssize(owed_));
  return State::Found;
}

void ColumnSearch::place(const Choice& choice) {
  Frame& next = frames_[depth_ + 1];
  next.edge = frames_[depth_++].edge;
  next.taken = choice;
  x_[choice.piece] = choice.x;
  for (std::size_t band = reach_[choice.piece].first; band < reach_[choice.piece].end; ++band) {
    assert(next.edge[band] <= choice.x && choice.x + pieces_[choice.piece].w <= width_);
    next.edge[band] = choice.x + pieces_[choice.piece].w;
    owed_[band] -= pieces_[choice.piece].w;
  }
}

void ColumnSearch::lift(std::size_t piece) {
  x_[piece] = kUnplaced;
  for (std::size_t band = reach_[piece].first; band < reach_[piece].end; ++band)
    owed_[band] += pieces_[piece].w;
}

/// For assertions: whether each band's edge, and the width that it is owed, are those that the places give.
bool ColumnSearch::agreesWithPlaces() const {
  std::vector<Length> edge(owed_.size());
  std::vector<Length> owed(owed_.size());
  for (std::size_t piece = 0; piece < pieces_.size(); ++piece) {
    for (std::size_t band = reach_[piece].first; band < reach_[piece].end; ++band) {
      if (x_[piece] == kUnplaced) {
        owed[band] += pieces_[piece].w;
      } else {
        edge[band] = std::max(edge[band], x_[piece] + pieces_[piece].w);
      }
    }
  }
  return edge == frames_[depth_].edge && owed == owed_;
}

void ColumnSearch::listChoices() {
  Frame& frame = frames_[depth_];
  frame.choices.clear();
  earliest_.assign(owed_.size(), width_);
  Length firstEnd = width_ + 1;
  for (std::size_t piece = 0; piece < pieces_.size(); ++piece) {
    if (x_[piece] != kUnplaced) continue;
    const auto [first, end] = reach_[piece];
    Length x = 0;
    for (std::size_t band = first; band < end; ++band) x = std::max(x, frame.edge[band]);
    firstEnd = std::min(firstEnd, x + pieces_[piece].w);
    const bool inOrder = std::tie(x, piece) >= std::tie(frame.taken.x, frame.taken.piece);
    const bool repeats = piece > 0 && x_[piece - 1] == kUnplaced && pieces_[piece - 1] == pieces_[piece];
    if (inOrder && !repeats) frame.choices.push_back({x, piece});
    // A piece whose turn has passed can only come to rest against one that is not placed yet.
    const Length least = inOrder ? x : frame.taken.x + 1;
    for (std::size_t band = first; band < end; ++band) earliest_[band] = std::min(earliest_[band], least);
  }
  for (std::size_t band = 0; band < owed_.size(); ++band) {
    if (earliest_[band] + owed_[band] > width_) frame.choices.clear();
  }
  // Past `firstEnd` a gap would be left that some piece could move into whole.
  std::erase_if(frame.choices, [=](const Choice& choice) { return choice.x >= firstEnd; });
  std::sort(frame.choices.begin(), frame.choices.end(),
            [](const Choice& a, const Choice& b) { return std::tie(a.x, a.piece) > std::tie(b.x, b.piece); });
}

}  // namespace snugpack
