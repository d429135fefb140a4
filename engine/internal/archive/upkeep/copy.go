package upkeep

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"time"

	"mccs/engine/internal/archive/packed"
	"mccs/imaging"
)

// partialSuffix ends the hidden name that a copy has until it is whole and checked.
const partialSuffix = ".partial.tmp"

// original is what a copy is made from, and compared with.
type original struct {
	io.ReaderAt
	size     int64
	modified time.Time
}

// form says how a copy is written, and how it is read back.
type form int

const (
	sameBytes form = iota
	compressed
)

// copyTo makes a file that has been forced to the disk and read back equal. The file appears
// whole or not at all. A file that is already there is never replaced, and serves if it is equal.
func (o original) copyTo(ctx context.Context, path string, as form) error {
	if _, err := os.Lstat(path); err == nil {
		if err := o.compare(ctx, path, as); err != nil {
			return fmt.Errorf("%s is in the way: %w", path, err)
		}
		return syncFolder(filepath.Dir(path))
	}
	partial := filepath.Join(filepath.Dir(path), "."+filepath.Base(path)+partialSuffix)
	_ = os.Remove(partial) // a killed program may have left one
	file, err := os.OpenFile(partial, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(partial) }() // it is gone already if all went well
	if as == compressed {
		err = packed.Write(ctx, file, io.NewSectionReader(o, 0, o.size), o.size, frameBytesOf(path))
	} else {
		err = o.eachPart(ctx, func(part []byte, _ int64) error {
			_, err := file.Write(part)
			return err
		})
	}
	if err := cmp.Or(err, file.Sync(), file.Close()); err != nil {
		return err
	}
	if err := o.compare(ctx, partial, as); err != nil {
		return fmt.Errorf("reading the copy back: %w", err)
	}
	// The time says how old the recording is, which decides what is compressed or removed first.
	if err := os.Chtimes(partial, time.Time{}, o.modified); err != nil {
		return err
	}
	if err := os.Rename(partial, path); err != nil {
		return err
	}
	return syncFolder(filepath.Dir(path))
}

func frameBytesOf(path string) int64 {
	for camera := range imaging.Camera(imaging.CameraCount) {
		if strings.Contains(filepath.Base(path), "."+camera.Source()+".") {
			return packed.LargeFrames
		}
	}
	return packed.SmallFrames
}

func (o original) eachPart(ctx context.Context, use func(part []byte, offset int64) error) error {
	const partBytes = 256 << 10
	buffer := make([]byte, partBytes)
	for offset := int64(0); offset < o.size; offset += partBytes {
		part := buffer[:min(partBytes, o.size-offset)]
		if _, err := o.ReadAt(part, offset); err != nil {
			return err
		}
		if err := cmp.Or(use(part, offset), ctx.Err()); err != nil {
			return err
		}
	}
	return nil
}

var errDiffers = errors.New("its content differs")

func (o original) compare(ctx context.Context, path string, as form) error {
	open := openBytes
	if as == compressed {
		open = openContent
	}
	other, closeOther, err := open(path)
	if err != nil {
		return err
	}
	defer closeOther()
	if other.size != o.size {
		return errDiffers
	}
	var buffer []byte
	return o.eachPart(ctx, func(part []byte, offset int64) error {
		buffer = append(buffer[:0], part...)
		_, err := other.ReadAt(buffer, offset)
		if err == nil && !bytes.Equal(part, buffer) {
			return errDiffers
		}
		return err
	})
}

// openBytes opens a file as it is stored.
func openBytes(path string) (_ original, closeFile func(), err error) {
	info, err := os.Stat(path)
	if err != nil {
		return original{}, nil, err
	}
	if !info.Mode().IsRegular() { // opening a pipe would wait for ever
		return original{}, nil, errors.New("it is not an ordinary file")
	}
	file, err := os.Open(path)
	return original{file, info.Size(), info.ModTime()}, func() { _ = file.Close() }, err
}

// openContent opens what a compressed file holds.
func openContent(path string) (_ original, closeFile func(), err error) {
	file, err := packed.OpenExact(path)
	if err != nil {
		return original{}, nil, err
	}
	return original{file, file.Size, file.Info.ModTime()}, file.Close, nil
}

// copyFile copies what open reads of one file to another.
func copyFile(ctx context.Context, open func(string) (original, func(), error), from, to string, as form) error {
	source, closeSource, err := open(from)
	if err != nil {
		return err
	}
	defer closeSource()
	return source.copyTo(ctx, to, as)
}

// syncFolder forces a new name to the disk, so that it is there before the old one goes.
func syncFolder(path string) error {
	if runtime.GOOS == "windows" { // it cannot sync a folder
		return nil
	}
	folder, err := os.Open(path)
	if err != nil {
		return err
	}
	return errors.Join(folder.Sync(), folder.Close())
}
