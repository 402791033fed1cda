cmake_minimum_required(VERSION 3.14...3.31)

file(READ "${CMAKE_CURRENT_LIST_DIR}/package.json" manifest)
string(REGEX MATCH "\"version\": \"([0-9.]+)" version "${manifest}")
project(stransverse VERSION "${CMAKE_MATCH_1}" DESCRIPTION "MT2, the stransverse mass" LANGUAGES NONE)

include(CMakePackageConfigHelpers)

add_library(stransverse INTERFACE)
add_library(stransverse::stransverse ALIAS stransverse)
target_compile_features(stransverse INTERFACE cxx_std_11)
target_include_directories(stransverse INTERFACE
  "$<BUILD_INTERFACE:${CMAKE_CURRENT_LIST_DIR}/include>" "$<INSTALL_INTERFACE:include/stransverse>")

install(TARGETS stransverse EXPORT stransverse)
# In a folder of their own, because the compatibility headers have the names of other projects' files.
install(DIRECTORY include/ DESTINATION include/stransverse)
install(EXPORT stransverse FILE stransverseConfig.cmake NAMESPACE stransverse:: DESTINATION share/cmake/stransverse)
write_basic_package_version_file(stransverseConfigVersion.cmake COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/stransverseConfigVersion.cmake" DESTINATION share/cmake/stransverse)
