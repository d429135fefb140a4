package filecheck

import (
	"cmp"
	"fmt"
	"path/filepath"
	"regexp"
	"strings"

	"mccs/engine/internal/planning/constraint"
	"mccs/engine/internal/planning/request"
)

func isRequestList(in input) bool {
	return strings.EqualFold(filepath.Ext(in.path), ".or") || request.IsStatements(in.text) || request.IsTable(in.text)
}

func readRequestList(in input) (Summary, error) {
	list, err := request.Parse(in.text)
	if err != nil {
		return nil, err
	}
	return list.Summary(), nil
}

type namelistSummary struct {
	Kind       string   `json:"kind"`
	Applied    []string `json:"applied"`
	NotApplied []string `json:"not_applied"`
}

var namelistStart = regexp.MustCompile(`^(?:\s|![^\n]*)*[$&][A-Za-z]`)

func isNamelist(in input) bool {
	return strings.EqualFold(filepath.Ext(in.path), ".nml") ||
		namelistStart.MatchString(in.text) && in.mentions("odb_") ||
		in.mentions("mccs_") && in.mentions("$end")
}

func readNamelist(in input) (Summary, error) {
	set, err := constraint.Parse(in.text)
	return namelistSummary{"namelist", append([]string{}, set.Used...), append([]string{}, set.Unused...)}, err
}

func (s namelistSummary) String() string {
	names := func(list []string) string { return cmp.Or(strings.Join(list, ", "), "none") }
	return fmt.Sprintf("namelist of constraints\n  applied: %s\n  not applied: %s", names(s.Applied), names(s.NotApplied))
}
