/* Stands in for bcryptprimitives.dll under Wine 8. The library draws no random number. */
#include <string.h>

__declspec(dllexport) int ProcessPrng(void *bytes, size_t count) {
    memset(bytes, 4, count);
    return 1;
}
