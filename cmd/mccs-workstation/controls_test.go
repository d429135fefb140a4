//go:build linux

package main

import (
	"fmt"
	"image"
	"strconv"
	"strings"
	"time"
)

// Where controls lie in a window of 1366 × 768.
var (
	confirmButton = image.Pt(1300, 65)
	targetSearch  = image.Pt(1200, 307)
	firstGoButton = image.Pt(1331, 341)
	trackButton   = image.Pt(210, 517)
	utcClock      = image.Rect(918, 18, 1000, 38)
	// emptySpot is a place in the header with no control.
	emptySpot = image.Pt(560, 10)
)

// fillScreen makes the window 1366 × 768, and waits until it has been drawn so.
func (s *session) fillScreen() {
	s.t.Helper()
	s.run("xdotool", "windowmove", s.window, "0", "0", "windowsize", "--sync", s.window, "1366", "768", "windowfocus", s.window)
	retry(s.t, func() string {
		if _, _, blue, _ := s.screenshot().At(1363, 765).RGBA(); blue>>8 != 0x2b { // the dark theme's bars
			return "the status bar has not moved to the new edge"
		}
		return ""
	})
}

func (s *session) point(at image.Point) {
	s.t.Helper()
	s.run("xdotool", "mousemove", "--window", s.window, strconv.Itoa(at.X), strconv.Itoa(at.Y), "sleep", "0.3")
}

func (s *session) click(at image.Point) {
	s.t.Helper()
	s.point(at)
	s.run("xdotool", "click", "1", "sleep", "0.3")
}

// choose clicks a button that stays lit, and waits until it is lit.
func (s *session) choose(at image.Point) {
	s.t.Helper()
	s.click(at)
	s.point(emptySpot) // the pointer would tint the button
	s.awaitColour(at, accent)
}

func (s *session) value(item string) string {
	s.t.Helper()
	return strings.Trim(s.do("get showlabels=no list="+item).Text, `"`)
}

func (s *session) await(item, want string) {
	s.t.Helper()
	retry(s.t, func() string {
		if got := s.value(item); got != want {
			return fmt.Sprintf("%s is %s, want %s", item, got, want)
		}
		return ""
	})
}

// fly waits until the mission clock has advanced by a duration.
func (s *session) fly(duration time.Duration) {
	s.t.Helper()
	now := s.missionTime()
	for end := now.Add(duration); now.Before(end); {
		previous := now
		retry(s.t, func() string {
			now = s.missionTime()
			if now.Sub(previous) < 100*time.Millisecond {
				return "the mission clock has stopped"
			}
			return ""
		})
	}
}

func (s *session) missionTime() time.Time {
	s.t.Helper()
	now, err := time.Parse(time.RFC3339, s.value("time"))
	check(s.t, err)
	return now
}

// trackAtlas finds a star in the operator's list, goes there and tracks it.
func (s *session) trackAtlas() {
	s.t.Helper()
	s.click(targetSearch)
	s.run("xdotool", "type", "atlas")
	s.click(firstGoButton)
	s.await("ta_state.position", "on sky_atlas")
	retry(s.t, func() string { // the button is disabled until the window has heard that too
		if s.value("tracker.loop.status") != "off" {
			return ""
		}
		s.click(trackButton)
		return "Track starts nothing"
	})
	s.await("tracker.loop.status", "locked")
}
