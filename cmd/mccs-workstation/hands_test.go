//go:build linux

package main

import (
	"fmt"
	"image"
	"strconv"
	"strings"
)

// Where controls lie in a window of 1366 × 768.
var (
	confirmButton = image.Pt(1300, 65)
	targetSearch  = image.Pt(1200, 307)
	trackButton   = image.Pt(178, 517)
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

func (s *session) click(at image.Point) {
	s.t.Helper()
	s.run("xdotool", "mousemove", "--window", s.window, strconv.Itoa(at.X), strconv.Itoa(at.Y), "sleep", "0.3", "click", "1", "sleep", "0.3")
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

// trackAtlas finds a star in the operator's list, goes there and tracks it.
func (s *session) trackAtlas() {
	s.t.Helper()
	s.click(targetSearch)
	s.run("xdotool", "type", "atlas")
	s.run("xdotool", "key", "Return")
	s.await("ta_state.position", "on atlas")
	retry(s.t, func() string { // the button is disabled until the window has heard that too
		if s.value("tracker.loop.status") != "off" {
			return ""
		}
		s.click(trackButton)
		return "Track starts nothing"
	})
	s.await("tracker.loop.status", "locked")
}
