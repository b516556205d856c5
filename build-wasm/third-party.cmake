# The Boehm collector, from the source that boehm.js fetches, and the system's Boost and Unicode data.

set(BOEHM ${PROJECT_SOURCE_DIR}/build/third-party/gc)
if(NOT EXISTS ${BOEHM})
  message(FATAL_ERROR "The collector's source is missing: run npm run build first")
endif()
add_library(boehm STATIC ${BOEHM}/extra/gc.c)
target_include_directories(boehm SYSTEM PUBLIC ${BOEHM}/include)
# Natively too it sees no stack, so that the sanitizers test the rule that WebAssembly imposes.
target_compile_definitions(boehm PRIVATE STACK_NOT_SCANNED GC_DISABLE_INCREMENTAL GC_NO_FINALIZATION
                                         NO_EXECUTE_PERMISSION NO_CLOCK NO_GETENV NO_DEBUGGING)
target_compile_options(boehm PRIVATE -O2 -w)
if(EMSCRIPTEN)
  # It clears whole blocks, which memory.fill does several times faster than a loop.
  target_compile_options(boehm PRIVATE -mbulk-memory)
endif()

set(PREFIXES /usr /usr/local /opt/homebrew)
find_path(BOOST_HEADERS boost/multiprecision/cpp_int.hpp PATHS ${PREFIXES} PATH_SUFFIXES include
          NO_CMAKE_FIND_ROOT_PATH REQUIRED)
find_path(UNICODE_DATA UnicodeData.txt PATHS ${PREFIXES} PATH_SUFFIXES share/unicode
          NO_CMAKE_FIND_ROOT_PATH REQUIRED)
find_program(NODE node REQUIRED)

# A private folder keeps the system's other headers away from Emscripten.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/boost)
file(CREATE_LINK ${BOOST_HEADERS}/boost ${PROJECT_BINARY_DIR}/boost/boost SYMBOLIC)
add_library(boost INTERFACE)
target_include_directories(boost SYSTEM INTERFACE ${PROJECT_BINARY_DIR}/boost)
