// Package skynames finds objects by name. It handles sky.find, and publishes sky.bodies.
package skynames

import (
	"fmt"
	"math"
	"strings"
	"time"

	"mccs/engine/internal/astro/ephemeris"
	"mccs/engine/internal/astro/solar"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/device/hardware"
	"mccs/imaging/objects"
	"mccs/imaging/sky"
)

const publishEvery = 2 * time.Second

type service struct {
	avionics hardware.Avionics
	// tables has each body's ephemeris, by its name.
	tables map[string]*ephemeris.Table
}

// Start runs on the loop, before its first step.
func Start(router *command.Router, avionics hardware.Avionics) {
	objects.Find("") // unpacks the catalogue now, and not during a step
	s := &service{avionics: avionics, tables: map[string]*ephemeris.Table{}}
	for _, body := range solar.Bodies {
		s.tables[body.Name] = body.Table()
	}
	router.Handle("sky.find", s.find)
	w := router.Tree.Writer("sky.bodies")
	router.Loop.Every(publishEvery, func(time.Time) {
		flight := avionics.Flight()
		site := flight.Observer().Geocentric
		for name, table := range s.tables {
			item := strings.ToLower(name)
			if place := table.At(flight.Time); place.Outside {
				w.Unset(item + "_ra").Unset(item + "_dec")
			} else {
				ra, dec := place.From(site).LonLat()
				w.Float(item+"_ra", ra/sky.Degree).Float(item+"_dec", dec/sky.Degree)
			}
		}
		w.Commit()
	})
}

func (s *service) find(call *command.Call) error {
	o, err := Lookup(call.Written("name").Text)
	if err != nil {
		return command.Invalid("%w", err)
	}
	if !o.Moves {
		replyPlace(call, o, o.Direction)
		replyFacts(call, o)
		return nil
	}
	flight, table := s.avionics.Flight(), s.tables[o.Name]
	if err := CheckDate(table, flight.Time); err != nil {
		return err
	}
	place := table.At(flight.Time)
	site := flight.Observer().Geocentric
	replyPlace(call, o, place.From(site))
	call.Reply("distance_au", command.Word("%.7g", place.Direction.Scale(place.DistanceAU).Sub(site).Norm()))
	return nil
}

// CheckDate returns an error if a planet's or moon's table does not cover a time.
func CheckDate(table *ephemeris.Table, when time.Time) error {
	if first, last := table.Span(); when.Before(first) || when.After(last) {
		return fmt.Errorf("the place of %s is known only from %d to %d; use an ephemeris file", table.Target, first.Year(), last.Year()-1)
	}
	return nil
}

func replyPlace(call *command.Call, o *objects.Object, direction sky.Vector) {
	ra, dec := direction.LonLat()
	call.Reply("name", command.Text(o.Name))
	call.Reply("ra_deg", command.Float(ra/sky.Degree, 6))
	call.Reply("dec_deg", command.Float(dec/sky.Degree, 6))
	call.Reply("kind", command.Text(o.Kind))
}

// replyFacts leaves out what the catalogue does not have.
func replyFacts(call *command.Call, o *objects.Object) {
	if o.Title() != o.Name {
		call.Reply("common_name", command.Text(o.CommonName))
	}
	call.Reply("constellation", command.Text(o.Constellation))
	if !math.IsInf(o.Magnitude, 1) {
		call.Reply("magnitude", command.Float(o.Magnitude, 2))
	}
	if o.Major > 0 {
		call.Reply("size_arcmin", command.Float(o.Major/sky.Degree*60, 2))
	}
	if o.EastMasPerYear != 0 || o.NorthMasPerYear != 0 {
		call.Reply("ra_year", command.Word("%g", o.EastMasPerYear))
		call.Reply("dec_year", command.Word("%g", o.NorthMasPerYear))
	}
	if doubt := Doubt(o); doubt != "" {
		call.ReplyMessage("%s", doubt)
	}
}
