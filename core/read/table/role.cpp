#include "role.hpp"

#include <array>

#include "../../problem/error.hpp"
#include "../text/text.hpp"
#include "../text/words.hpp"

namespace snugpack::read {
namespace {

constexpr std::array<RoleName, 17> kNames = {{
    {Role::Width, "w", "width", "width"},
    {Role::Height, "h", "height", "height|length"},
    {Role::Size, "size", "size"},
    {Role::Quantity, "quantity", "quantity", "qty"},
    {Role::Label, "label", "label"},
    {Role::Rotate, "rotate", "rotate"},
    {Role::Fixed, "oriented", "rotate"},
    {Role::Grain, "grain", "rotate"},
    {Role::Material, "material", "material"},
    {Role::Thickness, "thickness", "thickness"},
    {Role::Enabled, "enabled"},
    {Role::Unit, "unit", "unit"},
    {Role::StripWidth, "strip-width", "strip width"},
    {Role::X, "x"},
    {Role::Y, "y"},
    {Role::Turned, "turned"},
    {Role::Kind, "type"},
}};

}  // namespace

RoleName namesOf(Role role) {
  const auto known = findIf(kNames, [&](const RoleName& r) { return r.role == role; });
  // Only a header gives the roles of banding, and "skip" leaves it its say.
  return known != kNames.end() ? *known : RoleName{Role::Skip, isOfBanding(role) ? "skip" : "ignore"};
}

std::vector<Role> rolesNamed(const std::vector<std::string>& names) {
  std::vector<Role> roles;
  if (names.empty()) return roles;
  for (const std::string& name : names) {
    const std::string word = trim(name).empty() ? "skip" : foldWords(name);
    if (isOneOf(word, "skip|ignore")) {
      roles.push_back(Role::Skip);
      continue;
    }
    const auto known = findIf(
        kNames, [&](const RoleName& r) { return word == foldWords(r.keyword) || isOneOf(word, r.alias); });
    if (known == kNames.end()) {
      throw InputError(
          quote(name) +
          " is no role of a column. The roles are w, h, size, quantity, label, rotate, oriented, grain, "
          "material, thickness, enabled, unit, strip-width and skip.");
    }
    if (contains(roles, known->role)) throw InputError("Two columns have the role " + quote(name) + ".");
    roles.push_back(known->role);
  }
  const bool hasSize = contains(roles, Role::Size);
  if (contains(roles, Role::Width) ? hasSize || !contains(roles, Role::Height)
                                   : !hasSize && !contains(roles, Role::Height)) {
    throw InputError("The columns must include a width and a height, or else one size or a length.");
  }
  return roles;
}

bool putsHeightFirst(std::vector<Role> roles) {
  std::erase_if(roles, [](Role role) { return !isSide(role); });
  return roles.size() > 1 && (roles[0] == Role::Height || roles[0] == Role::Length) &&
         roles[1] == Role::Width;
}

std::string describe(const std::vector<Role>& roles) {
  std::string words;
  for (const Role role : roles)
    words.append(words.empty() ? "" : ", ").append(role == Role::Skip ? "skip" : namesOf(role).inWords);
  return words;
}

}  // namespace snugpack::read
