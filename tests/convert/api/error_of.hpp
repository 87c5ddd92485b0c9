#pragma once

#include <string>

#include "gpdconv/convert.hpp"

namespace gpdconv::test {

template <typename Action>
std::string errorOf(const Action& action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

}  // namespace gpdconv::test
