# libFuzzer targets for the readers. docs/hosting.md says how to run them.

set(SNUGPACK_FUZZ_SECONDS 600 CACHE STRING "How long a run_fuzz target runs")

# Only what the readers and writers need, since the instrumented search is slow to compile.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS
  ${PROJECT_SOURCE_DIR}/core/read/*.cpp ${PROJECT_SOURCE_DIR}/core/problem/*.cpp
  ${PROJECT_SOURCE_DIR}/core/write/*.cpp)
add_library(fuzzed_readers STATIC ${sources})
snugpack_unite_folders(fuzzed_readers)
find_package(Iconv REQUIRED)
target_link_libraries(fuzzed_readers PRIVATE Iconv::Iconv ${SNUGPACK_UCHARDET})
# The readers compare nearly every character, so tracing that is slow. The dictionary supplies their words.
target_compile_options(fuzzed_readers PRIVATE -fno-sanitize-coverage=trace-cmp)
target_include_directories(fuzzed_readers PUBLIC ${PROJECT_SOURCE_DIR}/core)

# Short inputs run much faster, but the seed of a plan needs more.
set(longest_job 1024)
set(longest_solution 1024)
set(longest_plan 4096)

foreach(reader job solution plan)
  add_executable(fuzz_${reader} ${reader}.cpp)
  target_link_libraries(fuzz_${reader} PRIVATE fuzzed_readers)
  target_link_options(fuzz_${reader} PRIVATE -fsanitize=fuzzer)
  add_custom_target(run_fuzz_${reader}
    COMMAND ${CMAKE_COMMAND} -E make_directory corpus_${reader}
    COMMAND fuzz_${reader} corpus_${reader} ${PROJECT_SOURCE_DIR}/tests/fixtures/formats
      ${PROJECT_SOURCE_DIR}/tests/cli/golden
      -dict=${CMAKE_CURRENT_SOURCE_DIR}/readers.dict -max_total_time=${SNUGPACK_FUZZ_SECONDS}
      -max_len=${longest_${reader}} -timeout=10 -malloc_limit_mb=64 -print_final_stats=1
    USES_TERMINAL)
endforeach()
