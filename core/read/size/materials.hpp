#pragma once

#include <map>

#include "part_list.hpp"

namespace snugpack::read {

/// One strip or sheet is of one material and one thickness. To name none is to be of another material.
class Materials {
 public:
  Materials(const ReadOptions& options, Draft& draft)
      : wanted_(options.material.value_or("")), draft_(draft) {}

  /// The material's number, if the user takes its parts.
  std::optional<std::size_t> take(const Material& material, int line);
  /// After the last part. Asks, if there are several, they cannot be `apart`, and the user has not chosen.
  void choose(bool apart);

  /// For the job: "Oak 18 mm", in one spelling. Empty unless materials are kept apart, as bars always are.
  std::string nameOf(std::size_t number) const { return number < seen_.size() ? seen_[number].name : ""; }
  /// The names of those that stock of this material may serve. Sets `onlyAlike` if it passes one over
  /// whose name is merely like its own, as "Oak" is like "Oak veneer MDF".
  std::vector<std::string> servedBy(const Material& stock, bool& onlyAlike) const;
  /// Of those that have one.
  std::vector<std::string> names(bool ofBars) const;

 private:
  struct Seen {
    Material material;
    int line;
    bool taken;
    std::string name{};
  };

  bool isWanted(const Material& material) const;
  std::string choiceFor(const Material& material) const;
  bool varies(std::string Material::*field) const;

  std::string wanted_;
  Draft& draft_;
  std::map<std::string, std::size_t> numbers_;
  std::vector<Seen> seen_;
};

}  // namespace snugpack::read
