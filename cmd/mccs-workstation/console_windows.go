package main

import (
	"io"
	"os"

	"golang.org/x/sys/windows"
)

// errorOutput returns where errors should go, or nil for standard error. Windows
// gives a windowed program no console, so this attaches to the console that the
// program was started from. After a double click there is no such console, and
// errors go to message boxes.
func errorOutput() io.Writer {
	const parentProcess = uintptr(^uint32(0))
	closed := func(file *os.File) bool {
		_, err := windows.GetFileType(windows.Handle(file.Fd()))
		return err != nil
	}
	noOutput, noErrors := closed(os.Stdout), closed(os.Stderr)
	attachConsole := windows.NewLazySystemDLL("kernel32.dll").NewProc("AttachConsole")
	_, _, _ = attachConsole.Call(parentProcess) // if it fails, so does opening CONOUT$
	console, err := os.OpenFile("CONOUT$", os.O_RDWR, 0)
	if err != nil && noErrors {
		return messageBoxes{}
	}
	if err == nil && noOutput {
		os.Stdout = console
	}
	if err == nil && noErrors {
		os.Stderr = console
	}
	return nil
}

type messageBoxes struct{}

func (messageBoxes) Write(text []byte) (int, error) {
	message, err := windows.UTF16PtrFromString(string(text))
	if err == nil {
		_, err = windows.MessageBox(0, message, windows.StringToUTF16Ptr("MCCS Workstation"), windows.MB_ICONWARNING)
	}
	return len(text), err
}
