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
PATH := $(BUILD)/python/bin:$(PATH)

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
# Releases never break the interface, so this number never changes.
SONAME := libgeodarc.so.0
SHARED := libgeodarc.so.$(VERSION)
SYSTEM_LIBS := -lm -lpthread -ldl
DIST := geodarc-$(VERSION)-$(shell $(CC) -dumpmachine)

export BUILD CARGO CC CXX FC PATH

.NOTPARALLEL:
.DELETE_ON_ERROR:
.PHONY: all setup demo test test-full test-aarch64 lint header module abi bench install uninstall dist clean

all: $(LIB)/libgeodarc.so $(LIB)/libgeodarc.a

# The libraries

# With its sources listed, `sudo make install` after `make` needs no cargo.
$(BUILD)/cargo.a: Cargo.toml Cargo.lock build.rs $(shell find src -type f)
	$(CARGO) build --release --locked $(TARGET:%=--target %)
	mkdir -p $(LIB)
	cp $(CARGO_OUT)/release/libgeodarc.a $@

$(BUILD)/symbols.txt: packaging/symbols.sh include/geodarc.h $(BUILD)/cargo.a
	$< > $@

# Once a fully static program has threads, gfortran's library calls these without pulling them in.
PTHREADS := $(addprefix pthread_,cond_broadcast cond_destroy cond_init cond_wait getspecific \
    mutex_destroy mutex_init mutex_lock mutex_trylock mutex_unlock once self)

# Cargo's archive has global copies of libm functions, which would replace the host program's. So
# it becomes one object in which only the interface is global. The FORTRAN 77 names are made weak,
# so that a program's own `inverse` wins.
$(BUILD)/geodarc.o: $(BUILD)/cargo.a $(BUILD)/symbols.txt Makefile
	$(LD) -r --gc-sections --force-group-allocation $$(sed 's/^/-u /' $(BUILD)/symbols.txt) \
	    $(PTHREADS:%=-u %) $< -o $@
	$(OBJCOPY) --keep-global-symbols=$(BUILD)/symbols.txt --strip-unneeded $(PTHREADS:%=-K %) --wildcard \
	    --weaken-symbol='!geodarc_*' --weaken-symbol='[a-z]*_' --remove-section='.llvm*' $@

$(LIB)/libgeodarc.a: $(BUILD)/geodarc.o
	rm -f $@
	$(AR) rcsD $@ $<

$(LIB)/libgeodarc.so: $(BUILD)/geodarc.o
	$(CC) -shared $(LDFLAGS) -Wl,-soname,$(SONAME),-Bsymbolic-functions,-z,defs,-z,relro,-z,now \
	    $< -Wl,--as-needed $(SYSTEM_LIBS) -o $(LIB)/$(SHARED)
	ln -sf $(SHARED) $(LIB)/$(SONAME)
	ln -sf $(SONAME) $@

header:
	GEODARC_WRITE_HEADER=1 $(CARGO) test --test header

module:
	tools/fypp.sh fortran/templates/geodarc.fypp > $(BUILD)/geodarc.f90
	mv $(BUILD)/geodarc.f90 fortran

abi: all
	packaging/abi.sh > packaging/abi.txt

# Running things

setup:
	tools/setup.sh $(MAKECMDGOALS)

demo: all
	$(FC) -O2 -J$(BUILD) fortran/geodarc.f90 examples/demo.f90 \
	    -L$(LIB) -Wl,-rpath,$(LIB) -lgeodarc -o $(BUILD)/demo
	$(BUILD)/demo

test: all
	$(CARGO) test --locked $(TARGET:%=--target %)
	c-tests/run.sh
	fortran-tests/run.sh

test-full: all
	packaging/tests/run.sh

test-aarch64: all
	tools/aarch64.sh

lint:
	tools/lint.sh

bench: all
	$(CARGO) build --release --locked --manifest-path benches/Cargo.toml --target-dir $(BUILD)/bench
	$(CXX) -O2 -DNDEBUG -Wall -Wextra -Werror -shared -fPIC -Iinclude benches/*.cpp \
	    -u rust_inverse -u kiddo_build $(BUILD)/bench/release/librust_peer.a -L$(LIB) -Wl,-rpath,$(LIB) -lgeodarc \
	    -lproj -lGeographicLib -ls2 -o $(BUILD)/bench/libcontenders.so
	python3 -B benches/run.py $(BENCH)

clean:
	$(CARGO) clean

# Installing

INSTALL := VERSION=$(VERSION) SONAME=$(SONAME) SYSTEM_LIBS='$(SYSTEM_LIBS)' packaging/install.sh

install: all
install uninstall:
	$(INSTALL) $@ '$(DESTDIR)' '$(PREFIX)' '$(LIBDIR)'

dist: all
	rm -rf $(BUILD)/$(DIST)
	RELOCATABLE=1 $(INSTALL) install $(BUILD) /$(DIST) lib
	cp -R README.md docs examples $(BUILD)/$(DIST)
	tar -C $(BUILD) --owner=0 --group=0 -czf $(CARGO_OUT)/$(DIST).tar.gz $(DIST)
	@echo $(CARGO_OUT)/$(DIST).tar.gz
