package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestPacketsAreDecodedFromAFileOrStandardInput(t *testing.T) {
	const dictionary = "../../engine/internal/packet/xtce/testdata/probe.xml"
	const stream = "skip\x00\x64\xc0\x01\x00\x01\x0e\x83"
	const want = `{"id.kind":0,"id.apid":100,"flags":3,"count":1,"length":1,"Bus":28,"Mode":"ON","Lit":true}` + "\n"
	file := filepath.Join(t.TempDir(), "pass.bin")
	if err := os.WriteFile(file, []byte(stream), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, source := range []string{file, "-"} {
		if got, err := mccs(t, stream, "packets", "decode", "--dictionary", dictionary, "--skip-bytes", "4", source); got != want || err != nil {
			t.Errorf("%s: got %q, %v", source, got, err)
		}
	}
	if got, err := mccs(t, strings.Repeat("\xff", 2800), "packets", "decode", "--dictionary", "MIPAS", "-"); strings.Count(got, "\n") != 2 || err != nil {
		t.Errorf("got %d lines, %v", strings.Count(got, "\n"), err)
	}
	_, err := mccs(t, "these bytes are no packet", "packets", "decode", "--dictionary", dictionary, "-")
	expectError(t, err, "no packet was decoded")
	_, err = mccs(t, "", "packets", "decode", "--dictionary", "mipsa", file)
	expectError(t, err, "neither a file nor built in")
	if got, err := mccs(t, "", "check", dictionary); !strings.Contains(got, "packet status: APID 100, 8 bytes") {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestADictionaryMayBeAFolder(t *testing.T) {
	const folder = "../../engine/internal/packet/xtce/testdata/cases/two-files"
	if got, err := mccs(t, "", "check", folder); !strings.Contains(got, "two-files; packets: 1") {
		t.Errorf("got %q, %v", got, err)
	}
	if got, err := mccs(t, "\x05", "packets", "decode", "--dictionary", folder+"/", "-"); got != `{"a":5}`+"\n" {
		t.Errorf("got %q, %v", got, err)
	}
}
