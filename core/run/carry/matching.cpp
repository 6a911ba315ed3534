#include "run/carry/matching.hpp"

#include <algorithm>
#include <map>
#include <string_view>
#include <tuple>

#include "problem/error.hpp"

namespace snugpack::carry {
namespace {

/// What two rows must share, beside their cut size and outline.
struct Likeness {
  bool material = false;
  bool label = false;
  bool demand = false;  ///< The quantity, and leave to turn.
};

/// Orders outlines, with no meaning but that equal ones come together.
struct OutlineKey {
  const std::vector<Ring>* rings;

  bool operator==(const OutlineKey& other) const { return *rings == *other.rings; }
  bool operator<(const OutlineKey& other) const {
    const auto byPoints = [](const Ring& a, const Ring& b) {
      return std::lexicographical_compare(
          a.begin(), a.end(), b.begin(), b.end(),
          [](const Vertex& p, const Vertex& q) { return p.x != q.x ? p.x < q.x : p.y < q.y; });
    };
    return std::lexicographical_compare(rings->begin(), rings->end(), other.rings->begin(),
                                        other.rings->end(), byPoints);
  }
};

auto keyOf(const Job& job, std::size_t row, Likeness likeness) {
  const Part& part = job.parts[row];
  const auto [w, h] = cutSizeOf(job, part);
  const auto textIf = [](bool counts, const std::string& text) {
    return counts ? std::string_view(text) : std::string_view();
  };
  return std::tuple(w, h, textIf(likeness.material, part.material), textIf(likeness.label, part.label),
                    likeness.demand ? part.quantity : 0, likeness.demand && job.mayRotate(part),
                    OutlineKey{&part.outline});
}

class Matcher {
 public:
  Matcher(const Job& before, const Job& job)
      : before_(before), job_(job), matching_(before.parts.size(), -1), taken_(job.parts.size()) {}

  void pairIfAlike(std::size_t old, std::size_t row, Likeness likeness) {
    if (matching_[old] >= 0 || taken_[row] || keyOf(before_, old, likeness) != keyOf(job_, row, likeness))
      return;
    matching_[old] = static_cast<std::int32_t>(row);
    taken_[row] = true;
  }

  /// Rows in their places first, and then the others in their order.
  void pairAll(Likeness likeness) {
    for (std::size_t row = 0; row < std::min(matching_.size(), taken_.size()); ++row)
      pairIfAlike(row, row, likeness);
    std::multimap<decltype(keyOf(job_, 0, likeness)), std::size_t> free;
    for (std::size_t row = 0; row < taken_.size(); ++row) {
      if (!taken_[row]) free.emplace(keyOf(job_, row, likeness), row);
    }
    for (std::size_t old = 0; old < matching_.size() && !free.empty(); ++old) {
      if (matching_[old] >= 0) continue;
      const auto found = free.lower_bound(keyOf(before_, old, likeness));
      if (found != free.end()) pairIfAlike(old, found->second, likeness);
      if (matching_[old] >= 0) free.erase(found);
    }
  }

  Matching result() && { return std::move(matching_); }

 private:
  const Job& before_;
  const Job& job_;
  Matching matching_;
  std::vector<bool> taken_;
};

}  // namespace

Matching matchParts(const Job& before, const Job& job, std::span<const std::int32_t> rows) {
  if (!rows.empty() && rows.size() != job.parts.size())
    throw InputError("Give one earlier row, or -1, for each part of the edited job.");
  Matcher matcher(before, job);
  for (std::size_t row = 0; row < rows.size(); ++row) {
    if (rows[row] >= 0 && rows[row] < std::ssize(before.parts)) matcher.pairIfAlike(rows[row], row, {});
  }
  if (!rows.empty()) return std::move(matcher).result();
  for (const bool material : {true, false}) {
    for (const bool label : {true, false}) {
      for (const bool demand : {true, false}) matcher.pairAll({material, label, demand});
    }
  }
  return std::move(matcher).result();
}

std::vector<std::int32_t> stockLike(const std::vector<Stock>& before, std::int32_t index,
                                    const std::vector<Stock>& stock, const std::string& material) {
  const Stock& old = before[index];
  std::vector<std::int32_t> entries = stockFor(stock, material);
  std::erase_if(entries, [&](std::int32_t other) {
    const Stock& entry = stock[other];
    return entry.w != old.w || entry.h != old.h || entry.cut != old.cut;
  });
  const auto likeness = [&](std::int32_t other) {
    const Stock& entry = stock[other];
    // An entry with pins comes first, since only the layout that holds them is valid on it.
    return std::tuple(!old.pinned.empty() && !entry.pinned.empty(), entry.id == old.id,
                      entry.owned == old.owned, entry.defects == old.defects, entry.label == old.label,
                      entry.cost == old.cost && entry.quantity == old.quantity, other == index, -other);
  };
  std::sort(entries.begin(), entries.end(),
            [&](std::int32_t a, std::int32_t b) { return likeness(b) < likeness(a); });
  return entries;
}

bool isRunKept(const GrainRun& run, const Job& job, const Matching& matching) {
  GrainRun renumbered = run;
  for (std::int32_t& part : renumbered.parts) part = matching[part];
  return std::find(job.runs.begin(), job.runs.end(), renumbered) != job.runs.end();
}

}  // namespace snugpack::carry
