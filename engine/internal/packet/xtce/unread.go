package xtce

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

func setOf(words string) map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		set[word] = true
	}
	return set
}

var (
	// harmless elements do not affect decoding or encoding.
	harmless = setOf(`AliasSet AncillaryDataSet LongDescription ToString ParameterProperties
		ReferenceTime TimeAssociation DefaultRateInStream RateInStreamSet AlgorithmSet StreamSet ServiceSet MessageSet
		DefaultAlarm ContextAlarmList BinaryContextAlarmList SizeRangeInCharacters UnitSet SystemName
		TransmissionConstraintList ContextSignificanceList Interlock VerifierSet ParameterToSetList
		ParametersToSuspendAlarmsOnSet BlockMetaCommand MetaCommandRef ParameterRef ErrorDetectCorrect
		ShortDescription Description Comment Note Header PhysicalAddressSet NumberFormat DefaultSignificance`)
	// Any unread element within these elements is harmless too.
	harmlessWithin = setOf(`DefaultAlarm StaticAlarmRanges EnumerationAlarmList UnitSet AliasSet Unit Alias
		Parameter Argument Member Enumeration LongDescription DefaultSignificance AncillaryDataSet`)
	// An unknown attribute of these elements may change a value, so it is an error.
	strictElements = setOf(`IntegerDataEncoding FloatDataEncoding StringDataEncoding BinaryDataEncoding Encoding Term
		SplinePoint SplineCalibrator LinearAdjustment Comparison ParameterInstanceRef ArgumentInstanceRef
		LocationInContainerInBits FixedValueEntry LeadingSize Enumeration ValidRange CRC Checksum XOR`)
	// These attributes only describe, wherever they are.
	describing = setOf(`description longDescription comment units unit`)
	// These attributes are only for people or for XML tools.
	ignoredAttributes = setOf(`name shortDescription schemaLocation noNamespaceSchemaLocation xmlns`)
)

// note is something in the file that has no effect, with how often it occurs.
type note struct {
	text        string
	file        string
	line, count int
}

func (r *reader) note(e *element, format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	if r.notes[text] == nil {
		r.notes[text] = &note{text: text, file: e.file, line: e.Line}
	}
	r.notes[text].count++
}

// verify fails if anything unread in a declaration could change a value.
func (e *element) verify() {
	if e.verified {
		return
	}
	for i, attr := range e.Attrs {
		name := attr.Name.Local
		if strictElements[e.Name] && !e.readAttrs[i] && !ignoredAttributes[name] && !describing[name] && attr.Name.Space == "" {
			e.fail("the attribute %s of <%s> is not supported", name, e.Name)
		}
	}
	for _, child := range e.children {
		switch {
		case child.Is("CommandContainer"): // it is verified by the commands that use it
		case child.read:
			child.verify()
		case child.shadowed, harmless[child.Name], harmlessWithin[e.Name], e.Is("BinaryEncoding") && child.Is("SizeInBits"):
		default:
			child.fail("<%s> in <%s> is not supported", child.Name, e.Name)
		}
	}
	e.verified = true
}

// noteUnread gives a note for everything under an element that was not read.
func (r *reader) noteUnread(e *element) {
	for i, attr := range e.Attrs {
		if !e.readAttrs[i] && !ignoredAttributes[attr.Name.Local] && attr.Name.Space != "xmlns" {
			r.note(e, "the attribute %s of <%s> has no effect", attr.Name.Local, e.Name)
		}
	}
	for _, child := range e.children {
		switch {
		case child.abandoned && !child.verified:
		case child.read, child.Is("AncillaryDataSet"):
			r.noteUnread(child)
		case child.shadowed:
		case r.declared[child] && len(r.dictionary.LeftOut) > 0:
			r.note(child, "<%s> is used by no packet or command that was read", child.Name)
		case r.declared[child]:
			r.note(child, "<%s> is used by no packet or command", child.Name)
		case child.Is("AncillaryData"):
			r.note(child, "<AncillaryData name=%q> has no effect", child.Attr("name"))
		case e.Is("BinaryEncoding") && child.Is("SizeInBits"):
			r.note(child, "the <%s> of a whole packet or command has no effect", child.Name)
		default:
			r.note(child, "<%s> has no effect", child.Name)
		}
	}
}

func (r *reader) sortedNotes() (lines []string) {
	var notes []*note
	for _, n := range r.notes {
		notes = append(notes, n)
	}
	slices.SortFunc(notes, func(a, b *note) int {
		return cmp.Or(strings.Compare(a.file, b.file), a.line-b.line, strings.Compare(a.text, b.text))
	})
	for _, n := range notes {
		line := inFile(n.file, fmt.Errorf("line %d: %s", n.line, n.text)).Error()
		if n.count > 1 {
			line += fmt.Sprintf(" (and %d more)", n.count-1)
		}
		lines = append(lines, line)
	}
	return lines
}
