// Run starts INDI's simulators in a network namespace, and a program on them:
//
//	run PROGRAM [ARGUMENTS]
//
// The program is also given --data, with a temporary folder whose settings name the
// simulators, at a site where it is night. All of it is removed when the program ends.
package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"syscall"

	"mccs/engine/internal/testing/inditest"
)

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "run-indi:", err)
		os.Exit(1)
	}
}

func run(args []string) error {
	if len(args) == 0 {
		return errors.New("name the program to start, such as bin/mccs-workstation")
	}
	if !inditest.IsIsolated() {
		again, err := inditest.Isolated(args...)
		if err != nil {
			return err
		}
		err = runToEnd(again)
		if err != nil && again.Process == nil {
			return fmt.Errorf("this system does not allow a network namespace, without which indiserver would be open to the network: %w", err)
		}
		return err
	}
	home, err := os.MkdirTemp("", "mccs-indi-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(home) }() // it is only a temporary folder
	server, err := inditest.StartServer(home)
	if err != nil {
		return err
	}
	defer server.Kill()
	data := filepath.Join(home, "data")
	settings := inditest.Settings{
		Site:    inditest.SiteAt(22),
		Devices: fmt.Sprintf("focuser = %q\n", inditest.Focuser) + inditest.CameraSection("fpi", 400),
	}
	if err := settings.Write(data); err != nil {
		return err
	}
	fmt.Printf("INDI's simulators stand at latitude %g, longitude %g, where it is night. The data folder is %s until the end.\n",
		settings.Site.Latitude, settings.Site.Longitude, data)
	return runToEnd(exec.Command(args[0], append(args[1:], "--data", data)...))
}

// runToEnd passes on a signal to stop, so that this program is still there to clean up.
func runToEnd(cmd *exec.Cmd) error {
	cmd.Stdin, cmd.Stdout, cmd.Stderr = os.Stdin, os.Stdout, os.Stderr
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	if err := cmd.Start(); err != nil {
		return err
	}
	go func() { _ = cmd.Process.Signal(<-signals) }() // it may have ended already
	return cmd.Wait()
}
