cmake_minimum_required(VERSION 3.20)
project(taper LANGUAGES CXX)

find_package(csf 0.1 REQUIRED)

add_executable(taper taper.cpp)
target_link_libraries(taper PRIVATE csf::csf)
