#pragma once

#include <snugpack_version.hpp>
#include <string>

namespace snugpack {

/// Such as "snugpack 1.2.3". The build takes the version from package.json.
inline std::string nameAndVersion() {
  return "snugpack " SNUGPACK_VERSION;
}

}  // namespace snugpack
