# WebAssembly's own exceptions cost nothing until one is thrown. With -fexceptions, every call that may throw
# would go through JavaScript. Every engine that has SIMD has the other two features.
set(features -msimd128 -fwasm-exceptions -msign-ext -mnontrapping-fptoint)
# Emscripten's -Os and -Oz would forbid even the inlining that makes code smaller.
add_compile_options(${features} -sINLINING_LIMIT=0 -include ${CMAKE_CURRENT_SOURCE_DIR}/small_sort.hpp)
include_directories(../core)

add_executable(snugpack_wasm bindings.cpp copying.cpp no_streams.cpp)
set_source_files_properties(copying.cpp PROPERTIES COMPILE_OPTIONS "-Os;-fno-builtin;-fno-vectorize")
set_target_properties(snugpack_wasm PROPERTIES OUTPUT_NAME snugpack)
target_compile_options(snugpack_wasm PRIVATE -Oz)
target_link_options(
  snugpack_wasm PRIVATE ${features} --bind --no-entry -sMODULARIZE -sEXPORT_ES6 -sALLOW_MEMORY_GROWTH -sFILESYSTEM=0
  -Oz --profiling-funcs
  # A long function compresses better apart than inside its one caller.
  -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=15,--merge-similar-functions
  -Wl,--wrap=_ZNSt3__26localeC1Ev,--wrap=memcpy,--wrap=memmove,--wrap=memset
  # The worker is handed a compiled module, so the glue loads nothing, under Node too.
  -sENVIRONMENT=web,worker -sUSE_ES6_IMPORT_META=0
  # No eval, for a strict Content-Security-Policy.
  -sDYNAMIC_EXECUTION=0)

# The functions keep their names until here. Ordered by them, the instances of a template lie together, which
# compresses better.
find_program(SNUGPACK_WASM_OPT wasm-opt HINTS ${EMSCRIPTEN_ROOT_PATH}/../bin NO_CMAKE_FIND_ROOT_PATH REQUIRED)
add_custom_command(
  TARGET snugpack_wasm POST_BUILD
  COMMAND ${SNUGPACK_WASM_OPT} snugpack.wasm -o snugpack.wasm --enable-simd --enable-exception-handling
          --enable-sign-ext --enable-nontrapping-float-to-int --reorder-functions --generate-stack-ir
          --optimize-stack-ir --strip-debug)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/*.cpp)
# Workers take the place of threads.
list(FILTER sources EXCLUDE REGEX "/core/(cli/[^/]*|run/solve.cpp)$")

# Compiles, with these flags, those of the remaining sources whose path below core/ starts with the pattern.
function(add_part name pattern)
  set(part ${sources})
  list(FILTER part INCLUDE REGEX "/core/(${pattern})")
  list(REMOVE_ITEM sources ${part})
  set(sources ${sources} PARENT_SCOPE)
  add_library(${name} OBJECT ${part})
  snugpack_unite_folders(${name})
  target_compile_options(${name} PRIVATE ${ARGN})
  target_link_libraries(snugpack_wasm PRIVATE ${name})
endfunction()

# The page's first load has a budget, so only the code that takes the time is compiled for speed.
# -fignore-exceptions leaves out the destructors that an exception would run, and every `catch`. It suits code
# that throws only before it holds much, or when its worker is ended anyway.
set(lean -fignore-exceptions -fno-rtti)
add_part(formats "link/|read/" -Oz -fno-rtti)
add_part(network "paper/scorers/network.cpp|fill/beam/guide/" -Oz -fignore-exceptions)
# Calls are dear in wasm, and the decoder makes many small ones.
add_part(decoder "paper/decoder/decoder.cpp" -O3 -mllvm -inline-threshold=600 ${lean})
add_part(beam "fill/beam/" -O2 -fno-unroll-loops ${lean})
add_part(trees "fill/guillotine/(cut_tree|ruin)" -O2 -fno-unroll-loops ${lean})
add_part(knapsack "fill/patterns/staged_knapsack.cpp" -Os ${lean})
add_part(outer "write/|problem/|run/|search/|bounds/sheets/|fill/patterns/" -Oz ${lean})
add_part(inner "." -Os ${lean})
include(../cmake/weights.cmake)
