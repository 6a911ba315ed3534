# WebAssembly's own exceptions cost nothing until one is thrown. With -fexceptions, every call that may throw
# would go through JavaScript. Every engine that has SIMD has the other features.
set(features -msimd128 -fwasm-exceptions -msign-ext -mnontrapping-fptoint -mbulk-memory)
# Engines unroll loops themselves. Pairs of doubles or of 64-bit numbers that the compiler packs into vectors
# were measured to be slower than apart.
add_compile_options(${features} -fno-unroll-loops -fno-slp-vectorize)
include_directories(../core)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/*.cpp)
# Workers take the place of threads.
list(FILTER sources EXCLUDE REGEX "/core/(cli/[^/]*|run/solve.cpp)$")

# What runs once for a file is compiled for size, and all the rest for speed.
set(once "/core/(edit|explain|link|read|write)/")
set(edge_sources ${sources})
list(FILTER edge_sources INCLUDE REGEX ${once})
list(FILTER sources EXCLUDE REGEX ${once})
add_library(snugpack_search OBJECT ${sources})
snugpack_unite_folders(snugpack_search)
include(../cmake/weights.cmake)

add_executable(snugpack_wasm bindings.cpp ${edge_sources})
snugpack_unite_folders(snugpack_wasm)
set_target_properties(snugpack_wasm PROPERTIES OUTPUT_NAME snugpack)
# Emscripten's -Oz would forbid all inlining, even that which makes code smaller.
target_compile_options(snugpack_wasm PRIVATE -Oz -sINLINING_LIMIT=0)
target_link_libraries(snugpack_wasm PRIVATE snugpack_search)
target_link_options(
  snugpack_wasm PRIVATE ${features} --bind --no-entry -sMODULARIZE -sEXPORT_ES6 -sALLOW_MEMORY_GROWTH -sFILESYSTEM=0
  # Beyond this, Binaryen takes longer than any file does, and gains no speed.
  -O1 -Wl,--strip-debug,--compress-relocations
  # Cut trees are walked by recursion, and later releases of Emscripten give only 64 kB.
  -sTOTAL_STACK=5MB
  # The worker is handed a compiled module, so the glue loads nothing, under Node too.
  -sENVIRONMENT=web,worker $<$<VERSION_LESS:${EMSCRIPTEN_VERSION},4>:-sUSE_ES6_IMPORT_META=0>
  # No eval, for a strict Content-Security-Policy.
  -sDYNAMIC_EXECUTION=0)
