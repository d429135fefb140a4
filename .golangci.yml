version: "2"

run:
  tests: true
  timeout: 20m

linters:
  default: standard # errcheck, govet, ineffassign, staticcheck, unused
  enable:
    - bidichk # invisible characters that reorder source text
    - durationcheck # a duration multiplied by a duration
    - errorlint # comparisons that miss a wrapped error
    - gocheckcompilerdirectives # a mistyped //go:embed is only a comment
    - makezero # appending to a slice that was made with a length
    - nilnesserr # returning an error that is known to be nil
    - nolintlint
    - reassign # assigning to another package's error variable
    - unconvert
    - wastedassign
  settings:
    nolintlint:
      require-explanation: true
      require-specific: true
  exclusions:
    presets:
      - std-error-handling # Close, Flush and printing to the terminal

formatters:
  enable:
    - gofmt

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
