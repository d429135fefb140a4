package panel_test

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/uitest"
	"mccs/ui/internal/widget/kit"
)

// The rest of a sequence must not wait for its panel to come into view. It would then
// move the telescope when nobody expects it.
func TestSequenceGoesOnOutOfViewAndEndsWithItsPanel(t *testing.T) {
	seat := uitest.New(t, "to")
	scope := seat.Show(func(*panel.Scope) fyne.CanvasObject { return kit.Grow() })
	sender := scope.Sender()
	scope.Pause(true)
	sender.SendInTurn("comment text=first", "comment text=second")
	seat.Until("the second is sent", func() bool { return sender.Last().Line == "comment text=second" })

	sender.SendInTurn("comment text=third", "comment text=fourth")
	last := sender.Last()
	scope.Close()
	<-last.Done()
	seat.Do("get list=time")
	if sender.Last() != last {
		t.Errorf("a closed panel sent %q", sender.Last().Line)
	}
}

// newSender returns a sender, and the texts that it has reported.
func newSender(seat *uitest.Seat) (*panel.Sender, *[]string) {
	sender := seat.Show(func(*panel.Scope) fyne.CanvasObject { return kit.Grow() }).Sender()
	var reports []string
	sender.Report = func(text string, _ kit.Level) {
		if text != "" {
			reports = append(reports, text)
		}
	}
	return sender, &reports
}

func TestATaskIsBusyUntilItSucceedsFailsOrIsCancelled(t *testing.T) {
	seat := uitest.New(t, "md")
	sender, reports := newSender(seat)
	idle := func() bool { return sender.Busy() == "" }
	successes := 0
	task := panel.Task{Busy: "Working", OnSuccess: func(app.Result) { successes++ }}

	sender.Start(task, "comment text=one")
	if sender.Busy() != "Working" {
		t.Errorf("the sender is busy with %q", sender.Busy())
	}
	seat.Until("it succeeds", idle)
	sender.Start(task, "plan.discard", "comment text=two")
	seat.Until("it fails", idle)
	sender.Start(task, "comment text=three", "comment text=four")
	sender.Cancel()
	seat.Until("it is cancelled", idle)

	want := []string{"Working", "Working", "no proposal is waiting", "Working", "Cancelled."}
	if successes != 1 || !slices.Equal(*reports, want) {
		t.Errorf("%d tasks succeeded, and the reports are %q", successes, *reports)
	}
}

func TestAQueryStaysOutOfTheJournal(t *testing.T) {
	seat := uitest.New(t, "md")
	sender, _ := newSender(seat)
	for _, query := range []bool{true, false} {
		sender.Start(panel.Task{Query: query}, "plan.files")
		if journalled := slices.Contains(seat.App.Journal(), sender.Last()); journalled == query {
			t.Errorf("with Query %t, the journal has the command: %t", query, journalled)
		}
	}
}

func TestNoWayOfSendingSkipsTheQuestionOnAHazardousCommand(t *testing.T) {
	const hazardous = "plan.remove file=none.csv"
	seat := uitest.New(t, "md")
	seat.Until("the dictionary is known", func() bool { return seat.App.Dictionary().Hazard(hazardous) != "" })
	sender, _ := newSender(seat)
	ownQuestion := panel.Task{Question: &panel.Question{Title: "Remove it?", Verb: "Send"}}
	for name, send := range map[string]func(){
		"Send":         func() { sender.Send(hazardous) },
		"query":        func() { sender.Start(panel.Task{Query: true}, hazardous) },
		"together":     func() { sender.Start(panel.Task{}, "plan.files", hazardous) },
		"in turn":      func() { sender.SendInTurn("plan.files", hazardous) },
		"own question": func() { sender.Start(ownQuestion, hazardous) },
	} {
		seat.Until("the sender is idle", func() bool { return sender.Busy() == "" })
		sender.Send("comment text=before")
		send()
		seat.Tap("Cancel")
		if sender.Last().Line == hazardous {
			t.Errorf("%s sent it without agreement", name)
		}
		send()
		seat.Tap("Send")
		if sender.Last().Line != hazardous {
			t.Errorf("%s did not send it after one agreement", name)
		}
	}
}
