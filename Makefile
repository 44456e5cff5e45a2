PORT ?= 8080
ARGS ?=

# Tools are pinned, and installed on first use into a folder that clones may share.
TOOLS ?= $(CURDIR)/.tools
LINT_VERSION := v2.15.0
AXE_VERSION := 4.14.1
TSC_VERSION := 7.1.2
LINT := $(TOOLS)/golangci-lint-$(LINT_VERSION)/golangci-lint
AXE := $(TOOLS)/axe-core-$(AXE_VERSION)/node_modules/axe-core/axe.min.js
TSC := $(TOOLS)/typescript-$(TSC_VERSION)/node_modules/.bin/tsc
PACKAGES ?= ./...
CHECK_JS := --noEmit --allowJs --strict --target es2022
WASM := GOOS=js GOARCH=wasm
# For speed: the population count instruction, and no bounds checks in the search's inner loops.
GOAMD64 ?= v2
FAST := GOAMD64=$(GOAMD64) GOFLAGS="$$(go env GOFLAGS) -gcflags=slotwise/solver/internal/engine/...=-B"
# The property tests make much short-lived garbage: collecting less often saves a third of their time.
UNIT_TESTS = GOGC=400 go test $$(go list $(PACKAGES) | grep -v /app/e2e)

.PHONY: site run dist release quick test test-firefox lint bench chromium firefox clean

site:
	go run ./web/site build

run:
	go run ./web/site serve $(PORT)

dist:
	go run ./web/site dist

release:
	go run ./web/site release

# The site is built because no other test compiles the code that only browsers run.
quick: site
	$(UNIT_TESTS) -count=1

# The browser tests run apart from the rest, which would compete with them for the cores.
test: chromium .tools/axe.min.js
	$(UNIT_TESTS)
	go test -count=1 -timeout 25m ./app/e2e/...

test-firefox: firefox
	go test -count=1 -tags firefox -run Firefox -v ./app/e2e

lint: $(LINT) $(TSC)
	$(TSC) $(CHECK_JS) --lib es2022,dom web/loader.js
	$(TSC) $(CHECK_JS) --lib es2022,webworker web/worker.js web/service-worker.js
	go vet $(PACKAGES)
	$(LINT) run $(PACKAGES)
	$(WASM) go vet $(PACKAGES)
	$(WASM) $(LINT) run $(PACKAGES)

bench: site chromium
	$(FAST) go run ./internal/dev/bench $(ARGS)

chromium:
	@[ -n "$$CHROME" ] || .ci/need chromium chromium chromium-browser google-chrome google-chrome-stable chrome \
		'/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'

firefox:
	@[ -n "$$FIREFOX" ] || .ci/need firefox-esr firefox-esr firefox

$(LINT):
	GOBIN=$(@D) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)

npm-install = .ci/need npm npm && npm install --prefix $(TOOLS)/$(1)-$(2) --ignore-scripts --no-audit --no-fund $(1)@$(2)

$(AXE):
	$(call npm-install,axe-core,$(AXE_VERSION))
	touch $@

$(TSC):
	$(call npm-install,typescript,$(TSC_VERSION))

.tools/axe.min.js: $(AXE)
	mkdir -p $(@D) && cp $< $@

clean:
	rm -rf dist slotwise.html wasm_exec.js third-party-notices.txt web/*.wasm web/slotwise.css .tools/packed
