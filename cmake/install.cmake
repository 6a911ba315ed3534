include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(public_headers
  snugpack.hpp
  edit/edit.hpp
  explain/batch.hpp explain/plain_text.hpp explain/saving.hpp explain/steps.hpp explain/summary.hpp
  problem/cost.hpp problem/decimal.hpp problem/error.hpp problem/job.hpp problem/limits.hpp problem/plan.hpp
  problem/boxes_job.hpp problem/outline.hpp problem/solution.hpp problem/turning.hpp problem/verify.hpp
  read/read_job.hpp read/read_solution.hpp
  run/carry_over.hpp run/solve.hpp
  write/write.hpp)
foreach(header ${public_headers})
  get_filename_component(folder ${header} DIRECTORY)
  install(FILES core/${header} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/snugpack/${folder})
endforeach()

install(TARGETS snugpack)
install(TARGETS snugpack_core EXPORT snugpack INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/snugpack)
install(EXPORT snugpack NAMESPACE snugpack:: FILE snugpack-targets.cmake DESTINATION ${package_folder})
write_basic_package_version_file(snugpack-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/snugpack-config.cmake ${PROJECT_BINARY_DIR}/snugpack-config-version.cmake
        DESTINATION ${package_folder})
