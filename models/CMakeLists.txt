add_library(snugpack_models STATIC evaluation.cpp families.cpp generator.cpp guide_training.cpp training.cpp tuning.cpp
                                   weights_file.cpp)
snugpack_unite_folders(snugpack_models)
target_include_directories(snugpack_models PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(snugpack_models PUBLIC snugpack_core)

if(SNUGPACK_TRAINER)
  foreach(program train_scorer2 compare_rules train_guide compare_searches tune)
    add_executable(${program} ${program}.cpp)
    target_link_libraries(${program} PRIVATE snugpack_models)
  endforeach()
endif()
