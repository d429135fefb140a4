package app

import (
	"context"
	"errors"
	"fmt"
	"net"
	"slices"
	"time"

	"mccs/engine"
	"mccs/engine/scl"
)

// dial opens one session and signs it in.
func (w *Workstation) dial(ctx context.Context, who login) (client *scl.Client, err error) {
	conn, err := w.connectToEngine(ctx, who.engine)
	if err != nil {
		return nil, err
	}
	client = scl.NewClient(conn)
	// The user's own file of commands and options is meant for their scripts. Its
	// commands must not run at each reconnection, and its options must not change
	// the form of the replies.
	user, role, password := scl.Quote(who.User), scl.Quote(who.Role), scl.Quote(who.Password)
	commands := []string{
		fmt.Sprintf("login user=%s role=%s password=%s autosend=no", user, role, password),
		"set resp_format=legacy showlabels=yes showunits=no attr=none verbose=normal",
	}
	if who.join != "" {
		commands = slices.Insert(commands, 1, who.join)
	}
	for _, command := range commands {
		if _, err := client.Do(ctx, command); err != nil {
			client.Close()
			return nil, err
		}
	}
	return client, nil
}

func (w *Workstation) connectToEngine(ctx context.Context, embedded *engine.Engine) (net.Conn, error) {
	if embedded != nil {
		return embedded.Dial(), nil
	}
	conn, pinned, err := engine.Connect(ctx, w.config.Connect, w.config.Engine.DataDir)
	if _, unanswered := errors.AsType[*net.OpError](err); unanswered || errors.Is(err, context.DeadlineExceeded) {
		return nil, fmt.Errorf("no MCCS answers there (%w): check the address, and the engine's --listen", err)
	}
	if pinned != "" {
		w.notify("pinned the engine's certificate, " + pinned)
	}
	return conn, err
}

// logOut logs clients out and closes them. Without the logout, the engine would
// report a lost client.
func logOut(clients ...*scl.Client) {
	closeAll := func() {
		for _, client := range clients {
			client.Close()
		}
	}
	defer closeAll()
	defer time.AfterFunc(logoutTimeout, closeAll).Stop()
	for _, client := range clients {
		_, _ = client.Do(context.Background(), "logout") // the client is closed whatever the reply is
	}
}
