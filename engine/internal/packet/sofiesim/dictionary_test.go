package sofiesim

import (
	"bytes"
	"encoding/hex"
	"fmt"
	"math"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"mccs/engine/internal/packet/xtce"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func builtin() *xtce.Dictionary { return must(xtce.Builtin("sofie")) }

func handbookTable(name string) (rows [][]string) {
	for line := range strings.Lines(string(must(os.ReadFile("testdata/" + name)))) {
		if line[0] != '#' {
			rows = append(rows, strings.Split(strings.TrimSpace(line), "\t"))
		}
	}
	return rows
}

// cellWords splits a table's cell, in which "-" stands for nothing.
func cellWords(cell string) []string {
	if cell == "-" {
		return nil
	}
	return strings.Fields(cell)
}

func number(text string) int { return must(strconv.Atoi(text)) }

// withoutSeparators is a name without the spaces and underscores that the handbook's text has lost.
var withoutSeparators = strings.NewReplacer(" ", "", "_", "").Replace

// putBits writes a value, most significant bit first, with no help from the code under test.
func putBits(data []byte, start, bits int, value uint64) {
	for i := range bits {
		at := start + bits - 1 - i
		data[at/8] = data[at/8]&^(0x80>>(at%8)) | byte(value>>i&1)<<(7-at%8)
	}
}

func fromHex(text string) []byte { return must(hex.DecodeString(withoutSeparators(text))) }

func TestTheDictionaryIsWholeAndUnderstood(t *testing.T) {
	d := builtin()
	// The handbook's 748 measurements include 8 for each packet's header, where we share 9.
	if len(d.Containers) != 6 || len(d.Parameters) != 748-6*8+9 || len(d.Commands) != 159 || len(d.Notes) > 0 {
		t.Errorf("%d packets, %d parameters, %d commands, notes %q", len(d.Containers), len(d.Parameters), len(d.Commands), d.Notes)
	}
}

var renamed = map[string]string{
	"cdhtaskmstat2": "cdhmode", "cdhtaskmstat3": "cdhsequence", "ssbtaskmstat2": "ssbmode", "ssbtaskmstat3": "ssbsequence",
	"selectscienceS": "selectssbscience", "selectstandbyS": "selectssbstandby",
}

var headerName = regexp.MustCompile(`^p38\d(.*)`)

// headerRaw puts together one of the handbook's header measurements from the dictionary's fields.
func headerRaw(fields xtce.Fields, suffix string) int64 {
	raw := func(name string) int64 { return fields.Get("packet_" + name)[0].Raw() }
	return map[string]int64{
		"pid": raw("version")<<13 | raw("type")<<12 | raw("has_time")<<11 | raw("apid"),
		"flg": raw("flags"), "sct": raw("count"), "pl": raw("length"),
		"hws": raw("seconds") >> 16, "lws": raw("seconds") & 0xffff,
		"hwss": raw("subseconds") >> 16, "lwss": raw("subseconds") & 0xffff,
	}[suffix]
}

func TestEveryMeasurementIsAsTheHandbookHasIt(t *testing.T) {
	sizes := map[int]int{384: 212, 385: 960, 386: 742, 387: 960, 388: 960, 389: 960}
	decoder, seen := builtin().NewDecoder(), map[string]bool{}
	for _, row := range handbookTable("telemetry.tsv") {
		apid, name, start, bits := number(row[0]), row[1], number(row[2]), number(row[3])
		seen[name] = true
		data := make([]byte, sizes[apid])
		// Both end bits are set, so a field that is off by one bit reads wrongly.
		written := uint64(1)<<(min(bits, 64)-1) | 1
		switch {
		case strings.HasSuffix(name, "pid"):
			written = 0x800 | uint64(apid)
		case strings.HasSuffix(name, "pl"):
			written = uint64(len(data) - 7)
		}
		putBits(data, 0, 16, 0x800|uint64(apid))
		putBits(data, 32, 16, uint64(len(data)-7))
		if bits > 64 {
			copy(data[start/8:], bytes.Repeat([]byte("x"), bits/8))
		} else {
			putBits(data, start, bits, written)
		}
		packet, err := decoder.Decode(data)
		if err != nil || packet.ExtraBytes != 0 {
			t.Fatalf("APID %d: %v, %d bytes over", apid, err, packet.ExtraBytes)
		}
		if header := headerName.FindStringSubmatch(name); header != nil {
			if got := headerRaw(packet.Fields, header[1]); got != int64(written) {
				t.Errorf("%s is %#x, want %#x", name, got, written)
			}
			continue
		}
		i := slices.IndexFunc(packet.Fields, func(f xtce.Field) bool {
			return withoutSeparators(f.Parameter.Name) == name || withoutSeparators(f.Parameter.Name) == renamed[name]
		})
		if i < 0 {
			t.Fatalf("APID %d has no %s", apid, name)
		}
		value, want := packet.Fields[i].Values[0], int64(written)
		if row[4] == "signed" {
			want -= 1 << bits
		}
		switch {
		case value.Type.Bits != bits:
			t.Errorf("%s has %d bits, want %d", name, value.Type.Bits, bits)
		case bits > 64 && bytes.Count(value.Bytes, []byte("x")) != bits/8:
			t.Errorf("%s is %q", name, value.Bytes)
		case bits <= 64 && value.Raw() != want:
			t.Errorf("%s is %d, want %d", name, value.Raw(), want)
		}
		checkMeaning(t, name, value, row[5:])
	}
	if len(seen) != 748 {
		t.Errorf("the table has %d measurements", len(seen))
	}
}

// checkMeaning takes the columns for the unit, coefficients, limits and states.
func checkMeaning(t *testing.T, name string, value xtce.Value, columns []string) {
	t.Helper()
	kind := value.Type
	if want := map[string]string{"V": "V", "a": "A", "C": "degC"}[columns[0]]; kind.Unit != want {
		t.Errorf("%s is in %q, want %q", name, kind.Unit, want)
	}
	want, coefficients := 0.0, cellWords(columns[1])
	for power, c := range coefficients {
		want += must(strconv.ParseFloat(c, 64)) * math.Pow(float64(value.Raw()), float64(power))
	}
	if (kind.Kind == xtce.Float) != (coefficients != nil) || coefficients != nil && math.Abs(value.Number/want-1) > 1e-12 {
		t.Errorf("%s is the %v %v, want %v", name, kind.Kind, value.Number, want)
	}
	limits := cellWords(columns[2])
	if limits == nil {
		limits = []string{"-Inf", "-Inf", "Inf", "Inf"}
	}
	for i, got := range []float64{kind.Red.Min, kind.Yellow.Min, kind.Yellow.Max, kind.Red.Max} {
		// The handbook prints single-precision limits with 15 digits.
		if float32(got) != float32(must(strconv.ParseFloat(limits[i], 64))) {
			t.Errorf("%s has the limit %v, want %s", name, got, limits[i])
		}
	}
	var states []string
	for _, s := range kind.States {
		states = append(states, fmt.Sprintf("%s:%d:%s", s.Label, s.Value, [...]string{"GOOD", "CAUTION", "BAD"}[s.Level]))
	}
	if !slices.Equal(states, cellWords(columns[3])) {
		t.Errorf("%s has the states %v, want %s", name, states, columns[3])
	}
}

func handbookCommand(t *testing.T, name string) *xtce.Command {
	t.Helper()
	name = withoutSeparators(strings.Replace(name, " sofie", "", 1))
	if immediate, timed := strings.CutSuffix(name, "T"); timed {
		name = immediate + "timed"
	}
	for _, c := range builtin().Commands {
		if ours := withoutSeparators(c.Name); strings.EqualFold(ours, name) || ours == renamed[name] {
			return c
		}
	}
	t.Fatalf("there is no command %s", name)
	return nil
}

// sample writes a valid value, different for each position, where the handbook puts an argument.
func sample(body []byte, p *xtce.Parameter, start, bits int) xtce.Field {
	raw := int64(1)<<(min(bits, 32)-1) | int64(start/8) | 1
	_, greatest := p.Type.Limits()
	switch {
	case p.Type.Kind == xtce.Binary:
		data := bytes.Repeat([]byte{0xa5}, bits/8)
		copy(body[start/8:], data)
		return must(p.Parse(hex.EncodeToString(data)))
	case p.Type.Kind == xtce.Float:
		putBits(body, start, bits, math.Float64bits(1/float64(start)))
		return must(p.Parse(fmt.Sprint(1 / float64(start))))
	case p.Type.Kind == xtce.Enumerated:
		raw = p.Type.States[len(p.Type.States)-1].Value
	case p.Type.Signed:
		raw = -int64(start)
	default:
		raw = min(raw, int64(greatest))
	}
	putBits(body, start, bits, uint64(raw))
	return p.Raw(raw)
}

func TestEveryCommandIsAsTheHandbookHasIt(t *testing.T) {
	twins := map[string]string{"issue_command": "noop", "inform_pwrdown": "turn_off_all"}
	rows := handbookTable("commands.tsv")
	for _, row := range rows {
		command, size := handbookCommand(t, row[0]), number(row[3])/8
		want := append(fromHex(fmt.Sprintf("%04x c007 %04x", 0x1000|number(row[1]), size-1)), make([]byte, size)...)
		copy(want[6:], fromHex(row[2]))
		var arguments xtce.Fields
		for _, subfield := range cellWords(row[4]) {
			facts := strings.Split(subfield, ":")
			if strings.HasPrefix(facts[0], "filler") {
				continue
			}
			p := command.Arguments[len(arguments)]
			arguments = append(arguments, sample(want[6:], p, number(facts[1]), number(facts[2])))
			// A default of 0 is dropped where the handbook's prose forbids 0.
			hasDefault := facts[4] == "0" && (p.Type.Kind == xtce.Binary || allowsZero(p.Type))
			if withoutSeparators(p.Name) != facts[0] || p.Type.Kind == xtce.Integer && p.Type.Signed != (facts[3] == "signed") ||
				(p.Initial != nil) != hasDefault || hasDefault && p.Initial[0].Number != 0 {
				t.Errorf("%s: %s, with the default %v, is not %s", command.Name, p.Name, p.Initial, subfield)
			}
		}
		got, err := command.Encode(arguments, 7)
		if err != nil || !bytes.Equal(got, want) || len(arguments) != len(command.Arguments) {
			t.Errorf("%s: %v\n got %x\nwant %x", command.Name, err, got, want)
		}
		if back, _, err := builtin().DecodeCommand(want); err != nil || back != command && back.Name != twins[command.Name] {
			t.Errorf("%s decodes as %v: %v", command.Name, back, err)
		}
		// Every command's effect must find the arguments that it reads, in any mode.
		for _, mode := range []string{"select_safe", "select_science"} {
			b := newBench(t)
			b.send(mode)
			b.in.Command(want)
			b.now = b.now.AddDate(20, 0, 0)
			b.step()
			if counted := b.raw("cmnds_accepted") + b.raw("cmnds_rejected"); counted == 0 {
				t.Errorf("%s was not counted", command.Name)
			}
		}
	}
	if len(rows) != 159 {
		t.Errorf("the table has %d commands", len(rows))
	}
}

func allowsZero(kind *xtce.Type) bool {
	if kind.Kind == xtce.Enumerated {
		return kind.States[0].Value == 0
	}
	least, _ := kind.Limits()
	return least <= 0
}

// encode builds a command from words such as "arm_coverrls pinpuller=1A".
func encode(line string) ([]byte, error) {
	words := strings.Fields(line)
	command := builtin().Command(words[0])
	var arguments xtce.Fields
	for _, word := range words[1:] {
		name, text, _ := strings.Cut(word, "=")
		field, err := command.Argument(name).Parse(text)
		if err != nil {
			return nil, err
		}
		arguments = append(arguments, field)
	}
	return command.Encode(arguments, 0)
}

func TestCommandsHaveTheHandbooksBytes(t *testing.T) {
	for line, want := range map[string]string{
		"noop":                                      "1180 c000 0001 0000",
		"safe":                                      "1180 c000 0001 fd00",
		"select_science":                            "1180 c000 0001 bb49",
		"select_ssb_standby":                        "1180 c000 0001 dd46",
		"arm_coverrls pinpuller=2A":                 "1180 c000 0003 bb44 0003",
		"release_coverrl pinpuller=4":               "1180 c000 0003 bb45 0004",
		"enable_servos_timed time=305419896":        "1181 c000 0005 cc01 12345678",
		"get_cdhreg od_address=daq address=0x20":    "1183 c000 0005 bba0 0006 0020",
		"dump_cdhsram2 address=0x10002 length=9":    "1183 c000 0007 bba8 00010002 0009",
		"inform_inst_sc_clock seconds=1":            "115d c000 0009 fc 00 00000001 00000000",
		"reset_tcentry time=256 opcode=0xbb80":      "1180 c000 0007 bb4b 00000100 bb80",
		"set_sunsetevent event_no=2 table=63":       "1180 c000 0009 bb60 0002 00000000 003f",
		"set_ssgecho2_timed time=1 data1=2 data2=3": "1181 c000 0009 cc00 00000001 0002 0003",

		"set_ssgaz_el position_flag=both azimuth=-2 elevation=300":                                                          "1180 c000 0007 cc20 0101 fffe 012c",
		"perform_balance_timed time=9 detector_number=16 target_counts=4095 balance_switch=apply_setting event_type=sunset": "1181 c000 000d bb86 00000009 0010 0fff 0003 0001",
		"pass_codeload2 od_address=8 start_address=16":                                                                      "1182 c000 00f7 bb01 0008 0010 0000 00000000" + strings.Repeat("00", 236),
		"inform_acsstate seconds=5 sc_to_sun_u_y=-1": "1180 c000 0037 fe00 0000000000000000 00000005 00000000" +
			"0000000000000000 bff0000000000000 0000000000000000" + strings.Repeat("00", 14),
	} {
		if got, err := encode(line); err != nil || !bytes.Equal(got, fromHex(want)) {
			t.Errorf("%s: %x, %v; want %s", line, got, err, want)
		}
	}
}

func TestValuesThatTheHandbooksProseForbidsAreRefused(t *testing.T) {
	for _, line := range []string{
		"arm_coverrls", "arm_coverrls pinpuller=5", "set_trackabort ss_track_abort=2",
		"get_cdhreg od_address=5", "get_ssbreg od_address=6",
		"pass_codeload2 od_address=7", "pass_codeload2 od_address=16", "pass_codeload3 length=65",
		"set_sunrisevent table=0", "set_sunrisevent table=64",
		"perform_balance detector_number=17 event_type=0", "perform_balance detector_number=1 balance_switch=6 event_type=0",
	} {
		if got, err := encode(line); err == nil {
			t.Errorf("%s gave %x", line, got)
		}
	}
}

func TestPacketsWrittenByHandDecode(t *testing.T) {
	decode := func(size int, pieces map[int]string) xtce.Fields {
		data := make([]byte, size)
		for startBit, text := range pieces {
			copy(data[startBit/8:], fromHex(text))
		}
		return must(builtin().NewDecoder().Decode(data)).Fields
	}
	hk := decode(212, map[int]string{0: "0980 c005 00cd 00000100 80000000", 464: "5555", 672: "6aab", 784: "9a02"})
	sci := decode(960, map[int]string{0: "0981 c000 03b9", 160: "4000", 2928: "8000", 4032: "ffff"})
	system := decode(742, map[int]string{0: "0982 c000 02df", 224: "0000 0705 0000 0040", 304: "0102", 1040: "00000002", 1920: "0647"})
	for _, c := range []struct {
		fields xtce.Fields
		name   string
		want   float64
		level  xtce.Level
	}{
		{hk, "packet_count", 5, xtce.Normal}, {hk, "packet_seconds", 256, xtce.Normal},
		{hk, "temp_steer_mirr", -0.048, xtce.Normal}, {hk, "temp_rad_top", -256.033, xtce.Red},
		{hk, "volts_p5v", 5, xtce.Normal}, {hk, "volts_m12v_inst", -12, xtce.Normal},
		{hk, "detector_temp_16", 30.858, xtce.Normal}, {hk, "chop_health_left", 0, xtce.Yellow},
		{sci, "a_det_v01", 1.5, xtce.Normal}, {sci, "g_det_v24", -3, xtce.Normal}, {sci, "g_sma_ame", -1, xtce.Normal},
		{system, "cdh_mode", 12, xtce.Normal}, {system, "cdh_sequence", 1, xtce.Normal}, {system, "cdh_taskm_stat_1", 5, xtce.Normal},
		{system, "ssb_mode", 1, xtce.Yellow}, {system, "cmnds_accepted", 258, xtce.Normal},
		{system, "timed_cmnd_err", 2, xtce.Red}, {system, "tec_ctrl_err", 0, xtce.Normal},
		{system, "sync_pulse_wdth1", 100, xtce.Normal}, {system, "sync_pulse_wdth2", 7, xtce.Normal},
	} {
		if got := c.fields.Get(c.name)[0]; math.Abs(got.Number-c.want) > 0.001 || got.Level() != c.level {
			t.Errorf("%s is %v at level %d, want %v at %d", c.name, got.Number, got.Level(), c.want, c.level)
		}
	}
}
