/* The C header, compiled as C99. The arguments are a PPD to write and laser.gpd. */

#include <stdio.h>
#include <string.h>

#include "gpdconv/query.h"

static int failures = 0;

static void check(int holds, int line, const char* condition) {
  if (!holds) fprintf(stderr, "line %d: %s\n", line, condition);
  failures += !holds;
}
#define CHECK(condition) check((condition), __LINE__, #condition)

static const char kPpd[] =
    "*PPD-Adobe: \"4.3\"\n*LanguageEncoding: UTF-8\n*ColorDevice: True\n*Product: \"(A)\"\n"
    "*OpenUI *PageSize/<C3A9 F09F9384>: PickOne\n*OrderDependency: -3 AnySetup *PageSize\n"
    "*DefaultPageSize: Letter\n*PageSize Letter: \"\"\n*CloseUI: *PageSize\n"
    "*PaperDimension Letter: \"612 792\"\n*ImageableArea Letter: \"18 36 594 720\"\n"
    "*CustomPageSize True: \"pop\"\n*ParamCustomPageSize Height: 2 points 72 144\n";

static gpdconv_printer_t* printer;
static gpdconv_type_t type;
static uint32_t needed;
static unsigned char buffer[1024];

static int answered(gpdconv_result_t result, gpdconv_type_t expected, const void* data,
                    size_t size) {
  return result == GPDCONV_S_OK && type == expected && needed == size &&
         memcmp(buffer, data, size) == 0;
}

static gpdconv_result_t global(const char* attribute) {
  return gpdconv_get_global_attribute(printer, 0, attribute, &type, buffer, sizeof buffer, &needed);
}

static gpdconv_result_t feature(const char* attribute, void* data, uint32_t size) {
  return gpdconv_get_feature_attribute(printer, 0, "PageSize", attribute, &type, data, size,
                                       &needed);
}

static gpdconv_result_t option(const char* name, const char* attribute) {
  return gpdconv_get_option_attribute(printer, 0, "PageSize", name, attribute, &type, buffer,
                                      sizeof buffer, &needed);
}

static void checkLists(void) {
  /* Each literal's own null is the list's second. */
  static const char kNames[] =
      "DisplayName\0DefaultOption\0OpenUIType\0OpenGroupType\0OrderDependencyValue\0"
      "OrderDependencySection\0";
  char list[64];
  CHECK(feature(NULL, NULL, 0) == GPDCONV_E_OUTOFMEMORY && needed == sizeof kNames);
  CHECK(answered(feature(NULL, buffer, needed), GPDCONV_ADT_ASCII, kNames, sizeof kNames));
  CHECK(gpdconv_enum_features(printer, 0, list, sizeof list, &needed) == GPDCONV_S_OK);
  CHECK(needed == 10 && memcmp(list, "PageSize\0", 10) == 0);
  CHECK(gpdconv_enum_options(printer, 0, "PageSize", list, sizeof list, &needed) == GPDCONV_S_OK);
  CHECK(needed == 23 && memcmp(list, "Letter\0CustomPageSize\0", 23) == 0);
  CHECK(answered(global("Protocols"), GPDCONV_ADT_ASCII, "\0", 2));
  CHECK(global(NULL) == GPDCONV_S_OK && strcmp((char*)buffer, "CenterRegistered") == 0);
}

static void checkTypes(void) {
  const uint16_t label[] = {0xE9, 0xD83D, 0xDCC4, 0};
  const int32_t order = -3;
  const int32_t truth = 1;
  const uint32_t version = 0x00040003;
  const gpdconv_size_t size = {.cx = 215900, .cy = 279400};
  const gpdconv_rect_t area = {.left = 6350, .top = 254000, .right = 209550, .bottom = 12700};
  const gpdconv_custom_size_param_t custom[GPDCONV_CUSTOMPARAM_MAX] = {
      [GPDCONV_CUSTOMPARAM_HEIGHT] = {.order = 2, .minimum = 25400, .maximum = 50800}};
  CHECK(answered(feature("DisplayName", buffer, 8), GPDCONV_ADT_UNICODE, label, sizeof label));
  CHECK(answered(feature("DefaultOption", buffer, 7), GPDCONV_ADT_ASCII, "Letter", 7));
  CHECK(answered(feature("OpenGroupType", buffer, 1), GPDCONV_ADT_ASCII, "", 1));
  CHECK(answered(feature("OrderDependencyValue", buffer, 4), GPDCONV_ADT_LONG, &order, 4));
  CHECK(answered(global("ColorDevice"), GPDCONV_ADT_BOOL, &truth, 4));
  CHECK(answered(global("PPD-Adobe"), GPDCONV_ADT_DWORD, &version, 4));
  CHECK(answered(global("Product"), GPDCONV_ADT_BINARY, "(A)", 3));
  CHECK(answered(option("Letter", "Invocation"), GPDCONV_ADT_BINARY, "", 0));
  CHECK(answered(option("Letter", "PaperDimension"), GPDCONV_ADT_SIZE, &size, sizeof size));
  CHECK(answered(option("Letter", "ImageableArea"), GPDCONV_ADT_RECT, &area, sizeof area));
  CHECK(answered(option("CustomPageSize", "ParamCustomPageSize"), GPDCONV_ADT_CUSTOMSIZEPARAMS,
                 custom, sizeof custom));
}

static void checkRefusals(void) {
  const gpdconv_result_t invalid = GPDCONV_E_INVALIDARG;
  buffer[0] = '?';
  CHECK(feature("DefaultOption", buffer, 6) == GPDCONV_E_OUTOFMEMORY);
  CHECK(needed == 7 && type == GPDCONV_ADT_ASCII && buffer[0] == '?');
  CHECK(feature("DefaultOption", NULL, 100) == GPDCONV_E_OUTOFMEMORY && needed == 7);
  CHECK(feature("Nothing", buffer, 100) == invalid && needed == 0 && type == GPDCONV_ADT_UNKNOWN);
  CHECK(option("A3", NULL) == invalid && option(NULL, "DisplayName") == invalid);
  CHECK(gpdconv_get_feature_attribute(printer, 1, "PageSize", NULL, &type, NULL, 0, &needed) ==
        invalid);
  CHECK(gpdconv_get_feature_attribute(printer, 0, "Nothing", NULL, NULL, NULL, 0, NULL) == invalid);
  CHECK(gpdconv_enum_options(printer, 0, NULL, NULL, 0, &needed) == invalid);
  CHECK(gpdconv_enum_features(NULL, 0, NULL, 0, &needed) == invalid);
  CHECK((uint32_t)GPDCONV_E_FAIL == 0x80004005 && (uint32_t)GPDCONV_E_OUTOFMEMORY == 0x8007000E &&
        (uint32_t)invalid == 0x80070057);
}

static int refused(const char* path, const char* flag, const char* value, const char* cause) {
  const char* const arguments[] = {flag, value, NULL};
  return gpdconv_open(path, arguments) == NULL && strstr(gpdconv_last_error(), cause) != NULL;
}

static void checkOpening(const char* gpd) {
  const char* const arguments[] = {
      "--locale",      "en_US",  "--describe-all", "--languages",  "none", "--run-unpackers",
      "--paper-names", "points", "--set",          "PaperSize=A4", NULL};
  CHECK(refused(NULL, NULL, NULL, "null"));
  CHECK(refused("none.gpd", NULL, NULL, "none.gpd"));
  CHECK(refused(gpd, "--colour", "red", "unknown flag '--colour'"));
  CHECK(refused(gpd, "--model", NULL, "--model needs a value"));
  CHECK(refused(gpd, "--set", "PaperSize", "--set needs FEATURE=CHOICE"));
  CHECK(refused(gpd, "--languages", "1", "--languages needs names"));
  CHECK(refused(gpd, "--paper-names", "inches", "standard or points"));
  CHECK(refused(gpd, "--patch", "none.txt", "none.txt"));
  CHECK(refused(gpd, "--installed", "Toaster", "Toaster"));
  printer = gpdconv_open(gpd, arguments);
  CHECK(printer != NULL && gpdconv_last_error()[0] == '\0');
  CHECK(answered(feature("DefaultOption", buffer, 3), GPDCONV_ADT_ASCII, "A4", 3));
  gpdconv_close(printer);
  gpdconv_close(NULL);
}

int main(int argc, char** argv) {
  FILE* file = argc == 3 ? fopen(argv[1], "w") : NULL;
  if (file == NULL || fputs(kPpd, file) < 0 || fclose(file) != 0) return 2;
  printer = gpdconv_open(argv[1], NULL);
  CHECK(printer != NULL);
  checkLists();
  checkTypes();
  checkRefusals();
  gpdconv_close(printer);
  checkOpening(argv[2]);
  return failures != 0;
}
