#include "problem/rank.hpp"

#include <algorithm>
#include <cstring>

namespace snugpack {
namespace {

/// Of a number of 0 or more in its shortest form: the count of its whole digits comes first.
std::string lowFirst(const std::string& decimal) {
  return static_cast<char>('0' + std::min(decimal.find('.'), decimal.size())) + decimal + ' ';
}

std::string highFirst(const std::string& decimal) {
  std::string key = lowFirst(decimal);
  for (char& character : key) character = static_cast<char>(' ' + '~' - character);
  return key;
}

/// IEEE 754 doubles sort as their bits do, once the negative ones are inverted and put below the others.
std::string lowFirst(double number) {
  constexpr std::uint64_t kSign = std::uint64_t{1} << 63U;
  std::uint64_t bits = 0;
  std::memcpy(&bits, &number, sizeof bits);
  return lowFirst(std::to_string(number < 0 ? ~bits : bits | kSign));
}

}  // namespace

std::string rankOf(const Tally& tally) {
  const std::string offcut = highFirst(tally.largestOffcut.toString());
  const std::string work = lowFirst(tally.netWork);
  return lowFirst(tally.unplacedArea.toString()) + lowFirst(tally.cost.toString()) +
         lowFirst(tally.stockArea.toString()) +
         (tally.prefer == Preference::Offcut ? offcut + work : work + offcut) +
         lowFirst(std::to_string(tally.layouts)) + lowFirst(std::to_string(tally.cuts));
}

std::string rankOf(const MaterialBound& bound) {
  return highFirst(bound.cost.toString()) + highFirst(bound.length.toString());
}

}  // namespace snugpack
