// Package comment writes users' comments to the comment log and to the users' own files, and
// publishes them as housekeeping.
package comment

import (
	"errors"
	"fmt"
	"os"
	"time"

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
}

// Handle handles the comment command, and the setting of the comment items.
func Handle(router *command.Router, log *logbook.Log, dir datadir.Dir) *Comments {
	c := &Comments{router: router, log: log, dir: dir}
	router.Handle("comments.list", c.list)
	router.Handle("session.comment", func(call *command.Call) error {
		return c.add(call, call.Text("text"), call.Text("file"))
	})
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

func (c *Comments) set(call *command.Call, changes []command.Change) error {
	var text *string
	var file string
	for i, change := range changes {
		switch change.Item.Path {
		case "coord.comment", call.Source + ".comment":
			text = &changes[i].Value.Text
			changes[i].Item = nil
		case "coord.file":
			file = change.Value.Text
		}
	}
	if text == nil {
		return nil
	}
	return c.add(call, *text, file)
}

// add logs and publishes a comment. The comment is on disk before the call is answered.
func (c *Comments) add(call *command.Call, text, file string) error {
	if file != "" {
		if err := c.appendToFile(call, text, file); err != nil {
			return err
		}
	}
	c.log.Add(session.SessionName(call.Source), 't', fmt.Sprintf("%s %s : %s", call.User, call.Role, text))
	if err := c.log.Write(); err != nil {
		return fmt.Errorf("cannot write the comment log: %w", err)
	}
	call.AwaitDisk(c.log.Sync)
	c.remember(call, text)
	tree := c.router.Tree
	value := housekeeping.Value{Text: text}
	tree.Publish(tree.Item(call.Source+".comment"), value)
	tree.Publish(tree.Item("coord.comment"), value)
	tree.Writer("archive.comment").Text("user", call.User).Text("role", call.Role).Text("text", text).Commit()
	call.ReplyMessage("DONE")
	return nil
}

func (c *Comments) remember(call *command.Call, text string) {
	comment := scl.TimelineComment{Time: c.router.Loop.Now(), User: call.User, Role: call.Role, Text: text}
	c.recent = append(c.recent[max(0, len(c.recent)-maxRecent+1):], comment)
}

func (c *Comments) appendToFile(call *command.Call, text, name string) error {
	if err := datadir.CheckName(name); err != nil {
		return command.Invalid("file: %w", err)
	}
	folder := c.dir.User(call.User).Sub("comment_files")
	file, err := folder.Open(name, os.O_WRONLY|os.O_CREATE|os.O_APPEND)
	if err != nil {
		return err
	}
	line := append(c.router.Loop.Now().AppendFormat(nil, scl.TimeLayout), ' ')
	_, err = file.Write(append(logbook.AppendEscaped(line, text), '\n'))
	if err != nil {
		return errors.Join(err, file.Close())
	}
	call.AwaitDisk(func() error { return errors.Join(file.Sync(), file.Close()) })
	call.Info("filename=%s", folder.AircraftPath(name))
	return nil
}
