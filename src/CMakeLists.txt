# One library for each folder. USES names the folders that it may include, and WITH the outside libraries that
# only it knows. docs/architecture.md draws the same arrows.
function(add_stage name)
  cmake_parse_arguments(ARG "" "" "USES;WITH" ${ARGN})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp ${name}/*.h)
  add_library(${name} STATIC ${sources})
  set_target_properties(${name} PROPERTIES LINKER_LANGUAGE CXX)
  target_include_directories(${name} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(${name} PUBLIC ${ARG_USES} fmt::fmt PRIVATE ${ARG_WITH})
endfunction()

add_stage(core)

add_stage(drawing USES core WITH PkgConfig::harfbuzz PkgConfig::libxxhash)
add_stage(output USES drawing WITH ${HPDF_LIBRARY} PkgConfig::libdeflate PkgConfig::libxxhash)

add_stage(catalog USES core WITH TBB::tbb PkgConfig::erfa)
add_stage(filter USES catalog)

add_stage(yaml USES core WITH yaml-cpp)
add_stage(job USES yaml drawing filter)
