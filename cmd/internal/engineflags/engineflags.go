// Package engineflags declares the flags that both programs pass to the engine.
package engineflags

import (
	"errors"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"mccs/engine"
)

// Add gives a command the engine's flags, which fill in config.
func Add(cmd *cobra.Command, config *engine.Config) {
	flags := cmd.Flags()
	AddData(cmd, &config.DataDir)
	flags.StringVar(&config.Listen, "listen", "", "`ADDR` to serve SCL on; port 0 picks one (default "+engine.DefaultListen+")")
	flags.StringVar(&config.ListenTLS, "listen-tls", "", "`ADDR` to serve SCL on over TLS as well, such as 0.0.0.0:6556")
	flags.StringVar(&config.Plan, "plan", "", "flight plan `FILE` to fly, .mis or .misxml (default: the demo flight)")
	flags.Func("start", "mission `TIME` to begin a new flight at, in RFC 3339 (default: resume, or in an observing leg)", func(text string) (err error) {
		config.Start, err = time.Parse(time.RFC3339, text)
		if err != nil {
			return errors.New("write a time such as 2022-01-20T05:00:00Z")
		}
		return nil
	})
	flags.BoolVar(&config.Fresh, "fresh", false, "begin a new flight, even if the last one could be resumed")
	flags.Func("speed", "run the mission clock `N` times as fast as real time (default 1)", func(text string) (err error) {
		config.Speed, err = strconv.ParseFloat(text, 64)
		if err != nil || config.Speed <= 0 {
			return errors.New("write a number above 0")
		}
		return nil
	})
	flags.Func("seed", "seed `N` of the simulator's randomness (default 0)", func(text string) (err error) {
		config.Seed, err = strconv.ParseUint(text, 10, 64)
		if err != nil {
			return errors.New("write a whole number, 0 or more")
		}
		config.SeedGiven = true
		return nil
	})
	flags.StringVar(&config.Replay, "replay", "", "replay the recorded flight in `DIR`, such as a data folder or its archive")
	flags.IntVar(&config.ReplayRun, "run", 0, "replay run `N`, as mccs ark runs numbers them (default: the newest)")
	flags.Func("parked", "hold the aircraft at `LAT,LON,ALT_FT,HEADING`", func(text string) (err error) {
		config.Parked, err = parseParked(text)
		return err
	})
}

// AddData gives a command and its subcommands only the --data flag.
func AddData(cmd *cobra.Command, folder *string) {
	cmd.PersistentFlags().StringVar(folder, "data", "", "data folder `DIR` (default: the user's data folder)")
}

func parseParked(text string) (*engine.Parked, error) {
	malformed := errors.New("write four numbers, such as 34.6,-118.1,41000,270")
	var parked engine.Parked
	targets := []*float64{&parked.LatitudeDeg, &parked.LongitudeDeg, &parked.AltitudeFt, &parked.HeadingDeg}
	fields := strings.Split(text, ",")
	if len(fields) != len(targets) {
		return nil, malformed
	}
	for i, field := range fields {
		var err error
		*targets[i], err = strconv.ParseFloat(strings.TrimSpace(field), 64)
		if err != nil {
			return nil, malformed
		}
	}
	return &parked, nil
}
