#ifndef GPDCONV_QUERY_H
#define GPDCONV_QUERY_H

/*
 * The attribute query for C, with the contract of Windows' IPrintCorePS2 methods.
 *
 * - `flags` is reserved and must be 0.
 * - A null `attribute` asks for the list of attribute names.
 * - A list has a null after each name and ends with two nulls.
 * - `*type` and `*needed`, the answer's size in bytes, are set even if the buffer is null or too
 *   short. The result is then GPDCONV_E_OUTOFMEMORY, and the buffer is left alone. An answer of no
 *   bytes needs no buffer. `type` and `needed` may be null.
 * - An unknown name, a null printer or non-zero flags give GPDCONV_E_INVALIDARG.
 *
 * No exception leaves these functions, and several threads may query one printer.
 */

#include <stdint.h>

#include "gpdconv/export.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The numbers are those of Windows' HRESULT. */
typedef enum gpdconv_result_e {
  GPDCONV_S_OK = 0,
  GPDCONV_E_FAIL = -0x7FFFBFFB,        /* 0x80004005 */
  GPDCONV_E_OUTOFMEMORY = -0x7FF8FFF2, /* 0x8007000E */
  GPDCONV_E_INVALIDARG = -0x7FF8FFA9   /* 0x80070057 */
} gpdconv_result_t;

/* The numbers are those of Windows' EATTRIBUTE_DATATYPE. */
typedef enum gpdconv_type_e {
  GPDCONV_ADT_UNKNOWN = 0,
  GPDCONV_ADT_BOOL = 1,             /* int32_t, 0 or 1 */
  GPDCONV_ADT_INT = 2,              /* no attribute has it */
  GPDCONV_ADT_LONG = 3,             /* int32_t */
  GPDCONV_ADT_DWORD = 4,            /* uint32_t */
  GPDCONV_ADT_ASCII = 5,            /* a null-terminated string, or a list */
  GPDCONV_ADT_UNICODE = 6,          /* null-terminated UTF-16, as uint16_t */
  GPDCONV_ADT_BINARY = 7,           /* bytes, not terminated */
  GPDCONV_ADT_SIZE = 8,             /* gpdconv_size_t */
  GPDCONV_ADT_RECT = 9,             /* gpdconv_rect_t */
  GPDCONV_ADT_CUSTOMSIZEPARAMS = 10 /* gpdconv_custom_size_param_t[GPDCONV_CUSTOMPARAM_MAX] */
} gpdconv_type_t;

typedef struct gpdconv_size_s {
  int32_t cx, cy;
} gpdconv_size_t;

typedef struct gpdconv_rect_s {
  int32_t left, top, right, bottom;
} gpdconv_rect_t;

typedef struct gpdconv_custom_size_param_s {
  uint32_t order;
  int32_t minimum, maximum;
} gpdconv_custom_size_param_t;

enum {
  GPDCONV_CUSTOMPARAM_WIDTH,
  GPDCONV_CUSTOMPARAM_HEIGHT,
  GPDCONV_CUSTOMPARAM_WIDTHOFFSET,
  GPDCONV_CUSTOMPARAM_HEIGHTOFFSET,
  GPDCONV_CUSTOMPARAM_ORIENTATION,
  GPDCONV_CUSTOMPARAM_MAX
};

typedef struct gpdconv_printer_s gpdconv_printer_t;

/*
 * Opens a PPD, or a driver with one printer. `arguments` is null, or has flags of the command line
 * each followed by its value, and then null: {"--installed", "DuplexUnit", NULL}.
 * "--describe-all" takes no value. Nor does "--run-unpackers", which lets the library run programs
 * that unpack an installer into a temporary folder. Without it, no file is written.
 * Returns null on failure, with the cause in gpdconv_last_error().
 */
GPDCONV_EXPORT gpdconv_printer_t* gpdconv_open(const char* path, const char* const* arguments);
GPDCONV_EXPORT void gpdconv_close(gpdconv_printer_t* printer);

/* Why this thread's last gpdconv_open() failed; empty if it didn't. Valid until its next one. */
GPDCONV_EXPORT const char* gpdconv_last_error(void);

GPDCONV_EXPORT gpdconv_result_t gpdconv_enum_features(const gpdconv_printer_t* printer,
                                                      uint32_t flags, char* list, uint32_t size,
                                                      uint32_t* needed);

GPDCONV_EXPORT gpdconv_result_t gpdconv_enum_options(const gpdconv_printer_t* printer,
                                                     uint32_t flags, const char* feature,
                                                     char* list, uint32_t size, uint32_t* needed);

GPDCONV_EXPORT gpdconv_result_t gpdconv_get_global_attribute(const gpdconv_printer_t* printer,
                                                             uint32_t flags, const char* attribute,
                                                             gpdconv_type_t* type, void* data,
                                                             uint32_t size, uint32_t* needed);

GPDCONV_EXPORT gpdconv_result_t gpdconv_get_feature_attribute(const gpdconv_printer_t* printer,
                                                              uint32_t flags, const char* feature,
                                                              const char* attribute,
                                                              gpdconv_type_t* type, void* data,
                                                              uint32_t size, uint32_t* needed);

GPDCONV_EXPORT gpdconv_result_t gpdconv_get_option_attribute(
    const gpdconv_printer_t* printer, uint32_t flags, const char* feature, const char* option,
    const char* attribute, gpdconv_type_t* type, void* data, uint32_t size, uint32_t* needed);

#ifdef __cplusplus
}
#endif

#endif
