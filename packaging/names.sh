# The names of a shared library on each SYSTEM, and what a static one needs beside it.
# Releases never break the interface, so the 0 never changes.

# names_of LIBRARY: sets FILE, the name that programs load it by (SONAME), and the linker's (LINK).
names_of() {
    case $SYSTEM in
        elf) FILE=lib$1.so.$VERSION SONAME=lib$1.so.0 LINK=lib$1.so ;;
        macos) FILE=lib$1.$VERSION.dylib SONAME=lib$1.0.dylib LINK=lib$1.dylib ;;
        windows) FILE=$1.dll SONAME=$1.dll LINK=lib$1.dll.a ;;
    esac
}

# A static library is one object, and with DROP_UNUSED the linker keeps only what the program calls.
case $SYSTEM in
    elf) SYSTEM_LIBS='-lm -lpthread -ldl' DROP_UNUSED=--gc-sections ;;
    macos) SYSTEM_LIBS=-lm DROP_UNUSED=-dead_strip ;;
    windows) SYSTEM_LIBS='-lntdll -luserenv -lws2_32' DROP_UNUSED=--gc-sections ;;
esac
