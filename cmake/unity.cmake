# Most of the time for a small file goes into the standard headers and their templates. So the files of a
# folder are compiled as one, and their private names must differ. -DCMAKE_UNITY_BUILD=OFF compiles each alone.
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set(CMAKE_UNITY_BUILD ON)
endif()
# That is quicker still from nothing, and slower after a small change.
set(SNUGPACK_WHOLE_FOLDERS "" CACHE STRING "Folders that are compiled as one with all that lies below them")

# Any further arguments are whole folders too.
function(snugpack_unite_folders target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source ${sources})
    cmake_path(ABSOLUTE_PATH source)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
    foreach(whole ${SNUGPACK_WHOLE_FOLDERS} ${ARGN})
      if(folder MATCHES "^${whole}/")
        set(folder ${whole})
      endif()
    endforeach()
    string(MAKE_C_IDENTIFIER ${folder} group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()
