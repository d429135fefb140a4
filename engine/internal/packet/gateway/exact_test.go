package gateway_test

import (
	"encoding/hex"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"mccs/engine/internal/packet/xtce"
	"mccs/engine/scl"
)

// request is one command in SCL and in the gateway's form, with the bytes that both must send.
type request struct{ line, mnemonic, hex string }

// boxRequests has every label and limit of box.xml, and random values between the limits.
func boxRequests() []request {
	all := []request{
		{`say x="OK"`, "SAY,OK;", "a6feff004f004b"},
		{"band x=low", "BAND,LOW;", "a700"},
		{"band x=HIGH", "BAND,HIGH;", "a70a"},
		{"range x=OHM", "RANGE,ohm;", "a201"},
	}
	add := func(hex, line, mnemonic string, args ...any) {
		all = append(all, request{fmt.Sprintf(line, args...), fmt.Sprintf(mnemonic, args...), hex})
	}
	for word, label := range []string{"1", "2", "4", "8"} {
		add(fmt.Sprintf("a1%02x", word), "gain x=%[1]s", "GAIN,%[2]d;", label, word)
	}
	for word, label := range []string{"mOhm", "Ohm", "MOhm"} {
		add(fmt.Sprintf("a2%02x", word), "range x=%[1]s", "RANGE,%[2]d;", label, word)
		add(fmt.Sprintf("a2%02x", word), "range x=%[2]d", "RANGE,%[1]s;", label, word)
	}
	for word := range 20 {
		add(fmt.Sprintf("a7%02x", word), "band x=%d", "BAND,%d;", word)
	}
	for tenths := range 34 {
		add(fmt.Sprintf("a4%04x", tenths), "volt x=%d.%d", "VOLT,%d.%d;", tenths/10, tenths%10)
	}
	random := rand.New(rand.NewPCG(1, 2))
	amperes, pairs := []float64{0, 0.1}, [][2]int{{5, 2}, {0, 0}, {7, 31}}
	for range 10 {
		amperes = append(amperes, random.Float64()/10)
		pairs = append(pairs, [2]int{random.IntN(8), random.IntN(32)})
	}
	for _, x := range amperes {
		add(fmt.Sprintf("a3%08x", math.Float32bits(float32(x))), "amp x=%v", "AMP,%v;", x)
	}
	for _, pair := range pairs {
		add(fmt.Sprintf("a5%02x", pair[0]|pair[1]<<3), "bits a=%d b=%d", "BITS,%d,%d;", pair[0], pair[1])
	}
	return all
}

func TestEveryLabelAndLimitIsSentExactly(t *testing.T) {
	text, err := os.ReadFile("../xtce/testdata/cases/box.xml")
	if err != nil {
		t.Fatal(err)
	}
	box, err := xtce.Read(string(text))
	if err != nil {
		t.Fatal(err)
	}
	s := newSite(t, "")
	s.WriteFile("modstor/mccs/config/camera.xml", string(text))
	s.restart()
	for _, line := range []string{"range x=mohm", "band x=20", "volt x=3.31", "amp x=0.1001", "bits a=8 b=0", "say x=long"} {
		s.md.Refuses("cds."+line, scl.BadValue, "")
	}
	for _, r := range boxRequests() {
		s.md.Do("cds." + r.line)
		s.camera.expect(r.hex)
		data, _ := hex.DecodeString(r.hex)
		command, arguments, err := box.DecodeCommand(data)
		if err != nil || !strings.HasPrefix(r.line, strings.ToLower(command.Name)) {
			t.Fatalf("%s is decoded as %v, %v", r.line, command, err)
		}
		if again, err := command.Encode(arguments, 0); hex.EncodeToString(again) != r.hex {
			t.Errorf("%s is encoded again as %x, %v", r.line, again, err)
		}
	}
	p := s.commander()
	for _, r := range boxRequests() {
		p.command(r.mnemonic, 0)
		s.camera.expect(r.hex)
	}
}
