add_library(csf STATIC)
add_library(csf::csf ALIAS csf)

foreach(topic base geometry law model section torsion analysis beam formats api service)
  add_subdirectory(src/${topic})
endforeach()

target_compile_features(csf PUBLIC cxx_std_20)
target_include_directories(csf
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:include>
  PRIVATE src)
target_include_directories(csf SYSTEM PRIVATE ${CSF_DEPENDENCY_DIR})
# WebAssembly has no rounding modes: without the first definition CGAL's predicates are silently wrong there.
target_compile_definitions(csf PRIVATE CGAL_ALWAYS_ROUND_TO_NEAREST CGAL_DISABLE_GMP=1)
# Debian 12's Boost derives from std::unary_function, which a current libc++ no longer has.
target_compile_definitions(csf PRIVATE BOOST_NO_CXX98_FUNCTION_BASE)
# The separator is never used; naming it keeps the C++ locales out of the program.
target_compile_definitions(csf PRIVATE FMT_HEADER_ONLY FMT_STATIC_THOUSANDS_SEPARATOR=0)
# Fused multiply-adds would make native results differ from WebAssembly's.
target_compile_options(csf PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-ffp-contract=off>)
if(EMSCRIPTEN)
  # The page contains the engine, so code that runs only once per call is optimised for size, not for speed.
  file(GLOB_RECURSE cold_sources src/*.cpp)
  list(FILTER cold_sources EXCLUDE REGEX "src/(geometry|torsion)/")
  list(FILTER cold_sources EXCLUDE REGEX "/(expression|functions|table|section|cuts|elastic|station|key_table|grid|element|response|structure|pencil|warping_torsion|inertia|line_sum|geometric_stiffness|element_samples|ritz_basis|shapes|shape_corners|shape_sizes|open_profile|section_sample|outlines)\\.cpp$")
  set_source_files_properties(${cold_sources} PROPERTIES COMPILE_OPTIONS -Oz)
  # The loops that each station runs.
  set_source_files_properties(src/section/cuts.cpp src/section/section.cpp src/geometry/moments.cpp
    src/geometry/midline.cpp src/geometry/loop.cpp PROPERTIES COMPILE_OPTIONS "-O3;-msimd128")
  set_source_files_properties(src/torsion/poisson.cpp src/torsion/taper.cpp src/beam/element.cpp src/beam/response.cpp
    PROPERTIES COMPILE_OPTIONS -msimd128)
endif()
