package settings

import (
	"math"
	"net"
	"strconv"

	"mccs/engine/internal/core/mission"
)

// DefaultListen is SCL's well-known port, on loopback only.
const DefaultListen = "127.0.0.1:6555"

// Engine is the section for the engine as a whole.
type Engine struct {
	Listen string  `toml:"listen"`
	Speed  float64 `toml:"speed"`
	// Seed is signed, as TOML's integers are.
	Seed               int64   `toml:"seed"`
	UT1MinusUTCSeconds float64 `toml:"ut1_minus_utc"`
}

var defaultEngine = Engine{Listen: DefaultListen, Speed: 1}

func (e Engine) check() error {
	switch {
	case !isHostPort(e.Listen):
		return badValue("engine.listen", "must be a host and a port, such as %q, not %.60q", DefaultListen, e.Listen)
	case !(e.Speed > 0 && e.Speed <= mission.MaxSpeed):
		return badValue("engine.speed", "must be above 0 and at most %d, not %g", mission.MaxSpeed, e.Speed)
	case e.Seed < 0:
		return badValue("engine.seed", "must be 0 or more, not %d", e.Seed)
	case !(math.Abs(e.UT1MinusUTCSeconds) <= 0.9):
		return badValue("engine.ut1_minus_utc", "must be from -0.9 to 0.9 seconds, not %g", e.UT1MinusUTCSeconds)
	}
	return nil
}

func isHostPort(address string) bool {
	_, port, err := net.SplitHostPort(address)
	if err == nil {
		_, err = strconv.ParseUint(port, 10, 16)
	}
	return err == nil
}
