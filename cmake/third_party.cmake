# The header-only libraries are linked into one folder of the build, which is all that the compiler is shown:
# /usr/include itself must never be on Emscripten's path.
set(SNUGPACK_THIRD_PARTY ${PROJECT_BINARY_DIR}/third_party)
file(MAKE_DIRECTORY ${SNUGPACK_THIRD_PARTY}/third_party)
include_directories(SYSTEM ${SNUGPACK_THIRD_PARTY})

# Makes the library that has FOLDER/HEADER, from the Debian package PACKAGE, visible under the name LINK.
function(snugpack_use_headers folder header package link)
  find_path(SNUGPACK_${folder}_PARENT ${folder}/${header} PATHS /usr/include /usr/local/include
            NO_CMAKE_FIND_ROOT_PATH)
  if(NOT SNUGPACK_${folder}_PARENT)
    message(FATAL_ERROR "${folder}/${header} was not found. On Debian, install ${package}.")
  endif()
  file(CREATE_LINK ${SNUGPACK_${folder}_PARENT}/${folder} ${SNUGPACK_THIRD_PARTY}/${link} SYMBOLIC)
endfunction()

snugpack_use_headers(nlohmann json.hpp nlohmann-json3-dev nlohmann)
snugpack_use_headers(utf8cpp utf8.h libutfcpp-dev utf8cpp)
snugpack_use_headers(tiny_dnn network.h tiny-dnn tiny_dnn)
# Debian's tiny-dnn needs these without saying so.
snugpack_use_headers(cereal cereal.hpp libcereal-dev cereal)
snugpack_use_headers(stb stb_image.h libstb-dev third_party/stb)
