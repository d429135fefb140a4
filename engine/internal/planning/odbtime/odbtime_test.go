package odbtime

import (
	"strings"
	"testing"
	"time"
)

func TestAbsoluteTimes(t *testing.T) {
	for text, want := range map[string]string{
		"2020:350:08:50:00": "2020-12-15T08:50:00Z", "2012:366:23:59:59.5": "2012-12-31T23:59:59.5Z", "1999:001:00:00:00.007": "1999-01-01T00:00:00.007Z",
	} {
		got, err := ParseAbsolute(text)
		if err != nil || got.Format(time.RFC3339Nano) != want || !strings.HasPrefix(FormatAbsolute(got), text) {
			t.Errorf("%s is %v, %v", text, got, err)
		}
	}
	for text, want := range map[string]string{"2021:366:00:00:00": "1 to 365", "2020:001:24:00:00": "hour", "2020:001:00:60:00": "minute", "350:08:50:00": "yyyy"} {
		if _, err := ParseAbsolute(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v", text, err)
		}
	}
}

func TestRelativeTimes(t *testing.T) {
	for text, want := range map[string]time.Duration{
		"180:00:00:00.000": 4320 * time.Hour, "99:00:01": 99*time.Hour + time.Second, "-00:01:00.25": -60250 * time.Millisecond,
	} {
		got, err := ParseRelative(text)
		if again, _ := ParseRelative(FormatRelative(got)); err != nil || got != want || again != want {
			t.Errorf("%s is %v, %v", text, got, err)
		}
	}
	for _, text := range []string{"001:24:00:00", "00:00:60", "10:00", "1000:00:00:00", ""} {
		if _, err := ParseRelative(text); err == nil {
			t.Errorf("%q was read", text)
		}
	}
}
