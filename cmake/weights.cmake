# Builds the weights of models/NAME.weights into a source, as the list of float literals NAME_weights.inc.
function(snugpack_embed_weights name source)
  set(file ${PROJECT_SOURCE_DIR}/models/${name}.weights)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
  file(STRINGS ${file} weights REGEX "^-?[0-9]")
  list(JOIN weights "F,\n" weights)
  file(CONFIGURE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/weights/${name}_weights.inc CONTENT "${weights}F\n")
  set_source_files_properties(${PROJECT_SOURCE_DIR}/core/${source} PROPERTIES INCLUDE_DIRECTORIES
                              ${CMAKE_CURRENT_BINARY_DIR}/weights)
endfunction()

snugpack_embed_weights(scorer2 paper/scorers/network.cpp)
snugpack_embed_weights(guide fill/beam/guide/guide_network.cpp)
