// Package surveys reads the images of the sky that users put in the data folder, for the
// simulated cameras to show.
package surveys

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/sim/ccd"
	"mccs/engine/internal/storage/datadir"
	"mccs/imaging/fits"
	"mccs/imaging/sky"
)

const (
	maxSurveys     = 16
	maxSurveyBytes = 64 << 20
	// surveyScanSteps is how many steps of the loop pass between looks at the folder.
	surveyScanSteps = 100
)

// surveyFile is one version of a file, and what came of reading it.
type surveyFile struct {
	size     int64
	modified time.Time
	// Either survey or err is set.
	survey *ccd.Survey
	err    error
}

var errTooManySurveys = fmt.Errorf("only the first %d images in the folder are shown", maxSurveys)

// Watch calls show, on the loop, with a folder's FITS images each time that it has looked at them.
// The folder and its files are read off the loop.
func Watch(loop *mission.Loop, alerts *alert.Center, folder datadir.Folder, show func([]*ccd.Survey)) {
	var known map[string]*surveyFile
	wait, scanning := 0, false
	loop.Every(0, func(time.Time) {
		wait--
		if wait > 0 || scanning {
			return
		}
		wait, scanning = surveyScanSteps, true
		loop.Go(func() {
			names, files := scanSurveys(folder, known)
			loop.Do(func() {
				var shown []*ccd.Survey
				for _, name := range names {
					file := files[name]
					if file.survey != nil {
						shown = append(shown, file.survey)
					}
					if file != known[name] {
						file.announce(alerts, name)
					}
				}
				show(shown)
				known, scanning = files, false
			})
		})
	})
}

func (f *surveyFile) announce(alerts *alert.Center, name string) {
	if f.err != nil {
		alerts.Raise("sim", "SURVEY_IMAGE_REFUSED", name, f.err.Error())
	} else {
		alerts.Raise("sim", "SURVEY_IMAGE_SHOWN", name, fmt.Sprintf("%.0f", f.survey.Width/sky.Degree*60))
	}
}

// scanSurveys reads the files that are new or have changed, and keeps the others as they were.
func scanSurveys(folder datadir.Folder, known map[string]*surveyFile) (names []string, files map[string]*surveyFile) {
	files = map[string]*surveyFile{}
	shown := 0
	for _, name := range folder.Names() {
		info, err := os.Stat(filepath.Join(folder.Path(), name))
		if err != nil || !info.Mode().IsRegular() || strings.HasPrefix(name, ".") {
			continue
		}
		file := known[name]
		full := shown >= maxSurveys
		if file == nil || file.size != info.Size() || !file.modified.Equal(info.ModTime()) || full != errors.Is(file.err, errTooManySurveys) {
			file = &surveyFile{size: info.Size(), modified: info.ModTime(), err: errTooManySurveys}
			if !full {
				file.survey, file.err = readSurvey(folder, name, info.Size())
			}
		}
		if file.survey != nil {
			shown++
		}
		names, files[name] = append(names, name), file
	}
	return names, files
}

func readSurvey(folder datadir.Folder, name string, size int64) (*ccd.Survey, error) {
	if size > maxSurveyBytes {
		return nil, fmt.Errorf("it is larger than the limit of %d MiB", maxSurveyBytes>>20)
	}
	file, err := folder.Open(name, os.O_RDONLY)
	if err != nil {
		return nil, err
	}
	image, err := fits.Read(file)
	if err := errors.Join(err, file.Close()); err != nil {
		return nil, err
	}
	if image.Projection == nil {
		return nil, fmt.Errorf("it has no WCS that gives its place on the sky (%s)", strings.Join(image.Notes, "; "))
	}
	return ccd.NewSurvey(name, image.Plane, image.Projection)
}
