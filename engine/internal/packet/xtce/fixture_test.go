package xtce

import (
	"fmt"
	"regexp"
	"strings"
	"testing"
)

func probe(t testing.TB) *Dictionary { return load(t, "testdata/probe.xml") }

func load(t testing.TB, name string) *Dictionary {
	t.Helper()
	d, err := Load(name)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func read(t testing.TB, text string) *Dictionary {
	t.Helper()
	d, err := Read(text)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func unhex(t testing.TB, text string) []byte {
	t.Helper()
	data, err := parseHex(text)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func expectError(t *testing.T, err error, words string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), words) {
		t.Errorf("got %v, want an error with %q", err, words)
	}
}

var typeName = regexp.MustCompile(`ParameterType name="(\w+)"`)

// dictionary writes a file with the types on line 2 and the containers on line 4.
// Each type has a parameter of its name, and a, b and c are bytes.
func dictionary(types, containers string) string {
	for _, name := range []string{"a", "b", "c"} {
		types += integer(name, ``, ``)
	}
	var parameters string
	for _, match := range typeName.FindAllStringSubmatch(types, -1) {
		parameters += fmt.Sprintf(`<Parameter name="%s" parameterTypeRef="%[1]s"/>`, match[1])
	}
	return fmt.Sprintf(`<SpaceSystem name="s"><TelemetryMetaData>
<ParameterTypeSet>%s</ParameterTypeSet>
<ParameterSet>%s</ParameterSet>
<ContainerSet>%s</ContainerSet>
</TelemetryMetaData></SpaceSystem>`, types, parameters, containers)
}

func integer(name, attributes, within string) string {
	return fmt.Sprintf(`<IntegerParameterType name="%s"><IntegerDataEncoding %s>%s</IntegerDataEncoding></IntegerParameterType>`, name, attributes, within)
}

func entry(name string, within ...string) string {
	return fmt.Sprintf(`<ParameterRefEntry parameterRef="%s">%s</ParameterRefEntry>`, name, strings.Join(within, ""))
}

func container(name, entries string, within ...string) string {
	return fmt.Sprintf(`<SequenceContainer name="%s"><EntryList>%s</EntryList>%s</SequenceContainer>`, name, entries, strings.Join(within, ""))
}

func abstract(container string) string {
	return strings.Replace(container, ">", ` abstract="true">`, 1)
}

func base(name, criteria string) string {
	return fmt.Sprintf(`<BaseContainer containerRef="%s"><RestrictionCriteria>%s</RestrictionCriteria></BaseContainer>`, name, criteria)
}

func compare(name, operator, value string) string {
	return fmt.Sprintf(`<Comparison parameterRef="%s" comparisonOperator="%s" value="%s"/>`, name, strings.ReplaceAll(operator, "<", "&lt;"), value)
}

func tag(name string, content ...string) string {
	return fmt.Sprintf("<%s>%s</%s>", name, strings.Join(content, ""), strings.Fields(name)[0])
}

func fixed(n int) string { return tag("FixedValue", fmt.Sprint(n)) }

func valueOf(name string) string {
	return tag("DynamicValue", `<ParameterInstanceRef parameterRef="`+name+`"/>`)
}

func at(from string, bits int) string {
	return tag(`LocationInContainerInBits referenceLocation="`+from+`"`, fixed(bits))
}

// only writes a dictionary whose one container holds just x.
func only(typeX string) string { return dictionary(typeX, container("p", entry("x"))) }

func decodeJSON(t *testing.T, d *Dictionary, hex string) string {
	t.Helper()
	packet, err := d.NewDecoder().Decode(unhex(t, hex))
	if err != nil {
		return err.Error()
	}
	return string(packet.Fields.AppendJSON(nil))
}
