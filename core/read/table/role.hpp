#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace snugpack::read {

/// What a column holds.
enum class Role : std::uint8_t {
  Skip,
  Width,
  Height,
  Length,
  Depth,
  Size,  ///< Both sides, as in 30x20.
  Quantity,
  Label,
  Rotate,
  Fixed,   ///< Yes forbids turning.
  Turned,  ///< In a list of placed pieces: yes if its sides are exchanged.
  Grain,
  Material,
  Thickness,
  Enabled,
  Unit,
  StripWidth,
  Kind,  ///< Tells parts from stock.
  Cost,
  X,
  Y,
  /// The banding of the four edges, in the order of `Edges`.
  Left,
  Right,
  Bottom,
  Top,
  WithBanding,  ///< No if the sizes are those to cut, and not the finished ones.
};

constexpr bool isOfBanding(Role role) {
  return role >= Role::Left;
}

constexpr bool isSide(Role role) {
  return role == Role::Width || role == Role::Height || role == Role::Length || role == Role::Depth;
}

/// The roles that the user has named, if any. Throws InputError unless they say where the sizes are.
std::vector<Role> rolesNamed(const std::vector<std::string>& names);

bool putsHeightFirst(std::vector<Role> roles);

struct RoleName {
  Role role;
  std::string_view keyword;    ///< The name that `rolesNamed` takes.
  std::string_view inWords{};  ///< Empty for a role that a user need not hear of.
  std::string_view alias{};
};
RoleName namesOf(Role role);

/// "width, height, quantity".
std::string describe(const std::vector<Role>& roles);

}  // namespace snugpack::read
