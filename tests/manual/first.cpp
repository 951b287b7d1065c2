// The manual's whole program in C++. run.sh checks what it prints.
// manual: cpp C++
