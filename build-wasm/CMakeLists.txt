# A bare module, without Emscripten's JavaScript: web/engine/wasm.ts supplies its few imports.
add_executable(engine boundary.cpp)
set_target_properties(engine PROPERTIES SUFFIX .wasm RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(engine PRIVATE consbox)
target_compile_options(engine PRIVATE -Os)
target_link_options(
  engine PRIVATE -O2 -fwasm-exceptions --no-entry -sSTANDALONE_WASM -sFILESYSTEM=0
  -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=8MB -sTOTAL_STACK=2MB -sMAXIMUM_MEMORY=2GB
  -sERROR_ON_UNDEFINED_SYMBOLS=0 -sWARN_ON_UNDEFINED_SYMBOLS=0)
