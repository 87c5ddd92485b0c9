#ifndef GPDCONV_EXPORT_H
#define GPDCONV_EXPORT_H

/* Marks what the shared library offers; all else in it is hidden. */
#if defined(__GNUC__)
#define GPDCONV_EXPORT __attribute__((visibility("default")))
#else
#define GPDCONV_EXPORT
#endif

#endif
