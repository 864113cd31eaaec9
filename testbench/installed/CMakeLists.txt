# A user's project, around the README's example.
cmake_minimum_required(VERSION 3.10)
project(example C CXX)
find_package(unjag 0.1 REQUIRED)

add_executable(in_c example.c)
target_link_libraries(in_c unjag::unjag)
add_executable(in_cpp example.cpp)
target_link_libraries(in_cpp unjag::unjag)
add_executable(linked_statically example.c)
target_link_libraries(linked_statically unjag::static)
