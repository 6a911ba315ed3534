#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "json.hpp"

namespace snugpack::read {

struct Key {
  std::string_view name;
  std::string_view aliases = {};     ///< Mean the same, as other programs write it.
  std::string_view lookalikes = {};  ///< May or may not mean the same.
  int since = 1;                     ///< In an earlier version it is as unknown as any other, unless:
  std::optional<Json::Kind> kindInVersionTwo{};  ///< There it counts by its exact name, with such a value.

  bool isCalled(std::string_view key) const { return key == name || isOneOf(key, aliases); }
};

/// Sorts an object's members by key. A key that looks misspelt is refused, and any other is noted.
class KeyChecker {
 public:
  explicit KeyChecker(int version) : version_(version) {}

  /// The keys are in the order of their versions. A member that is absent or null gives a null pointer.
  template <std::size_t Count>
  std::array<const Json*, Count> sort(const Json& object, const std::array<Key, Count>& keys) {
    std::array<const Json*, Count> found{};
    sortInto(found, object, keys);
    return found;
  }

  void note(std::vector<std::string>& notes) const;

 private:
  void sortInto(std::span<const Json*> found, const Json& object, std::span<const Key> all);
  void leaveOut(const Json& member, std::span<const Key> similar);

  int version_;
  std::vector<std::string> unknown_;
};

}  // namespace snugpack::read
