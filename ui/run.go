// Package ui is the workstation's window. It draws the state of an
// [app.Workstation] and sends it commands.
package ui

import (
	"context"
	"log"
	"os"
	"os/signal"
	"path/filepath"
	"sync/atomic"
	"syscall"

	"fyne.io/fyne/v2"
	fyneapp "fyne.io/fyne/v2/app"

	"mccs/app"
	"mccs/assets/icon"
	"mccs/engine"
	"mccs/ui/internal/shell"
	"mccs/ui/internal/shell/crashlog"
	_ "mccs/ui/internal/shell/locale" // before Fyne reads the environment
)

var metadata = fyne.AppMetadata{
	ID:         "mccs.workstation",
	Name:       "MCCS Workstation",
	Version:    engine.Version,
	Build:      1,
	Icon:       fyne.NewStaticResource("icon.png", icon.PNG()),
	Migrations: map[string]bool{"fyneDo": true},
}

// Run opens a workstation and shows it until its window is closed or the
// process is interrupted. It calls opened before the window appears, and shows
// any FITS images in windows of their own. Call Run once, from the main goroutine.
func Run(config app.Config, opened func(app.Status), images ...string) error {
	if err := checkDisplay(); err != nil {
		return err
	}
	// Fyne handles signals only while it runs. A signal that comes before then must not
	// kill the process with the archive still open.
	interrupted, stopListening := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stopListening()
	workstation, err := app.Open(config)
	if err != nil {
		return err
	}
	lastCrash := startCrashLog(config)
	opened(workstation.Status())
	toolkit := newToolkit()
	// After Fyne has stopped, fyne.Do runs its function on the caller's goroutine. So
	// dispatch drops functions from then on.
	var stopped atomic.Bool
	toolkit.Lifecycle().SetOnStopped(func() { stopped.Store(true) })
	window := toolkit.NewWindow(metadata.Name)
	window.SetMaster()
	dispatch := func(f func()) {
		if !stopped.Load() {
			fyne.Do(f)
		}
	}
	toolkit.Lifecycle().SetOnStarted(func() {
		context.AfterFunc(interrupted, func() { dispatch(toolkit.Driver().Quit) })
	})
	mainShell := shell.New(workstation, window, batched(dispatch))
	window.SetOnClosed(mainShell.Close)
	window.SetFullScreen(config.Kiosk)
	window.Show()
	mainShell.InterceptKeys(interceptKeys)
	if lastCrash != "" {
		mainShell.ShowCrashReport(lastCrash)
	}
	for _, path := range images {
		mainShell.OpenImage(path)
	}
	toolkit.Run()
	mainShell.SaveSize() // a signal stops Fyne without closing the window
	return workstation.Close()
}

// startCrashLog returns the path of the last run's report, if that run crashed. The
// workstation works without a crash log, so a failure is only logged.
func startCrashLog(config app.Config) (report string) {
	folder, err := config.Engine.Folder()
	if err == nil {
		folder, err = filepath.Abs(folder) // the user will look for the report from elsewhere
	}
	if err == nil {
		report, err = crashlog.Start(filepath.Join(folder, "crashes"), engine.Version)
	}
	if err != nil {
		log.Print("the crash log: ", err)
	}
	if report != "" {
		log.Print("the last run crashed; its report is ", report)
	}
	return report
}

// newToolkit starts Fyne without a preferences file; our settings are in bbolt.
// Fyne keeps such a file for any app that has an ID when it starts. On exit, Fyne
// empties the file and rewrites it. If a file watcher of this or another workstation
// reads the file at that moment, it logs a "Preferences load error".
func newToolkit() fyne.App {
	anonymous := metadata
	anonymous.ID = ""
	fyneapp.SetMetadata(anonymous)
	defer fyneapp.SetMetadata(metadata)
	return fyneapp.New()
}
