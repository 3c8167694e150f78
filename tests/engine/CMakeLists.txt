file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(engine-tests ${sources})
target_link_libraries(engine-tests PRIVATE csf)
target_include_directories(engine-tests PRIVATE ${PROJECT_SOURCE_DIR}/engine/src)
target_include_directories(engine-tests SYSTEM PRIVATE ${CSF_DEPENDENCY_DIR})
target_compile_definitions(engine-tests PRIVATE FMT_HEADER_ONLY FMT_STATIC_THOUSANDS_SEPARATOR=0)
# The time goes in the engine, not in the tests' own code, which compiles far sooner unoptimised.
target_compile_options(engine-tests PRIVATE -O0)
add_test(NAME engine COMMAND engine-tests)

add_executable(native-service ../native/service.cpp)
target_link_libraries(native-service PRIVATE csf)
