package xtce

import (
	"cmp"
	"math"
	"strconv"
	"strings"
)

// typeSuffixes includes a misspelling in the schema of XTCE 1.1.
var typeSuffixes = strings.NewReplacer("parametertype", "", "argumenttype", "", "agumenttype", "")

// typeKind returns what kind of type an element is, such as "integer" or "array".
func (e *element) typeKind() string {
	return typeSuffixes.Replace(strings.ToLower(e.Name))
}

// typeOf follows a reference to a type, and links that to its base types.
func (r *reader) typeOf(e *element, attr string, argument bool) *element {
	classes := []class{parameterTypes, argumentTypes}
	if argument {
		classes = []class{argumentTypes, parameterTypes}
	}
	found := r.resolve(e, attr, classes...)
	if found.base == nil {
		r.linkBases(found, classes)
	}
	for t := found; t != nil; t = t.base {
		r.use(t)
	}
	return found
}

func (r *reader) linkBases(found *element, classes []class) {
	chain := inheritanceChain(found, func(t *element) *element {
		if _, derived := t.Lookup("baseType"); !derived {
			return nil
		}
		return r.resolve(t, "baseType", classes...)
	})
	for i, derived := range chain[1:] {
		derived.base = chain[i]
	}
}

// scalar reads a type that is neither an array nor an aggregate.
func (r *reader) scalar(e *element) *Type {
	if t := r.types[e]; t != nil {
		return t
	}
	t := &Type{Yellow: Unbounded, Red: Unbounded}
	units := e.child("UnitSet")
	r.optional(units, func() { t.Unit = readUnit(units) })
	switch e.typeKind() {
	case "integer", "float":
		// These two describe the variable that would hold the calibrated value.
		e.attr("sizeInBits")
		e.attr("signed")
		if r.readWideInteger(t, e) {
			break
		}
		r.readNumberEncoding(t, e)
		if t.calibrated || t.form.isFloat() || e.typeKind() == "float" {
			t.Kind = Float
		}
		readValid(t, e)
		alarms := e.child("DefaultAlarm").child("StaticAlarmRanges")
		r.optional(alarms, func() { r.readAlarmRanges(t, alarms) })
	case "absolutetime", "relativetime":
		r.readTime(t, e)
	case "enumerated":
		t.Kind = Enumerated
		r.readNumberEncoding(t, e)
		readStates(t, e)
		alarm := e.child("DefaultAlarm")
		r.optional(alarm, func() { r.readStateAlarms(t, alarm) })
	case "boolean":
		t.Kind = Boolean
		t.States = []State{
			{Label: cmp.Or(e.attr("zeroStringValue"), "False")},
			{Label: cmp.Or(e.attr("oneStringValue"), "True"), Value: 1, Max: 1},
		}
		r.readNumberEncoding(t, e)
	case "string":
		t.Kind = String
		r.readOctetEncoding(t, e)
	case "binary":
		t.Kind = Binary
		r.readOctetEncoding(t, e)
	default:
		e.fail("<%s> is not supported", e.Name)
	}
	if t.States != nil && t.calibrated {
		e.fail("a calibrator in <%s> is not supported", e.Name)
	}
	r.types[e] = t
	return t
}

// readUnit writes a product of units, such as "m s^-2".
func readUnit(set *element) string {
	var parts []string
	for _, unit := range set.all("Unit") {
		unit.attr("description")
		if strings.EqualFold(unit.attr("form"), "raw") {
			continue
		}
		part := strings.Join(strings.Fields(unit.Text), " ")
		if factor := unit.attr("factor"); factor != "" && factor != "1" {
			part = factor + " " + part
		}
		if power := unit.number("power", 1); power != 1 {
			part += "^" + strconv.FormatFloat(power, 'g', -1, 64)
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, " ")
}

// readTime reads a time as the number of its units since its epoch.
func (r *reader) readTime(t *Type, e *element) {
	encoded := e.need("Encoding")
	if r.readTimeCode(t, encoded.child("BinaryDataEncoding")) {
		return
	}
	r.readNumberEncoding(t, encoded)
	t.Kind = Float
	t.Unit = cmp.Or(encoded.attr("units"), "seconds")
	if scale, offset := encoded.number("scale", 1), encoded.number("offset", 0); scale != 1 || offset != 0 {
		if t.calibrated {
			encoded.fail("a time with both a calibrator and a scale or offset is not supported")
		}
		t.calibrator = polynomial(offset, scale)
		t.calibrated = true
	}
}

// readTimeCode reads a CCSDS unsegmented time code, for which Yamcs names a Java class.
// Its epoch is not in the dictionary, so it stays binary. Its preamble gives its size.
func (r *reader) readTimeCode(t *Type, e *element) (found bool) {
	algorithm := strings.ToLower(e.child("FromBinaryTransformAlgorithm").child("AlgorithmText").text())
	if !strings.Contains(algorithm, "timebinarydecoder") || !strings.Contains(algorithm, "cuc") || strings.Contains(algorithm, "implicit") {
		return false
	}
	e.markRead()
	t.Kind = Binary
	t.encoding = encoding{form: octets, timeCode: true, maxBits: maxPacketBits, unitBytes: 1}
	r.note(e, "a CCSDS time code is given as its bytes, and is not converted to a date")
	return true
}

func readRange(e *element) Range {
	r := Range{Min: e.number("minInclusive", math.Inf(-1)), Max: e.number("maxInclusive", math.Inf(1))}
	if low := e.number("minExclusive", math.NaN()); low >= r.Min {
		r.Min, r.MinExclusive = low, true
	}
	if high := e.number("maxExclusive", math.NaN()); high <= r.Max {
		r.Max, r.MaxExclusive = high, true
	}
	if r.Min > r.Max {
		e.fail("<%s> has its minimum, %v, above its maximum, %v", e.Name, r.Min, r.Max)
	}
	return r
}

func readValid(t *Type, e *element) {
	const appliesToCalibrated = "validRangeAppliesToCalibrated" // XTCE 1.1 puts this attribute on the type
	set := e.child("ValidRangeSet")
	calibrated := set.flag(appliesToCalibrated, e.flag(appliesToCalibrated, true))
	for _, valid := range append(set.all("ValidRange"), e.child("ValidRange")) {
		switch {
		case valid == nil:
		case valid.flag(appliesToCalibrated, calibrated) || !t.calibrated:
			t.Valid = append(t.Valid, readRange(valid))
			t.encodedValid = append(t.encodedValid, t.asEncoded(readRange(valid), t.calibrator))
		default:
			t.rawValid = append(t.rawValid, t.asEncoded(readRange(valid), nil))
		}
	}
}

func (r *reader) readAlarmRanges(t *Type, e *element) {
	if e.choice("rangeForm", "outside", "inside") == "inside" {
		e.markRead()
		r.note(e, `<%s rangeForm="inside"> has no effect`, e.Name)
		return
	}
	for _, level := range e.all("WatchRange", "WarningRange") {
		r.optional(level, func() { t.Yellow = t.Yellow.intersect(t.asEncoded(readRange(level), t.calibrator)) })
	}
	for _, level := range e.all("DistressRange", "CriticalRange", "SevereRange") {
		r.optional(level, func() { t.Red = t.Red.intersect(t.asEncoded(readRange(level), t.calibrator)) })
	}
}

func (r Range) intersect(other Range) Range {
	if other.Min > r.Min || other.Min == r.Min && other.MinExclusive {
		r.Min, r.MinExclusive = other.Min, other.MinExclusive
	}
	if other.Max < r.Max || other.Max == r.Max && other.MaxExclusive {
		r.Max, r.MaxExclusive = other.Max, other.MaxExclusive
	}
	return r
}

func readStates(t *Type, e *element) {
	list := e.need("EnumerationList")
	list.need("Enumeration")
	if len(list.children) > maxStates {
		list.fail("an enumeration may have %d states, not %d", maxStates, len(list.children))
	}
	for _, state := range list.all("Enumeration") {
		whole := func(attr, text string) int64 {
			n := state.parseNumber(attr, text)
			if !n.whole {
				state.fail("%s of <%s> must be a whole number, not %q", attr, state.Name, text)
			}
			return int64(n.bits)
		}
		value := state.needAttr("value")
		t.States = append(t.States, State{
			Label: state.needAttr("label"), Description: state.description(),
			Value: whole("value", value), Max: whole("maxValue", cmp.Or(state.attr("maxValue"), value)),
		})
	}
}

func (r *reader) readStateAlarms(t *Type, alarm *element) {
	t.otherLevel = readLevel(alarm, "defaultAlarmLevel")
	for i := range t.States {
		t.States[i].Level = t.otherLevel
	}
	for _, one := range alarm.child("EnumerationAlarmList").all("EnumerationAlarm") {
		label := cmp.Or(one.attr("enumerationLabel"), one.attr("enumerationValue"))
		value, err := t.Parse(label)
		alarming := value.state()
		if err != nil || alarming == nil {
			one.markRead()
			r.note(one, "the alarm for %q has no effect: there is no such state", label)
			continue
		}
		for i := range t.States {
			if t.States[i].Label == alarming.Label {
				t.States[i].Level = readLevel(one, "alarmLevel")
			}
		}
	}
}

func readLevel(e *element, attr string) Level {
	switch e.choice(attr, "normal", "watch", "warning", "distress", "critical", "severe") {
	case "normal":
		return Normal
	case "watch", "warning":
		return Yellow
	}
	return Red
}
