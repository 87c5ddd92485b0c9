// choose DRIVER [FEATURE=CHOICE...] prints the rules that the choices break, and then the closest
// selection that the printer allows.

#include <gpdconv/printer.hpp>

#include <iostream>

int main(int argc, char** argv) try {
  if (argc < 2) return 2;
  const auto printer = gpdconv::Printer::open(argv[1]);

  gpdconv::Selection wanted;
  for (const std::string_view word : std::vector(argv + 2, argv + argc)) {
    const std::size_t equals = word.find('=');
    if (equals == std::string_view::npos) return 2;
    wanted.push_back(printer.choice(word.substr(0, equals), word.substr(equals + 1)));
  }

  for (const gpdconv::Rule& rule : printer.check(wanted)) {
    std::cout << "Conflict:";
    for (const gpdconv::Choice& choice : rule.choices()) {
      std::cout << " [" << choice.feature().label() << ": " << choice.label() << ']';
    }
    std::cout << '\n';
  }
  for (const gpdconv::Choice& choice : printer.resolve(wanted)) {
    std::cout << choice.feature().label() << ": " << choice.label() << '\n';
  }
  return 0;
} catch (const gpdconv::Error& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
