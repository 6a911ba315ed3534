#include "weights_file.hpp"

#include <cstdio>
#include <fstream>
#include <iomanip>
#include <stdexcept>

namespace snugpack {

void saveWeights(std::span<const float> weights, const std::string& heading, const std::string& path) {
  const std::string beside = path + ".tmp";
  std::ofstream file(beside);
  file << "# " << heading << " README.md describes them.\n";
  for (const float weight : weights) file << std::scientific << std::setprecision(8) << weight << '\n';
  file.close();
  if (!file.good() || std::rename(beside.c_str(), path.c_str()) != 0)
    throw std::runtime_error("Cannot write " + path);
}

}  // namespace snugpack
