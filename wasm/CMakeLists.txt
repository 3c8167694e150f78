add_executable(engine bindings.cpp)
target_link_libraries(engine PRIVATE csf)
target_link_options(engine PRIVATE -O3 -msimd128 -fwasm-exceptions --bind -sMODULARIZE=1 -sEXPORT_ES6=1
  -sENVIRONMENT=web,worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0 -sALLOW_MEMORY_GROWTH=1 -sASSERTIONS=0
  -sTOTAL_STACK=4MB -sINCOMING_MODULE_JS_API=instantiateWasm,locateFile)
# Debian's Emscripten finds the acorn module only through NODE_PATH.
if(EXISTS /usr/share/nodejs/acorn)
  set_target_properties(engine PROPERTIES CXX_LINKER_LAUNCHER "${CMAKE_COMMAND};-E;env;NODE_PATH=/usr/share/nodejs")
endif()
