// Package inditest runs INDI's own simulators, and a scripted server for what they cannot
// show, and starts engines on either. Its program, run, is what make run-indi starts.
package inditest

import (
	"cmp"
	"fmt"
	"math"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"mccs/engine/internal/astro/astrometry"
	"mccs/imaging/sky"
)

// Address is where the server listens, inside its namespace. The others name its devices.
const (
	Address = "127.0.0.1:7624"
	Mount   = "Telescope Simulator"
	Camera  = "CCD Simulator"
	Focuser = "Focuser Simulator"
)

// Patience is how long anything may take on a busy machine.
const Patience = 90 * time.Second

// Server is indiserver with its simulators of a mount, a camera and a focuser.
type Server struct {
	home string
	kill func()
}

// StartServer starts the server with a home folder of its own. It refuses to unless the
// process was started by Isolated.
func StartServer(home string) (*Server, error) {
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	if err := prepareNetwork(); err != nil {
		return nil, err
	}
	if err := os.Symlink(self, filepath.Join(home, "gsc")); err != nil {
		return nil, err
	}
	s := &Server{home: home}
	return s, s.Restart()
}

// Restart kills the server if it runs, and starts it again. The mount is then at its home.
func (s *Server) Restart() error {
	s.Kill()
	cmd := exec.Command("indiserver", "indi_simulator_telescope", "indi_simulator_ccd", "indi_simulator_focus")
	cmd.Dir = s.home
	cmd.Env = []string{"HOME=" + s.home, "PATH=" + s.home + string(os.PathListSeparator) + os.Getenv("PATH")}
	kill, err := startGroup(cmd)
	if err != nil {
		return err
	}
	s.kill = kill
	for began := time.Now(); ; time.Sleep(20 * time.Millisecond) {
		conn, err := net.Dial("tcp", Address)
		if err == nil {
			return conn.Close()
		}
		if time.Since(began) > Patience {
			s.Kill()
			return fmt.Errorf("indiserver does not listen: %w", err)
		}
	}
}

// Kill ends the server and its drivers with no warning.
func (s *Server) Kill() {
	if s.kill != nil {
		s.kill()
		s.kill = nil
	}
}

// Get reads an element, written as DEVICE.PROPERTY.ELEMENT. It uses INDI's own client, so
// that the answer owes nothing to ours.
func (s *Server) Get(element string) (string, error) {
	out, err := exec.Command("indi_getprop", "-h", "127.0.0.1", "-t", "30", "-w", "-1", element).Output()
	if err != nil {
		return "", fmt.Errorf("indi_getprop %s: %w", element, err)
	}
	return strings.TrimSpace(string(out)), nil
}

// Set changes elements of one property, written as DEVICE.PROPERTY.A=1;B=2.
func (s *Server) Set(assignment string) error {
	out, err := exec.Command("indi_setprop", "-h", "127.0.0.1", "-t", "30", assignment).CombinedOutput()
	if err != nil {
		return fmt.Errorf("indi_setprop %s: %w: %s", assignment, err, out)
	}
	return nil
}

// Site is an observatory's place, in degrees.
type Site struct{ Latitude, Longitude float64 }

// SiteAt returns a place at 40° north where the mean solar time is now a given hour. At
// hour 0 it is night there, and at hour 12 the Sun is over 25° high, on any date.
func SiteAt(hour float64) Site {
	now := time.Now()
	utcHours := now.Sub(now.Truncate(24 * time.Hour)).Hours()
	return Site{Latitude: 40, Longitude: math.Round(sky.WrapSigned((hour-utcHours)*sky.Hour)/sky.Degree*100) / 100}
}

// SiderealHours returns the site's sidereal time now.
func (s Site) SiderealHours() float64 {
	site := astrometry.Site{Latitude: s.Latitude * sky.Degree, Longitude: s.Longitude * sky.Degree}
	return astrometry.NewObserver(astrometry.Conditions{UTC: time.Now(), Site: site}).SiderealTime / sky.Hour
}

// RA returns the right ascension of date, in hours, that is now at an hour angle in degrees.
func (s Site) RA(hourAngle float64) float64 { return math.Mod(s.SiderealHours()-hourAngle/15+24, 24) }

// Settings describes a settings file for the simulators.
type Settings struct {
	Site Site
	// Server is Address if it is "".
	Server string
	// Limits is more lines for [site]. Devices is more for [indi], and may go on to cameras.
	Limits, Devices string
}

// Write puts the file in a data folder.
func (s Settings) Write(dataDir string) error {
	folder := filepath.Join(dataDir, "modstor", "mccs", "config")
	text := fmt.Sprintf("[site]\nlatitude = %.4f\nlongitude = %.4f\nheight_m = 100.0\n%s\n[indi]\nserver = %s\nmount = %q\n%s\n",
		s.Site.Latitude, s.Site.Longitude, s.Limits, strconv.Quote(cmp.Or(s.Server, Address)), Mount, s.Devices)
	return cmp.Or(os.MkdirAll(folder, 0o755), os.WriteFile(filepath.Join(folder, "settings.toml"), []byte(text), 0o600))
}

// CameraSection returns the lines of Settings.Devices that give the camera simulator a name.
func CameraSection(name string, focalLengthMM float64) string {
	return fmt.Sprintf("[indi.cameras.%s]\ndevice = %q\nfocal_length_mm = %.1f\n", name, Camera, focalLengthMM)
}
