#include <gpdconv/query.h>
#include <stdio.h>

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  gpdconv_printer_t* printer = gpdconv_open(argv[1], NULL);
  char name[64];
  gpdconv_result_t result = gpdconv_get_feature_attribute(printer, 0, "PageSize", "DefaultOption",
                                                          NULL, name, sizeof name, NULL);
  if (printer == NULL) fprintf(stderr, "%s\n", gpdconv_last_error());
  if (result == GPDCONV_S_OK) puts(name);
  gpdconv_close(printer);
  return result == GPDCONV_S_OK ? 0 : 1;
}
