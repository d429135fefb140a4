# make run [ARGS='--role md']   build and start the workstation
# make run-indi                 the same, on INDI's simulators, which no other machine can reach
# make test                     run every test, and list those that were skipped
# make quick                    run the tests that are quick, for the edit loop
# make lint                     go vet, gofmt, golangci-lint, flake8 and mypy
# make test-python lint-python  the Python parts of make test and make lint
# make fuzz [FUZZTIME=5m]       run every fuzz target in turn
# make bench [ARGS='-only get'] measure the engine beside Redis and NATS, and the solver beside solve-field
# make reference                write docs/reference from the dictionary and the commands
# make build                    put both programs in bin/
# make package [KINDS=linux]    put the linux, windows and headless packages in dist/
# make check-install            install the last commit in two ways, and try both programs
# make screenshots              redraw every picture in docs/images from the real window

LINT_VERSION := v2.15.0
GOTESTSUM_VERSION := v1.13.0
# Tools stay out of go.mod, so that they cannot raise the product's dependencies.
TOOLS ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/mccs/tools
LINT := $(TOOLS)/golangci-lint-$(LINT_VERSION)/golangci-lint
GOTESTSUM := $(TOOLS)/gotestsum-$(GOTESTSUM_VERSION)/gotestsum
# It runs go test, and ends with each skipped test and its reason.
GO_TEST := $(GOTESTSUM) --format pkgname --format-hide-empty-pkg --format-icons text -- -timeout 30m

# Debian's packages are installed for its own Python, which may not be first on the path.
PYTHON ?= $(firstword $(wildcard /usr/bin/python3) python3)

# The race detector makes the simulator ten times slower, so it runs only on the
# packages that start goroutines. A test holds this list to the source. The two
# programs are left out, because their tests run them as other processes.
RACED := ./app/... ./audio/... ./ui ./engine/scl ./engine/annunciator $(addprefix ./engine/internal/, \
	archive archive/export archive/media archive/replay core/... device/indi packet/gateway packet/instruments \
	planning planning/sequencer sim/surveys procedure/drill storage/store telescope/acquire telescope/flip telescope/commission telescope/imager telescope/tracker testing/inditest) $(addprefix ./ui/internal/, \
	panel shell shell/replay tools/fitsview tools/planning tools/procedures widget/viewer)

# These fly whole flights or wait on the wall clock. make quick leaves them out, unless
# one of them has changes that are not committed.
SLOW := ./app ./cmd/... $(addprefix ./ui/internal/, panel/... panels/... shell/... tools/...) $(addprefix ./engine/internal/, \
	archive archive/media archive/replay core/session device/indi flight/executor packet/gateway packet/instruments \
	planning telescope/mount telescope/pointing telescope/tracker)
EDITED = $(addprefix ./,$(sort $(dir $(shell git diff --name-only --diff-filter=d HEAD -- '*.go'))))

.PHONY: bench reference run run-indi build test test-python raced quick lint lint-python fuzz package check-install screenshots

run: build
	bin/mccs-workstation $(ARGS)

run-indi: build
	@packaging/setup.sh indi
	CGO_ENABLED=0 go build -o bin/run-indi ./engine/internal/testing/inditest/run
	bin/run-indi bin/mccs-workstation $(ARGS)

build:
	@packaging/setup.sh run
	@test -e bin/mccs-workstation || echo "The first build compiles the window toolkit and takes a few minutes."
	CGO_ENABLED=0 go build -o bin/ ./cmd/mccs
	go build -o bin/ ./cmd/mccs-workstation

test: $(GOTESTSUM) test-python
	@packaging/setup.sh test
	GORACE=atexit_sleep_ms=0 $(GO_TEST) -race $(RACED)
	$(GO_TEST) $$(go list ./... | grep -vxF "$$(go list $(RACED))")

test-python:
	@packaging/setup.sh test
	CGO_ENABLED=0 go build -o bin/ ./cmd/mccs
	cd packaging/python && $(PYTHON) -m pytest $(ARGS)

raced:
	@go list $(RACED)

quick: $(GOTESTSUM)
	@packaging/setup.sh test
	$(GO_TEST) -short $$(go list ./... | grep -vxF "$$(go list $(SLOW))") $(EDITED)

bench:
	@packaging/setup.sh bench
	CGO_ENABLED=0 go build -o bin/ ./cmd/mccs
	go run ./engine/internal/testing/bench $(ARGS)

# The two programs write to one page, so -p 1 runs them in turn.
reference:
	@packaging/setup.sh run
	go test ./engine/internal/dictionary -count=1 -run Reference -update
	go test -p 1 ./cmd/mccs ./cmd/mccs-workstation -count=1 -run CommandLineReference -update

screenshots:
	@packaging/setup.sh test
	go test ./cmd/mccs-workstation -count=1 -timeout 30m -run TestScreenshots -screenshots $(CURDIR)/docs/images

# Go fuzzes one target at a time. A finding is saved under its package's testdata,
# where it becomes a test.
FUZZTIME ?= 30s
fuzz:
	@grep -rHo --include='*_test.go' '^func Fuzz[A-Za-z0-9_]*' . | sort | while IFS=': ' read -r file _ target; do \
		echo "$$(dirname $$file) $$target"; \
		go test $$(dirname $$file) -run '^$$' -fuzz "^$$target\$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 10x || exit 1; \
	done

lint: $(LINT) lint-python
	@packaging/setup.sh run
	go vet ./...
	@unformatted=$$(gofmt -l .) && test -z "$$unformatted" || { echo "Run gofmt -w on:" $$unformatted; exit 1; }
	$(LINT) run ./...

lint-python:
	@packaging/setup.sh lint
	$(PYTHON) -m flake8
	cd packaging/python && $(PYTHON) -m mypy
	for generator in engine/internal/astro/*/fit_series.py; do \
		$(PYTHON) -m mypy --cache-dir /dev/null --ignore-missing-imports --disallow-untyped-defs $$generator || exit 1; \
	done

package:
	@packaging/setup.sh package
	packaging/build.sh $(KINDS)

check-install:
	@packaging/setup.sh package
	@packaging/setup.sh test
	packaging/check-install.sh

$(LINT):
	@echo "Installing golangci-lint $(LINT_VERSION) into $(@D)"
	GOBIN=$(@D) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)

$(GOTESTSUM):
	@echo "Installing gotestsum $(GOTESTSUM_VERSION) into $(@D)"
	GOBIN=$(@D) go install gotest.tools/gotestsum@$(GOTESTSUM_VERSION)
