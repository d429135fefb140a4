package format

import "testing"

func TestValuesKeepTheirSignAndWidth(t *testing.T) {
	for _, c := range []struct{ got, want string }{
		{RA(5 + 35.0/60 + 17.3/3600), "05h35m17.30s"},
		{RA(23.9999999), "00h00m00.00s"},
		{Dec(-0.5), "–00°30′00.0″"},
		{Dec(-1e-9), "+00°00′00.0″"},
		{Dec(41.99999999), "+42°00′00.0″"},
		{Sidereal(23.99999), "23:59:59"},
		{Signed(2, "°")(-0.004), "+0.00°"},
		{Fixed(1, " ft")(-12.34), "–12.3 ft"},
		{Fixed(0, "°")(40), "40°"},
		{Bearing(-0.01), "0.0°"},
		{Bearing(-90), "270.0°"},
		{Countdown(247), "4:07"},
		{Countdown(3847), "1:04:07"},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}
