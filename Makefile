# Builds, tests and installs geodarc. docs/development.md describes each target.

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
CARGO ?= cargo
OBJCOPY ?= objcopy
ifeq ($(origin FC),default)
FC := gfortran
endif

# To cross-compile, set TARGET to a Rust triple, and CC, LD, AR and OBJCOPY to its tools.
CARGO_OUT := $(or $(CARGO_TARGET_DIR),target)$(TARGET:%=/%)
BUILD := $(abspath $(CARGO_OUT))/make
LIB := $(BUILD)/lib
DIST_DIR ?= $(CARGO_OUT)
PATH := $(BUILD)/rust:$(BUILD)/python/bin:$(PATH)

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
MACHINE := $(or $(TARGET),$(shell $(CC) -dumpmachine))
SYSTEM := $(if $(findstring mingw,$(MACHINE))$(findstring windows,$(MACHINE)),windows,$(if $(findstring apple,$(MACHINE)),macos,elf))

# The compiler of the installed module, if there is one for this machine.
MODULE_FC = $(if $(TARGET),,$(if $(shell command -v $(firstword $(FC) none)),$(FC)))

# Only with ELF can the FORTRAN 77 names find a program's COMMON blocks, and give way to its routines.
CARGO_OPTIONS := --locked $(TARGET:%=--target %) $(CARGO_FLAGS) \
    $(if $(filter elf,$(SYSTEM)),,--no-default-features --features ffi)

export AR BUILD CARGO CC CFLAGS CXX DIST_DIR FC LD LDFLAGS MODULE_FC OBJCOPY PATH SYSTEM V VERSION

# Each step prints a short line. V=1 prints its commands.
ifneq ($(V),1)
.SILENT:
say = $(if $(findstring s,$(firstword -$(MAKEFLAGS))),,echo '  $(1)')
endif

.NOTPARALLEL:
.DELETE_ON_ERROR:
.PHONY: all setup demo test test-full test-avx512 test-aarch64 test-windows test-macos lint generate header module \
    abi bench compare install uninstall archive dist conda clean

all: $(LIB)/libgeodarc.a

# The libraries

# With its sources listed, `sudo make install` after `make` needs no cargo.
$(BUILD)/cargo.a: Cargo.toml Cargo.lock build.rs $(shell find src -type f)
	tools/rust.sh
	$(call say,compiling the Rust library$(if $(MODULE_FC), and the Fortran module) (a minute or two))
	$(if $(MODULE_FC),packaging/module.sh > /dev/null 2>&1 &) \
	$(CARGO) $(if $(TARGET),rustc --crate-type staticlib,build) $(if $(filter 1,$(V)),,--quiet) --release $(CARGO_OPTIONS); \
	status=$$?; wait; exit $$status
	mkdir -p $(LIB)
	cp $(CARGO_OUT)/release/libgeodarc.a $@

$(BUILD)/symbols.txt: packaging/symbols.sh include/geodarc.h $(BUILD)/cargo.a
	$< > $@

$(LIB)/libgeodarc.a: packaging/link.sh packaging/names.sh $(BUILD)/symbols.txt relink/geodesic.c include/geodarc/geodesic.h
	$(call say,linking libgeodarc and libgeodarc_geod)
	$< $(LIB)

HEADER = $(CARGO) run --quiet --locked --manifest-path tools/header/Cargo.toml --target-dir $(BUILD)/header

# `header` and `module` are older names.
generate header module:
	$(call say,writing the bindings and the reference from interface/)
	python3 -B -m tools.generate
	mkdir -p $(BUILD) && $(HEADER) > $(BUILD)/geodarc.h && cp $(BUILD)/geodarc.h include

abi: all
	$(call say,writing packaging/abi.txt)
	packaging/abi.sh > packaging/abi.txt

# Running things

setup:
	$(call say,looking for missing tools)
	tools/setup.sh $(MAKECMDGOALS)

demo: all
	$(call say,compiling examples/demo.f90)
	module=$$(packaging/module.sh) && $(FC) -O2 -I"$$module" examples/demo.f90 "$$module"/geodarc.o \
	    -L$(LIB) -Wl,-rpath,$(LIB) -lgeodarc -o $(BUILD)/demo
	$(BUILD)/demo

# Each script works on one core, so they run beside the Rust tests, which use the library that is built.
test: all
	c-tests/run.sh > $(BUILD)/c.txt 2>&1 & c=$$!; \
	{ tests/fortran/run.sh && tests/manual/run.sh; } > $(BUILD)/fortran.txt 2>&1 & fortran=$$!; \
	python3 -B -m tools.generate --check && \
	{ $(HEADER) | cmp -s - include/geodarc.h || ! echo 'include/geodarc.h has drifted: run `make generate`'; } && \
	$(CARGO) test --locked --no-default-features --lib && \
	$(CARGO) test $(CARGO_OPTIONS) --release --test suite && $(CARGO) test $(CARGO_OPTIONS) --release --doc; \
	status=$$?; wait $$c || status=1; wait $$fortran || status=1; cat $(BUILD)/c.txt $(BUILD)/fortran.txt; exit $$status

test-full: all
	packaging/tests/run.sh

test-avx512: all
	tools/avx512.sh

test-aarch64 test-windows test-macos: all
	tools/cross.sh $(@:test-%=%) --test

lint:
	tools/lint.sh

bench: all
	$(call say,compiling the contenders)
	$(CARGO) build --quiet --release --locked --manifest-path benches/Cargo.toml --target-dir $(BUILD)/bench
	cp "$$(packaging/module.sh)"/geodarc.* $(BUILD)/bench
	cd $(BUILD)/bench && $(FC) -O2 -Wall -Wextra -Werror -fPIC -c \
	    $(abspath fortran/geodesy_module.f90 benches/by_hand.f90 benches/scalars.f90 benches/relinked.f90 relink/htdp.f90)
	$(CXX) -std=c++17 -O2 -DNDEBUG -Wall -Wextra -Werror -shared -fPIC -Iinclude benches/*.cpp $(BUILD)/bench/*.o \
	    -u rust_inverse -u kiddo_build $(BUILD)/bench/release/librust_peer.a -L$(LIB) -Wl,-rpath,$(LIB) -lgeodarc \
	    -lproj -lGeographicLib -ls2 -lerfa -lgfortran -o $(BUILD)/bench/libcontenders.so
	$(CC) -O2 -Wall -Wextra -Werror -Iinclude benches/once.c -Wl,--no-as-needed $(BUILD)/bench/libcontenders.so \
	    -L$(LIB) -Wl,-rpath,$(LIB) -lgeodarc -ldl -o $(BUILD)/bench/once
	python3 -B benches/run.py $(BENCH)

BASE ?= HEAD
compare: all
	$(call say,building $(BASE) beside the working tree)
	python3 -B benches/compare/run.py $(BASE) $(WORK)

clean:
	$(CARGO) clean

# Installing

install: all
install uninstall:
	$(call say,$@ing under $(DESTDIR)$(PREFIX))
	packaging/install.sh $@ '$(DESTDIR)' '$(PREFIX)' '$(LIBDIR)'

archive: all
	packaging/dist.sh binary

dist: all
	packaging/dist.sh source || echo '  no source archive: the crates could not be gathered' >&2
	for system in $(if $(TARGET),,aarch64 windows); do tools/cross.sh $$system --if-present archive || exit; done
	packaging/dist.sh binary

conda:
	$(call say,building the conda package and trying it in a new environment (some minutes))
	packaging/conda/build.sh
