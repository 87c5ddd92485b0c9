#include <gpdconv/convert.hpp>

#include <iostream>

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  const auto printer = gpdconv::convertDrivers(argv[1], gpdconv::Options().locale("de_DE")).front();
  for (const auto& message : printer.messages()) std::cerr << message.formatted << '\n';
  std::cout << printer.ppd();
  return printer.ok() ? 0 : 1;
}
