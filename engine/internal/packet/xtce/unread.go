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
		ParametersToSuspendAlarmsOnSet BlockMetaCommand MetaCommandRef ParameterRef ErrorDetectCorrect`)
	// Any unread element within these elements is harmless too.
	harmlessWithin = setOf(`DefaultAlarm StaticAlarmRanges EnumerationAlarmList UnitSet AliasSet`)
	// An unknown attribute of these elements may change a value, so it is an error.
	strictElements = setOf(`IntegerDataEncoding FloatDataEncoding StringDataEncoding BinaryDataEncoding Encoding Term
		SplinePoint SplineCalibrator LinearAdjustment Comparison ParameterInstanceRef ArgumentInstanceRef
		LocationInContainerInBits FixedValueEntry LeadingSize Enumeration ValidRange`)
	// These attributes are only for people or for XML tools.
	ignoredAttributes = setOf(`name shortDescription schemaLocation noNamespaceSchemaLocation xmlns`)
)

// note is something in the file that has no effect, with how often it occurs.
type note struct {
	text        string
	line, count int
}

func (r *reader) note(e *element, format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	if r.notes[text] == nil {
		r.notes[text] = &note{text: text, line: e.Line}
	}
	r.notes[text].count++
}

// reportUnread gives an error or a note for everything under an element that was not read.
func (r *reader) reportUnread(e *element) {
	for i, attr := range e.Attrs {
		switch name := attr.Name.Local; {
		case e.readAttrs[i] || ignoredAttributes[name] || attr.Name.Space == "xmlns":
		case strictElements[e.Name]:
			e.fail("the attribute %s of <%s> is not supported", name, e.Name)
		default:
			r.note(e, "the attribute %s of <%s> has no effect", name, e.Name)
		}
	}
	for _, child := range e.children {
		switch {
		case child.read, child.Is("AncillaryDataSet"):
			r.reportUnread(child)
		case child.shadowed:
		case r.declared[child]:
			r.note(child, "<%s> is used by no packet or command", child.Name)
		case child.Is("AncillaryData"):
			r.note(child, "<AncillaryData name=%q> has no effect", child.Attr("name"))
		case e.Is("BinaryEncoding") && child.Is("SizeInBits"):
			r.note(child, "the <%s> of a whole packet or command has no effect", child.Name)
		case harmless[child.Name] || harmlessWithin[e.Name]:
			r.note(child, "<%s> has no effect", child.Name)
		default:
			child.fail("<%s> in <%s> is not supported", child.Name, e.Name)
		}
	}
}

func (r *reader) sortedNotes() (lines []string) {
	var notes []*note
	for _, n := range r.notes {
		notes = append(notes, n)
	}
	slices.SortFunc(notes, func(a, b *note) int { return cmp.Or(a.line-b.line, strings.Compare(a.text, b.text)) })
	for _, n := range notes {
		line := fmt.Sprintf("line %d: %s", n.line, n.text)
		if n.count > 1 {
			line += fmt.Sprintf(" (and %d more)", n.count-1)
		}
		lines = append(lines, line)
	}
	return lines
}
