package archive

import (
	"fmt"
	"io"
	"strings"
	"time"

	"mccs/engine/internal/core/alert"
)

// CopyAlerts writes a line for each of the archive's alerts and alarms, until stop is called.
// Call it on the loop, and stop off the loop. A reader that lags misses lines, but never holds
// up the engine.
func CopyAlerts(config Config, to io.Writer) (stop func() error) {
	const maxWaiting = 256
	lines, written := make(chan string, maxWaiting), make(chan struct{})
	listener := &alert.Listener{OnMessage: func(m alert.Message) {
		isRepeat := m.Status == "CLEARED" || strings.HasPrefix(m.Status, "CONFIRMED")
		if !strings.HasPrefix(m.Item, "ars.") || !strings.HasPrefix(m.ID, "ARCHIVE_") || isRepeat {
			return
		}
		select {
		case lines <- m.ID + ": " + m.Text:
		default:
		}
	}}
	config.Alerts.Listen(listener)
	go func() {
		defer close(written)
		for line := range lines {
			fmt.Fprintln(to, line)
		}
	}()
	return func() error {
		config.Router.Loop.Do(func() { config.Alerts.Unlisten(listener) })
		close(lines)
		select {
		case <-written:
		case <-time.After(time.Second):
		}
		return nil
	}
}
