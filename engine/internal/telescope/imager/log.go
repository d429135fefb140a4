package imager

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/storage/datadir"
	"mccs/imaging/fits"
)

// fitsRequest returns what a call adds to the FITS header. It returns nil if the call
// asks for the binary format, which has no such header.
func (s *service) fitsRequest(call *command.Call) *fits.Request {
	if call.Text("type") == "binary" {
		return nil
	}
	return &fits.Request{Time: s.Router.Loop.Now(), User: call.User, Role: call.Role, Comment: call.Text("comment")}
}

// imageToHK handles image_to_hk. For the binary format it only waits for a frame,
// because every frame is published in that format anyway.
func (s *service) imageToHK(c *camera, call *command.Call) error {
	request := s.fitsRequest(call)
	pending, cancel := c.requestFrames(1)
	defer cancel()
	if err := c.await(call, pending, func() bool { return false }); err != nil {
		return err
	}
	packet := <-pending.frames
	item := ".ccd_image_data.packet"
	if request != nil {
		item = ".fits_data.fits"
		c.fitsData.Blob("fits", lazyFITS{packet, *request}).Commit()
	}
	call.ReplyMessage("image %d is in %s", packet.frame.Serial, c.name.Source()+item)
	return nil
}

// series is the files of one log command.
type series struct {
	call            *command.Call
	folder          datadir.Folder
	stem, extension string
	numbered        bool
	// keepsOld skips the numbers of existing files. A name that the user did not choose
	// must not overwrite anything.
	keepsOld bool
	request  *fits.Request

	number  int
	written []string
}

func (s *service) newSeries(c *camera, call *command.Call, count int) (*series, error) {
	files := &series{call: call, folder: s.Folder, extension: ".fits", numbered: count > 1, request: s.fitsRequest(call)}
	if files.request == nil {
		files.extension = ".bin"
	}
	if call.Has("file") {
		files.stem = strings.TrimSuffix(call.Written("file").Text, files.extension)
	} else {
		files.stem = call.User + "." + c.lowerName() + "_image"
		files.numbered, files.keepsOld = true, true
	}
	if err := cmp.Or(datadir.CheckName(files.stem), datadir.CheckName(files.name(count))); err != nil {
		return nil, command.Invalid("file: %w", err)
	}
	return files, nil
}

func (f *series) name(number int) string {
	if f.numbered {
		return fmt.Sprintf("%s.%d%s", f.stem, number, f.extension)
	}
	return f.stem + f.extension
}

// checkOwners refuses the whole series if it would replace another user's file.
func (f *series) checkOwners(count int) error {
	if f.keepsOld {
		return nil
	}
	names := make([]string, count)
	for i := range names {
		names[i] = f.name(i + 1)
	}
	return f.call.CheckOwner(f.folder, names...)
}

func (f *series) nextName() string {
	taken := map[string]bool{}
	if f.keepsOld {
		for _, name := range f.folder.Names() {
			taken[strings.ToLower(name)] = true
		}
	}
	for f.number++; taken[strings.ToLower(f.name(f.number))]; {
		f.number++
	}
	name, _ := f.folder.Find(f.name(f.number))
	return name
}

func (f *series) write(packet *lazyPacket) error {
	name := f.nextName()
	var content []byte
	if f.request == nil {
		content = packet.AppendTo(nil)
	} else {
		f.request.FileName = name
		content = lazyFITS{packet, *f.request}.AppendTo(nil)
	}
	if err := f.call.ReplaceFile(f.folder, name, content); err != nil {
		return fmt.Errorf("cannot write %s: %w", f.folder.AircraftPath(name), err)
	}
	f.written = append(f.written, name)
	return nil
}

// log handles the command of that name. It ends once the last file is on disk.
func (s *service) log(c *camera, call *command.Call) error {
	count := 1
	if call.Has("n_times") {
		count = call.Int("n_times")
	}
	files, err := s.newSeries(c, call, count)
	if err != nil {
		return err
	}
	pending, cancel := c.requestFrames(count)
	defer cancel()
	writing := s.startJob(func(ctx context.Context) error {
		if err := files.checkOwners(count); err != nil {
			return err
		}
		return s.writeSeries(ctx, files, pending.frames)
	})
	defer writing.stop()
	lost := c.await(call, pending, writing.ended)
	cancel()
	close(pending.frames) // the frames that did arrive are still written
	if err := cmp.Or(writing.await(call), lost); err != nil {
		return err
	}
	first := files.folder.AircraftPath(files.written[0])
	if count == 1 {
		call.ReplyMessage("wrote %s", first)
	} else {
		call.ReplyMessage("wrote %s to %s", first, files.written[count-1])
	}
	return nil
}

func (s *service) writeSeries(ctx context.Context, files *series, frames <-chan *lazyPacket) error {
	for {
		select {
		case <-ctx.Done():
			return ctx.Err()
		case packet, more := <-frames:
			if !more {
				return nil
			}
			s.diskMu.Lock()
			err := ctx.Err()
			if err == nil {
				err = files.write(packet)
			}
			s.diskMu.Unlock()
			if err != nil {
				return err
			}
		}
	}
}
