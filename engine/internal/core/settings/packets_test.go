package settings

import (
	"strings"
	"testing"
)

func TestAMistakeInAPacketInstrumentIsNamedWithItsLine(t *testing.T) {
	const head = "[packets.cam]\ndictionary = 'c.xml'\n"
	for text, want := range map[string]string{
		"[packets.Cam]\nfile = 'a'":                          "line 1: packets.Cam needs a name of up to 32 small letters",
		"[packets.cam]\nfile = 'a'":                          "line 1: packets.cam needs a dictionary",
		"[packets.cam]\ndictionary = '../c.xml'":             "line 2: packets.cam.dictionary must name a file in the configuration folder",
		"[packets]\ndictionary = 'c.xml'":                    "line 2: packets.dictionary must be a section, such as [packets.NAME]",
		head:                                                 "line 1: packets.cam needs exactly one link",
		head + "file = 'a'\nsimulated = true":                "line 1: packets.cam needs exactly one link",
		head + "tcp_conect = 'a:1'":                          "line 3: packets.cam.tcp_conect is not a setting; did you mean 'packets.cam.tcp_connect'?",
		head + "tcp_listen = ':7000'":                        "line 3: packets.cam.tcp_listen must be a host and a port",
		head + "tcp_connect = 'a:0'":                         "line 3: packets.cam.tcp_connect must be a host and a port",
		head + "tcp_connect = 'a:1'\nloop = true":            "line 4: packets.cam.loop is only for a file",
		head + "tcp_connect = 'a:1'\nudp_send = 'a:2'":       "line 4: packets.cam.udp_send goes with udp_listen",
		head + "udp_listen = '127.0.0.1:1'\nsilence = -1":    "line 4: packets.cam.silence must be from 0",
		head + "file = 'a'\nrate = 0":                        "line 4: packets.cam.rate must be above 0",
		head + "file = 'a'\nrate = nan":                      "line 4: packets.cam.rate must be above 0",
		head + "file = 'a'\nskip_bytes = 2000":               "line 4: packets.cam.skip_bytes must be from 0 to 1024",
		"[engine]\ntcp_connect = '127.0.0.1:1'\nspeed = 2.0": "line 2: engine.tcp_connect is not a setting; it belongs under [packets.NAME]",
	} {
		if _, err := Parse(text); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q gave %v, want %s", text, err, want)
		}
	}
}
