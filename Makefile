# SPDX-License-Identifier: GPL-2.0

# Yocto names the kernel in KERNEL_SRC.
KDIR ?= $(or $(KERNEL_SRC),/lib/modules/$(shell uname -r)/build)
PREFIX ?= /usr/local
export DESTDIR PREFIX BOARD GLASS

# A target's comment is its line in "make help".
modules: ## ht1621.ko, for the running kernel or for KDIR=, with ARCH= and CROSS_COMPILE=
	@scripts/need-headers '$(KDIR)'
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' modules
	cp drivers/auxdisplay/ht1621/ht1621.ko .

modules_install: ## only that module, by the kernel's own rule; takes INSTALL_MOD_PATH= too
	@scripts/need-headers '$(KDIR)'
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' modules_install

tools: ## tools/ht1621ctl/ht1621ctl
	$(MAKE) -C tools/ht1621ctl

pictures: tools ## redraw Documentation/pictures
	@scripts/pictures

dtbs: tools ## the overlays, in dts/raspberrypi and dts/beaglebone
	scripts/overlay --board raspberrypi --output dts/raspberrypi --all
	scripts/overlay --board beaglebone --output dts/beaglebone --all

install: tools ## the module through DKMS, overlays, tools and udev rule; takes DESTDIR=, BOARD=
	@scripts/install install

uninstall: tools ## remove all that install added
	@scripts/install uninstall

deb: ## Debian packages, in build/deb
	@scripts/deb

intree: ## add the driver, binding and manual to the kernel source in KSRC=
	@scripts/intree '$(KSRC)'

html: ## the manual, in build/html
	@command -v sphinx-build >/dev/null || \
		{ echo 'error: Sphinx is missing: sudo apt install python3-sphinx' >&2; exit 1; }
	sphinx-build -q -W -b html Documentation build/html

demo: ## boot an emulated board, and draw what the chip model shows; GLASS= is a name or a file
	@tests/demo/run show

shell: ## the same board, with a prompt; takes GLASS=, and SHARE= for the folder of its files
	@tests/demo/run shell

replay: ## play the logic analyser capture CSV= into the chip model
	@tests/demo/run replay '$(CSV)'

test: ## KUnit, guest and tool tests; T='SUITE[.CASE]...', KERNEL= and BUS= choose
	@tests/runner/run quick '$(T)' '$(KERNEL)' '$(BUS)'

test-ci: ## those on more kernels, stress, boards, packages and fuzzing, as CI runs them
	@tests/runner/run ci '$(T)' '$(KERNEL)' '$(BUS)'

test-all: ## the same, repeated on all seven kernels and both SPI modes; run it before a release
	@tests/runner/run all '$(T)' '$(KERNEL)' '$(BUS)'

test-system: ## the README's commands on a whole Debian, before a release; takes FROM= and TO=
	@tests/system/run '$(FROM)' '$(TO)'

stress: ## the stress and property tests, at length
	@tests/runner/run stress '$(T)'

fuzz: ## fuzz each parser for SECONDS=, 300 by default
	@FUZZ_SECONDS=$(or $(SECONDS),300) tests/runner/run all fuzz

coverage: ## the driver's line coverage, by gcov
	@tests/runner/coverage

mutants: ## plant bugs in the driver, and see that the tests catch each; takes T=
	@tests/runner/mutants $(T)

bench: ## clocks, latency, CPU time and memory, in virtual time; takes T=
	@tests/runner/bench $(T)

lint: ## checkpatch, sparse, W=1 and shellcheck
	@tests/lint/run

clean: ## remove what was built here; the kernels stay in ~/.cache/ht1621
	rm -rf build tools/ht1621ctl/ht1621ctl tools/ht1621ctl/.objects dts/*/*.dtbo
	rm -f ht1621.ko Module.symvers modules.order .*.cmd .*.o
	find drivers \( -name '*.o' -o -name '*.ko' -o -name '*.mod*' -o -name '.*.cmd' \
		-o -name '.*.d' -o -name modules.order \) -delete

help: ## this list
	@sed -n 's/^\([a-z_-]*\):.*## \(.*\)/\1|\2/p' Makefile | \
		awk -F '|' '{ printf "%-15s %s\n", $$1, $$2 }'

.PHONY: $(shell sed -n 's/^\([a-z_-]*\):.*/\1/p' Makefile)
