// Package comment writes users' comments to the comment log and to the users' own files, and
// publishes them as housekeeping.
package comment

import (
	"errors"
	"fmt"
	"io"
	"os"
	"time"

	"mccs/engine/internal/core/account"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/logbook"
	"mccs/engine/internal/core/session"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/scl"
)

// maxRecent is how many comments comments.list gives. The log has them all.
const maxRecent = 200

// Comments takes comments, and lists the latest.
type Comments struct {
	router *command.Router
	log    *logbook.Log
	dir    datadir.Dir
	recent []scl.TimelineComment
	// recorded says that recent holds all the comments of a recorded flight, including those
	// that the clock has not reached yet.
	recorded bool
	// guestBudget limits the comments of guests.
	guestBudget account.Budget
}

// Handle handles the comment command, and the setting of the comment items.
func Handle(router *command.Router, log *logbook.Log, dir datadir.Dir) *Comments {
	c := &Comments{router: router, log: log, dir: dir, guestBudget: account.Budget{What: "comments", Each: 256 << 10, All: 1 << 20}}
	router.Handle("comments.list", c.list)
	router.Handle("session.comment", c.comment)
	router.OnSet("coord", c.set)
	router.OnSet(dictionary.Session, c.set)
	return c
}

// Replay lists a recorded flight's comments, each once the clock has reached it.
func (c *Comments) Replay(recorded []scl.TimelineComment) { c.recent, c.recorded = recorded, true }

func (c *Comments) list(call *command.Call) error {
	var items []scl.Value
	for _, made := range c.recent {
		// Allow a millisecond, because recorded times are rounded.
		if c.recorded && made.Time.Sub(c.router.Loop.Now()) > time.Millisecond {
			break
		}
		comment := command.Text(made.Text)
		comment.Attrs = scl.Args{
			{Key: "time", Value: command.Text(made.Time.Format(scl.TimeLayout))},
			{Key: "user", Value: command.Text(made.User)},
			{Key: "role", Value: command.Text(made.Role)},
		}
		items = append(items, comment)
	}
	call.Reply("comments", scl.Value{Kind: scl.List, Items: items[max(0, len(items)-maxRecent):]})
	return nil
}

// spend counts text that a guest puts in the logs or the archive against the guests' budget.
func (c *Comments) spend(call *command.Call, text string) error {
	const overhead = 200 // about what the lines and records of a comment take besides its text
	name := account.Name{User: call.User, Role: call.Role}
	if c.router.Permissions.IsGuest(call.Role) && !c.guestBudget.Spend(name, overhead+logbook.EscapedLength(text), time.Now()) {
		return c.guestBudget.Refusal()
	}
	return nil
}

func (c *Comments) comment(call *command.Call) error {
	text, file := call.Text("text"), call.Text("file")
	if err := c.check(call, text, file); err != nil {
		return err
	}
	return c.addNow(call, text, file)
}

func (c *Comments) set(call *command.Call, changes []command.Change) error {
	var text *string
	var file string
	others := len(call.Open)
	for i, change := range changes {
		switch change.Item.Path {
		case "coord.comment", call.Source + ".comment":
			text = &changes[i].Value.Text
			changes[i].Item = nil
			others--
		case "coord.file":
			file = change.Value.Text
			others--
			if err := c.spend(call, file); err != nil {
				return err
			}
		}
	}
	if text == nil {
		if file != "" {
			call.Caution("file= had no effect, because no comment= came with it")
		}
		return nil
	}
	if err := c.check(call, *text, file); err != nil {
		return err
	}
	if others == 0 {
		return c.addNow(call, *text, file)
	}
	c.addIfAccepted(call, *text, file)
	return nil
}

// check returns the reason to refuse a comment, if there is one.
func (c *Comments) check(call *command.Call, text, file string) error {
	if file == "" {
		return c.spend(call, text)
	}
	if err := datadir.CheckName(file); err != nil {
		return command.Invalid("file: %w", err)
	}
	if err := c.spend(call, text); err != nil {
		return err
	}
	return call.Caller.(*session.Session).CheckRoom(c.folderOf(call), file, len(c.fileLine(text)))
}

// addNow adds a comment, which is on disk before the call is answered.
func (c *Comments) addNow(call *command.Call, text, file string) error {
	sync, err := c.add(call, text, file)
	if err == nil {
		call.AwaitDisk(sync)
	}
	return err
}

// addIfAccepted adds a comment after the rest of its set, which may still be refused.
func (c *Comments) addIfAccepted(call *command.Call, text, file string) {
	refused := false
	call.OnRefusal(func() { refused = true })
	call.AwaitDisk(func() (err error) {
		if refused {
			return nil
		}
		var sync func() error
		c.router.Loop.Do(func() { sync, err = c.add(call, text, file) })
		if err != nil {
			return err
		}
		return sync()
	})
}

// add logs and publishes a comment, or else changes nothing. sync puts the comment on disk.
func (c *Comments) add(call *command.Call, text, file string) (sync func() error, err error) {
	writeLog := func() error {
		if err := c.log.Write(session.SessionName(call.Source), 't', fmt.Sprintf("%s %s : %s", call.User, call.Role, text)); err != nil {
			return fmt.Errorf("cannot write the comment log: %w", err)
		}
		return nil
	}
	if file == "" {
		sync, err = c.log.Sync, writeLog()
	} else {
		sync, err = c.appendToFile(call, text, file, writeLog)
	}
	if err != nil {
		return nil, err
	}
	c.remember(call, text)
	tree := c.router.Tree
	value := housekeeping.Value{Text: text}
	tree.Publish(tree.Item(call.Source+".comment"), value)
	tree.Publish(tree.Item("coord.comment"), value)
	tree.Writer("archive.comment").Text("user", call.User).Text("role", call.Role).Text("text", text).Commit()
	call.ReplyMessage("DONE")
	return sync, nil
}

func (c *Comments) remember(call *command.Call, text string) {
	comment := scl.TimelineComment{Time: c.router.Loop.Now(), User: call.User, Role: call.Role, Text: text}
	c.recent = append(c.recent[max(0, len(c.recent)-maxRecent+1):], comment)
}

func (c *Comments) folderOf(call *command.Call) datadir.Folder {
	return c.dir.User(call.User).Sub("comment_files")
}

func (c *Comments) fileLine(text string) []byte {
	line := append(c.router.Loop.Now().AppendFormat(nil, scl.TimeLayout), ' ')
	return append(logbook.AppendEscaped(line, text), '\n')
}

// appendToFile adds a comment to a user's file, and then calls writeLog. If either fails, it puts
// the file back as it was.
func (c *Comments) appendToFile(call *command.Call, text, name string, writeLog func() error) (sync func() error, err error) {
	folder := c.folderOf(call)
	_, existed := folder.Find(name)
	file, err := folder.Open(name, os.O_WRONLY|os.O_CREATE)
	if err != nil {
		return nil, err
	}
	size, err := file.Seek(0, io.SeekEnd)
	if err != nil {
		return nil, errors.Join(err, file.Close())
	}
	_, err = file.Write(c.fileLine(text))
	if err == nil {
		err = writeLog()
	}
	if err != nil {
		err = errors.Join(err, file.Truncate(size), file.Close())
		if !existed {
			err = errors.Join(err, folder.Remove(name))
		}
		return nil, err
	}
	call.Info("filename=%s", folder.AircraftPath(name))
	return func() error { return errors.Join(file.Sync(), file.Close(), c.log.Sync()) }, nil
}
