#include "key_checker.hpp"

#include "../text/text.hpp"
#include "../text/words.hpp"

namespace snugpack::read {
namespace {

/// The least number of letters to add, drop, change or swap with a neighbour.
std::size_t editDistance(std::string_view a, std::string_view b) {
  std::vector cost(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      cost[i][j] = i == 0 || j == 0 ? i + j
                                    : std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1,
                                                cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      const bool swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
      if (swapped) cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
    }
  }
  return cost.back().back();
}

bool resembles(std::string_view written, const Key& key) {
  std::string letters = foldWords(excerpt(written));
  std::erase(letters, ' ');
  const std::size_t slips = key.name.size() < 4 ? 0 : key.name.size() < 7 ? 1 : 2;
  return isOneOf(letters, key.aliases) || isOneOf(letters, key.lookalikes) ||
         editDistance(letters, key.name) <= slips;
}

/// A size may be given by side.
bool isOfKind(const Json& value, Json::Kind kind) {
  return value.is(kind) || (kind == Json::Kind::Number && value.is(Json::Kind::Object));
}

}  // namespace

void KeyChecker::sortInto(std::span<const Json*> found, const Json& object, std::span<const Key> all) {
  const auto isLater = [&](const Key& key) { return key.since > version_; };
  const std::span<const Key> keys = all.first(findIf(all, isLater) - all.begin());
  for (const Json& member : object.members()) {
    const auto isNamed = [&](const Key& key) {
      return key.name == member.key() && (!isLater(key) || (version_ == 2 && key.kindInVersionTwo &&
                                                            isOfKind(member, *key.kindInVersionTwo)));
    };
    auto key = findIf(all, isNamed);
    if (key == all.end()) {
      key = findIf(all, [&](const Key& k) { return !isLater(k) && isOneOf(member.key(), k.aliases); });
      // A part may well have both a name and a label.
      if (key == all.end() || (isOneOf(key->name, "label|unit") && object.find(key->name) != nullptr)) {
        leaveOut(member, key == all.end() ? keys : std::span<const Key>());
        continue;
      }
    }
    const Json*& slot = found[static_cast<std::size_t>(key - all.begin())];
    if (slot != nullptr)
      member.fail(quote(slot->key()) + " and " + quote(member.key()) + " both give " + quote(key->name) +
                  ". Remove one.");
    if (!member.is(Json::Kind::Null)) slot = &member;
  }
}

void KeyChecker::note(std::vector<std::string>& notes) const {
  Mentions names;
  for (const std::string& key : unknown_) names.add(quote(key));
  if (!names.empty()) notes.push_back("Left out, as unknown: the " + names.after("key") + ".");
}

void KeyChecker::leaveOut(const Json& member, std::span<const Key> similar) {
  constexpr std::size_t kMostUnknown = 100;
  if (contains(unknown_, member.key())) return;
  for (const Key& key : similar) {
    if (resembles(member.key(), key))
      member.fail("Unknown key " + quote(member.key()) + ". Did you mean " + quote(key.name) + "?");
  }
  if (unknown_.size() == kMostUnknown)
    member.fail("Too many unknown keys: this is not a job.", "unknown-format");
  unknown_.push_back(member.key());
}

}  // namespace snugpack::read
