//go:build linux

package main

import (
	"flag"
	"fmt"
	"image"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"
)

var screenshots = flag.String("screenshots", "", "the folder in which to redraw the manual's pictures")

// picture says how to draw one file of docs/images.
type picture struct {
	// scene opens the program, and returns once the window shows the subject.
	scene func(*desktop) *session
	// crop is the part of the window to keep. The zero value keeps all of it.
	crop image.Rectangle
}

var pictures = map[string]picture{
	"alarms.png":               {scene: alarmsScene},
	"data.png":                 {scene: dataScene},
	"demo.png":                 {scene: demoScene},
	"epo.png":                  {scene: epoScene},
	"footprint-planner.png":    {scene: footprintPlannerScene},
	"instrument-scientist.png": {scene: scientistScene},
	"mission-director.png":     {scene: directorScene},
	"packets.png":              {scene: packetsScene},
	"planning.png":             {scene: planningScene},
	"recording.png":            {scene: recordingScene, crop: image.Rect(0, 0, 1366, 520)},
	"replay.png":               {scene: replayScene},
	"telescope-operator.png":   {scene: operatorScene},
	"viewer.png":               {scene: viewerScene, crop: image.Rect(333, 116, 1066, 620)},
}

func TestEveryPictureOfTheManualHasAScene(t *testing.T) {
	entries, err := os.ReadDir("../../docs/images")
	check(t, err)
	var files []string
	for _, entry := range entries {
		files = append(files, entry.Name())
	}
	if drawn := slices.Sorted(maps.Keys(pictures)); !slices.Equal(files, drawn) {
		t.Errorf("docs/images holds\n%v\nbut make screenshots draws\n%v", files, drawn)
	}
}

// TestScreenshots is what make screenshots runs.
func TestScreenshots(t *testing.T) {
	if *screenshots == "" {
		t.Skip("give -screenshots FOLDER")
	}
	for _, name := range slices.Sorted(maps.Keys(pictures)) {
		t.Run(name, func(t *testing.T) {
			d := newDesktop(t)
			d.startDisplay()
			d.startSoundServer()
			d.addDirector()
			s := pictures[name].scene(d)
			s.saveWindow(filepath.Join(*screenshots, name), pictures[name].crop)
		})
	}
}

// saveWindow writes a PNG file, with at most 256 colours to keep it small.
func (s *session) saveWindow(path string, crop image.Rectangle) {
	s.t.Helper()
	args := []string{"-silent", "-window", s.window}
	if !crop.Empty() {
		args = append(args, "-crop", fmt.Sprintf("%dx%d+%d+%d", crop.Dx(), crop.Dy(), crop.Min.X, crop.Min.Y), "+repage")
	}
	args = append(args, "+dither", "-colors", "255", "-strip", "-quality", "95", "png8:"+path)
	s.run("import", args...)
}
