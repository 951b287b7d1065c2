/* glibc's control of floating-point traps, and stand-ins where there is none. Include it first. */
#ifndef TRAPS_H
#define TRAPS_H

#define _GNU_SOURCE
#include <fenv.h>

#ifndef __GLIBC__
#define feenableexcept(exceptions) ((void)0)
#define fedisableexcept(exceptions) ((void)0)
#define fegetexcept() 0
#endif

#endif
