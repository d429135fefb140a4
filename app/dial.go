package app

import (
	"context"
	"errors"
	"fmt"
	"net"
	"time"

	"mccs/engine"
	"mccs/engine/scl"
)

// dial opens one session and signs it in.
func (w *Workstation) dial(ctx context.Context, who login) (client *scl.Client, err error) {
	conn, err := w.reachEngine(ctx, who.engine)
	if err != nil {
		return nil, err
	}
	client = scl.NewClient(conn)
	// The user's own file is for their scripts: its commands must not run at each
	// reconnection, nor its options change the form of the answers.
	for _, command := range []string{
		fmt.Sprintf("login user=%s role=%s password=%s autosend=no", scl.Quote(who.User), scl.Quote(who.Role), scl.Quote(who.Password)),
		"set resp_format=legacy showlabels=yes showunits=no attr=none verbose=normal",
	} {
		if _, err := client.Do(ctx, command); err != nil {
			client.Close()
			return nil, err
		}
	}
	return client, nil
}

func (w *Workstation) reachEngine(ctx context.Context, embedded *engine.Engine) (net.Conn, error) {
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

// leave logs out before it closes, or the engine would report a lost client.
func leave(clients ...*scl.Client) {
	closeAll := func() {
		for _, client := range clients {
			client.Close()
		}
	}
	defer closeAll()
	defer time.AfterFunc(logoutTimeout, closeAll).Stop()
	for _, client := range clients {
		_, _ = client.Do(context.Background(), "logout") // closing follows whatever it says
	}
}
