package main

import (
	"io"
	"os"

	"golang.org/x/sys/windows"
)

// errorOutput finds somewhere to write, since Windows gives a windowed program no
// console. It borrows the one that the program was started from, and returns nil.
// After a double click there is none, and it returns message boxes.
func errorOutput() io.Writer {
	const parentProcess = uintptr(^uint32(0))
	closed := func(file *os.File) bool {
		_, err := windows.GetFileType(windows.Handle(file.Fd()))
		return err != nil
	}
	noOutput, noErrors := closed(os.Stdout), closed(os.Stderr)
	_, _, _ = windows.NewLazySystemDLL("kernel32.dll").NewProc("AttachConsole").Call(parentProcess) // the next line tells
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
