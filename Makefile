EXAMPLE := examples/night-patrols.xlsx
PREFIX ?= $(if $(filter 0,$(shell id -u)),/usr/local,$(HOME)/.local)

NEED := scripts/need-packages.sh
BUILD_PACKAGES := gcc g++ pkg-config libgl1-mesa-dev xorg-dev libxkbcommon-dev coinor-libclp-dev zlib1g-dev
WINDOWS_PACKAGES := g++-mingw-w64-x86-64-posix libz-mingw-w64-dev dpkg-dev icoutils librsvg2-bin zip
CHECK_PACKAGES := xvfb xdotool libgl1-mesa-dri imagemagick jq desktop-file-utils

# Only one apt-get can run at a time, and Go uses all cores by itself.
.NOTPARALLEL:
.PHONY: build run test lint bench screenshots windows deb install uninstall clean help \
	check-deb check-install check-windows build-packages check-packages

build: build-packages ## Build ./rounds
	@test -e rounds || echo "The first build compiles the OpenGL bindings, which takes several minutes."
	go build -o rounds .

run: build ## Open the main example, or solve it in the terminal if there is no display
	@if [ -n "$$DISPLAY" ] || [ "$$(uname)" != Linux ]; then \
		./rounds $(EXAMPLE); \
	else \
		echo "There is no display (DISPLAY is not set), so the example is solved here and not in a window:"; \
		echo "./rounds solve $(EXAMPLE)"; \
		./rounds solve $(EXAMPLE); \
	fi

# The race detector makes tests ten times slower. So it gets fewer random cases, and only the packages that start goroutines.
CONCURRENT = $(sort $(dir $(shell grep -rlE --include='*.go' '^\s*go [a-z]|\.Go\b' ./*/)))

test: build-packages ## Run the tests
	go test ./...
	go test -race -short -timeout 30m $(CONCURRENT)

lint: build-packages ## Run the linters
	@$(NEED) shellcheck
	scripts/lint.sh

bench: build-packages ## Run each benchmark once, one package at a time
	go test -p 1 -run '^$$' -bench . -benchtime 1x -timeout 60m ./...

screenshots: build-packages ## Make the pictures in docs/images again
	scripts/screenshots.sh

windows: ## Build the Windows zip in dist/
	@$(NEED) $(WINDOWS_PACKAGES)
	packaging/windows/zip.sh

deb: build ## Build the Debian package in dist/
	@$(NEED) dpkg-dev
	packaging/linux/deb.sh

install: build ## Install under PREFIX: /usr/local for root, else ~/.local
	DESTDIR="$(DESTDIR)" packaging/linux/install.sh "$(PREFIX)"
	@echo "Installed $(DESTDIR)$(PREFIX)/bin/rounds"

uninstall: ## Remove what install put under PREFIX
	cd "$(DESTDIR)$(PREFIX)" && rm -rf bin/rounds share/rounds share/doc/rounds \
		share/applications/rounds.desktop share/icons/hicolor/scalable/apps/rounds.svg

check-deb: deb check-packages ## Run the Debian package's commands and window
	packaging/check/deb.sh

check-install: check-packages ## Install from a clone of the last commit, and run that
	packaging/check/install.sh

check-windows: build windows check-packages ## Run the Windows zip under Wine
	@$(NEED) wine wine64 wine64-preloader unzip
	packaging/check/windows.sh

clean: ## Remove the program, the packages and the checks' screenshots
	rm -rf rounds build dist

help: ## List these targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "  make %-14s %s\n", $$1, $$2 }' Makefile

build-packages:
	@command -v go >/dev/null || { echo "Rounds needs Go 1.26 or newer: see https://go.dev/doc/install" >&2; exit 1; }
	@$(NEED) $(BUILD_PACKAGES)

check-packages:
	@$(NEED) $(CHECK_PACKAGES)
