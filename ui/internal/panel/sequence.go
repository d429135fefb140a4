package panel

import "mccs/app"

// SendInTurn sends each line when the one before it has succeeded. A failure, another
// command of this sender, or the end of its scope drops the rest.
func (s *Sender) SendInTurn(lines ...string) {
	before := s.last
	s.Send(lines[0])
	if len(lines) == 1 || s.last == before {
		return
	}
	sent, waiting := s.last, s.scope.root.Child() // which is drawn even while the panel is out of view
	waiting.OnDraw(func() {
		outcome, wanted := sent.Result().Outcome, s.last == sent && !s.scope.closed
		if outcome == app.Running && wanted {
			return
		}
		waiting.Close()
		if outcome == app.Succeeded && wanted {
			s.SendInTurn(lines[1:]...)
		}
	})
}
