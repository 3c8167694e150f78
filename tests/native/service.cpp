// The engine as a native program: a request on each line in, its reply on each line out.
// The tests hold its answers against those of the WebAssembly build.

#include "csf/service.hpp"

#include <iostream>

int main(int count, char** words) {
  std::vector<double> stations;
  for (int i = 1; i < count; ++i) stations.push_back(std::strtod(words[i], nullptr));
  csf::Service service;
  for (std::string request; std::getline(std::cin, request);)
    std::cout << service.call(request, stations, {}).json << '\n';
}
