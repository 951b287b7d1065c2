/* Prints the back end in use. */
#include "check.h"

int main(void) { return puts(geodarc_backend()) < 0; }
