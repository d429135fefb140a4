package filecheck

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"mccs/engine/internal/planning/constraint"
	"mccs/engine/internal/planning/request"
	"mccs/engine/internal/planning/table"
)

var packedListName = regexp.MustCompile(`(?i)\.(?:xlsx?|xlsm|(?:vot|xml|csv|ecsv|tsv)\.gz)$`)

// isMarkedList recognises a workbook, a compressed table, and the formats that begin with a mark.
func isMarkedList(in input) bool {
	head := string(in.head)
	isWorkbook := table.IsWorkbook(in.head) && (strings.Contains(head, "xl/") || strings.Contains(head, "[Content_Types]"))
	return isWorkbook || table.IsMarked(head) || packedListName.MatchString(in.path)
}

func isRequestList(in input) bool {
	return slices.Contains([]string{".or", ".aor"}, strings.ToLower(filepath.Ext(in.path))) || request.IsList(in.text)
}

func readRequestList(in input) (Summary, error) {
	file, err := os.Open(in.path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	data, err := io.ReadAll(io.LimitReader(file, request.MaxSize+1))
	if err != nil {
		return nil, err
	}
	list, _, err := request.Read(data, request.Reading{})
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
