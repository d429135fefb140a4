# make run [ARGS='--role md']   build and start the workstation
# make test                     run every test
# make lint                     go vet, gofmt and golangci-lint
# make fuzz [FUZZTIME=5m]       run every fuzz target in turn
# make bench [ARGS='-only get'] measure the engine beside Redis and NATS
# make reference                write docs/reference from the dictionary and the commands
# make build                    put both programs in bin/
# make package [KINDS=linux]    put the linux, windows and headless packages in dist/
# make check-install            install the last commit in two ways, and try both programs
# make screenshots              redraw every picture in docs/images from the real window

LINT_VERSION := v2.15.0
# Tools stay out of go.mod, so that they cannot raise the product's dependencies.
TOOLS ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/mccs/tools
LINT := $(TOOLS)/golangci-lint-$(LINT_VERSION)/golangci-lint

# The race detector makes the simulator ten times slower, so it runs on the parts of
# the engine that have goroutines, whose tests start whole engines. The packages left
# out run wholly on the mission loop. "make test RACED=^mccs/engine" takes them too.
RACED := ^mccs/(audio|engine/(scl|annunciator|internal/(archive(/media|/replay)?|core/(account|alert|housekeeping|mission|session)|packet/(gateway|instruments)|storage/store|telescope/imager)))$$

.PHONY: bench reference run build test lint fuzz package check-install screenshots

run: build
	bin/mccs-workstation $(ARGS)

build:
	@packaging/setup.sh run
	@test -e bin/mccs-workstation || echo "The first build compiles the window toolkit and takes a few minutes."
	CGO_ENABLED=0 go build -o bin/ ./cmd/mccs
	go build -o bin/ ./cmd/mccs-workstation

test:
	@packaging/setup.sh test
	GORACE=atexit_sleep_ms=0 go test -race $$(go list ./... | grep -E '$(RACED)')
	go test $$(go list ./... | grep -Ev '$(RACED)')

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

lint: $(LINT)
	@packaging/setup.sh run
	go vet ./...
	@unformatted=$$(gofmt -l .) && test -z "$$unformatted" || { echo "Run gofmt -w on:" $$unformatted; exit 1; }
	$(LINT) run ./...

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
