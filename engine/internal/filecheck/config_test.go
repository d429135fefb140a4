package filecheck

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestAConfigurationFileIsDescribedOrItsFaultNamed(t *testing.T) {
	const hash = `hash="$argon2id$v=19$m=8,t=1,p=1$c2FsdA$AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA"`
	var manyAliases string
	for i := range 257 {
		manyAliases += fmt.Sprintf(`<Alias name="a%d" text="b"/>`, i)
	}
	for content, want := range map[string]string{
		"\ufeff<?xml version=\"1.0\"?>\r\n<!-- <Units> -->\r\n<PERMISSIONS><Role name=“TO” classes=\"Monitor, point\" deny=\"nod.*\"/></PERMISSIONS>": "to: monitor point; never nod.*",
		`<Permissions><Role name="to" classes="piont"/></Permissions>`:                                                                                "did you mean 'point'",
		`<Permissions><Role name="to" classes="point"><Deny>nod.*</Deny></Role></Permissions>`:                                                        "a <Role> holds nothing",
		`<Aliases><Alias name="$Lat" text="das.gps_lat"/></Aliases>`:                                                                                  "lat: das.gps_lat",
		`<Aliases><Alias name="a" text="b"/><Alias name="A" text="c"/></Aliases>`:                                                                     "'a' is defined twice",
		"<Aliases>" + manyAliases + "</Aliases>":                                                                                                      "more than 256 aliases",
		`<Units><Unit name="Quadrants" dimension="Angle" factor="360/4"/></Units>`:                                                                    "Quadrants: angle, value × 90",
		`<Units><Unit name="ell" dimension="length" factor="1,143"/></Units>`:                                                                         "such as 0.3048",
		`<Users><User name="Ada" role="MD" ` + hash + `/></Users>`:                                                                                    "ada: md",
		`<Users><User name="../ada" role="md" ` + hash + `/></Users>`:                                                                                 "line 1: '../ada' is no user name",
	} {
		path := filepath.Join(t.TempDir(), "any.xml")
		_ = os.WriteFile(path, []byte(content), 0o600)
		summary, err := File(path)
		if got := fmt.Sprint(summary, err); !strings.Contains(got, want) {
			t.Errorf("%.100s\n got %s\nwant %s", content, got, want)
		}
	}
}
