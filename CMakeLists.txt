cmake_minimum_required(VERSION 3.21)
project(consbox C CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

set(CONSBOX_SANITIZERS "" CACHE STRING "Passed to -fsanitize, such as address,undefined")

find_program(CCACHE ccache)
if(CCACHE)
  set(CMAKE_C_COMPILER_LAUNCHER ${CCACHE})
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

include(build-wasm/third-party.cmake)

add_compile_options(-Wall -Wextra -Wno-missing-field-initializers -fno-strict-aliasing)
if(EMSCRIPTEN)
  add_compile_options(-fwasm-exceptions)
endif()
if(CONSBOX_SANITIZERS)
  add_compile_options(-fsanitize=${CONSBOX_SANITIZERS} -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${CONSBOX_SANITIZERS})
endif()

add_subdirectory(engine)
if(EMSCRIPTEN)
  add_subdirectory(build-wasm)
else()
  add_subdirectory(tests)
endif()
