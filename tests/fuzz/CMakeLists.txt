# One libFuzzer target for each .cpp file; run.js builds and runs them.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source ${sources})
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE consbox)
  target_link_options(${name} PRIVATE -fsanitize=fuzzer)
endforeach()
